import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { randomUUID } from 'node:crypto';
import { app, powerMonitor, screen, type BrowserWindow, type DownloadItem } from 'electron';
import { alarmOf } from '../../core/data/alarms';
import { Refused } from '../../core/kernel/refusal';
import type { FileToSave, Kiosk } from '../kiosk/kiosk';
import type { Station } from '../station/service';
import { FileChooser } from './file-chooser';

const ENDING_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;

/** The system's print dialog can browse files, and Electron has no event that would refuse it. */
const REPLACE_PRINT = `window.print = () => void softkeyStation.request({ kind: 'printToFile' }); 0`;

export function kioskWindowOptions(): Electron.BrowserWindowConstructorOptions {
  // The bounds fill the screen also where there is no window manager.
  const { bounds } = screen.getPrimaryDisplay();
  return { ...bounds, kiosk: true, fullscreen: true, frame: false, minimizable: false };
}

/** Keeps the window on the whole screen, and the system's dialogs off it. */
export class KioskWindow implements Kiosk {
  fileToSave: FileToSave | undefined;
  private isLeaving = false;
  private held: { window: BrowserWindow; station: Station; chooser: FileChooser } | undefined;

  hold(window: BrowserWindow, station: Station): void {
    const page = window.webContents;
    const chooser = new FileChooser(page, (extensions) =>
      station.emit({ kind: 'fileWanted', extensions }),
    );
    this.held = { window, station, chooser };

    // Every way of quitting closes the window first.
    window.on('close', (event) => {
      if (this.isLeaving) return;
      event.preventDefault();
      station.emit({ kind: 'leavingWanted' });
    });
    window.on('minimize', () => window.restore());
    window.on('leave-full-screen', () => setImmediate(() => this.fillScreen(window)));
    page.session.on('will-download', (_, item) => this.takeDownload(item, station));
    page.on('dom-ready', () => void page.executeJavaScript(REPLACE_PRINT));

    for (const signal of ENDING_SIGNALS) process.on(signal, () => this.leave());
    powerMonitor.on('shutdown', () => this.leave());
    window.on('session-end', () => this.leave());
  }

  leave(): void {
    this.isLeaving = true;
    app.quit();
  }

  async giveFile(path: string): Promise<void> {
    await this.held?.chooser.give(path);
  }

  async printToFile(): Promise<void> {
    if (!this.held) throw new Refused('kioskNotAsking');
    const content = await this.held.window.webContents.printToPDF({ pageSize: 'A4' });
    this.offer({ name: 'print.pdf', content });
  }

  private fillScreen(window: BrowserWindow): void {
    if (this.isLeaving || window.isDestroyed()) return;
    window.setKiosk(true);
    window.setFullScreen(true);
  }

  private offer(file: FileToSave): void {
    this.fileToSave = file;
    this.held?.station.emit({ kind: 'fileToSave', name: file.name });
  }

  /** With a path of its own a download opens no dialog. */
  private takeDownload(item: DownloadItem, station: Station): void {
    const name = item.getFilename();
    const path = join(app.getPath('temp'), `softkey-${randomUUID()}`);
    item.setSavePath(path);
    item.once('done', () => {
      void readFile(path)
        .then(
          (content) => this.offer({ name, content }),
          ({ message }: Error) => station.raise(alarmOf('fileNotStored', { reason: message })),
        )
        .finally(() => rm(path, { force: true }));
    });
  }
}
