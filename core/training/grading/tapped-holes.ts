import { boundsOf } from '../../data/blank';
import {
  addScaled,
  cross,
  distance,
  distanceFromSegment,
  dot,
  normalize,
  subtract,
  UNIT,
  type Vec3,
} from '../../geometry/vector';
import { depthInPassMm, depthOutsideMm, inSection, isInBox } from './cut-depth';
import type { PlacedDeviation } from './grade';
import type { ThreadMove } from './machining';
import { sectionOf, type Part } from './part';
import { threadDeviations, type Thread } from './thread-faults';

/**
 * A tap leaves its outer diameter, so the comparison of shapes finds its size, place and depth.
 * Here are the things that the shape does not show: the lead, and the hole that the tap has met.
 */

const STEP_MM = 0.5;
const MOST_STEPS = 200;
const BISECTIONS = 10;
/** The drill for a thread is smaller than the tap by about the pitch. */
const CORE_SLACK_PITCHES = 0.35;

/** Tapped or milled. Either may stand for the other. */
export interface HoleThread extends Thread {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly radiusMm: number;
  /** The diameter that a tap has met. */
  readonly coreMm?: number;
}

/** Whether the moves before this one have left material at a point. */
function materialBefore(part: Part, end: number): (at: Vec3) => boolean {
  const bounds = boundsOf(part.blank);
  const { region } = sectionOf(part.tools, part.blank, end);
  const cuts = part.cuts.filter(({ point }) => point < end);
  return (at) =>
    isInBox(bounds, at) &&
    depthOutsideMm(region, inSection(at)) < 0 &&
    !cuts.some(({ reach, pass }) => isInBox(reach, at) && depthInPassMm(pass, at) > 0);
}

function tappedBy(part: Part, { point, pitchMm, isClockwise }: ThreadMove): HoleThread | undefined {
  const { job, tools } = part;
  const [from, to, axis] = [job.tip(point - 1), job.tip(point), job.axis(point)];
  const goesIn = dot(subtract(to, from), axis) < 0;
  if (job.stance(point).thread || !tools.wayOf(point) || !goesIn) return undefined;
  const { radiusMm } = tools.rotatingAt(point).cutter;
  const aside = normalize(cross(axis, Math.abs(axis.y) < 0.9 ? UNIT.y : UNIT.z));
  const hasMaterial = materialBefore(part, point);
  const steps = Math.min(Math.ceil(distance(from, to) / STEP_MM), MOST_STEPS);
  const inMaterial = Array.from({ length: steps }, (_, step) =>
    addScaled(from, subtract(to, from), (step + 0.5) / steps),
  ).filter((centre) => hasMaterial(addScaled(centre, aside, 0.98 * radiusMm)));
  // Half-way down, the hole has neither its chamfer nor the drill's point.
  const middle = inMaterial[inMaterial.length >> 1];
  if (!middle) return undefined;
  let [freeMm, solidMm] = [0, radiusMm];
  for (let step = 0; step < BISECTIONS; step++) {
    const triedMm = (freeMm + solidMm) / 2;
    if (hasMaterial(addScaled(middle, aside, triedMm))) solidMm = triedMm;
    else freeMm = triedMm;
  }
  const hole = { from: inMaterial[0] as Vec3, to: inMaterial.at(-1) as Vec3, radiusMm };
  return {
    ...hole,
    pitchMm,
    isRightHand: isClockwise,
    coreMm: Math.round(20 * freeMm) / 10,
    at: middle,
    zone: { shape: 'hole', ...hole },
    place: job.place(point),
  };
}

function isSamePlace(one: HoleThread, other: HoleThread): boolean {
  const radiusMm = Math.min(one.radiusMm, other.radiusMm);
  const liesIn = ({ at }: HoleThread, { from, to }: HoleThread) =>
    distanceFromSegment(at, from, to) < radiusMm;
  return liesIn(one, other) || liesIn(other, one);
}

/** A hole that is tapped in pecks is one hole, unless a peck has another lead. */
export function tappedHolesOf(part: Part, moves: readonly ThreadMove[]): HoleThread[] {
  const holes: HoleThread[] = [];
  for (const move of moves) {
    const hole = tappedBy(part, move);
    const isKnown = (known: HoleThread) =>
      known.pitchMm === hole?.pitchMm &&
      distanceFromSegment(hole.from, known.from, known.to) < hole.radiusMm;
    const index = holes.findIndex(isKnown);
    const known = holes[index];
    if (hole && known) holes[index] = { ...known, to: hole.to };
    else if (hole) holes.push(hole);
  }
  return holes;
}

export function compareTapped(
  owns: readonly HoleThread[],
  wanteds: readonly HoleThread[],
): PlacedDeviation[] {
  return threadDeviations(owns, wanteds, isSamePlace, (own, wanted) =>
    own.coreMm !== undefined &&
    wanted.coreMm !== undefined &&
    Math.abs(own.coreMm - wanted.coreMm) > CORE_SLACK_PITCHES * wanted.pitchMm
      ? { reason: 'coreHole', wanted: wanted.coreMm, cut: own.coreMm }
      : undefined,
  );
}
