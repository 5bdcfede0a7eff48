import { numberText } from '../data/number-text';
import { numberIn } from './argument-text';
import type { Changes, DepthRow, Form } from './mask';

export type DepthMeasure = 'absolute' | 'incremental';

function hasMode({ mode }: DepthRow, form: Form): boolean {
  return mode !== undefined && form.isOperate && form.meaning(mode) !== undefined;
}

/** Without a digit that says so, the relative depth counts unless it is 0. */
export function depthMeasure(row: DepthRow, form: Form): DepthMeasure {
  const said = row.mode && hasMode(row, form) ? form.meaning(row.mode) : undefined;
  if (said === 'absolute' || said === 'incremental') return said;
  return form.isSet(row.relative) ? 'incremental' : 'absolute';
}

/** The parameter that the row shows. */
export function depthParameter(row: DepthRow, form: Form): string {
  return depthMeasure(row, form) === 'absolute' ? row.id : row.relative;
}

export function depthEntry(row: DepthRow, form: Form, argument: string): Changes {
  const parameter = depthParameter(row, form);
  const isSaid = row.mode !== undefined && hasMode(row, form) && form.is(row.mode, 'incremental');
  // A relative depth of 0 would hand over to the absolute one, wherever that lies.
  if (parameter === row.relative && !isSaid && numberIn(argument) === 0)
    return { [row.id]: form.argument(row.reference) || 0, [row.relative]: '' };
  return { [parameter]: argument };
}

function bracketed(argument: string): string {
  return /^[\w.$]+$/.test(argument) ? argument : `(${argument || 0})`;
}

/** From the other measure. An incremental depth has no sign: it leads away from the retraction plane. */
export function depthAs(to: string, depth: number, reference: number, isUpwards: boolean): number {
  if (to === 'incremental') return Math.abs(depth - reference);
  return reference + Math.abs(depth) * (isUpwards ? 1 : -1);
}

/** The same depth, measured the other way. */
function converted(row: DepthRow, form: Form, to: DepthMeasure): string {
  const given = depthParameter(row, form);
  const [reference, depth] = [form.number(row.reference), form.number(given)];
  const isUpwards = form.number(row.retraction) < reference;
  if (!Number.isNaN(reference + depth)) return numberText(depthAs(to, depth, reference, isUpwards));
  const [from, by] = [row.reference, given].map((name) => bracketed(form.argument(name)));
  return to === 'incremental' ? `ABS(${from}-${by})` : `${from}${isUpwards ? '+' : '-'}ABS(${by})`;
}

export function depthSwitch(row: DepthRow, form: Form, to: DepthMeasure): Changes {
  if (depthMeasure(row, form) === to) return {};
  const depth = converted(row, form, to);
  const mode = row.mode !== undefined && hasMode(row, form) ? { [row.mode]: to } : undefined;
  if (to === 'absolute') return { ...mode, [row.id]: depth, [row.relative]: '' };
  return !mode && depth === '0' ? {} : { ...mode, [row.id]: '', [row.relative]: depth };
}
