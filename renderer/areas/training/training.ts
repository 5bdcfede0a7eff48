import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef } from 'vue';
import {
  courseKey,
  type Course,
  type LessonWork,
  type RunningLesson,
  type TrainingClass,
} from '../../../core/kernel/requests/training';
import { wordingIn, type Wording } from '../../../core/training/exercise';
import type { Graded } from '../../../core/training/grading/grade';
import { fileName } from '../../format';
import { useNavigation } from '../../frame/navigation';
import { currentLanguage } from '../../i18n';
import { useStation } from '../../station/station';
import { useEditor } from '../program/editor';
import { useInputScreens } from '../program/input-screens';
import { useUnfinishedInput } from '../program/unfinished-input';
import { forgetOpenPrograms, useOpenPrograms } from './open-programs';

/** The page loads anew when the station is switched. This tells it which lesson has been left. */
const LEFT_COURSE = 'leftCourse';

/** The start or end of a lesson, which waits for an answer about this program's unfinished mask. */
export interface HeldSwitch {
  readonly file: string;
  goOn(): unknown;
}

export function worded(wording: Wording): string {
  return wordingIn(wording, currentLanguage());
}

/** A new exercise leaves a line empty before its end. From line 1 a mask would write above the blank. */
function lineToFillIn(text = ''): number | undefined {
  const index = text.split('\n').findIndex((line, i, all) => line === '' && all[i + 1] === 'M30');
  return index < 0 ? undefined : index + 1;
}

/** A mirror of the class, and of the lesson that is on. */
export const useTraining = defineStore('training', () => {
  const [station, navigation, editor] = [useStation(), useNavigation(), useEditor()];
  const [screens, unfinished] = [useInputScreens(), useUnfinishedInput()];
  const reopenPrograms = useOpenPrograms();
  const heldSwitch = shallowRef<HeldSwitch>();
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
    void reopenPrograms(stationName(running.value?.course));
    if (exercise.value && !step.value) showExercise();
    else if (!running.value && cursor.value) navigation.show('training');
  });

  /** Each trainee has a station for each lesson. */
  function stationName(course: Course | undefined): string {
    return course ? `${trainee.value?.id} ${courseKey(course)}` : 'real';
  }

  function showExercise(): void {
    navigation.show('training', 'trainingExercise');
  }

  /** What is not in a program on the disk would be lost with the page. */
  async function switchStation(goOn: () => Promise<unknown>): Promise<void> {
    if (screens.shown) {
      // The open mask is set aside, if it has entries.
      navigation.show('training');
      await nextTick();
    }
    if (!(await editor.store())) return;
    const [file] = unfinished.byFile.keys();
    if (file === undefined) return void (await goOn());
    navigation.show('training');
    heldSwitch.value = { file, goOn };
  }

  async function start(course: Course, isAfresh: boolean): Promise<void> {
    const goOn = () => {
      if (isAfresh) forgetOpenPrograms(stationName(course));
      return station.ask({ kind: 'startLesson', course, isAfresh });
    };
    // The trainee has just agreed to lose all work in this lesson.
    await (running.value && isAfresh ? goOn() : switchStation(goOn));
  }

  async function leave(): Promise<void> {
    const course = running.value?.course;
    if (!course) return;
    await switchStation(() => {
      sessionStorage.setItem(LEFT_COURSE, courseKey(course));
      return station.ask({ kind: 'leaveLesson' });
    });
  }

  async function tick(): Promise<void> {
    const isLast = stepIndex.value + 1 === running.value?.lesson.steps.length;
    const isRead = !step.value?.done;
    await station.ask({ kind: 'tickStep', step: stepIndex.value });
    // After a guided step the trainee is still looking at what it has done.
    if (isLast && isRead && exercise.value) showExercise();
  }

  async function edit(): Promise<void> {
    const file = exercise.value?.file;
    if (file === undefined) return;
    const isOpen = editor.programs.some((one) => one.file === file);
    await editor.open(file, isOpen ? undefined : lineToFillIn(work.value.texts[fileName(file)]));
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
    heldSwitch,
    showExercise,
    start,
    leave,
    tick,
    edit,
    check,
  };
});
