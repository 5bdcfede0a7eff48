import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import {
  courseKey,
  type Course,
  type LessonWork,
  type RunningLesson,
  type TrainingClass,
} from '../../../core/kernel/requests/training';
import { wordingIn, type Wording } from '../../../core/training/exercise';
import type { Graded } from '../../../core/training/grading/grade';
import { exerciseFile } from '../../../core/training/lesson-station';
import { useNavigation } from '../../frame/navigation';
import { currentLanguage } from '../../i18n';
import { useStation } from '../../station/station';
import { useEditor } from '../program/editor';

/** The page loads anew when the station is switched. This tells it which lesson has been left. */
const LEFT_COURSE = 'leftCourse';

export function worded(wording: Wording): string {
  return wordingIn(wording, currentLanguage());
}

/** A mirror of the class, and of the lesson that is on. */
export const useTraining = defineStore('training', () => {
  const [station, navigation, editor] = [useStation(), useNavigation(), useEditor()];
  const trainingClass = shallowRef<TrainingClass>({ trainees: [], lastId: 0 });
  const running = shallowRef<RunningLesson>();
  const work = shallowRef<LessonWork>({ texts: {} });
  const graded = shallowRef<Graded>();
  const isChecking = ref(false);
  /** The `courseKey` under the cursor in the list of lessons. */
  const cursor = ref(sessionStorage.getItem(LEFT_COURSE) ?? undefined);
  sessionStorage.removeItem(LEFT_COURSE);

  const trainee = computed(() => {
    const { trainees, chosenId } = trainingClass.value;
    return trainees.find(({ id }) => id === chosenId);
  });
  const progress = computed(
    () => running.value && trainee.value?.progress[courseKey(running.value.course)],
  );
  const stepIndex = computed(() => progress.value?.step ?? 0);
  const step = computed(() => running.value?.lesson.steps[stepIndex.value]);
  const exercise = computed(() => running.value?.lesson.exercise);

  station.onEvent((event) => {
    if (event.kind === 'classChanged') trainingClass.value = event.class;
    else if (event.kind === 'lessonWork') work.value = event.work;
  });
  void station.ask({ kind: 'readTraining' }).then((reply) => {
    if (!reply.isOk) return;
    trainingClass.value = reply.value.class;
    running.value = reply.value.running;
    work.value = running.value?.work ?? work.value;
    if (exercise.value && !step.value) showExercise();
    else if (!running.value && cursor.value) navigation.show('training');
  });

  function showExercise(): void {
    navigation.show('training', 'trainingExercise');
  }

  /** A text that the station could not store would be lost with the page. */
  async function start(course: Course, isAfresh: boolean): Promise<void> {
    if (await editor.store()) await station.ask({ kind: 'startLesson', course, isAfresh });
  }

  async function leave(): Promise<void> {
    if (!running.value || !(await editor.store())) return;
    sessionStorage.setItem(LEFT_COURSE, courseKey(running.value.course));
    await station.ask({ kind: 'leaveLesson' });
  }

  async function tick(): Promise<void> {
    const isLast = stepIndex.value + 1 === running.value?.lesson.steps.length;
    const isRead = !step.value?.done;
    await station.ask({ kind: 'tickStep', step: stepIndex.value });
    // After a guided step the trainee is still looking at what it has done.
    if (isLast && isRead && exercise.value) showExercise();
  }

  async function edit(): Promise<void> {
    if (exercise.value) await editor.open(exerciseFile(exercise.value));
  }

  async function check(): Promise<void> {
    if (isChecking.value || !(await editor.store())) return;
    [isChecking.value, graded.value] = [true, undefined];
    navigation.show('training', 'trainingResult');
    const reply = await station.ask({ kind: 'checkExercise' });
    isChecking.value = false;
    if (reply.isOk) graded.value = reply.value;
  }

  return {
    trainees: computed(() => trainingClass.value.trainees),
    trainee,
    running,
    work,
    progress,
    stepIndex,
    step,
    exercise,
    graded,
    isChecking,
    cursor,
    showExercise,
    start,
    leave,
    tick,
    edit,
    check,
  };
});
