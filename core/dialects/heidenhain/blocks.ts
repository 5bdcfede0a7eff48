import { Fault, fault } from '../../data/alarms';
import { LIMITS } from '../../data/limits';
import { FIRST_LINE, lineAfter, linesFrom } from '../../language/program-text';
import type { LineStart, ProgramText } from '../../language/program-text';
import { parseStatement } from './parse';
import type { Statement } from './syntax';

/** One line, taken apart. */
export interface LineParts {
  readonly number: string | undefined;
  readonly isSkippable: boolean;
  readonly code: string;
  readonly comment: string | undefined;
  /** It ends in a tilde. */
  readonly goesOn: boolean;
}

export interface TncBlock {
  /** A faulty block is reported when it is reached, and not by a look ahead. */
  readonly statement: Statement | Fault;
  readonly comment: string | undefined;
  readonly isSkippable: boolean;
  readonly next: LineStart;
}

const START = /^[\s\0]*(\/)?\s*(\d+(?![\d.,]))?\s*(\/)?\s*/;
const DEFINITION_BY_Q = /^CYCLE?\s*DEF\s*\d+(?![\d.])/i;
/** Q200 and above belong to the cycles. */
const CYCLE_PARAMETER = /^Q\s*([2-9]\d\d|1\d\d\d)\s*=/i;
const LABEL = /^[\s\d/]*LBL/i;
const BLOCKS_KEPT = 2000;

function partsOf(line: string): LineParts {
  const [start = '', early, number, late] = START.exec(line) ?? [];
  const whole = line.slice(start.length).trimEnd();
  const goesOn = whole.endsWith('~');
  const rest = goesOn ? whole.slice(0, -1) : whole;
  // A block that begins with a star is a heading.
  const end = rest.startsWith('*') ? 0 : rest.indexOf(';');
  return {
    number,
    isSkippable: Boolean(early ?? late),
    code: end < 0 ? rest : rest.slice(0, end),
    comment: end < 0 ? undefined : rest.slice(end + 1).trim(),
    goesOn,
  };
}

/** The lines of the block that begins with line 0. */
export function linesOfBlock(lineAt: (index: number) => string | undefined): LineParts[] {
  const first = partsOf(lineAt(0) ?? '');
  const parts = [first];
  // Older controls write a cycle's parameters below it without a tilde.
  const isOpen = !first.goesOn && DEFINITION_BY_Q.test(first.code);
  for (let last = first; (last.goesOn || isOpen) && parts.length < LIMITS.lineCharacters;) {
    const line = lineAt(parts.length);
    if (line === undefined) break;
    last = partsOf(line);
    if (first.code.trim() === '') {
      if (first.number === undefined || last.number !== undefined || !/^\s/.test(line)) break;
      parts.push({ ...last, code: '', comment: line.replace(/~\s*$/, '').trim() });
      continue;
    }
    const isParameter = CYCLE_PARAMETER.test(last.code);
    if (last.number !== undefined ? isOpen || !isParameter : isOpen && !isParameter) break;
    parts.push(last);
  }
  return parts;
}

function statementOf(parts: readonly LineParts[]): Statement | Fault {
  try {
    return parseStatement(parts.map(({ code }) => code).join(' '));
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** A program as blocks, each of which may take several lines. */
export class Blocks {
  private readonly kept = new Map<number, TncBlock>();
  private labels: Map<string, LineStart[]> | undefined;

  constructor(readonly program: ProgramText) {}

  /** What BEGIN PGM says, if the program has one. */
  get isInch(): boolean | undefined {
    for (const [{ statement }] of this.from(FIRST_LINE)) {
      if (statement instanceof Fault) return undefined;
      if (statement.kind !== 'nothing')
        return statement.kind === 'begin' ? statement.isInch : undefined;
    }
    return undefined;
  }

  at(start: LineStart): TncBlock {
    const block = this.kept.get(start.offset) ?? this.read(start);
    if (this.kept.size >= BLOCKS_KEPT) this.kept.clear();
    this.kept.set(start.offset, block);
    return block;
  }

  *from(start: LineStart): Iterable<[TncBlock, LineStart]> {
    for (let at = start; at.offset < this.program.text.length;) {
      const block = this.at(at);
      yield [block, at];
      at = block.next;
    }
  }

  label(label: string, name: string): LineStart {
    this.labels ??= this.findLabels();
    const [first, second] = this.labels.get(label.toUpperCase()) ?? [];
    if (!first || label === '0') throw fault('tncNoLabel', { name, label });
    if (second) throw fault('tncLabelTwice', { label, first: first.line, second: second.line });
    return first;
  }

  private findLabels(): Map<string, LineStart[]> {
    const { text } = this.program;
    const labels = new Map<string, LineStart[]>();
    const note = (start: LineStart) => {
      if (!LABEL.test(text.lineAt(start.offset))) return;
      const { statement } = this.at(start);
      if (statement instanceof Fault || statement.kind !== 'label') return;
      const key = statement.label.toUpperCase();
      labels.set(key, [...(labels.get(key) ?? []).slice(0, 1), start]);
    };
    note(FIRST_LINE);
    for (const start of linesFrom(text, FIRST_LINE, true)) note(start);
    return labels;
  }

  private read(start: LineStart): TncBlock {
    const { text } = this.program;
    const starts = [start];
    const parts = linesOfBlock((index) => {
      const at = starts[index];
      if (!at || at.offset >= text.length) return undefined;
      starts.push(lineAfter(text, at));
      return text.lineAt(at.offset);
    });
    const statement = statementOf(parts);
    // Behind a cycle's parameters stand only the control's own names for them.
    const isCycle = !(statement instanceof Fault) && statement.kind === 'cycle';
    const comments = parts
      .slice(0, isCycle ? 1 : undefined)
      .flatMap(({ comment }) => comment ?? []);
    return {
      statement,
      comment: comments.length > 0 ? comments.join(' ') : undefined,
      isSkippable: parts[0]?.isSkippable ?? false,
      next: starts[parts.length] ?? lineAfter(text, start),
    };
  }
}
