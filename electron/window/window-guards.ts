import { dialog, type BrowserWindow } from 'electron';
import { alarmOf } from '../../core/data/alarms';
import { fillGaps } from '../../core/data/english-text';
import storage from '../../resources/languages/en/storage.json';
import { RestartBudget } from '../station/restart-budget';
import type { Station } from '../station/service';

const TEXTS = storage.windowDialogs;
/** A kiosk never gives up, since the desktop lies behind it. */
const KIOSK_RETRY_MS = 3000;

/** The machine runs on meanwhile, as it does when a control's screen restarts. */
export function restartAfterCrashes(window: BrowserWindow, station: Station): void {
  const restarts = new RestartBudget();
  const reload = () => window.isDestroyed() || window.webContents.reload();
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' && !station.kiosk) return;
    if (restarts.take()) {
      station.raise(alarmOf('windowRestarted', { reason }));
      // Chromium must first be done with the old process.
      setImmediate(reload);
      return;
    }
    const detail = fillGaps(TEXTS.keepsFailingDetail, { reason });
    console.error(`softkey: ${detail}`);
    void station.request({ kind: 'cycleStop' });
    if (station.kiosk) return void setTimeout(reload, KIOSK_RETRY_MS);
    void dialog
      .showMessageBox(window, { type: 'error', message: TEXTS.keepsFailing, detail })
      .then(() => window.destroy());
  });
}

export function askBeforeLosingData(window: BrowserWindow, station: Station): void {
  window.on('close', (event) => {
    const reason = station.data.fault;
    if (reason === undefined) return;
    event.preventDefault();
    const buttons = [TEXTS.stay, TEXTS.close];
    const message = fillGaps(TEXTS.unstored, { reason });
    void dialog
      .showMessageBox(window, { type: 'warning', message, detail: TEXTS.unstoredDetail, buttons })
      .then(({ response }) => buttons[response] === TEXTS.close && window.destroy());
  });
}
