import type { Lines } from '../editing/lines';
import { headOf } from '../editing/tokens';
import { findCall } from './call-text';

const PATTERN_CYCLES = ['HOLES1', 'HOLES2', 'CYCLE801', 'CYCLE802'];

export interface LabelledLine {
  readonly name: string;
  readonly line: number;
}

/** Masks are for programs that people write. Of a longer one, only both ends are searched. */
const LINES_AT_EACH_END = 10_000;
const LONGEST_PATTERN_LINES = 200;

export function labelsIn(text: Lines): LabelledLine[] {
  const labels: LabelledLine[] = [];
  const { count } = text;
  for (let line = 1; line <= count; line++) {
    if (line === LINES_AT_EACH_END) line = Math.max(line, count - LINES_AT_EACH_END);
    const written = text.at(line);
    const name = written.includes(':') ? headOf(written).label : undefined;
    if (name) labels.push({ name, line });
  }
  return labels;
}

/** The names of the contours that are stored in the program. */
export function contoursIn(text: Lines): string[] {
  return labelsIn(text).flatMap(({ name }) => /^E_LAB_A_(.+)/.exec(name)?.[1] ?? []);
}

export function isPatternCall(line: string): boolean {
  return findCall(line, (name) => PATTERN_CYCLES.includes(name)) !== undefined;
}

export interface NamedPattern {
  readonly name: string;
  /** The block that runs it again. */
  readonly repetition: string;
}

/** A labelled pattern call, or the blocks from a label to ENDLABEL, as older controls write them. */
export function patternsIn(text: Lines): NamedPattern[] {
  return labelsIn(text).flatMap(({ name, line }, i, labels) => {
    const next = labels[i + 1];
    const isSection = next?.name === 'ENDLABEL' && next.line - line <= LONGEST_PATTERN_LINES;
    if (isSection && name !== 'ENDLABEL') return [{ name, repetition: `REPEAT ${name}` }];
    return isPatternCall(text.at(line)) ? [{ name, repetition: `REPEATB ${name}` }] : [];
  });
}
