import { boundsOf } from '../data/blank';
import { formatDuration } from '../data/duration';
import type { Language } from '../data/languages';
import { markup, Markup, PAGE_HEAD } from '../data/markup';
import { edgeLengthMm, edgeRadiusMm, toolFamily } from '../data/tools';
import { COMPONENTS } from '../geometry/vector';
import type { Finding } from './inspection';
import type { Job, JobTool } from './job';
import type { Report } from './report';
import { cssColour, toolColour } from './view/colours';
import { blankText, shortNumber, type Words } from './wording';

export interface SheetContent {
  readonly language: Language;
  readonly name: string;
  readonly machine: string;
  readonly date: string;
  /** Its first lines, up to one more than the sheet shows. */
  readonly program: readonly string[];
  readonly pngBase64: string;
  /** Why the run has stopped early, if it has. */
  readonly alarm: string | undefined;
}

export const SHEET_PROGRAM_LINES = 500;

const STYLE = new Markup(`
body { max-width: 50em; margin: 2em auto; font: 10.5pt/1.4 system-ui, sans-serif; color: #14191e; background: white }
h1 { margin: 0; overflow-wrap: anywhere } h2 { margin: 1.3em 0 0.4em; font-size: 1.1em; break-after: avoid }
.top { display: grid; grid-template-columns: 1fr 1fr; gap: 1.5em; align-items: start; margin-top: 1em }
img { width: 100%; border: 1px solid #c9d1d9 } table { width: 100%; border-collapse: collapse }
th, td { padding: 0.25em 0.5em; border-bottom: 1px solid #c9d1d9; text-align: left; overflow-wrap: anywhere }
i { display: inline-block; width: 0.9em; height: 0.9em; margin-right: 0.5em; print-color-adjust: exact }
ol { padding-left: 3.5em; font: 8.5pt/1.4 monospace; white-space: pre-wrap; overflow-wrap: anywhere }
li::marker { content: counter(list-item) '  '; color: #55626e; white-space: pre } .alert { color: #d21f26 }
@page { margin: 15mm }`);

function sizesOf({ edge }: JobTool): [string, string] {
  const isInsert = toolFamily(edge.type ?? 0) === 'turning';
  const radiusMm = edgeRadiusMm(edge);
  const lengths = ([1, 2] as const)
    .map((which) => ({ name: `L${which}`, mm: edgeLengthMm(edge, which) }))
    .filter(({ mm }) => mm !== 0);
  const isPlain = lengths.every(({ name }) => name === 'L1');
  return [
    isInsert ? `R ${shortNumber(radiusMm)}` : `Ø ${shortNumber(2 * radiusMm)}`,
    lengths
      .map(({ name, mm }) => (isPlain ? shortNumber(mm) : `${name} ${shortNumber(mm)}`))
      .join(' / '),
  ];
}

function toolTable(job: Job, { tools }: Report, words: Words): Markup {
  const heads = ['tool', 'size', 'length', 'time', 'feedTime'].map(
    (key) => markup`<th>${words(`sheet.${key}`)}</th>`,
  );
  const rows = tools.flatMap(({ tool, name, seconds, feedSeconds }) => {
    const used = job.tools[tool];
    if (!used) return [];
    const cells = [...sizesOf(used), formatDuration(seconds), formatDuration(feedSeconds)];
    return markup`<tr><td><i style="background:${cssColour(toolColour(job, tool))}"></i>${name}</td>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
  });
  return markup`<table><tr>${heads}</tr>${rows}</table>`;
}

function facts(job: Job, report: Report, { machine, date }: SheetContent, words: Words): Markup {
  const { low, high } = boundsOf(report.blank);
  // On a lathe the bar lies on the turning centre, and a radius under X would be read as a diameter.
  const axes = job.technology === 'milling' ? COMPONENTS : (['z'] as const);
  const extent = axes.map(
    (axis) => `${axis.toUpperCase()} ${shortNumber(low[axis])} … ${shortNumber(high[axis])}`,
  );
  const rows = {
    machine,
    date,
    blank: blankText(report.blank, words),
    extent: extent.map((line) => markup`${line}<br>`),
    time: formatDuration(report.seconds),
    removed: `${shortNumber(report.removedMm3 / 1000, 1)} cm³`,
  };
  return markup`<table>${Object.entries(rows).map(([key, value]) => markup`<tr><th>${words(`sheet.${key}`)}</th><td>${value}</td></tr>`)}</table>`;
}

function placeOf({ file, line }: Finding, mainName: string, words: Words): string {
  const name = file.replace(/^.*[/\\]/, '');
  return name === mainName ? words('line', { line }) : words('lineOf', { line, name });
}

/** With the numbers that the findings name. They are not copied with the text. */
function listing(program: readonly string[]): Markup {
  const lines = program.slice(0, SHEET_PROGRAM_LINES);
  return markup`<ol>${lines.map((line) => markup`<li>${line}</li>`)}</ol>`;
}

/** One page that needs no other file and runs no script. */
export function setUpSheet(job: Job, report: Report, content: SheetContent, words: Words): string {
  const { language, name, program, pngBase64, alarm } = content;
  const findings = report.findings.map(
    (finding) => `${placeOf(finding, name, words)}: ${words(`findings.${finding.kind}`)}`,
  );
  const alerts = [...(alarm ? [alarm] : []), ...findings];
  const page = markup`<!doctype html>
<html lang="${language}"><head>${PAGE_HEAD}
<title>${name}</title><style>${STYLE}</style></head><body>
<div>${words('sheet.title')}</div><h1>${name}</h1>
<div class="top">${facts(job, report, content, words)}<img alt="" src="data:image/png;base64,${pngBase64}"></div>
<h2>${words('sheet.tools')}</h2>${toolTable(job, report, words)}
<h2>${words('sheet.findings')}</h2>
${alerts.length === 0 && markup`<p>${words('noFindings')}</p>`}
${alerts.map((text) => markup`<div class="alert">${text}</div>`)}
${report.notices.map((notice) => markup`<p>${words(`notices.${notice}`)}</p>`)}
<h2>${words('sheet.program')}</h2>${listing(program)}
${program.length > SHEET_PROGRAM_LINES && markup`<p>${words('sheet.shortened', { count: SHEET_PROGRAM_LINES })}</p>`}
</body></html>
`;
  return page.text;
}
