import { join } from 'node:path';
import { BrowserWindow, ipcMain, protocol, session } from 'electron';
import { NODE_FOLDER, PACKAGE_FOLDER } from '../package-folder';
import { rendererFile } from '../server/renderer-files';
import { JogWatch } from '../station/jog-watch';
import type { StationHost } from '../station/station-host';
import { ANSWER_CHANNEL, PING_CHANNEL, REQUEST_CHANNEL } from './channels';
import { kioskWindowOptions, type KioskWindow } from './kiosk-window';
import { allowOnlyScheme } from './offline';
import { askBeforeLosingData, restartAfterCrashes } from './window-guards';

const SCHEME = 'softkey';
const PAGE_URL = `${SCHEME}://station/`;

/** Call it before the app is ready. A scheme of our own lets the page have headers and workers. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

function confineSession(): void {
  // Its successor `handle` first loads Node's whole fetch library, while the page waits.
  protocol.registerBufferProtocol(SCHEME, async ({ url }, answer) => {
    const { status, headers, body } = await rendererFile(new URL(url).pathname);
    answer({ statusCode: status, headers, data: body });
  });
  const own = session.defaultSession;
  own.setPermissionRequestHandler((_, permission, answer) =>
    answer(permission.startsWith('clipboard')),
  );
  allowOnlyScheme(own, SCHEME);
}

/** The page loads at once. Its requests wait until the station has `started`. */
export function openWindow(
  station: StationHost,
  started: Promise<unknown>,
  kiosk: KioskWindow | undefined,
): { window: BrowserWindow; loaded: Promise<void> } {
  confineSession();
  const window = new BrowserWindow({
    title: 'Softkey',
    icon: join(PACKAGE_FOLDER, 'resources', 'window-icon.png'),
    width: 1280,
    height: 768,
    minWidth: 800,
    minHeight: 600,
    useContentSize: true,
    backgroundColor: '#20262c',
    ...(kiosk && kioskWindowOptions()),
    webPreferences: {
      preload: join(NODE_FOLDER, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !kiosk,
    },
  });
  const page = window.webContents;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event, url) => {
    // The page loads itself again after a restore.
    if (url !== PAGE_URL) event.preventDefault();
  });
  restartAfterCrashes(window, station);
  if (kiosk) kiosk.hold(window, station);
  else askBeforeLosingData(window, station);

  function tell(channel: string, message?: object): void {
    if (!window.isDestroyed() && !page.isCrashed()) page.send(channel, message);
  }

  const jog = new JogWatch(station, () => tell(PING_CHANNEL));
  ipcMain.on(PING_CHANNEL, () => jog.hear());
  page.on('render-process-gone', () => jog.release());
  page.on('did-start-loading', () => jog.release());
  window.on('closed', () => jog.release());

  ipcMain.on(REQUEST_CHANNEL, async ({ sender }, id: unknown, request: unknown) => {
    if (sender !== page) return;
    jog.note(request);
    await started;
    tell(ANSWER_CHANNEL, { id, reply: await station.request(request) });
  });
  const unsubscribe = station.subscribe((event) => tell(ANSWER_CHANNEL, { event }));
  window.on('closed', unsubscribe);
  return { window, loaded: window.loadURL(PAGE_URL) };
}
