import { insertionAt, type LineEdit, type Lines } from '../editing/lines';
import { headOf } from '../editing/tokens';
import type { PlaneName } from '../geometry/plane';
import { quoted } from './argument-text';
import { argumentsOf, lineOf, withArguments, type CallText } from './call-text';
import { changed, formOf, type Draft } from './draft';
import { entered, fieldsOf, type MaskField } from './fields';
import type { Mask } from './mask';
import { argumentList, callOf, draftOfCall } from './new-draft';
import type { Notation } from './notation';
import { freePatternName, modalDraft, nameDraft, patternNameProblem } from './placing';
import { contoursIn, isPatternCall } from './program-names';
import { codeOf } from './surroundings';
import { technologyDraft, wantedPlane, type Workplace } from './technology';

export const PARTS = ['technology', 'placing', 'call'] as const;

export type Part = (typeof PARTS)[number];

/** All that an open mask holds. */
export interface Entry {
  readonly technology?: Draft | undefined;
  /** MCALL, or a pattern's name. */
  readonly placing?: Draft | undefined;
  readonly call: Draft;
  /** Where a new call is to stand. The technology rows follow the call's choices for it. */
  readonly place?: Workplace;
  /** What the user has entered in those rows, in order. */
  readonly technologyInputs?: readonly (readonly [id: string, input: string])[];
  /** The lines that it was made from, and that it replaces. */
  readonly origin?: {
    readonly first: number;
    readonly count: number;
    /** Blocks that are no call are written anew. */
    readonly text?: CallText;
    /** Another dialect's call, as it was written. */
    readonly lines?: readonly string[];
  };
}

export interface EntryField extends MaskField {
  readonly part: Part;
}

/** A stored contour's name, as a call has to give it. */
export function contourChoices({ call }: Mask, text: Lines): string[] {
  if (call.name === 'CYCLE62') return contoursIn(text);
  if (!['CYCLE72', 'CYCLE95'].includes(call.name)) return [];
  return contoursIn(text).map((name) => `E_LAB_A_${name}:E_LAB_E_${name}`);
}

/** What the place decides, whatever the mask held last: the plane, and a contour that is there. */
function fitted(draft: Draft, text: Lines, place: Workplace): Draft {
  const fields = fieldsOf(draft);
  const hasPlane =
    fields.some(({ id }) => id === '_DMODE.1') && draft.mask.call.family !== 'swivel';
  const contour = fields.find(({ list }) => list === 'contours');
  const stored = contourChoices(draft.mask, text);
  const newest = contour && !stored.includes(contour.text) ? stored.at(-1) : undefined;
  return changed(draft, {
    ...(hasPlane && { '_DMODE.1': wantedPlane(draft.mask, place) }),
    ...(contour && newest && { [contour.id]: quoted(newest) }),
  });
}

export function newEntry(draft: Draft, isModal: boolean, text: Lines, place: Workplace): Entry {
  const { mask } = draft;
  const call = fitted(draft, text, place);
  const isNamed = mask.call.family === 'pattern' && !mask.blocks;
  const placing = isNamed ? nameDraft(freePatternName(text)) : modalDraft(mask, isModal);
  return { technology: technologyDraft(call, place), placing, call, place };
}

export function reopenedEntry(mask: Mask, text: CallText, line: number, mmPerUnit = 1): Entry {
  return {
    placing: modalDraft(mask, text.modal !== ''),
    call: draftOfCall(mask, argumentsOf(text), mmPerUnit),
    origin: { first: line, count: 1, text },
  };
}

export function isModal({ placing }: Entry): boolean {
  return placing?.args.MCALL === '1';
}

/** The plane in which the call works. */
export function planeOf({ call, technology }: Entry, active: PlaneName): PlaneName {
  const hasOwn = call.mask.call.parameters.some(({ name }) => name === '_DMODE');
  const named = [
    hasOwn && formOf(call).meaning('_DMODE.1'),
    technology && formOf(technology).meaning('PL'),
  ];
  return (named.find((name) => name && name !== 'unchanged') as PlaneName | undefined) ?? active;
}

function patternName({ placing }: Entry): string {
  return placing && 'LAB' in placing.args ? formOf(placing).text('LAB') : '';
}

export function entryFields(entry: Entry, text: Lines): EntryField[] {
  return PARTS.flatMap((part) => {
    const draft = entry[part];
    return (draft ? fieldsOf(draft) : []).map((field) => {
      const isName = part === 'placing' && field.isText;
      return {
        ...field,
        part,
        problem: isName ? patternNameProblem(field.text, text) : field.problem,
      };
    });
  });
}

export function withInput(entry: Entry, part: Part, id: string, input: string): Entry {
  const draft = entry[part];
  if (!draft) return entry;
  const next = { ...entry, [part]: entered(draft, id, input) };
  const { place, technologyInputs = [] } = entry;
  if (part === 'technology')
    return { ...next, technologyInputs: [...technologyInputs, [id, input]] };
  const offered = place && technologyDraft(next.call, place);
  const technology =
    offered && technologyInputs.reduce((last, own) => entered(last, ...own), offered);
  return { ...next, technology };
}

function rewritten(entry: Entry, text: CallText): string {
  const modal = isModal(entry) ? text.modal || 'MCALL ' : '';
  const head = modal && !text.modal && /\w$/.test(text.head) ? `${text.head} ` : text.head;
  return lineOf({ ...withArguments(text, argumentList(entry.call)), head, modal });
}

function ownLines(entry: Entry): string[] {
  const { call, origin } = entry;
  if (origin?.text) return [rewritten(entry, origin.text)];
  if (origin?.lines && call.notation)
    return call.notation.rewritten(origin.lines, call.mask, formOf(call));
  if (call.mask.blocks) return call.mask.blocks(formOf(call));
  const name = patternName(entry).toUpperCase();
  return [`${name && `${name}: `}${isModal(entry) ? 'MCALL ' : ''}${callOf(call)}`];
}

function endsModalCall(line: string): boolean {
  return codeOf(line).slice(headOf(line).end).trim() === 'MCALL';
}

function isPositions(line: string): boolean {
  return isPatternCall(line) || /\bREPEATB?\s+\w/.test(codeOf(line));
}

/** Positions end with MCALL, so that the next move drills no hole. More positions go before it. */
function patternEdit(lines: string[], text: Lines, cursorLine: number): LineEdit {
  const joinsLast = endsModalCall(text.at(cursorLine)) && isPositions(text.at(cursorLine - 1));
  if (joinsLast) return { first: cursorLine, count: 1, lines: [...lines, text.at(cursorLine)] };
  const next = text.at(cursorLine + 1);
  const isEnded = endsModalCall(next) || isPositions(next);
  return insertionAt(text, cursorLine, isEnded ? lines : [...lines, 'MCALL']);
}

/** A new call must not split one that takes several lines. */
function endOfCall(notation: Notation, text: Lines, line: number): number {
  const call = notation.callAt(text, line);
  return call ? call.first + call.count - 1 : line;
}

export function editOf(entry: Entry, text: Lines, cursorLine: number): LineEdit {
  const { technology, origin, call } = entry;
  const lines = [...(technology?.mask.blocks?.(formOf(technology)) ?? []), ...ownLines(entry)];
  if (origin) return { first: origin.first, count: origin.count, lines };
  if (call.notation) return insertionAt(text, endOfCall(call.notation, text, cursorLine), lines);
  if (call.mask.call.family === 'pattern') return patternEdit(lines, text, cursorLine);
  return insertionAt(text, cursorLine, lines);
}
