import { z } from 'zod';
import { LIMITS } from '../../data/limits';
import type { PresetName } from '../../data/preset';
import type { PartShape } from '../../training/drawing/shape/shape';
import type { Exercise, Wording } from '../../training/exercise';
import type { Graded, PartPicture } from '../../training/grading/grade';
import { file, message, type RequestOf } from './message';
import { courseSchema } from './training';

const MOST_BASE64 = 2 * LIMITS.exerciseBytes;

/** The host checks it, so that it can say which field is wrong. */
const exercise = z.custom<Exercise>();

/** Of an exercise that the station stores. */
const name = z.string().max(255);

const draft = z.strictObject({
  language: z.string().max(20),
  title: z.string().max(200),
  task: z.string().max(10_000),
  toleranceMm: z.number(),
  /** An exercise that is changed keeps its programs where these are left out. */
  solution: file.optional(),
  start: file.nullable().optional(),
  /** Otherwise the trainee gets only the tools that the solution uses. */
  givesAllTools: z.boolean(),
});

/** What a teacher enters. */
export type ExerciseDraft = z.infer<typeof draft>;

export interface ExerciseEntry {
  readonly name: string;
  readonly title: Wording;
  readonly machine: PresetName;
}

export const GRADING_REQUESTS = [
  message('listExercises', 'anyone', {}),
  /** With its model solution. */
  message('readExercise', 'setUpStation', { name }),
  /** It grades a program of the station, and replaces a grading that is under way. */
  message('gradeProgram', 'anyone', { exercise, file }),
  message('showTarget', 'anyone', { course: courseSchema }),
  /** What the exercise's drawing is made from. */
  message('readPartShape', 'anyone', { course: courseSchema }),
  message('cancelGrading', 'anyone', {}),
  /** With a name it changes that exercise. */
  message('saveExercise', 'setUpStation', { name: name.optional(), draft }),
  /** `name` is the file's. It never replaces another exercise. */
  message('importExercise', 'setUpStation', { name, base64: z.string().max(MOST_BASE64) }),
  message('deleteExercise', 'setUpStation', { name }),
] as const;

export type GradingRequest = RequestOf<typeof GRADING_REQUESTS>;

export interface GradingResults {
  listExercises: readonly ExerciseEntry[];
  readExercise: Exercise;
  gradeProgram: Graded;
  showTarget: PartPicture;
  readPartShape: PartShape;
  /** Its name. */
  saveExercise: string;
  importExercise: string;
}
