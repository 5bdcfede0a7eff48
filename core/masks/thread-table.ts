import { METRIC_COARSE_PITCH_MM } from '../data/metric-threads';
import { numberText } from '../data/number-text';
import { MM_PER_INCH } from '../data/units';
import { numberIn } from './argument-text';
import { derivedRow, type Changes, type DerivedRow, type Form } from './mask';

export interface TableThread {
  readonly name: string;
  /** As Operate's calls name the table. */
  readonly table: 'ISO_METRIC' | 'UNC' | 'WHITWORTH_BSP';
  readonly diameterMm: number;
  readonly pitchMm: number;
  /** Only ISO coarse threads have the size that MPIT takes. */
  readonly coarseSize?: number;
  readonly threadsPerInch?: number;
}

/** Diameter and pitch in mm (ISO 261). */
// prettier-ignore
const METRIC_FINE = [
  [8, 1], [10, 1], [10, 1.25], [12, 1], [12, 1.25], [12, 1.5], [14, 1.5], [16, 1.5], [18, 1.5],
  [20, 1.5], [22, 1.5], [24, 1.5], [24, 2], [27, 2], [30, 1.5], [30, 2], [36, 2], [42, 2], [48, 2],
] as const;

/** Size, outer diameter in inches, and threads per inch (ASME B1.1). */
// prettier-ignore
const UNIFIED_COARSE = [
  ['1/4', 0.25, 20], ['5/16', 0.3125, 18], ['3/8', 0.375, 16], ['7/16', 0.4375, 14],
  ['1/2', 0.5, 13], ['5/8', 0.625, 11], ['3/4', 0.75, 10], ['7/8', 0.875, 9], ['1', 1, 8],
] as const;

/** Size, outer diameter in mm, and threads per inch (ISO 228). */
// prettier-ignore
const PIPE = [
  ['1/8', 9.728, 28], ['1/4', 13.157, 19], ['3/8', 16.662, 19], ['1/2', 20.955, 14],
  ['3/4', 26.441, 14], ['1', 33.249, 11],
] as const;

function inchThread(name: string, table: TableThread['table'], diameterMm: number, count: number) {
  return { name, table, diameterMm, pitchMm: MM_PER_INCH / count, threadsPerInch: count };
}

const table = 'ISO_METRIC';

export const THREADS: readonly TableThread[] = [
  ...Object.entries(METRIC_COARSE_PITCH_MM)
    .map(([size, pitchMm]) => ({ coarseSize: Number(size), diameterMm: Number(size), pitchMm }))
    .sort((a, b) => a.diameterMm - b.diameterMm)
    .map((thread) => ({ ...thread, name: `M${thread.coarseSize}`, table }) as const),
  ...METRIC_FINE.map(
    ([diameterMm, pitchMm]) =>
      ({ name: `M${diameterMm}×${pitchMm}`, table, diameterMm, pitchMm }) as const,
  ),
  ...UNIFIED_COARSE.map(([size, inches, count]) =>
    inchThread(`${size}-${count} UNC`, 'UNC', inches * MM_PER_INCH, count),
  ),
  ...PIPE.map(([size, mm, count]) => inchThread(`G ${size}`, 'WHITWORTH_BSP', mm, count)),
];

const NO_TABLE = 'noTable';

function agrees(changes: Changes, form: Form): boolean {
  return Object.entries(changes).every(([id, value]) => {
    if (typeof value === 'number') return form.number(id) === numberIn(numberText(value));
    if (id.includes('.')) return form.is(id, value);
    return value === '' ? !form.isSet(id) : form.argument(id) === value;
  });
}

/**
 * Picks a thread and fills in what follows from it. It shows a thread for as long as the values are
 * that thread's. `fills` gives nothing for one that the call cannot express, and `clears` forgets it.
 */
export function threadRow(
  fills: (thread: TableThread, form: Form) => Changes | undefined,
  clears: Changes = {},
): DerivedRow {
  const offered = (form: Form) => THREADS.filter((thread) => fills(thread, form));
  return derivedRow('thread', {
    label: 'threadTable',
    meanings: (form) => [NO_TABLE, ...offered(form).map(({ name }) => name)],
    read: (form) =>
      offered(form).find((thread) => agrees(fills(thread, form) ?? {}, form))?.name ?? NO_TABLE,
    write(meaning, form) {
      const thread = THREADS.find(({ name }) => name === meaning);
      return (thread && fills(thread, form)) ?? clears;
    },
  });
}
