import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { app, dialog, Menu, type BrowserWindow } from 'electron';
import { refusalOf, refusalText } from '../../core/kernel/refusal';
import { isPackaged } from '../installation';
import { NODE_FOLDER } from '../package-folder';
import { storedLanguage } from '../setup/preferences-service';
import { profileFolder, stationFolder } from '../station/station-folder';
import { StationHost } from '../station/station-host';
import { dialogText, translatedReason } from './dialog-texts';
import { skipMissingGpu } from './graphics';
import { KioskWindow } from './kiosk-window';
import { switchOffNetworking } from './offline';
import { becomeOnlyInstance } from './single-instance';
import { commandArguments, startArguments } from './start-arguments';
import { openWindow, registerScheme } from './station-window';

const given = process.argv.slice(1);
const { file, preset, isKiosk } = startArguments(given);
let fileToOpen = file;
let folder: string | undefined;
let running: { station: StationHost; window: BrowserWindow } | undefined;

function report(error: unknown): string {
  const text = refusalText(refusalOf(error));
  console.error(`softkey: ${text}`);
  return text;
}

/** It blocks, so that Chromium never gets as far as needing a display. */
function runCommand(args: readonly string[]): never {
  const { status } = spawnSync(process.execPath, [join(NODE_FOLDER, 'cli.cjs'), ...args], {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
  });
  process.exit(status ?? 1);
}

/** Somebody has started Softkey again, or opened a program with it. */
function comeForward(program: string | undefined): void {
  if (!running) return void (fileToOpen = program ?? fileToOpen);
  const { station, window } = running;
  if (window.isDestroyed()) return;
  if (program !== undefined) station.offerFile(program);
  if (window.isMinimized()) window.restore();
  window.focus();
}

function storeBeforeQuitting(station: StationHost, started: Promise<unknown>): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    started
      .then(() => station.close())
      .then(
        () => app.exit(0),
        (error: unknown) => {
          report(error);
          app.exit(1);
        },
      );
  });
}

/** The function keys belong to the softkeys. macOS needs its menu for copy, paste and quit. */
function setMenu(): void {
  if (process.platform !== 'darwin') return Menu.setApplicationMenu(null);
  const first = isKiosk ? { label: app.name, submenu: [] } : ({ role: 'appMenu' } as const);
  Menu.setApplicationMenu(Menu.buildFromTemplate([first, { role: 'editMenu' }]));
}

async function start(): Promise<void> {
  // The launcher only asks whether Electron starts here.
  if (given.includes('--probe')) return app.whenReady().then(() => app.exit(0));
  folder = stationFolder();
  const profile = profileFolder();
  if (profile) app.setPath('userData', profile);
  // The open window cannot become a kiosk or another machine, so the station's lock refuses those.
  if (!becomeOnlyInstance(folder, file, comeForward) && !isKiosk && !preset) {
    console.error(`softkey: the station in ${folder} is open already, and its window takes over`);
    return app.exit(0);
  }
  const kiosk = isKiosk ? new KioskWindow() : undefined;
  // The kernel's thread loads while Chromium and the page do.
  const { host: station, started } = await StationHost.switchOn(folder, { preset, kiosk });
  const settled = Promise.allSettled([started]);
  storeBeforeQuitting(station, settled);
  await app.whenReady();
  const { window, loaded } = openWindow(station, settled, kiosk);
  const serving = started.then(() => {
    if (fileToOpen !== undefined) station.offerFile(fileToOpen);
    running = { station, window };
  });
  await Promise.all([serving, loaded]);
}

const command = isPackaged() ? commandArguments(given) : undefined;
if (command) runCommand(command);

registerScheme();
switchOffNetworking();
skipMissingGpu();
setMenu();
app.on('window-all-closed', () => app.quit());
app.on('open-file', (event, path) => {
  event.preventDefault();
  comeForward(path);
});

start().catch(async (error: unknown) => {
  const text = report(error);
  // Before that, Linux shows no dialog.
  await app.whenReady();
  const language = folder === undefined ? 'en' : storedLanguage(folder);
  dialog.showErrorBox(dialogText(language, 'cannotStart'), translatedReason(language, text));
  app.exit(1);
});
