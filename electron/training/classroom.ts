import { Refused } from '../../core/kernel/refusal';
import type { Course, RunningLesson } from '../../core/kernel/requests/training';
import type { Graded } from '../../core/training/grading/grade';
import type { Lesson } from '../../core/training/lesson';
import {
  commandsAtStart,
  exerciseFile,
  isStillOff,
  lessonFile,
  shownLesson,
  startingPrograms,
} from '../../core/training/lesson-station';
import { answerOf } from '../station/answer';
import type { Station } from '../station/service';
import type { ClassRegister } from './class-register';
import { exerciseOf, readCourse } from './courses';
import { furnish, practiceFolder, removeIfThere, setupStampOf } from './practice-folder';
import { PracticeStation } from './practice-station';

interface Session {
  readonly traineeId: number;
  readonly course: Course;
  readonly lesson: Lesson;
  readonly practice: PracticeStation;
}

/** The lesson that is on: starting it, ticking it off, grading it and leaving it. */
export class Classroom {
  /** Meanwhile nothing may set the real machine in motion. */
  isStarting = false;
  private session: Session | undefined;

  constructor(
    private readonly station: Station,
    private readonly register: ClassRegister,
  ) {}

  get running(): RunningLesson | undefined {
    if (!this.session) return undefined;
    const { course, lesson, practice } = this.session;
    return { course, lesson: shownLesson(lesson), work: practice.work };
  }

  async start(course: Course, isAfresh: boolean): Promise<void> {
    const traineeId = this.register.chosen.id;
    const lesson = readCourse(this.station.folder, course);
    const wasInLesson = this.session !== undefined;
    this.isStarting = true;
    try {
      await this.requireRest();
      await this.close();
      const practice = await this.open(course, lesson, isAfresh);
      this.session = { traineeId, course, lesson, practice };
    } finally {
      this.isStarting = false;
      if (this.session || wasInLesson) this.station.practice.switchTo(this.session?.practice);
    }
  }

  async leave(): Promise<void> {
    if (!this.session) return;
    try {
      await this.close();
    } finally {
      this.station.practice.switchTo(undefined);
    }
  }

  async close(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    await session?.practice.host.close();
  }

  tick(step: number): void {
    const { traineeId, course, lesson } = this.requireSession();
    const progress = this.register.progressOf(traineeId, course);
    if (step !== progress.step || step >= lesson.steps.length) return;
    const isDone = progress.isDone || (step + 1 === lesson.steps.length && !lesson.exercise);
    this.register.note(traineeId, course, { step: step + 1, isDone });
  }

  async check(): Promise<Graded> {
    const { traineeId, course, lesson, practice } = this.requireSession();
    const exercise = exerciseOf(lesson);
    const file = exerciseFile(exercise);
    const graded = await answerOf(practice.host, { kind: 'gradeProgram', exercise, file });
    const { isDone, bestScore = 0, checkCount } = this.register.progressOf(traineeId, course);
    this.register.note(traineeId, course, {
      isDone: isDone || graded.grade.hasPassed,
      bestScore: Math.max(bestScore, graded.grade.score),
      checkCount: checkCount + 1,
    });
    return graded;
  }

  private requireSession(): Session {
    if (!this.session) throw new Refused('noLessonOn');
    return this.session;
  }

  /** During a lesson no stop key would reach the real machine. */
  private async requireRest(): Promise<void> {
    await this.station.tickets.pending;
    await this.station.send({ kind: 'stopJog' });
    if (this.station.status.channels.some(({ activity }) => activity === 'active'))
      throw new Refused('lessonWhileRunning');
  }

  private async open(course: Course, lesson: Lesson, isAfresh: boolean): Promise<PracticeStation> {
    const { id } = this.register.chosen;
    const folder = practiceFolder(this.station.folder, id, course);
    const progress = this.register.progressOf(id, course);
    const setupStamp = setupStampOf(lesson);
    const keepsMachine =
      !isAfresh && progress.setupStamp === setupStamp && !isStillOff(lesson, progress.step);
    const step = keepsMachine ? progress.step : 0;
    if (isAfresh) {
      // After a power cut from here on, the machine is set up anew.
      this.register.note(id, course, { step, setupStamp: '' });
      removeIfThere(folder);
    }
    furnish(folder, lesson, step, keepsMachine);
    if (!keepsMachine) this.register.note(id, course, { step, setupStamp });
    const host = await this.station.openPractice(folder, lesson.machine);
    try {
      for (const command of commandsAtStart(lesson, step)) await host.send(command);
      const { exercise } = lesson;
      for (const { name } of exercise?.dialect && !keepsMachine ? startingPrograms(exercise) : [])
        await host.request({
          kind: 'chooseDialect',
          file: lessonFile(name),
          dialect: exercise?.dialect,
        });
      return new PracticeStation(host, this.station.practice);
    } catch (error) {
      await host.close();
      throw error;
    }
  }
}
