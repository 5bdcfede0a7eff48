import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Refused } from '../../core/kernel/refusal';
import { entriesOf } from '../files/folder-entries';
import { looseSubprograms } from './loose-subprograms';

/** What systems, archivers and editors leave in a folder. */
const LITTER = /^(\.|~\$|(thumbs\.db|desktop\.ini|__macosx)$)|~$/i;
const OWN_REPORT =
  /^\uFEFF("[^"]*",){12}"[^"]*"\r\n|<meta name="generator" content="softkey grade">/;
const LARGEST_REPORT_BYTES = 200_000_000;

export interface HandIn {
  readonly trainee: string;
  /** A program, or a folder of them. */
  readonly path: string;
  /** Those that lie beside a loose program. */
  readonly subprograms: readonly string[];
}

export function ownEntriesOf(folder: string, kind: 'files' | 'folders'): string[] {
  return entriesOf(folder, kind).filter((entry) => !LITTER.test(entry));
}

/** So that an earlier report, in any language, is not taken for a trainee's program. */
function isReport(path: string): boolean {
  if (/[\\/]grades\.(csv|html)$/i.test(path)) return true;
  if (!/\.(csv|html?)$/i.test(path)) return false;
  try {
    const stats = statSync(path);
    const isSmall = stats.isFile() && stats.size < LARGEST_REPORT_BYTES;
    return isSmall && OWN_REPORT.test(readFileSync(path, 'utf8'));
  } catch {
    // It is listed, with the reason why it cannot be read.
    return false;
  }
}

/** J.Novak keeps its dot, and anna.mpf.txt loses both endings. */
function traineeOf(file: string): string {
  return file.replace(/(\.(mpf|spf|nc|txt|iso|h|hnc|cnc|ngc|tap|gcode|prg|ptp))+$/i, '');
}

/** One for each main program and each folder, in the order of their names. `others` are paths that are no trainee's. */
export function handInsIn(folder: string, others: readonly string[]): HandIn[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Refused('notAFolder', { name: folder });
  const excluded = new Set(others.map((path) => resolve(path)));
  const entries = (kind: 'files' | 'folders') =>
    ownEntriesOf(folder, kind).filter((entry) => !excluded.has(resolve(folder, entry)));
  const files = entries('files').filter((entry) => !isReport(resolve(folder, entry)));
  const subprograms = looseSubprograms(files.map((entry) => join(folder, entry)));
  const called = new Set([...subprograms.values()].flat());
  const found = [
    ...files.map((entry) => ({ entry, trainee: traineeOf(entry) })),
    ...entries('folders').map((entry) => ({ entry, trainee: entry })),
  ].filter(({ entry }) => !called.has(join(folder, entry)));
  if (found.length === 0) throw new Refused('noSubmissions', { name: folder });
  const isShared = (name: string) => found.filter(({ trainee }) => trainee === name).length > 1;
  const order = new Intl.Collator('en', { numeric: true });
  return found
    .map(({ entry, trainee }) => ({
      trainee: (isShared(trainee) ? entry : trainee).normalize(),
      path: join(folder, entry),
      subprograms: subprograms.get(join(folder, entry)) ?? [],
    }))
    .sort((a, b) => order.compare(a.trainee, b.trainee));
}
