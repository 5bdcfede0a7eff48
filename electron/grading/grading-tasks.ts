import { Refused } from '../../core/kernel/refusal';
import { targetShapeOf } from '../../core/training/drawing/target-shape';
import type { Exercise } from '../../core/training/exercise';
import { solved, startingPrograms, type Bench } from '../../core/training/grading/authoring';
import { Grader } from '../../core/training/grading/grader';
import type { Submission } from '../../core/training/grading/submission';
import { loadProgram } from '../cli/file-run';
import { DiskLibrary } from '../files/disk-library';
import { StationLibrary } from '../station/station-library';
import type { HandIn } from './class-folder';
import { readHandIn } from './hand-ins';
import { portraitsOf } from './portraits';

/** A program of a station, or without a folder one anywhere on the disk. */
export interface ProgramPlace {
  readonly programsFolder?: string;
  readonly file: string;
}

let last: { readonly key: string; readonly grader: Grader } | undefined;

function graderFor(exercise: Exercise): Grader {
  const key = JSON.stringify(exercise);
  if (last?.key !== key) last = { key, grader: new Grader(exercise) };
  return last.grader;
}

function programAt({ programsFolder, file }: ProgramPlace): Submission {
  if (programsFolder === undefined) {
    const library = new DiskLibrary(process.cwd(), { isStation: false, otherFolders: [] });
    return { main: loadProgram(file, {}), library };
  }
  const library = new StationLibrary(programsFolder);
  const main = library.read(file);
  if (!main) throw new Refused('programGone', { name: file });
  return { main, library };
}

/** All that runs programs, and so belongs on a thread that can be stopped. Each may throw Refused. */
export const GRADING_TASKS = {
  solve: (place: ProgramPlace, bench: Bench, givesAllTools: boolean) =>
    solved(programAt(place), bench, givesAllTools),
  copyStart: (place: ProgramPlace, bench: Bench) => startingPrograms(programAt(place), bench),
  check: (exercise: Exercise) => graderFor(exercise).checkSolution(),
  target: (exercise: Exercise) => graderFor(exercise).targetPicture(),
  shape: targetShapeOf,
  portrayTarget: (exercise: Exercise) => portraitsOf(graderFor(exercise).targetPicture()),
  grade: (exercise: Exercise, place: ProgramPlace) => graderFor(exercise).grade(programAt(place)),
  mark(exercise: Exercise, handIn: HandIn) {
    const { grade, file, picture } = graderFor(exercise).grade(readHandIn(handIn, exercise));
    return { grade, file, pngs: portraitsOf(picture) };
  },
};

export type GradingTasks = typeof GRADING_TASKS;
