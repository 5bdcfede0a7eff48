import { Refused } from '../../core/kernel/refusal';
import type { Course } from '../../core/kernel/requests/training';
import type { Exercise } from '../../core/training/exercise';
import { lessonOfExercise, type Lesson } from '../../core/training/lesson';
import { ExerciseStore } from '../grading/exercise-store';
import { readLesson } from './lesson-files';

/** With the model solution, which must not reach a trainee's window. It throws Refused. */
export function readCourse(stationFolder: string, { kind, name }: Course): Lesson {
  if (kind === 'lesson') return readLesson(name);
  return lessonOfExercise(new ExerciseStore(stationFolder).read(name));
}

export function exerciseOf({ exercise }: Lesson): Exercise {
  if (!exercise) throw new Refused('lessonHasNoExercise');
  return exercise;
}
