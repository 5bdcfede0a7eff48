import {
  addScaled,
  cross,
  distanceFromSegment,
  dot,
  flatten,
  length,
  scale,
  signedAngleRad,
  subtract,
  type Vec3,
} from '../../geometry/vector';
import type { MillingCut, Part } from './part';
import type { HoleThread } from './tapped-holes';
import { hasSameLead } from './thread-faults';

/**
 * A thread mill leaves a plain cylinder in the simulation. Pitch and hand are read from its helix,
 * whether a cycle, arcs or short lines have made that.
 */

const THREAD_MILL = 145;
/** Over this much of a turn, the rounding of coordinates does not matter. */
const LEAST_BEND_RAD = Math.PI / 10;
/** More than the half circle of a lead, and less than the one turn of a cutter with many teeth. */
const LEAST_SWEEP_RAD = 1.25 * Math.PI;
const SAME_CENTRE_SHARE = 0.05;
const LEAST_PITCH_MM = 0.1;
const TINY = 1e-6;

/** The helix through three points of the path. */
interface Bend {
  readonly cut: MillingCut;
  /** On its axis, level with the middle point. */
  readonly centre: Vec3;
  readonly radiusMm: number;
  /** Up to the middle point. */
  readonly sweepRad: number;
  /** Negative for a left hand. */
  readonly pitchMm: number;
}

/** The thread mills' cuts, thinned out so that each heads clearly elsewhere than the one before. */
function cornersOf({ job, cuts }: Part): MillingCut[] {
  const corners: MillingCut[] = [];
  let heading: Vec3 | undefined;
  for (const cut of cuts) {
    if (job.tools[job.stance(cut.point).tool]?.edge.type !== THREAD_MILL) continue;
    const { from, to, axis } = cut.pass;
    const way = flatten(subtract(to, from), axis);
    if (length(way) < TINY) continue;
    if (heading && Math.abs(signedAngleRad(heading, way, axis)) < LEAST_BEND_RAD) continue;
    heading = way;
    corners.push(cut);
  }
  return corners;
}

function bendAt(before: Vec3, cut: MillingCut, after: Vec3): Bend | undefined {
  const { from: middle, axis } = cut.pass;
  const back = flatten(subtract(before, middle), axis);
  const on = flatten(subtract(after, middle), axis);
  const area = dot(cross(back, on), axis);
  if (Math.abs(area) < TINY) return undefined;
  const weighted = subtract(scale(on, dot(back, back)), scale(back, dot(on, on)));
  const toCentre = scale(cross(weighted, axis), 1 / (2 * area));
  const outwards = scale(toCentre, -1);
  const sweepRad = signedAngleRad(subtract(back, toCentre), outwards, axis);
  const wholeRad = sweepRad + signedAngleRad(outwards, subtract(on, toCentre), axis);
  return {
    cut,
    centre: addScaled(middle, toCentre, 1),
    radiusMm: length(toCentre),
    sweepRad,
    pitchMm: (2 * Math.PI * dot(subtract(after, before), axis)) / wholeRad,
  };
}

/** Runs of bends about one axis. */
function helicesOf(corners: readonly MillingCut[]): Bend[][] {
  const helices: Bend[][] = [];
  for (const [i, cut] of corners.entries()) {
    const [before, after] = [corners[i - 1], corners[i + 1]];
    const bend = before && after && bendAt(before.pass.from, cut, after.pass.from);
    if (!bend) continue;
    const last = helices.at(-1)?.at(-1);
    const offMm = last
      ? length(flatten(subtract(bend.centre, last.centre), cut.pass.axis))
      : Infinity;
    if (offMm < SAME_CENTRE_SHARE * bend.radiusMm) helices.at(-1)?.push(bend);
    else helices.push([bend]);
  }
  return helices;
}

function threadOf({ job }: Part, bends: readonly Bend[]): HoleThread | undefined {
  const sweepRad = bends.reduce((sum, bend) => sum + bend.sweepRad, 0);
  // The first and last bends may reach into the leads.
  const usual = bends.toSorted((a, b) => a.pitchMm - b.pitchMm)[bends.length >> 1] as Bend;
  const pitchMm = Math.abs(usual.pitchMm);
  if (Math.abs(sweepRad) < LEAST_SWEEP_RAD || pitchMm < LEAST_PITCH_MM) return undefined;
  const hole = {
    from: (bends[0] as Bend).centre,
    to: (bends.at(-1) as Bend).centre,
    radiusMm: usual.radiusMm + usual.cut.pass.body.radiusMm,
  };
  return {
    ...hole,
    pitchMm,
    isRightHand: usual.pitchMm > 0,
    at: (bends[bends.length >> 1] as Bend).centre,
    zone: { shape: 'hole', ...hole },
    place: job.place(usual.cut.point),
  };
}

/** The passes of one thread count as one, unless a pass has another lead. */
export function milledThreadsOf(part: Part): HoleThread[] {
  const threads: HoleThread[] = [];
  for (const bends of helicesOf(cornersOf(part))) {
    const thread = threadOf(part, bends);
    if (!thread) continue;
    const isKnown = (known: HoleThread) =>
      hasSameLead(thread, known) &&
      distanceFromSegment(thread.at, known.from, known.to) < known.pitchMm;
    if (!threads.some(isKnown)) threads.push(thread);
  }
  return threads;
}
