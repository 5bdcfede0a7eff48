import type { Deviation, Grade, PlacedDeviation } from './grade';
import { isInZone } from './zone';

/** docs/teaching.md and the report state this rule. */
export const PENALTY = { slight: 10, gross: 20, allMistakes: 50, findings: 40, alarm: 25 };

const FULL_MARKS = 100;

/** A slight mistake is a wrong size. Beyond these, a feature is absent, unwanted or elsewhere. */
const SLIGHT = { beyondToleranceMm: 1, shareOfWork: 0.5 };
const REPEAT = { share: 0.1, mostCounted: 5 };
/** Depths are measured on rays, so those of one mistake differ a little. */
const ALIKE = { mm: 0.05, share: 0.1 };

/** The deviations that one wrong number may have caused. */
type Mistake = [first: Deviation, ...repeats: Deviation[]];

export interface Faults extends Pick<Grade, 'findings' | 'alarm'> {
  readonly placed: readonly PlacedDeviation[];
}

export interface Yardstick {
  readonly toleranceMm: number;
  /** What the model solution takes from the blank. */
  readonly wantedMm3: number;
}

function volumeOf(deviations: readonly Deviation[]): number {
  return deviations.reduce((sum, { volumeMm3 }) => sum + volumeMm3, 0);
}

function isAlike(deeper: Deviation, other: Deviation): boolean {
  if (deeper.thread ?? other.thread) return deeper.thread?.reason === other.thread?.reason;
  return deeper.depthMm - other.depthMm <= ALIKE.mm + ALIKE.share * other.depthMm;
}

function mistakesAmong(deviations: readonly Deviation[]): Mistake[] {
  const mistakes: Mistake[] = [];
  for (const deviation of deviations.toSorted((a, b) => b.depthMm - a.depthMm)) {
    const known = mistakes.find(([first]) => isAlike(first, deviation));
    if (known) known.push(deviation);
    else mistakes.push([deviation]);
  }
  return mistakes;
}

function isSlight(mistake: Mistake, { toleranceMm, wantedMm3 }: Yardstick): boolean {
  const [{ thread, depthMm }] = mistake;
  return (
    !thread &&
    depthMm <= toleranceMm + SLIGHT.beyondToleranceMm &&
    volumeOf(mistake) <= SLIGHT.shareOfWork * wantedMm3
  );
}

function shapePenalty(placed: readonly PlacedDeviation[], yardstick: Yardstick): number {
  const deviations = placed.map(({ deviation }) => deviation);
  const wrongThreads = placed.filter(({ deviation }) => deviation.thread);
  // A hole that is not tapped has the wrong shape too, and that is no second mistake.
  const isOfThread = ({ thread, at }: Deviation) =>
    !thread && wrongThreads.some(({ zone }) => isInZone(zone, at));
  let grossMm3 = volumeOf(deviations.filter(isOfThread));
  let points = 0;
  for (const mistake of mistakesAmong(deviations.filter((one) => !isOfThread(one)))) {
    const repeatShare = REPEAT.share * Math.min(mistake.length - 1, REPEAT.mostCounted);
    const isGross = !isSlight(mistake, yardstick);
    points += (isGross ? PENALTY.gross : PENALTY.slight) * (1 + repeatShare);
    if (isGross) grossMm3 += volumeOf(mistake);
  }
  const grossShare = grossMm3 > 0 ? grossMm3 / Math.max(yardstick.wantedMm3, grossMm3) : 0;
  return Math.min(points, PENALTY.allMistakes) + FULL_MARKS * grossShare;
}

/** Of a program that has cut something. */
export function scoreOf({ placed, findings, alarm }: Faults, yardstick: Yardstick): number {
  const penalty =
    shapePenalty(placed, yardstick) +
    (findings.length > 0 ? PENALTY.findings : 0) +
    (alarm ? PENALTY.alarm : 0);
  return Math.max(0, Math.round(FULL_MARKS - penalty));
}
