import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { PresetName } from '../../core/data/preset';
import { isPackaged } from '../installation';
import { PACKAGE_FOLDER } from '../package-folder';
import { ownElectron, probeElectron } from './electron-probe';
import { serveCommand } from './serve-command';
import { EXIT } from './terminal';

export interface OpenFlags {
  readonly machine?: PresetName;
  readonly kiosk?: boolean;
}

/** Opens the window, or serves the same station where there can be none. */
export async function openCommand(
  file: string | undefined,
  { machine, kiosk }: OpenFlags,
): Promise<number> {
  const electron = isPackaged() ? ownElectron() : probeElectron(PACKAGE_FOLDER);
  if (!electron.isUsable && kiosk) {
    console.error(`softkey: ${electron.reason}, and a kiosk needs its own window.`);
    return EXIT.wrongCall;
  }
  if (!electron.isUsable) {
    console.log(`${electron.reason}, so Softkey serves the station on loopback instead.`);
    await serveCommand(file, { host: '127.0.0.1', port: 0, machine });
    return EXIT.done;
  }
  const args = isPackaged() ? [...electron.switches] : [...electron.switches, PACKAGE_FOLDER];
  if (kiosk) args.push('--kiosk');
  if (process.argv.includes('--portable')) args.push('--portable');
  if (machine) args.push(`--machine=${machine}`);
  if (file) args.push(resolve(file));
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const window = spawn(electron.executable, args, { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => window.kill(signal));
  const [status] = (await once(window, 'exit')) as [number | null];
  return status ?? EXIT.done;
}
