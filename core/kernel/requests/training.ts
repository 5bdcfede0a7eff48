import { z } from 'zod';
import type { PresetName } from '../../data/preset';
import type { Right } from '../../data/rights';
import type { Exercise, Wording } from '../../training/exercise';
import type { Graded } from '../../training/grading/grade';
import type { Lesson } from '../../training/lesson';
import { message, type RequestOf } from './message';

/** Where a practice station has the lesson's programs. */
export const LESSON_FOLDER = 'WKS.DIR/LESSON.WPD';

export const TRAINEE_LIMITS = { nameCharacters: 60, count: 500 };

/** In a practice station everyone has these. The others take the real station's level. */
export const LESSON_RIGHTS: readonly Right[] = [
  'selectProgram',
  'editWear',
  'editOffsets',
  'editVariables',
  'editTools',
  'editPrograms',
  'editSettingData',
];

/** A shipped lesson by its folder's name, or a teacher's exercise by its own. */
export const courseSchema = z.strictObject({
  kind: z.enum(['lesson', 'exercise']),
  name: z.string().max(255),
});

export type Course = z.infer<typeof courseSchema>;

export function courseKey({ kind, name }: Course): string {
  return `${kind}:${name}`;
}

const progressSchema = z.object({
  /** How many steps are ticked off. */
  step: z.int().min(0),
  /** It has been finished once, and stays so when it is started again. */
  isDone: z.boolean(),
  bestScore: z.number().optional(),
  checkCount: z.int().min(0),
  /** Of the machine with which the practice station was set up. */
  setupStamp: z.string(),
});

export type Progress = z.infer<typeof progressSchema>;

const traineeSchema = z.object({
  /** Only this number ever names a folder. */
  id: z.int().min(1),
  name: z.string(),
  /** By `courseKey`. */
  progress: z.record(z.string(), progressSchema),
});

export type Trainee = z.infer<typeof traineeSchema>;

export const classSchema = z.object({
  trainees: z.array(traineeSchema),
  chosenId: z.int().optional(),
  lastId: z.int().min(0),
});

export type TrainingClass = z.infer<typeof classSchema>;

const id = z.int();
const name = z.string().max(4096);

export const TRAINING_REQUESTS = [
  message('readTraining', 'anyone', {}),
  message('listLessons', 'anyone', {}),
  /** The new one becomes the chosen one. */
  message('addTrainee', 'anyone', { name }),
  message('chooseTrainee', 'anyone', { id }),
  message('renameTrainee', 'setUpStation', { id, name }),
  message('removeTrainee', 'setUpStation', { id }),
  /** From now on the windows see the chosen trainee's practice station. */
  message('startLesson', 'anyone', { course: courseSchema, isAfresh: z.boolean() }),
  message('leaveLesson', 'anyone', {}),
  /** It does nothing unless this is the open step, so that two windows tick it only once. */
  message('tickStep', 'anyone', { step: z.int().min(0) }),
  /** It grades the lesson's exercise, and keeps the score. */
  message('checkExercise', 'anyone', {}),
] as const;

export type TrainingRequest = RequestOf<typeof TRAINING_REQUESTS>;

export interface LessonEntry {
  readonly name: string;
  readonly machine: PresetName;
  readonly title: Wording;
  readonly summary: Wording;
  readonly stepCount: number;
  readonly hasExercise: boolean;
}

/** What the trainee has written and simulated. */
export interface LessonWork {
  /** The programs in the lesson's folder, by name. */
  readonly texts: Readonly<Partial<Record<string, string>>>;
  /** The last one that came to its end, unless a program has changed since. */
  readonly simulation?: { readonly program: string; readonly isClean: boolean } | undefined;
}

/** What a trainee may know of an exercise. */
export interface ExerciseSheet extends Pick<
  Exercise,
  'title' | 'task' | 'toleranceMm' | 'blank' | 'tools'
> {
  /** The program that is graded. */
  readonly file: string;
}

export interface ShownLesson extends Pick<Lesson, 'title' | 'summary' | 'steps'> {
  readonly exercise: ExerciseSheet | undefined;
}

export interface RunningLesson {
  readonly course: Course;
  readonly lesson: ShownLesson;
  readonly work: LessonWork;
}

export interface TrainingResults {
  readTraining: { readonly class: TrainingClass; readonly running: RunningLesson | undefined };
  listLessons: readonly LessonEntry[];
  checkExercise: Graded;
}

export type TrainingEvent =
  | { readonly kind: 'classChanged'; readonly class: TrainingClass }
  | { readonly kind: 'lessonWork'; readonly work: LessonWork };
