import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { BYTES_PER_MB, LIMITS } from '../../core/data/limits';
import { Refused } from '../../core/kernel/refusal';
import type { DataText } from '../../core/kernel/requests/transfer';
import { readTape, type ReadTapeFile } from '../../core/kernel/transfer/tape';
import { isDataFileName } from '../../core/kernel/transfer/tape-names';
import { checkedSize } from '../files/program-file';
import { stlTextOf } from '../files/stl-text';
import { decodeText, withLineFeeds } from '../files/text-codec';

const LARGEST_DATA_BYTES = 16 * BYTES_PER_MB;

/** What an archive or a data file holds. */
export interface Tape {
  readonly name: string;
  readonly files: readonly (ReadTapeFile & { readonly file: string })[];
  readonly data: readonly DataText[];
  /** Its last file has no end, as when a transmission has broken off. */
  readonly mayBeCutOff: boolean;
}

export function refuseLargeTape(name: string, bytes: number, limit = LIMITS.importBytes): void {
  if (bytes > limit) throw new Refused('fileTooLarge', { name, limit: limit / BYTES_PER_MB });
}

/** It throws Refused. */
export function readTapeBytes(path: string): Buffer {
  refuseLargeTape(basename(path), checkedSize(path));
  return readFileSync(path);
}

/** The result is nothing for a file that is not text. */
function textOf(bytes: Buffer): string | undefined {
  const decoded = decodeText(bytes);
  return decoded && withLineFeeds(decoded.text);
}

/** A stored file as a tape holds it. The result is nothing for one that it cannot hold. */
export function tapeTextOf(path: string): string | undefined {
  const bytes = readFileSync(path);
  try {
    return stlTextOf(basename(path), bytes) ?? textOf(bytes);
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

function lacksEnd({ file, text }: ReadTapeFile): boolean {
  const needsEnd = file === undefined || /\.[MS]PF$/i.test(file);
  return needsEnd && !/^[^;\n]*(M0*(2|17|30)(?!\d)|\bRET\b)/im.test(text);
}

/** It throws Refused. */
export function tapeOf(name: string, bytes: Buffer): Tape {
  refuseLargeTape(name, bytes.length);
  const text = textOf(bytes);
  if (text === undefined) throw new Refused('binaryArchive', { name });
  const read = readTape(name, text);
  // A data file is meant for the control, whichever folder its header names.
  const isOneDataFile =
    read.length === 1 && isDataFileName(name) && isDataFileName(read[0]?.file ?? name);
  const entries = isOneDataFile ? read.map((entry) => ({ ...entry, file: undefined })) : read;
  const data = entries.filter(({ file }) => file === undefined);
  const dataBytes = data.reduce((sum, entry) => sum + entry.text.length, 0);
  refuseLargeTape(name, dataBytes, LARGEST_DATA_BYTES);
  const last = entries.at(-1);
  return {
    name,
    files: entries.flatMap(({ file, ...rest }) => (file === undefined ? [] : { file, ...rest })),
    data: data.map((entry) => ({ name, text: entry.text, firstLine: entry.firstLine })),
    mayBeCutOff: !isOneDataFile && last !== undefined && lacksEnd(last),
  };
}
