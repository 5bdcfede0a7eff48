import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Refused } from '../../core/kernel/refusal';
import { entriesOf } from '../files/folder-entries';
import { isOwnReport } from './class-report';

/** What systems, archivers and editors leave in a folder. */
const LITTER = /^(\.|~\$|(thumbs\.db|desktop\.ini|__macosx)$)|~$/i;
const LARGEST_REPORT_BYTES = 200_000_000;

export interface HandIn {
  readonly trainee: string;
  /** A program, or a folder of them. */
  readonly path: string;
}

export function ownEntriesOf(folder: string, kind: 'files' | 'folders'): string[] {
  return entriesOf(folder, kind).filter((entry) => !LITTER.test(entry));
}

function isReport(path: string): boolean {
  if (/[\\/]grades\.(csv|html)$/i.test(path)) return true;
  if (!/\.(csv|html?)$/i.test(path)) return false;
  try {
    const stats = statSync(path);
    const isSmall = stats.isFile() && stats.size < LARGEST_REPORT_BYTES;
    return isSmall && isOwnReport(readFileSync(path, 'utf8'));
  } catch {
    // It is listed, with the reason why it cannot be read.
    return false;
  }
}

/** J.Novak keeps its dot, and anna.mpf.txt loses both endings. */
function traineeOf(file: string): string {
  return file.replace(/(\.(mpf|spf|nc|txt|iso|h|hnc|cnc|ngc|tap|gcode|prg|ptp))+$/i, '');
}

/** One for each file and each folder, in the order of their names. `others` are paths that are no trainee's. */
export function handInsIn(folder: string, others: readonly string[]): HandIn[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Refused('notAFolder', { name: folder });
  const excluded = new Set(others.map((path) => resolve(path)));
  const files = ownEntriesOf(folder, 'files').filter((entry) => !isReport(resolve(folder, entry)));
  const found = [
    ...files.map((entry) => ({ entry, trainee: traineeOf(entry) })),
    ...ownEntriesOf(folder, 'folders').map((entry) => ({ entry, trainee: entry })),
  ].filter(({ entry }) => !excluded.has(resolve(folder, entry)));
  if (found.length === 0) throw new Refused('noSubmissions', { name: folder });
  const isShared = (name: string) => found.filter(({ trainee }) => trainee === name).length > 1;
  const order = new Intl.Collator('en', { numeric: true });
  return found
    .map(({ entry, trainee }) => ({
      trainee: (isShared(trainee) ? entry : trainee).normalize(),
      path: join(folder, entry),
    }))
    .sort((a, b) => order.compare(a.trainee, b.trainee));
}
