import { lstatSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { detectDialect } from '../../core/dialects/detection';
import { Refused } from '../../core/kernel/refusal';
import {
  MOST_PROGRAMS,
  textOf,
  type Exercise,
  type ExerciseProgram,
} from '../../core/training/exercise';
import { stemOf, submissionOf, type Submission } from '../../core/training/grading/submission';
import { ownEntriesOf, type HandIn } from './class-folder';
import { readExerciseProgram } from './exercise-file';
import { wordsOfCode } from './loose-subprograms';

/** Enough for a copy of WKS.DIR with its workpieces. */
const DEEPEST_FOLDER = 4;

/** It follows no link, which might lead to another trainee's work. */
function filesBelow(folder: string, depth = 1): string[] {
  const within = (kind: 'files' | 'folders') =>
    ownEntriesOf(folder, kind)
      .map((entry) => join(folder, entry))
      .filter((path) => !lstatSync(path).isSymbolicLink());
  const deeper = depth < DEEPEST_FOLDER ? within('folders') : [];
  return [...within('files'), ...deeper.flatMap((path) => filesBelow(path, depth + 1))];
}

/** The one that is most like a main program comes first. */
function mainFirst(programs: readonly ExerciseProgram[], exercise: Exercise): ExerciseProgram[] {
  const codes = programs.map((program) => textOf(program).replace(/;.*/g, '').toUpperCase());
  const words = codes.map(wordsOfCode);
  const expected = [exercise.solution[0], exercise.start?.[0]].map((one) =>
    stemOf(one?.name ?? ''),
  );
  const likeness = ({ name }: ExerciseProgram, index: number) =>
    [
      !/[._](SPF|DEF)\b/i.test(name),
      !words.some((others, i) => i !== index && others.has(stemOf(name))),
      /[._]MPF\b/i.test(name),
      /(?<![A-Z_]{2})M0*(30|2)(?!\d)|END PGM/.test(codes[index] ?? ''),
      expected.includes(stemOf(name)),
    ].reduce((sum, holds) => 2 * sum + Number(holds), 0);
  return programs
    .map((program, index) => ({ program, rank: likeness(program, index) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ program }) => program);
}

function programsIn(folder: string): ExerciseProgram[] {
  const [name, files] = [basename(folder), filesBelow(folder)];
  if (files.length > MOST_PROGRAMS)
    throw new Refused('tooManyFilesHandedIn', { name, limit: MOST_PROGRAMS });
  const programs = files.flatMap((file) => {
    try {
      return readExerciseProgram(file);
    } catch (error) {
      // A photo or a drawing beside the program does no harm.
      if (files.length > 1 && !/\.MPF$/i.test(file)) return [];
      throw error;
    }
  });
  if (programs.length === 0) throw new Refused('noProgramHandedIn', { name });
  return programs;
}

/** It can call the trainee's own files and the starting program's subprograms, and nothing else. It throws Refused. */
export function readHandIn({ path, subprograms }: HandIn, exercise: Exercise): Submission {
  const own = statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? mainFirst(programsIn(path), exercise)
    : [path, ...subprograms].map(readExerciseProgram);
  const programs = [...own, ...(exercise.start?.slice(1) ?? [])];
  const main = programs[0] as ExerciseProgram;
  const isDefined = (called: string) => programs.some(({ name }) => stemOf(name) === called);
  const dialect = exercise.dialect ?? detectDialect(main.name, textOf(main), isDefined);
  return submissionOf(programs, dialect);
}
