import type { Blank } from '../../core/data/blank';
import { formatDuration } from '../../core/data/duration';
import { wordsFrom } from '../../core/data/english-text';
import { PRESETS } from '../../core/data/preset';
import { Refused } from '../../core/kernel/refusal';
import { rounded, type AlarmEvent, type TraceEvent } from '../../core/kernel/trace';
import { SimulatedWorkshop } from '../../core/kernel/workshop/simulated-workshop';
import { reportOf, type Report } from '../../core/simulation/report';
import { setUpOf } from '../../core/simulation/set-up';
import { viewsOf } from '../../core/simulation/view/camera';
import { blankText, shortNumber, type Words } from '../../core/simulation/wording';
import english from '../../resources/languages/en/simulation.json';
import { inspect } from '../simulation/parallel-inspection';
import { checkFlags, FileRun, type MachineFlags } from './file-run';
import { requireWritable } from './output-files';
import { writeOutputs, type OutputFlags } from './simulation-files';
import { findingLines } from './summary';
import { EXIT, printable, printLines, showProgress } from './terminal';

export interface SimulateFlags extends MachineFlags, Omit<OutputFlags, 'machine'> {
  readonly stock?: Blank;
  readonly json?: boolean;
}

const words: Words = wordsFrom(english.simulation);

function summaryOf(report: Report): string[] {
  const { findings, notices, tools } = report;
  const volume = (mm3: number) => `${shortNumber(mm3 / 1000, 2)} cm³`;
  return [
    ...findings.map(
      ({ file, line, kind }) => `${file}:${line}: ${kind}: ${words(`findings.${kind}`)}`,
    ),
    ...notices.map((notice) => words(`notices.${notice}`)),
    `Findings:          ${findings.length}`,
    `  Blank:           ${blankText(report.blank, words)}, ${volume(report.stockMm3)}`,
    `  Removed:         ${volume(report.removedMm3)}`,
    `  Machining time:  ${formatDuration(report.seconds)}`,
    ...tools.map(({ name, seconds }) => `    ${formatDuration(seconds)}  ${name || 'no tool'}`),
  ].map(printable);
}

function jsonOf(report: Report, events: readonly TraceEvent[]): string {
  return JSON.stringify({
    stockVolume: Number(report.stockMm3.toFixed(3)),
    removedVolume: Number(report.removedMm3.toFixed(3)),
    seconds: report.seconds,
    findings: report.findings.map(({ kind, file, line }) => ({ kind, file, line })),
    tools: report.tools.map(({ name, seconds }) => ({ name, seconds: rounded(seconds) })),
    notices: report.notices,
    warnings: events.filter(({ type }) => type === 'warning'),
    alarm: events.find(({ type }) => type === 'alarm'),
  });
}

export async function simulateCommand(file: string, flags: SimulateFlags): Promise<number> {
  const { technology } = PRESETS[flags.machine];
  checkFlags(flags);
  requireWritable([flags.stl, flags.png, flags.sheet], [file, flags.setup]);
  if (flags.view && !viewsOf(technology).includes(flags.view))
    throw new Refused('noSuchView', { name: flags.view, known: viewsOf(technology).join(', ') });

  const recorder = new SimulatedWorkshop(technology);
  const run = new FileRun(file, flags, false, recorder);
  const events: TraceEvent[] = [];
  let seconds = 0;
  showProgress('Running the program');
  for (const event of run.events()) {
    if (event.type === 'end') seconds = event.seconds;
    if (event.type === 'warning' || event.type === 'alarm') events.push(event);
  }

  const job = recorder.flushed();
  const setUp = setUpOf(job, flags.stock);
  const inspection = await inspect(job, setUp, (share) =>
    showProgress(`Cutting: ${Math.round(100 * share)} %`),
  );
  const report = reportOf(job, setUp, inspection, recorder, seconds);
  const alarm = events.find((event): event is AlarmEvent => event.type === 'alarm');
  showProgress('Writing the files');
  writeOutputs(
    { file, job, setUp, report, alarm: alarm && findingLines(alarm, run)[0] },
    flags,
    words,
  );
  showProgress('');

  const remarks = events.flatMap((event) => findingLines(event, run));
  await printLines(flags.json ? [jsonOf(report, events)] : [...remarks, ...summaryOf(report)]);
  return run.hasAlarm || recorder.isFull || report.findings.length > 0 ? EXIT.alarm : EXIT.done;
}
