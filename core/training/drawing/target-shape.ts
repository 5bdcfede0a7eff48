import type { Exercise } from '../exercise';
import { requireNoAlarm } from '../grading/grader';
import { machineExercise } from '../grading/machining';
import { submissionOf } from '../grading/submission';
import { partShapeOf } from './shape/part-shape';
import type { PartShape } from './shape/shape';

/** The trainee comes back to the same drawing again and again. */
let last: { readonly key: string; readonly shape: PartShape } | undefined;

/** What the model solution cuts. It throws Refused if that stops with an alarm. */
export function targetShapeOf(exercise: Exercise): PartShape {
  const key = JSON.stringify(exercise);
  if (last?.key === key) return last.shape;
  const machining = machineExercise(submissionOf(exercise.solution, exercise.dialect), exercise);
  requireNoAlarm(machining);
  last = { key, shape: partShapeOf(machining, exercise.blank) };
  return last.shape;
}
