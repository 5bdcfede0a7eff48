import { existsSync, lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PRESET_NAMES } from '../../core/data/preset';
import { Refused } from '../../core/kernel/refusal';
import type { StationContents } from '../../core/kernel/requests/storage';
import { UNFINISHED_FILE } from '../files/durable-file';
import {
  dataFilesIn,
  GOOD_COPY,
  isDataFile,
  MACHINES_FOLDER,
  parseDataFile,
} from '../station/data-format';
import { machineFile, MAIN_SCHEMAS } from '../station/data-store';

/** The trainees' practice stations. */
export const PRACTICE_FOLDER = 'practice';

/** They hold the user's files, which are kept byte for byte. */
export const FILE_FOLDERS = ['programs', 'trash', 'exercises', PRACTICE_FOLDER];

const PLAIN_PART = /^[^.\\:\p{Cc}][^\\:\p{Cc}]*$/u;

export interface StationFile {
  readonly content: Uint8Array;
  readonly changedAtMs: number;
}

/** A whole station. Names are paths in its folder. */
export interface StationFiles {
  readonly files: Map<string, StationFile>;
  readonly folders: readonly string[];
}

interface Listed {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'hidden' | 'unfit';
  readonly bytes: number;
  readonly changedAtMs: number;
}

/** No such name leads out of its folder, on any system. */
export function isInFileFolder(name: string): boolean {
  const parts = name.split('/');
  return FILE_FOLDERS.includes(parts[0] ?? '') && parts.every((part) => PLAIN_PART.test(part));
}

/** It follows no link below `place`. */
function listBelow(folder: string, place: string): Listed[] {
  if (!existsSync(join(folder, place))) return [];
  return readdirSync(join(folder, place)).flatMap((entry): Listed[] => {
    const name = `${place}/${entry}`;
    const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
    const listed = { name, bytes: stats?.size ?? 0, changedAtMs: stats?.mtimeMs ?? 0 };
    if (entry.startsWith('.')) return [{ ...listed, kind: 'hidden' }];
    if (isInFileFolder(name) && stats?.isDirectory())
      return [{ ...listed, kind: 'folder' }, ...listBelow(folder, name)];
    return [{ ...listed, kind: isInFileFolder(name) && stats?.isFile() ? 'file' : 'unfit' }];
  });
}

function listFileFolders(folder: string): Listed[] {
  return FILE_FOLDERS.flatMap((place) => listBelow(folder, place));
}

/** It throws Refused for a newer format, and another error for damage. */
export function checkDataFile(name: string, content: Uint8Array): void {
  const parsed = parseDataFile(name, Buffer.from(content));
  MAIN_SCHEMAS.get(name)?.parse(parsed);
}

function soundData(folder: string, name: string): Buffer | undefined {
  for (const candidate of [name, name + GOOD_COPY]) {
    try {
      const content = readFileSync(join(folder, candidate));
      checkDataFile(name, content);
      return content;
    } catch (error) {
      if (error instanceof Refused) throw error;
    }
  }
  return undefined;
}

/** `sizes` are in bytes, by name. */
export function contentsOf(sizes: ReadonlyMap<string, number>): StationContents {
  return {
    machines: PRESET_NAMES.filter((preset) => sizes.has(machineFile(preset))),
    programFiles: [...sizes.keys()].filter((name) => name.startsWith('programs/')).length,
    bytes: [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0),
  };
}

/** By name. It reads no file. */
export function sizesIn(folder: string): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const name of dataFilesIn(folder))
    sizes.set(name, lstatSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0);
  for (const { name, kind, bytes } of listFileFolders(folder))
    if (kind === 'file') sizes.set(name, bytes);
  return sizes;
}

/** `unstored` are data files that the disk has not taken yet. */
export function readStation(
  folder: string,
  unstored: ReadonlyMap<string, Buffer> = new Map(),
): StationFiles & { leftOut: string[] } {
  const listed = listFileFolders(folder);
  const namesOf = (wanted: Listed['kind']) =>
    listed.filter(({ kind }) => kind === wanted).map(({ name }) => name);
  const files = new Map<string, StationFile>();
  const leftOut = namesOf('unfit');
  for (const name of new Set([...dataFilesIn(folder), ...unstored.keys()].filter(isDataFile))) {
    const content = unstored.get(name) ?? soundData(folder, name);
    if (content) files.set(name, { content, changedAtMs: Date.now() });
    else leftOut.push(name);
  }
  for (const { name, kind, changedAtMs } of listed)
    if (kind === 'file')
      files.set(name, { content: readFileSync(join(folder, name)), changedAtMs });
  return { files, folders: namesOf('folder'), leftOut };
}

/** Call it with the lock held. */
export function removeUnfinishedWrites(folder: string): void {
  try {
    const names = [
      ...readdirSync(folder),
      ...[MACHINES_FOLDER, ...FILE_FOLDERS].flatMap((place) =>
        listBelow(folder, place).map(({ name }) => name),
      ),
    ];
    for (const name of names)
      if (UNFINISHED_FILE.test(name.replace(/.*\//, '')))
        rmSync(join(folder, name), { recursive: true });
  } catch {
    // They only take room, and a read-only station must still open.
  }
}
