import type { AlarmParameters } from '../data/alarms';
import { fillGaps } from '../data/english-text';
import { REFUSAL_TEXTS } from '../data/kernel-texts';

export type RefusalId = keyof typeof REFUSAL_TEXTS;

/** Why a request was not carried out. The window shows it in the dialog line. */
export interface Refusal {
  readonly id: RefusalId;
  readonly parameters: AlarmParameters;
}

export type Reply<Value = undefined> =
  | { readonly isOk: true; readonly value: Value }
  | { readonly isOk: false; readonly refusal: Refusal };

export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(id: RefusalId, parameters: AlarmParameters = {}) {
    super(id);
    this.refusal = { id, parameters };
  }
}

/** It throws what was refused on another thread. */
export function valueOf<Value>(reply: Reply<Value>): Value {
  if (reply.isOk) return reply.value;
  throw new Refused(reply.refusal.id, reply.refusal.parameters);
}

/** Whatever goes wrong, the operator gets a sentence and never a stack trace. */
export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refused) return error.refusal;
  return {
    id: 'failed',
    parameters: { reason: error instanceof Error ? error.message : String(error) },
  };
}

export function refusalText({ id, parameters }: Refusal): string {
  return fillGaps(REFUSAL_TEXTS[id], parameters);
}
