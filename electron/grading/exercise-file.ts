import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { blankOfWorkpiece, type Blank } from '../../core/data/blank';
import { BYTES_PER_MB, LIMITS } from '../../core/data/limits';
import { PRESETS, type PresetName } from '../../core/data/preset';
import { findTool, type Tool } from '../../core/data/tools';
import { Refused } from '../../core/kernel/refusal';
import {
  EXERCISE_VERSION,
  exerciseProgram,
  exerciseSchema,
  TOLERANCE_MM,
  type Exercise,
  type ExerciseProgram,
} from '../../core/training/exercise';
import { controlName, entryNamed } from '../files/folder-entries';
import { checkedSize, decodeProgram } from '../files/program-file';
import { decodeText } from '../files/text-codec';
import { damageOf } from '../station/data-format';

/** The file that makes a folder an exercise. */
export const EXERCISE_FILE = 'EXERCISE.JSON';

const WORKPIECE = /^[^;]*\bWORKPIECE *\((.*?)\)/i;

const programsOrFiles = z.array(z.unknown()).optional();

/** As a person writes it: programs and starter tools by name, and the usual left out. */
const sourceSchema = z.looseObject({
  machine: exerciseSchema.shape.machine,
  tools: z.array(z.unknown()).optional(),
  solution: programsOrFiles,
  start: programsOrFiles,
});

function refuseIfTooLarge(name: string, bytes: number): void {
  if (bytes > LIMITS.exerciseBytes)
    throw new Refused('fileTooLarge', { name, limit: LIMITS.exerciseBytes / BYTES_PER_MB });
}

function smallFile(path: string): Buffer {
  refuseIfTooLarge(basename(path), checkedSize(path));
  // A pipe would keep its reader waiting.
  if (!statSync(path).isFile()) throw new Refused('notAFile', { name: basename(path) });
  return readFileSync(path);
}

/** It throws Refused. */
export function readExerciseProgram(path: string): ExerciseProgram {
  return exerciseProgram(basename(path), decodeProgram(basename(path), smallFile(path)).text);
}

/** Names are only compared with the folder's entries, so they cannot lead out of it. */
function pathWithin(folder: string, name: string): string {
  const parts = name.split('/');
  return parts.reduce((path, part, i) => {
    const entry = entryNamed(path, controlName(part), i < parts.length - 1 ? 'folders' : 'files');
    if (!entry) throw new Error(`${name} is not in the exercise's folder`);
    return join(path, entry);
  }, folder);
}

function starterTool(machine: PresetName, name: string): Tool {
  const tool = findTool(PRESETS[machine].starter.tools, name);
  if (!tool) throw new Error(`tools: the machine ${machine} has no tool ${name}`);
  return tool;
}

/** Only from plain numbers in mm, so that reading an exercise runs no program. */
function blankIn(solution: unknown): Blank | undefined {
  const [main] = exerciseSchema.shape.solution.safeParse(solution).data ?? [];
  const call = main?.lines.map((line) => WORKPIECE.exec(line)?.[1]).find(Boolean);
  const [, , , shape = '', flags, ...sizes] = call?.split(',').map((text) => text.trim()) ?? [];
  const numbers = sizes.map((size) => (size === '' ? undefined : Number(size)));
  if (numbers.some(Number.isNaN)) return undefined;
  return blankOfWorkpiece(shape.replaceAll('"', ''), Number(flags), numbers, 1);
}

function completed(source: unknown, folder: string | undefined): unknown {
  const { tools, solution: named = ['SOLUTION.MPF'], start, ...rest } = sourceSchema.parse(source);
  const read = (program: unknown) =>
    typeof program === 'string' && folder !== undefined
      ? readExerciseProgram(pathWithin(folder, program))
      : program;
  const solution = named.map(read);
  const wording = (text: unknown) => (typeof text === 'string' ? { en: text } : text);
  return {
    version: EXERCISE_VERSION,
    toleranceMm: TOLERANCE_MM.usual,
    ...rest,
    title: wording(rest.title),
    task: wording(rest.task),
    blank: rest.blank ?? blankIn(solution),
    tools:
      tools?.map((tool) => (typeof tool === 'string' ? starterTool(rest.machine, tool) : tool)) ??
      PRESETS[rest.machine].starter.tools,
    solution,
    start: start?.map(read),
  };
}

/** It throws Refused, with the field that is wrong. */
export function checkedExercise(name: string, content: () => unknown): Exercise {
  try {
    return exerciseSchema.parse(content());
  } catch (error) {
    if (error instanceof Refused) throw error;
    throw new Refused('badExercise', { name, reason: damageOf(error) });
  }
}

/** Without a folder, the file must hold its programs. It throws Refused. */
export function parseExercise(name: string, bytes: Buffer, folder?: string): Exercise {
  refuseIfTooLarge(name, bytes.length);
  return checkedExercise(name, () => {
    const source: unknown = JSON.parse(decodeText(bytes)?.text ?? '');
    const version = z.object({ version: z.number() }).safeParse(source).data?.version ?? 0;
    if (version > EXERCISE_VERSION) throw new Refused('newerExercise', { name });
    return completed(source, folder);
  });
}

/** From one file, or from a folder with exercise.json and plain programs. It throws Refused. */
export function loadExercise(path: string): Exercise {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder
    ? join(path, entryNamed(path, EXERCISE_FILE, 'files') ?? EXERCISE_FILE.toLowerCase())
    : path;
  return parseExercise(file, smallFile(file), dirname(file));
}
