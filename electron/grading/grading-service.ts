import { Refused } from '../../core/kernel/refusal';
import type { ExerciseDraft, GradingRequest } from '../../core/kernel/requests/grading';
import type { Course } from '../../core/kernel/requests/training';
import {
  EXERCISE_VERSION,
  wordingIn,
  type Exercise,
  type Wording,
} from '../../core/training/exercise';
import type { Service, Station } from '../station/service';
import { exerciseOf, readCourse } from '../training/courses';
import { checkedExercise, parseExercise } from './exercise-file';
import { ExerciseStore } from './exercise-store';
import { GradingClient } from './grading-client';

/** A text that was only shown in this language, for want of its own, is not stored in it. */
function withText(wording: Wording | undefined, language: string, text: string): Wording {
  if (wording && wordingIn(wording, language) === text) return wording;
  return { ...wording, [language]: text };
}

/** The teacher's exercises, and the grading of the station's programs. */
export function gradingService(station: Station): Service<GradingRequest> {
  const store = new ExerciseStore(station.folder);
  // A picture of the target must not cancel a grading, nor either of them the teacher's work.
  const [grading, showing, authoring] = [
    new GradingClient(),
    new GradingClient(),
    new GradingClient(),
  ];
  const drawing = new GradingClient();
  /** Drawings wait for each other, since several windows may each show one. */
  let lastDrawing: Promise<unknown> = Promise.resolve();
  const checked = (exercise: unknown) => checkedExercise('The request', () => exercise);
  const exerciseFor = (course: Course) => exerciseOf(readCourse(station.folder, course));

  async function placeOf(file: string) {
    await station.tickets.pending;
    return { programsFolder: station.programs.folder, file: station.programs.requireFile(file) };
  }

  async function drafted(draft: ExerciseDraft, before: Exercise | undefined): Promise<Exercise> {
    const { language, toleranceMm, solution, start, givesAllTools } = draft;
    const title = draft.title.trim();
    if (title === '') throw new Refused('noExerciseTitle');
    if (solution === undefined && !before) throw new Refused('noSolutionChosen');
    const bench = { machine: station.status.preset, data: station.record.data };
    const solved =
      solution === undefined
        ? undefined
        : await authoring.ask('solve', await placeOf(solution), bench, givesAllTools);
    const started = start
      ? await authoring.ask('copyStart', await placeOf(start), bench)
      : undefined;
    return checkedExercise(title, () => ({
      ...before,
      ...solved,
      version: EXERCISE_VERSION,
      title: withText(before?.title, language, title),
      task: withText(before?.task, language, draft.task.trim()),
      toleranceMm,
      start: start === undefined ? before?.start : started,
    }));
  }

  return {
    handlers: {
      listExercises: () => store.list(),
      readExercise: ({ name }) => store.read(name),
      gradeProgram: async ({ exercise, file }) =>
        grading.ask('grade', checked(exercise), await placeOf(file)),
      showTarget: ({ course }) => showing.ask('target', exerciseFor(course)),
      readPartShape({ course }) {
        const shape = lastDrawing.then(() => drawing.ask('shape', exerciseFor(course)));
        lastDrawing = shape.catch(() => undefined);
        return shape;
      },
      cancelGrading() {
        grading.cancel();
        authoring.cancel();
      },
      async saveExercise({ name, draft }) {
        const exercise = await drafted(draft, name === undefined ? undefined : store.read(name));
        await authoring.ask('check', exercise);
        return name === undefined
          ? store.add(draft.title, exercise)
          : store.replace(name, exercise);
      },
      async importExercise({ name, base64 }) {
        const exercise = parseExercise(name, Buffer.from(base64, 'base64'));
        await authoring.ask('check', exercise);
        return store.add(name.replace(/\.json$/i, ''), exercise);
      },
      deleteExercise: ({ name }) => store.delete(name),
    },
    async close() {
      await Promise.all([grading, showing, authoring, drawing].map((client) => client.close()));
    },
  };
}
