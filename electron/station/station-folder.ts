import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { Refused } from '../../core/kernel/refusal';
import { codeOf, unfinishedPathIn } from '../files/durable-file';
import { programFolder } from '../installation';

const STATION = 'station';

function userDataFolder(): string {
  if (process.platform === 'win32')
    return process.env.APPDATA ?? join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

function isPortable(): boolean {
  if (process.env.SOFTKEY_HOME) return false;
  if (process.env.PORTABLE_EXECUTABLE_DIR || process.argv.includes('--portable')) return true;
  return existsSync(join(programFolder(), STATION));
}

/** Only trying tells on every system. A full disk is let through: the station has an alarm for it. */
function requireWritable(folder: string): void {
  const trial = unfinishedPathIn(folder);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(trial, '');
    rmSync(trial, { force: true });
  } catch (error) {
    if (codeOf(error) !== 'ENOSPC') throw new Refused('portableReadOnly', { folder });
  }
}

/** The window and the commands share this folder. It throws Refused for a portable one that is read-only. */
export function stationFolder(): string {
  if (!isPortable())
    return resolve(process.env.SOFTKEY_HOME || join(userDataFolder(), 'Softkey', STATION));
  const folder = resolve(programFolder(), STATION);
  requireWritable(folder);
  return folder;
}

/** Where a portable station keeps Chromium's caches. Others leave them in the user's folder. */
export function profileFolder(): string | undefined {
  return isPortable() ? resolve(programFolder(), 'station-profile') : undefined;
}
