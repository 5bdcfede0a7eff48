import { calculateAtEdge } from '../compensation/cylinder-error';
import { declarationOf, isMachineDatum, partsOfKey } from '../machine-data';
import type { NcMemory } from '../nc-memory';
import type { Effect } from './declaration';

export type KeyParts = ReturnType<typeof partsOfKey>;

/** The value is in force at once, and replaces one that was waiting. `onOutOfOrder` may throw to keep it out. */
export function putInForce(
  memory: NcMemory,
  key: string,
  value: number,
  onOutOfOrder?: (index: number) => void,
): void {
  calculateAtEdge(memory, key, value, onOutOfOrder);
  memory.setMachineDatum(key, value);
  dropPending(memory, key);
}

export function dropPending(memory: NcMemory, key: string): void {
  const { [key]: dropped, ...others } = memory.pendingMachineData;
  if (dropped !== undefined) memory.setPendingMachineData(others);
}

/** Puts the waiting values of one kind into force, as far as `isSafe` allows. */
export function activatePending(
  memory: NcMemory,
  effect: Effect,
  isSafe: (parts: KeyParts) => boolean = () => true,
): void {
  for (const [key, value] of Object.entries(memory.pendingMachineData)) {
    const parts = partsOfKey(key);
    if (isMachineDatum(parts.name) && declarationOf(parts.name).effect === effect && isSafe(parts))
      putInForce(memory, key, value);
  }
}
