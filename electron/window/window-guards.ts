import { dialog, type BrowserWindow } from 'electron';
import { alarmOf } from '../../core/data/alarms';
import { languageOf } from '../setup/preferences-service';
import { RestartBudget } from '../station/restart-budget';
import type { Station } from '../station/service';
import { dialogText } from './dialog-texts';

/** A kiosk never gives up, since the desktop lies behind it. */
const KIOSK_RETRY_MS = 3000;

async function closeForGood(
  window: BrowserWindow,
  station: Station,
  reason: string,
): Promise<void> {
  const language = await languageOf(station);
  await dialog.showMessageBox(window, {
    type: 'error',
    message: dialogText(language, 'keepsFailing'),
    detail: dialogText(language, 'keepsFailingDetail', reason),
  });
  window.destroy();
}

async function closeIfAgreed(
  window: BrowserWindow,
  station: Station,
  reason: string,
): Promise<void> {
  const language = await languageOf(station);
  const answers = ['stay', 'close'] as const;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: dialogText(language, 'unstored', reason),
    detail: dialogText(language, 'unstoredDetail'),
    buttons: answers.map((answer) => dialogText(language, answer)),
  });
  if (answers[response] === 'close') window.destroy();
}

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
    console.error(`softkey: ${dialogText('en', 'keepsFailingDetail', reason)}`);
    void station.request({ kind: 'cycleStop' });
    if (station.kiosk) return void setTimeout(reload, KIOSK_RETRY_MS);
    void closeForGood(window, station, reason);
  });
}

export function askBeforeLosingData(window: BrowserWindow, station: Station): void {
  window.on('close', (event) => {
    const reason = station.data.fault;
    if (reason === undefined) return;
    event.preventDefault();
    void closeIfAgreed(window, station, reason);
  });
}
