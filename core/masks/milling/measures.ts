import { depthAs, depthMeasure } from '../depth-row';
import {
  depthRow,
  derivedRow,
  row,
  type ChoiceId,
  type DepthRow,
  type DerivedRow,
  type Form,
  type Row,
} from '../mask';
import { meaningOf, type Names } from './names';

/** A position that is either absolute or measured from `from`. */
interface Measured {
  readonly parameter: string;
  readonly mode: ChoiceId;
  readonly from: string;
  /** A depth has no sign: it leads away from this plane. */
  readonly retraction?: string;
}

function converted({ parameter, from, retraction }: Measured, form: Form, to: string): number {
  const [value, start] = [form.number(parameter), form.number(from)];
  if (!retraction) return to === 'absolute' ? start + value : value - start;
  return depthAs(to, value, start, form.number(retraction) < start);
}

/** An abs/inc toggle that keeps the position where it is. An expression stays as it is written. */
export function measureToggle(measured: Measured): DerivedRow {
  const { parameter, mode } = measured;
  return derivedRow(`${parameter} measure`, {
    label: 'positionMeasure',
    meanings: ['absolute', 'incremental'],
    covers: [mode],
    read: (form) => (form.isOperate ? form.meaning(mode) : undefined),
    write(meaning, form) {
      if (form.is(mode, meaning)) return {};
      const value = converted(measured, form, meaning);
      return Number.isNaN(value) ? { [mode]: meaning } : { [mode]: meaning, [parameter]: value };
    },
  });
}

function eitherDepthRow(names: Names, relative: string): DepthRow {
  const { depth, reference, retraction, depthMode } = names;
  return depthRow(depth, 'Z1', { relative, reference, retraction, mode: depthMode });
}

export function isDepthAbsolute(names: Names, form: Form): boolean {
  if (!names.relativeDepth) return meaningOf(form, names.depthMode) !== 'incremental';
  return depthMeasure(eitherDepthRow(names, names.relativeDepth), form) === 'absolute';
}

/** Z1. It stays for a chamfer too, since the cycle checks it against the planes. */
export function depthRows(names: Names): Row[] {
  const { depth, relativeDepth, depthMode: mode, reference: from, retraction } = names;
  const label = (form: Form) => (isDepthAbsolute(names, form) ? 'floorLevel' : 'floorDistance');
  if (relativeDepth) return [{ ...eitherDepthRow(names, relativeDepth), label }];
  if (!mode) return [row(depth, 'Z1', { label })];
  const toggle = measureToggle({ parameter: depth, mode, from, retraction });
  return [row(depth, 'Z1', { label, toggle: toggle.id }), toggle];
}
