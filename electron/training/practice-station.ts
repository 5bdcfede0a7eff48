import { existsSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import type { Request, StationEvent } from '../../core/kernel/api';
import type { JobNews } from '../../core/kernel/job-news';
import type { Reply } from '../../core/kernel/refusal';
import { LESSON_FOLDER, type LessonWork } from '../../core/kernel/requests/training';
import { lessonFile } from '../../core/training/lesson-station';
import { entriesOf } from '../files/folder-entries';
import type { PracticeHost } from '../station/service';
import type { Practice, PracticeSwitch } from './practice-switch';

/** No step asks about a longer program, and its text goes to the window with each key. */
const LONGEST_WATCHED_BYTES = 50_000;

/** A lesson's station. It tells the windows what the trainee has written and simulated there. */
export class PracticeStation implements Practice {
  work: LessonWork;
  private simulatedFile: string | undefined;

  constructor(
    readonly host: PracticeHost,
    private readonly windows: PracticeSwitch,
  ) {
    this.work = { texts: this.readTexts() };
    host.subscribe((event) => this.pass(event));
  }

  async request(request: Request): Promise<Reply<unknown>> {
    const reply = await this.host.request(request);
    if (!reply.isOk) return reply;
    if (request.kind === 'writeProgram' || request.kind === 'changeProgram') this.noteTexts();
    else if (request.kind === 'startSimulation') this.simulatedFile = request.file;
    else if (request.kind === 'readJob' && request.source === 'simulation')
      this.noteSimulation(reply.value as JobNews);
    return reply;
  }

  private pass(event: StationEvent): void {
    this.windows.fromPractice(this, event);
    if (event.kind === 'filesChanged') this.noteTexts();
  }

  private readTexts(): LessonWork['texts'] {
    const { programs } = this.host;
    const folder = programs.pathOf(LESSON_FOLDER);
    const names = existsSync(folder) ? entriesOf(folder, 'files') : [];
    const texts = names.flatMap((name) => {
      try {
        const file = lessonFile(name);
        const isShort = statSync(programs.pathOf(file)).size <= LONGEST_WATCHED_BYTES;
        return isShort ? [[name, programs.read(file)] as const] : [];
      } catch {
        // What is no program ticks no step.
        return [];
      }
    });
    return Object.fromEntries(texts);
  }

  private noteTexts(): void {
    const texts = this.readTexts();
    if (JSON.stringify(texts) === JSON.stringify(this.work.texts)) return;
    this.simulatedFile = undefined;
    this.tell({ texts });
  }

  private noteSimulation({ progress }: JobNews): void {
    if (progress.stage !== 'done' || this.simulatedFile === undefined) return;
    const isClean = !progress.alarm && progress.report.findings.length === 0;
    const program = posix.basename(this.simulatedFile);
    this.simulatedFile = undefined;
    this.tell({ ...this.work, simulation: { program, isClean } });
  }

  private tell(work: LessonWork): void {
    this.work = work;
    this.windows.fromPractice(this, { kind: 'lessonWork', work });
  }
}
