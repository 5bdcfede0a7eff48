import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Language } from '../../core/data/languages';
import type { PresetName } from '../../core/data/preset';
import { refusalOf } from '../../core/kernel/refusal';
import type { Exercise } from '../../core/training/exercise';
import { writeDurably } from '../files/durable-file';
import { handInsIn, type HandIn } from '../grading/class-folder';
import {
  classCsv,
  classHtml,
  remarksOf,
  reportOn,
  summaryOf,
  verdictOf,
  type Mark,
  type Report,
} from '../grading/class-report';
import { checkedExercise } from '../grading/exercise-file';
import { GradingClient } from '../grading/grading-client';
import { exerciseNamed } from '../grading/named-exercise';
import { requireWritable } from './output-files';
import { EXIT, printable, printLines, showProgress } from './terminal';

const MOST_THREADS = 4;
const WIDEST_NAME = 30;

export interface GradeFlags {
  /** Only for a model solution. An exercise names its own. */
  readonly machine?: PresetName;
  readonly tolerance?: number;
  readonly csv?: string;
  readonly html?: string;
  readonly language?: Language;
  readonly timeLimit?: number;
}

async function markAll(handIns: readonly HandIn[], exercise: Exercise, timeLimitS?: number) {
  const marks: Mark[] = [];
  const waiting = [...handIns.entries()];

  async function work(): Promise<void> {
    const client = new GradingClient(timeLimitS);
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [index, handIn] = next;
      const { trainee } = handIn;
      showProgress(`${index + 1} of ${handIns.length}: ${trainee}`);
      marks[index] = await client.ask('mark', exercise, handIn).then(
        (result) => ({ trainee, ...result }),
        (error: unknown) => ({ trainee, problem: refusalOf(error) }),
      );
    }
    await client.close();
  }

  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_THREADS) }, work));
  showProgress('');
  return marks;
}

function tableOf(marks: readonly Mark[], report: Report): string[] {
  const verdicts = marks.map((mark) => report.words(verdictOf(mark)));
  const verdictWidth = Math.max(...verdicts.map(({ length }) => length));
  const width = Math.min(WIDEST_NAME, Math.max(...marks.map(({ trainee }) => trainee.length)));
  return marks.map((mark, index) => {
    const [first = '', ...others] = remarksOf(mark, report);
    const cells = [
      mark.trainee.padEnd(width),
      String(mark.grade?.score ?? 0).padStart(3),
      verdicts[index]?.padEnd(verdictWidth),
      others.length > 0 ? `${first} (+${others.length})` : first,
    ];
    return cells.join('  ').trimEnd();
  });
}

/** The exit status says whether the class was marked, and not how it has done. */
export async function gradeCommand(name: string, folder: string, flags: GradeFlags) {
  const { csv = join(folder, 'grades.csv'), html = join(folder, 'grades.html') } = flags;
  const client = new GradingClient();
  try {
    const { exercise: given, paths } = await exerciseNamed(name, flags.machine ?? 'mill', client);
    const toleranceMm = flags.tolerance ?? given.toleranceMm;
    const exercise = checkedExercise(name, () => ({ ...given, toleranceMm }));
    const handIns = handInsIn(folder, paths);
    requireWritable(
      [csv, html],
      [...paths, ...handIns.flatMap(({ path, subprograms }) => [path, ...subprograms])],
    );
    await client.ask('check', exercise);
    const targetPngs = await client.ask('portrayTarget', exercise);
    const marks = await markAll(handIns, exercise, flags.timeLimit);
    const report = reportOn(exercise, flags.language ?? 'en');
    writeDurably(csv, classCsv(marks, report));
    writeDurably(html, classHtml(marks, report, targetPngs));
    const closing = ['', summaryOf(marks, report), `Table:  ${csv}`, `Report: ${html}`];
    await printLines([...tableOf(marks, report), ...closing].map(printable));
    return EXIT.done;
  } finally {
    await client.close();
  }
}
