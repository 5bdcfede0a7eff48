import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { starterData } from '../../core/data/nc-data';
import { PRESETS, type PresetName } from '../../core/data/preset';
import { Refused } from '../../core/kernel/refusal';
import { EXERCISE_VERSION, TOLERANCE_MM, type Exercise } from '../../core/training/exercise';
import { checkedSize } from '../files/program-file';
import { entryNamed } from '../files/folder-entries';
import { decodeText } from '../files/text-codec';
import { stationFolder } from '../station/station-folder';
import { lessonNames, readLesson } from '../training/lesson-files';
import { EXERCISE_FILE, loadExercise } from './exercise-file';
import { ExerciseStore } from './exercise-store';
import type { GradingClient } from './grading-client';

export interface NamedExercise {
  readonly exercise: Exercise;
  /** The files that it was read from, which are no trainee's and must not be overwritten. */
  readonly paths: readonly string[];
}

/** The number that orders the lessons may be left out. */
function exerciseOfLesson(name: string): Exercise | undefined {
  const lesson = lessonNames().find((entry) =>
    [entry, entry.replace(/^\d+-/, '')].some((one) => one.toUpperCase() === name.toUpperCase()),
  );
  return lesson === undefined ? undefined : readLesson(lesson).exercise;
}

function isProgram(path: string): boolean {
  if (statSync(path).isDirectory() || /\.json$/i.test(path)) return false;
  checkedSize(path);
  return !decodeText(readFileSync(path))?.text.trimStart().startsWith('{');
}

async function fromSolution(file: string, machine: PresetName, client: GradingClient) {
  const bench = { machine, data: starterData(PRESETS[machine]) };
  const exercise: Exercise = {
    version: EXERCISE_VERSION,
    title: { en: basename(file) },
    task: { en: '' },
    toleranceMm: TOLERANCE_MM.usual,
    ...(await client.ask('solve', { file }, bench, true)),
  };
  return { exercise, paths: exercise.solution.map(({ name }) => join(dirname(file), name)) };
}

/** A path comes first, then the station's exercises, then the lessons. It rejects with Refused. */
export async function exerciseNamed(
  name: string,
  machine: PresetName,
  client: GradingClient,
): Promise<NamedExercise> {
  const stats = statSync(name, { throwIfNoEntry: false });
  // The class's folder may well have the exercise's name.
  const isOwn = stats && (!stats.isDirectory() || entryNamed(name, EXERCISE_FILE, 'files'));
  if (isOwn && isProgram(name)) return fromSolution(name, machine, client);
  const path = isOwn ? name : new ExerciseStore(stationFolder()).pathOf(name);
  if (path !== undefined) return { exercise: loadExercise(path), paths: [path] };
  const exercise = exerciseOfLesson(name);
  if (!exercise) throw new Refused('noSuchExercise', { name });
  return { exercise, paths: [] };
}
