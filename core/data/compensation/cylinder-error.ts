import { machineDatumKey, partsOfKey, type MachineDatumName } from '../machine-data';
import type { NcMemory } from '../nc-memory';
import { entryOf, familyNameOf } from './tables';

const MEASURED = [
  ['$SN_CEC_BAS_0', '$SN_CEC_BAS_STORE_0'],
  ['$SN_CEC_BAS_1', '$SN_CEC_BAS_STORE_1'],
  ['$SN_CEC_COMP_0', '$SN_CEC_COMP_STORE_0'],
  ['$SN_CEC_COMP_1', '$SN_CEC_COMP_STORE_1'],
] as const;

/**
 * What a rising edge of SD41355 does: the line through the two measured points gives the values at the
 * table's ends. The result is false, and nothing changes, unless the first point lies below the second.
 */
function calculateCylinderError(memory: NcMemory, index: number): boolean {
  const read = (name: MachineDatumName) => memory.machine.datum(name, undefined, index);
  const write = (name: MachineDatumName, value: number) =>
    memory.setMachineDatum(machineDatumKey(name, undefined, index), value);
  const [firstMm, secondMm] = [read('$SN_CEC_BAS_0'), read('$SN_CEC_BAS_1')];
  if (firstMm >= secondMm) return false;

  const slope = (read('$SN_CEC_COMP_1') - read('$SN_CEC_COMP_0')) / (secondMm - firstMm);
  const table = memory.family(familyNameOf({ kind: 'sag', index }));
  for (const [name, end] of [
    ['$SN_CEC_0', 'MIN'],
    ['$SN_CEC_1', 'MAX'],
  ] as const) {
    const before = read('$SN_CEC_CALC_ADD') ? read(name) : 0;
    write(name, before + read('$SN_CEC_COMP_0') + slope * (entryOf(table, end) - firstMm));
  }
  for (const [measured, kept] of MEASURED) {
    write(kept, read(measured));
    write(measured, 0);
  }
  return true;
}

/** Call it before a datum takes its value. `onOutOfOrder` hears of a calculation that has failed. */
export function calculateAtEdge(
  memory: NcMemory,
  key: string,
  value: number,
  onOutOfOrder?: (index: number) => void,
): void {
  const { name, written } = partsOfKey(key);
  if (name !== '$SN_CEC_CALC' || value === 0) return;
  const index = Number(/\d+/.exec(written)?.[0] ?? 0);
  const isEdge = memory.machine.datum(name, undefined, index) === 0;
  if (isEdge && !calculateCylinderError(memory, index)) onOutOfOrder?.(index);
}
