import { readdirSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { WORKPIECES } from '../../core/kernel/folders';
import { PACKAGE_FOLDER } from '../package-folder';
import type { Station } from '../station/service';
import { placeWhole } from './disk-moves';

const SAMPLES_FILE = 'samples.json';
const samplesSchema = z.object({ given: z.array(z.string()) });
/** A station without the file got these when it was made. */
const FIRST_SAMPLES = ['COVER_PLATE.WPD', 'HEXAGON.WPD', 'THREADED_PIN.WPD'];

/** Each sample is given once, so one that the user has deleted stays away. */
export async function giveNewSamples({ data, programs, isPractice }: Station): Promise<void> {
  if (isPractice) return;
  const given = data.read(SAMPLES_FILE, samplesSchema)?.given ?? FIRST_SAMPLES;
  const folder = join(PACKAGE_FOLDER, 'resources', 'samples');
  const fresh = readdirSync(folder).filter((name) => !given.includes(name));
  if (fresh.length === 0) return;
  try {
    for (const name of fresh) {
      if (programs.existing(WORKPIECES, name)) continue;
      await placeWhole(programs.pathOf(`${WORKPIECES}/${name}`), (draft) =>
        cp(join(folder, name), draft, { recursive: true }),
      );
    }
    data.write(SAMPLES_FILE, { given: [...given, ...fresh] });
  } catch {
    // A full or read-only disk must not keep the station from starting. The next start tries again.
  }
}
