import type { Alarm } from '../data/alarms';
import { edited, type Lines } from '../editing/lines';
import type { LineRange } from '../kernel/preview';
import { numberIn, quoted, unquoted } from './argument-text';
import { findCall } from './call-text';
import { formOf } from './draft';
import { editOf, isModal, withInput, type Entry, type EntryField } from './entry';
import { resolved, type Mask } from './mask';
import type { TrialBlocks } from './notation';
import { wantedPlane, type Workplace } from './technology';

/** A program in which the kernel runs a mask's values before they are accepted. */
export interface Trial {
  readonly text: string;
  readonly lines: LineRange;
  readonly isLenient: boolean;
}

/** A longer program would take too long to run after each key. */
const MOST_LINES = 20_000;
const CONTOUR_CALLS = ['CYCLE62', 'CYCLE74', 'CYCLE75'];
const LINES_BACK_TO_CONTOUR_CALL = 200;

/** A modal call moves nothing by itself, so the trial runs it once. */
function onceOnly(entry: Entry): Entry {
  return isModal(entry) ? withInput(entry, 'placing', 'MCALL', 'singlePosition') : entry;
}

/** With all that the program has set up by then: tool, frames, variables and contours. */
export function trialInProgram(entry: Entry, text: Lines, cursorLine: number): Trial | undefined {
  if (text.count > MOST_LINES) return undefined;
  const written = editOf(onceOnly(entry), text, cursorLine);
  const { notation, mask } = entry.call;
  const execution = notation?.trialBlocks(mask, formOf(entry.call)).execution ?? [];
  const edit = { ...written, lines: [...written.lines, ...execution] };
  const lines = { first: edit.first, last: edit.first + Math.max(edit.lines.length, 1) - 1 };
  return { text: edited(text, [edit]).join('\n'), lines, isLenient: false };
}

/** The nearest run of them above the line. */
function contourCallsAbove(text: Lines, line: number): string[] {
  const calls: string[] = [];
  for (let at = line - 1; at >= Math.max(1, line - LINES_BACK_TO_CONTOUR_CALL); at--) {
    if (findCall(text.at(at), (name) => CONTOUR_CALLS.includes(name))) calls.unshift(text.at(at));
    else if (calls.length > 0) break;
  }
  return calls;
}

function unitWord({ mmPerUnit, mmPerFeedUnit }: Workplace): string {
  if (mmPerUnit === 1) return '';
  return mmPerFeedUnit === 1 ? 'G70' : 'G700';
}

function trialBlocks(mask: Mask, text: Lines, line: number, place: Workplace): TrialBlocks {
  const feed = mask.call.family === 'turning' ? 'G95 F0.2' : 'G94 F100';
  const before = [
    `T=${quoted(place.tool ?? 'ANY')} M6`,
    `G54 ${wantedPlane(mask, place)} ${feed} S1000 M3`,
    unitWord(place),
    ...contourCallsAbove(text, line),
    mask.call.family === 'pattern' ? 'MCALL CYCLE81(10,0,2,-10)' : '',
  ];
  return { before, execution: [], end: ['M30'] };
}

/** For a place that the program does not reach. The program follows it for the sake of its labels. */
export function trialAlone(entry: Entry, text: Lines, cursorLine: number, place: Workplace): Trial {
  const { mask, notation } = entry.call;
  const edit = editOf(onceOnly(entry), text, cursorLine);
  const { before, execution, end } =
    notation?.trialBlocks(mask, formOf(entry.call)) ?? trialBlocks(mask, text, edit.first, place);
  const tried = [...edit.lines, ...execution];
  const count = text.count > MOST_LINES ? 0 : text.count;
  const program = Array.from({ length: count }, (_, i) => text.at(i + 1));
  return {
    text: [...before, ...tried, ...end, ...program].join('\n'),
    lines: { first: before.length + 1, last: before.length + Math.max(tried.length, 1) },
    isLenient: true,
  };
}

/** Out of its program, a variable has no value, so an alarm there says nothing of the call. */
export function hasExpression({ call }: Entry): boolean {
  return Object.values(call.args).some(
    (argument) => Number.isNaN(numberIn(argument)) && unquoted(argument) === undefined,
  );
}

/** The field whose value has raised the alarm, if one has. */
export function blamedField(
  { id, parameters }: Alarm,
  { call }: Entry,
  fields: readonly EntryField[],
): EntryField | undefined {
  const { mask } = call;
  const blames = resolved(mask.blames ?? {}, formOf(call));
  const own = fields.filter(({ part }) => part === 'call');
  // A name that is not defined, or a program or label that is not found, stands in some field.
  const named = [parameters.name, parameters.label].filter((name) => name !== mask.call.name);
  const holdsName = ({ text }: EntryField) =>
    text
      .toUpperCase()
      .split(/[^\w$]+/)
      .some((word) => word !== '' && named.includes(word));
  const isOwn = parameters.name === mask.call.name;
  const blamed = isOwn ? (blames[id] ?? parameters.parameter) : undefined;
  return (
    own.find((field) => field.id === blamed) ??
    own.find((field) => field.parameter === blamed) ??
    fields.find((field) => !field.selection && holdsName(field))
  );
}
