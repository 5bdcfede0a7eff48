import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const DOWNLOAD_TIMEOUT_MS = 180_000;
const START_TIMEOUT_MS = 30_000;

export type ElectronProbe =
  | { readonly isUsable: true; readonly executable: string; readonly switches: readonly string[] }
  | { readonly isUsable: false; readonly reason: string };

function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

const NO_DISPLAY: ElectronProbe = { isUsable: false, reason: 'There is no display' };

/** Chromium refuses to start its own sandbox as root. */
function neededSwitches(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** In a package the command line itself runs on Electron. */
export function ownElectron(): ElectronProbe {
  if (!hasDisplay()) return NO_DISPLAY;
  return { isUsable: true, executable: process.execPath, switches: neededSwitches() };
}

/** Finds out whether Electron starts here. The package downloads its binary when it is first asked. */
export function probeElectron(packageFolder: string): ElectronProbe {
  if (!hasDisplay()) return NO_DISPLAY;
  const options = { cwd: packageFolder, encoding: 'utf8', timeout: DOWNLOAD_TIMEOUT_MS } as const;
  const lookUp = spawnSync(process.execPath, ['--print', 'require("electron")'], options);
  const executable = lookUp.stdout.trim().split('\n').at(-1) ?? '';
  if (lookUp.status !== 0 || !existsSync(executable)) {
    return { isUsable: false, reason: "Electron's binary cannot be had" };
  }
  const switches = neededSwitches();
  const trial = spawnSync(executable, [...switches, packageFolder, '--probe'], {
    timeout: START_TIMEOUT_MS,
  });
  if (trial.status !== 0)
    return { isUsable: false, reason: 'Electron does not start on this system' };
  return { isUsable: true, executable, switches };
}
