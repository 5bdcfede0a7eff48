import { z } from 'zod';
import { DRIVE_NAMES } from '../folders';
import type { Drive } from './manager';
import { file, message, type RequestOf } from './message';

export const KIOSK_REQUESTS = [
  message('isKiosk', 'anyone', {}),
  message('leaveKiosk', 'leaveKiosk', {}),
  /** Answers `fileWanted` with a file on a drive. What is then done with it takes its own right. */
  message('giveFile', 'anyone', { file }),
  /** As `listDrives`, but also during a lesson, whose station has none. */
  message('listDrivesToSaveOn', 'anyone', {}),
  /** Answers `fileToSave`. It never replaces a file. */
  message('saveOnDrive', 'anyone', { drive: z.enum(DRIVE_NAMES) }),
  /** Makes a PDF of what the page would print, and offers it as `fileToSave`. */
  message('printToFile', 'anyone', {}),
] as const;

export type KioskRequest = RequestOf<typeof KIOSK_REQUESTS>;

export interface KioskResults {
  isKiosk: boolean;
  listDrivesToSaveOn: readonly Drive[];
  /** The new file. */
  saveOnDrive: string;
}

/** Where the system would close the window or open a dialog, a kiosk's page is asked instead. */
export type KioskEvent =
  | { readonly kind: 'leavingWanted' }
  /** With no extensions, any file will do. */
  | { readonly kind: 'fileWanted'; readonly extensions: readonly string[] }
  | { readonly kind: 'fileToSave'; readonly name: string };
