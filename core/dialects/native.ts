import { fault } from '../data/alarms';
import { LIMITS } from '../data/limits';
import { numberText } from '../data/number-text';
import type { DialectStep } from '../interpreter/front-end';

/** It throws a fault for a value that no SINUMERIK block takes. */
export function ncNumber(value: number): string {
  if (!(Math.abs(value) <= LIMITS.position))
    throw fault('arithmetic', { operation: String(value) });
  return numberText(value);
}

/** X10 or CR=5; nothing without a value. */
export function word(address: string, value: number | undefined): string | undefined {
  if (value === undefined) return undefined;
  return `${address}${address.length > 1 ? '=' : ''}${ncNumber(value)}`;
}

/** The parts that are given, as one SINUMERIK block. */
export function block(
  ...parts: (string | false | undefined)[]
): Extract<DialectStep, { kind: 'block' }> {
  return { kind: 'block', text: parts.filter(Boolean).join(' ') };
}
