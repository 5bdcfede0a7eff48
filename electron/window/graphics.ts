import { existsSync } from 'node:fs';
import { app } from 'electron';

/** The kernel's own drivers, NVIDIA's, Arm's, and that of Linux under Windows. */
const GPU_DEVICES = ['/dev/dri', '/dev/nvidiactl', '/dev/mali0', '/dev/dxg'];

/** Chromium would find out by trying, while the page waits. Call it before the app is ready. */
export function skipMissingGpu(): void {
  if (process.platform === 'linux' && !GPU_DEVICES.some((device) => existsSync(device)))
    app.disableHardwareAcceleration();
}
