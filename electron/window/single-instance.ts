import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';

const handedOver = z.object({ file: z.string().optional() });

/**
 * False if this station's window is open already; that one then gets `file` in its `onStart`.
 * Electron keeps one instance to a profile, by links in its folder. Stations share a profile, and a
 * stick may hold no links, so each station has a temporary folder stand in for the moment.
 */
export function becomeOnlyInstance(
  station: string,
  file: string | undefined,
  onStart: (file: string | undefined) => void,
): boolean {
  const id = createHash('sha256').update(`${homedir()}\n${station}`).digest('hex').slice(0, 16);
  const meetingPlace = join(tmpdir(), `softkey-window-${id}`);
  const profile = app.getPath('userData');
  app.setPath('userData', meetingPlace);
  const isOnly = app.requestSingleInstanceLock(file === undefined ? {} : { file });
  app.setPath('userData', profile);
  if (!isOnly) return false;
  app.on('second-instance', (_event, _argv, _folder, data) =>
    onStart(handedOver.safeParse(data).data?.file),
  );
  app.once('quit', () => {
    app.releaseSingleInstanceLock();
    rmSync(meetingPlace, { recursive: true, force: true });
  });
  return true;
}
