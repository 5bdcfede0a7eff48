import type { CycleContext } from '../context';
import type { Check, CycleValues } from '../declaration';
import { DEPTH_TOLERANCE_MM } from '../drilling/hole';
import { feed, length, seconds, UNSIGNED } from '../parameters';
import type { LineEntry } from './declaration';

const DOWNWARDS = { range: { max: 0 } };

export const Q200 = length('Q200', 'tncClearance', 2, UNSIGNED);
export const Q201 = length('Q201', 'tncDepth', -20, DOWNWARDS);
export const Q202 = length('Q202', 'tncPlungingDepth', 5, UNSIGNED);
export const Q206 = feed('Q206', 'tncPlungingFeed', 150, UNSIGNED);
export const Q207 = feed('Q207', 'tncMillingFeed', 500, UNSIGNED);
export const Q208 = feed('Q208', 'tncRetractionFeed', 500, UNSIGNED);
export const Q210 = seconds('Q210', 'tncDwellAtTop', 0, UNSIGNED);
export const Q211 = seconds('Q211', 'tncDwellAtDepth', 0, UNSIGNED);
/** They always stand together. */
export const HEIGHTS = [
  length('Q203', 'tncSurface', 0),
  length('Q204', 'tncSecondClearance', 50, UNSIGNED),
] as const;
export const CENTRE = [
  length('Q216', 'tncCentreFirst', 50),
  length('Q217', 'tncCentreSecond', 50),
] as const;

export const SETUP = length('SETUP', 'tncStartHeight', 2);
export const DEPTH = length('DEPTH', 'tncDepth', -20);
export const PLNGNG = length('PLNGNG', 'tncPlungingDepth', 5);

export function entry(word: string, parameter = word.trim()): LineEntry {
  return { word, parameter };
}

export const FIRST_LINES = [[entry('SET UP ', 'SETUP')], [entry('DEPTH ')]];

export function positive<const Name extends string>(parameter: Name): Check<Name> {
  return {
    alarm: 'tncNotPositive',
    parameter,
    fails: (values) => values[parameter] <= 0,
  };
}

export function unsigned<const Name extends string>(...names: Name[]): Check<Name>[] {
  return names.map((parameter) => ({
    alarm: 'tncNegative',
    parameter,
    fails: (values) => values[parameter] < 0,
  }));
}

export const PLANE_CHECKS: readonly Check<'Q200' | 'Q201'>[] = [
  { alarm: 'tncPositiveDepth', parameter: 'Q201', fails: ({ Q201 }) => Q201 > 0 },
  ...unsigned('Q200'),
];

export type HeightValues = CycleValues<'Q200' | 'Q201' | 'Q203' | 'Q204'>;

/** The planes of the shared operations. The second clearance counts only above the first. */
export function planesOf({ Q200, Q201, Q203, Q204 }: HeightValues) {
  return { RTP: Q203 + Math.max(Q200, Q204), RFP: Q203, SDIS: Q200, DP: Q203 + Q201, DPR: 0 };
}

/** An older cycle starts at its set-up clearance, and works in the direction of its depth. */
export function planesHere(
  { SETUP, DEPTH }: CycleValues<'SETUP' | 'DEPTH'>,
  context: CycleContext,
) {
  const RTP = context.position.applicate;
  const RFP = RTP + Math.sign(DEPTH) * Math.abs(SETUP);
  return { RTP, RFP, SDIS: Math.abs(SETUP), DP: RFP + DEPTH, DPR: 0 };
}

/** Whole steps from the surface, and then what is left. Without a step there is one. */
export function* wholeSteps(
  bottomMm: number,
  firstMm: number,
  nextMm = (lastMm: number) => lastMm,
): Iterable<number> {
  let stepMm = Math.abs(firstMm);
  for (
    let depthMm = stepMm;
    stepMm > 0 && depthMm < bottomMm - DEPTH_TOLERANCE_MM;
    depthMm += stepMm
  ) {
    yield depthMm;
    stepMm = nextMm(stepMm);
  }
  yield bottomMm;
}
