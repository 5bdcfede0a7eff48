import { existsSync, readFileSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { alarmOf } from '../../core/data/alarms';
import { BYTES_PER_MB, LIMITS } from '../../core/data/limits';
import { LEVEL_NEEDED, levelOf } from '../../core/data/rights';
import { Refused } from '../../core/kernel/refusal';
import { rightOf } from '../../core/kernel/requests/message';
import type { StorageRequest } from '../../core/kernel/requests/storage';
import { requireLevel } from '../../core/kernel/setup/access-check';
import { ACCESS_FILE } from '../setup/access-file';
import { answerOf } from '../station/answer';
import type { Service, Station } from '../station/service';
import { packBackup, refuseLargeBackup, unpackBackup, type Backup } from './backup-file';
import { BEFORE_RESTORE, commitRestore, draftRestore } from './restore';
import { contentsOf, readStation, sizesIn } from './station-files';

const MANUFACTURER_LEVEL = 1;

function freeBytesOf(folder: string): number | undefined {
  try {
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize;
  } catch {
    return undefined;
  }
}

/** A backup without passwords leaves the station's own. */
export function keepPasswords(folder: string, { files }: Backup): void {
  const path = join(folder, ACCESS_FILE);
  if (!files.has(ACCESS_FILE) && existsSync(path))
    files.set(ACCESS_FILE, { content: readFileSync(path), changedAtMs: Date.now() });
}

export function backupService(station: Station): Service<StorageRequest> {
  const { folder, data } = station;

  /** Packing holds this thread, through which a stop key would have to pass. */
  async function comeToRest(): Promise<void> {
    await station.tickets.pending;
    await station.send({ kind: 'stopJog' });
    if (station.status.channels.some(({ activity }) => activity === 'active'))
      throw new Refused('backupWhileRunning');
  }

  /** Below the highest level, a backup must not be a way to the passwords of a higher one. */
  async function mayHandlePasswords(): Promise<boolean> {
    const reply = await station.request({ kind: 'readAccess' });
    const access = z.object({ passwordLevel: z.literal(MANUFACTURER_LEVEL) });
    return reply.isOk && access.safeParse(reply.value).success;
  }

  /** An exercise holds its model solution. */
  async function requireTeacherFor(names: Iterable<string>): Promise<void> {
    if (![...names].some((name) => name.startsWith('exercises/'))) return;
    const access = await answerOf(station, { kind: 'readAccess' });
    requireLevel(levelOf(access), LEVEL_NEEDED[rightOf('readExercise')]);
  }

  async function open(base64: string): Promise<Backup> {
    const takesPasswords = await mayHandlePasswords();
    await comeToRest();
    if (station.status.channels.some(({ activity }) => activity !== 'reset'))
      throw new Refused('channelNotReset');
    const backup = unpackBackup(Buffer.from(base64, 'base64'));
    if (takesPasswords) return backup;
    backup.files.delete(ACCESS_FILE);
    return { ...backup, summary: { ...backup.summary, hasPasswords: false } };
  }

  return {
    handlers: {
      describeStation: () => ({
        ...contentsOf(sizesIn(folder)),
        folder,
        freeBytes: freeBytesOf(folder),
      }),
      async makeBackup() {
        const givesPasswords = await mayHandlePasswords();
        const sizes = sizesIn(folder);
        await requireTeacherFor(sizes.keys());
        await comeToRest();
        refuseLargeBackup(contentsOf(sizes).bytes);
        const contents = readStation(folder, data.waiting);
        if (!givesPasswords) contents.files.delete(ACCESS_FILE);
        const zip = packBackup(contents);
        if (zip.length > LIMITS.importBytes)
          throw new Refused('backupNeedsCommand', { limit: LIMITS.importBytes / BYTES_PER_MB });
        return { base64: zip.toString('base64'), leftOut: contents.leftOut };
      },
      inspectBackup: async ({ base64 }) => (await open(base64)).summary,
      async restoreBackup({ base64 }) {
        const backup = await open(base64);
        keepPasswords(folder, backup);
        draftRestore(folder, backup);
        await station.replaceFiles(() => commitRestore(folder));
        station.raise(alarmOf('stationRestored', { name: BEFORE_RESTORE }));
      },
    },
  };
}
