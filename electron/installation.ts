import { dirname, resolve } from 'node:path';
import { PACKAGE_FOLDER } from './package-folder';

/** Whether this runs from one of electron-builder's packages, as its window or as its command line. */
export function isPackaged(): boolean {
  const resources = process.platform === 'darwin' ? '../Resources' : 'resources';
  return PACKAGE_FOLDER === resolve(dirname(process.execPath), resources, 'app');
}

/** The folder in which the user sees the program. Some packages run from a temporary one. */
export function programFolder(): string {
  const { PORTABLE_EXECUTABLE_DIR, APPIMAGE, APPDIR } = process.env;
  if (PORTABLE_EXECUTABLE_DIR) return PORTABLE_EXECUTABLE_DIR;
  if (!isPackaged()) return PACKAGE_FOLDER;
  // A terminal inside another AppImage passes that one's variables on.
  if (APPIMAGE && APPDIR && process.execPath.startsWith(APPDIR)) return dirname(APPIMAGE);
  const folder = dirname(process.execPath);
  return process.platform === 'darwin' ? resolve(folder, '../../..') : folder;
}
