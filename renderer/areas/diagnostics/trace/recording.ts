import type { TracePage } from '../../../../core/kernel/scope/signal-trace';
import { csvOf } from '../../../../core/data/csv';

/** A nanometre, and far finer than a cycle. */
const CSV_DECIMALS = 6;

/** The window's copy of a trace, with as many samples as have arrived. */
export interface Recording extends Omit<TracePage, 'firstSample'> {
  readonly timesS: readonly number[];
}

export function withPage(held: Recording | undefined, page: TracePage): Recording {
  const { firstSample, triggerSample, stepS } = page;
  const kept = held?.id === page.id ? held.values : [];
  const values = page.values.map((own, line) =>
    (kept[line] ?? []).slice(0, firstSample).concat(own),
  );
  const timesS = (values[0] ?? []).map((_, sample) => (sample - triggerSample) * stepS);
  return { ...page, values, timesS };
}

/** The sample nearest to that time. */
export function sampleAt({ timesS, stepS, triggerSample }: Recording, timeS: number): number {
  return Math.max(0, Math.min(Math.round(timeS / stepS) + triggerSample, timesS.length - 1));
}

/** `headings` are the time's and then each line's. */
export function recordingAsCsv({ timesS, values }: Recording, headings: readonly string[]): string {
  const rounded = (value = 0) => Number(value.toFixed(CSV_DECIMALS));
  const rows = timesS.map((timeS, sample) =>
    [timeS, ...values.map((own) => own[sample])].map(rounded),
  );
  return csvOf([headings, ...rows]);
}
