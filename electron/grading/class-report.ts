import { asName, csvOf } from '../../core/data/csv';
import { formatDuration } from '../../core/data/duration';
import type { Language } from '../../core/data/languages';
import { markup, Markup, PAGE_HEAD } from '../../core/data/markup';
import { PRESETS } from '../../core/data/preset';
import type { Refusal } from '../../core/kernel/refusal';
import type { Words } from '../../core/simulation/wording';
import { cssColour } from '../../core/simulation/view/colours';
import { wordingIn, type Exercise } from '../../core/training/exercise';
import { DEVIATION_COLOURS, type Deviation, type Grade } from '../../core/training/grading/grade';
import { PENALTY } from '../../core/training/grading/score';
import {
  deviationHeading,
  deviationPosition,
  deviationSize,
} from '../../core/training/grading/wording';
import { textsIn } from './report-texts';

/** What a report is about, and how it is worded. */
export interface Report {
  readonly exercise: Exercise;
  readonly language: Language;
  readonly text: Words;
  /** The texts below `grading`. */
  readonly words: Words;
}

export function reportOn(exercise: Exercise, language: Language): Report {
  const text = textsIn(language);
  return { exercise, language, text, words: (key, gaps) => text(`grading.${key}`, gaps) };
}

/** One trainee's result. */
export type Mark = { readonly trainee: string } & (
  | { readonly grade: Grade; readonly file: string; readonly pngs: readonly string[] }
  /** Why the program could not be graded. */
  | { readonly grade?: undefined; readonly problem: Refusal }
);

const CSV_COLUMNS = [
  ...['trainee', 'score', 'result', 'program', 'deviations', 'excessMm3', 'missingMm3'],
  ...['deepestMm', 'findings', 'alarm', 'seconds', 'modelSeconds', 'remarks'],
];

const GENERATOR = '<meta name="generator" content="softkey grade">';

const STYLE = new Markup(`
body { max-width: 62em; margin: 2em auto; padding: 0 1em; font: 11pt/1.45 system-ui, sans-serif; color: #14191e; background: white }
h1, h2, td, li, p { overflow-wrap: anywhere } h1 { margin: 0 } .task { white-space: pre-line }
section { margin-top: 2em; border-top: 2px solid #14191e; break-inside: avoid } h2 { margin: 0.5em 0 0 }
img { width: 49%; max-width: 480px } table { width: 100%; border-collapse: collapse } a { color: inherit }
th, td { padding: 0.3em 0.6em; border-bottom: 1px solid #c9d1d9; text-align: left }
i { display: inline-block; width: 0.9em; height: 0.9em; margin: 0 0.4em 0 1em; print-color-adjust: exact }
.passed { color: #0b7a35 } .notPassed, .notGraded { color: #c0161d } .note { color: #4c5761 }
@page { margin: 15mm }`);

export function verdictOf({ grade }: Mark): 'passed' | 'notPassed' | 'notGraded' {
  if (!grade) return 'notGraded';
  return grade.hasPassed ? 'passed' : 'notPassed';
}

/** All that is wrong, a sentence each. */
export function remarksOf(mark: Mark, { exercise, text, words }: Report): string[] {
  if (!mark.grade) return [text(`refusals.${mark.problem.id}`, mark.problem.parameters)];
  const { alarm, findings, deviations } = mark.grade;
  const place = ({ file = mark.file, line = 1 }) => `${file}:${line}`;
  const deviationText = (deviation: Deviation) => {
    const position = deviationPosition(deviation, PRESETS[exercise.machine].technology);
    const cutBy = deviation.cutBy ? `. ${words('cutBy', { place: place(deviation.cutBy) })}` : '';
    const kind = deviationHeading(deviation, words);
    return (
      words('report.deviation', { kind, position, size: deviationSize(deviation, words) }) + cutBy
    );
  };
  const alarmText = alarm && text(`alarms.${alarm.id}.text`, alarm.parameters);
  return [
    ...(alarm ? [`${place(alarm)}: ${alarm.number} ${alarmText}`] : []),
    ...findings.map((one) => `${place(one)}: ${text(`simulation.findings.${one.kind}`)}`),
    ...deviations.map(deviationText),
  ];
}

export function summaryOf(marks: readonly Mark[], { exercise, words }: Report): string {
  const passed = marks.filter(({ grade }) => grade?.hasPassed).length;
  return words('report.summary', { passed, count: marks.length, tolerance: exercise.toleranceMm });
}

