import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { starterData } from '../../core/data/nc-data';
import { PRESETS, type PresetName } from '../../core/data/preset';
import { Refused } from '../../core/kernel/refusal';
import { EXERCISE_VERSION, TOLERANCE_MM, type Exercise } from '../../core/training/exercise';
import { checkedSize } from '../files/program-file';
import { entriesOf, entryNamed } from '../files/folder-entries';
import { decodeText } from '../files/text-codec';
import { PACKAGE_FOLDER } from '../package-folder';
import { stationFolder } from '../station/station-folder';
import { EXERCISE_FILE, loadExercise } from './exercise-file';
import { ExerciseStore } from './exercise-store';
import type { GradingClient } from './grading-client';

const LESSONS = join(PACKAGE_FOLDER, 'resources', 'lessons');

export interface NamedExercise {
  readonly exercise: Exercise;
  /** The files that it was read from, which are no trainee's and must not be overwritten. */
  readonly paths: readonly string[];
}

/** The number that orders the lessons may be left out. */
function pathOfLesson(name: string): string | undefined {
  const isMeant = (entry: string) =>
    [entry, entry.replace(/^\d+-/, '')].some((one) => one.toUpperCase() === name.toUpperCase());
  return entriesOf(LESSONS, 'folders')
    .filter(isMeant)
    .map((entry) => join(LESSONS, entry, 'exercise'))
    .find((folder) => entryNamed(folder, EXERCISE_FILE, 'files'));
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
  const path = isOwn
    ? name
    : (new ExerciseStore(stationFolder()).pathOf(name) ?? pathOfLesson(name));
  if (path === undefined) throw new Refused('noSuchExercise', { name });
  if (isProgram(path)) return fromSolution(path, machine, client);
  return { exercise: loadExercise(path), paths: [path] };
}
