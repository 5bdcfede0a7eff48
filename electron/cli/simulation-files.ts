import { basename } from 'node:path';
import { PNG } from 'pngjs';
import { writeDurably } from '../files/durable-file';
import { linesFrom } from '../../core/language/program-text';
import type { Job } from '../../core/simulation/job';
import { Playback } from '../../core/simulation/playback';
import type { Report } from '../../core/simulation/report';
import type { SetUp } from '../../core/simulation/set-up';
import { setUpSheet, SHEET_PROGRAM_LINES } from '../../core/simulation/set-up-sheet';
import { DISPLAY_DETAIL, EXPORT_DETAIL, type Detail } from '../../core/simulation/surface/lattice';
import { stlOf } from '../../core/simulation/surface/stl';
import { portraitOf, PORTRAIT_SIZE } from '../../core/simulation/view/portrait';
import type { StockView } from '../../core/simulation/view/camera';
import type { Words } from '../../core/simulation/wording';
import { readProgramText } from '../files/program-file';

export interface OutputFlags {
  readonly stl?: string;
  readonly png?: string;
  readonly sheet?: string;
  readonly view?: StockView;
  readonly machine: string;
  readonly setup?: string;
}

export interface Outcome {
  readonly file: string;
  readonly job: Job;
  readonly setUp: SetUp;
  readonly report: Report;
  readonly alarm: string | undefined;
}

function firstLines(file: string): string[] {
  const text = readProgramText(file);
  const lines = [text.lineAt(0)];
  for (const { offset } of linesFrom(text, { offset: 0, line: 1 }, true))
    if (lines.push(text.lineAt(offset)) > SHEET_PROGRAM_LINES) break;
  return lines;
}

export function writeOutputs(
  { file, job, setUp, report, alarm }: Outcome,
  flags: OutputFlags,
  words: Words,
): void {
  function finished(detail: Detail): Playback {
    const playback = new Playback(job, setUp.blank, detail);
    playback.goTo(Infinity);
    return playback;
  }

  if (flags.stl !== undefined)
    writeDurably(flags.stl, Buffer.from(stlOf(finished(EXPORT_DETAIL).solid())));
  if (flags.png === undefined && flags.sheet === undefined) return;
  const data = Buffer.from(
    portraitOf(finished(DISPLAY_DETAIL), setUp, flags.view ?? 'space').buffer,
  );
  const png = PNG.sync.write(Object.assign(new PNG(PORTRAIT_SIZE), { data }));
  if (flags.png !== undefined) writeDurably(flags.png, png);
  if (flags.sheet === undefined) return;
  const content = {
    language: 'en' as const,
    name: basename(file),
    machine: flags.machine,
    date: new Date().toLocaleDateString('sv'),
    program: firstLines(file),
    pngBase64: png.toString('base64'),
    alarm,
  };
  writeDurably(flags.sheet, setUpSheet(job, report, content, words));
}