function figuresOf({ deviations, findings, alarm, seconds, modelSeconds }: Grade) {
  const volumeMm3 = (wanted: Deviation['kind']) =>
    deviations.reduce((sum, { kind, volumeMm3 }) => sum + (kind === wanted ? volumeMm3 : 0), 0);
  return [
    deviations.length,
    Math.round(volumeMm3('excess')),
    Math.round(volumeMm3('missing')),
    Number(Math.max(0, ...deviations.map(({ depthMm }) => depthMm)).toFixed(2)),
    findings.length,
    alarm?.number,
    Math.round(seconds),
    Math.round(modelSeconds),
  ];
}

export function classCsv(marks: readonly Mark[], report: Report): string {
  const { words } = report;
  const rows = marks.map((mark) => {
    const known = [asName(mark.trainee), mark.grade?.score ?? 0, words(verdictOf(mark))];
    const graded = mark.grade ? [asName(mark.file), ...figuresOf(mark.grade)] : [];
    const cells = [...known, ...graded];
    const filled = Array.from({ length: CSV_COLUMNS.length - 1 }, (_, i) => cells[i]);
    return [...filled, remarksOf(mark, report).join(' | ')];
  });
  return csvOf([CSV_COLUMNS.map((column) => words(`report.${column}`)), ...rows]);
}

function pictures(pngs: readonly string[], name: string): Markup[] {
  return pngs.map((png) => markup`<img alt="${name}" src="data:image/png;base64,${png}">`);
}

function verdict(mark: Mark, words: Words): Markup {
  return markup`<b class="${verdictOf(mark)}">${words(verdictOf(mark))}</b>`;
}

function tableRow(mark: Mark, index: number, words: Words): Markup {
  const { trainee, grade } = mark;
  const cells = [
    markup`<a href="#t${index}"><bdi>${trainee}</bdi></a>`,
    grade?.score ?? 0,
    verdict(mark, words),
    grade?.deviations.length,
    grade?.findings.length,
    grade?.alarm?.number,
    grade && formatDuration(grade.seconds),
  ];
  return markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;
}

function details({ grade, file, pngs, trainee }: Mark & { grade: Grade }, words: Words): Markup {
  const legend = Object.entries(DEVIATION_COLOURS).map(
    ([kind, colour]) => markup`<i style="background:${cssColour(colour)}"></i>${words(kind)}`,
  );
  const times = `${words('time')} ${formatDuration(grade.seconds)} · ${words('modelTime')} ${formatDuration(grade.modelSeconds)}`;
  return markup`<p class="note"><bdi>${file}</bdi> · ${times}${grade.deviations.length > 0 && legend}</p>
${pictures(pngs, trainee)}`;
}

/** One page that needs no other file and runs no script. */
export function classHtml(
  marks: readonly Mark[],
  report: Report,
  targetPngs: readonly string[],
): string {
  const { exercise, language, words } = report;
  const title = wordingIn(exercise.title, language);
  const heads = [
    ...['trainee', 'score', 'result', 'deviations', 'findings', 'alarm'].map((key) =>
      words(`report.${key}`),
    ),
    words('time'),
  ];
  const sections = marks.map(
    (mark, index) => markup`<section id="t${index}"><h2><bdi>${mark.trainee}</bdi></h2>
<p>${verdict(mark, words)} · ${words('score', { score: mark.grade?.score ?? 0 })}</p>
${mark.grade && details(mark, words)}
<ul>${remarksOf(mark, report).map((remark) => markup`<li>${remark}</li>`)}</ul></section>\n`,
  );
  return markup`<!doctype html>
<html lang="${language}"><head>${PAGE_HEAD}${new Markup(GENERATOR)}
<title>${words('report.title')}: ${title}</title><style>${STYLE}</style></head><body>
<div>${words('report.title')}</div><h1>${title}</h1>
<p class="task">${wordingIn(exercise.task, language)}</p>
${pictures(targetPngs, words('target'))}
<p>${summaryOf(marks, report)}</p>
<table><tr>${heads.map((head) => markup`<th>${head}</th>`)}</tr>
${marks.map((mark, index) => tableRow(mark, index, words))}</table>
<p class="note">${words('rule', PENALTY)}</p>
${sections}</body></html>
`.text;
}
