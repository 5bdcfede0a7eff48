import type { Box } from '../../data/blank';
import { tanDeg } from '../../geometry/angle';
import { boundsOf } from '../../geometry/chains';
import { overlap, type Region } from '../../geometry/regions';
import { add, scale, type Vec3 } from '../../geometry/vector';
import type { ThreadLead } from '../../simulation/job';
import { Section } from '../../simulation/stock/section';
import { isInBox } from './cut-depth';
import type { PlacedDeviation, ThreadFault } from './grade';
import type { ThreadMove } from './machining';
import type { Part } from './part';
import { threadDeviations, type Thread } from './thread-faults';

/** A thread may begin at any angle, so it is compared by its sizes and not by its grooves. */

const HALF_FLANK_DEG = 30;
/** A pass may lie this much beside the finished groove. */
const BESIDE_PITCHES = 0.1;

/** One pass of the insert. */
interface Stroke extends ThreadMove {
  readonly lead: ThreadLead;
  readonly from: Vec3;
  readonly to: Vec3;
  /** In the section, of all that the insert passes over. */
  readonly box: Box;
  readonly volumeMm3: number;
}

interface TurnedThread extends Thread {
  readonly deepest: Stroke;
  /** More than the model's also when passes have missed each other's groove. */
  readonly starts: number;
}

function middleOf({ low, high }: Box): Vec3 {
  return scale(add(low, high), 0.5);
}

/** Where it meets material, along the thread. */
function spanOf({ lead, box }: Stroke): [number, number] {
  return lead.axis === 'z' ? [box.low.x, box.high.x] : [box.low.y, box.high.y];
}

function lengthOf(stroke: Stroke): number {
  const [start, end] = spanOf(stroke);
  return end - start;
}

/** The radius of the insert's tip at a place along the thread, or its Z on a face. */
function rootAt({ lead: { axis }, from, to }: Stroke, alongMm: number): number {
  const across = axis === 'z' ? 'x' : 'z';
  const share = (alongMm - from[axis]) / (to[axis] - from[axis]);
  return from[across] + share * (to[across] - from[across]);
}

function strokeOf({ job, tools }: Part, region: Region, move: ThreadMove): Stroke[] {
  const { point } = move;
  const lead = job.stance(point).thread;
  if (!lead || tools.wayOf(point) !== 'turning') return [];
  const met = overlap(region, tools.sweptOutlines(point, tools.sectionAt(point).insert));
  if (met.length === 0) return [];
  const [from, to] = [job.tip(point - 1), job.tip(point)];
  const { volumeMm3 } = new Section(met);
  return [{ ...move, lead, from, to, box: boundsOf(met.flat()), volumeMm3 }];
}

/** Any kind of infeed keeps a pass within the flanks of the finished groove. */
function liesInGroove(stroke: Stroke, groove: Stroke, toleranceMm: number): boolean {
  const { pitchMm, grooveAtMm } = groove.lead;
  const alongMm = spanOf(groove)[0] + lengthOf(groove) / 2;
  const turns = (stroke.lead.grooveAtMm - grooveAtMm) / pitchMm;
  const besideMm = Math.abs(turns - Math.round(turns)) * pitchMm;
  const higherMm = Math.abs(rootAt(stroke, alongMm) - rootAt(groove, alongMm));
  const roomMm = higherMm * tanDeg(HALF_FLANK_DEG) + toleranceMm + BESIDE_PITCHES * pitchMm;
  return Math.abs(stroke.pitchMm - pitchMm) < 1e-6 && besideMm <= roomMm;
}

function threadOf(part: Part, strokes: readonly Stroke[], toleranceMm: number): TurnedThread {
  const deepest = strokes[0] as Stroke;
  const grooves: Stroke[] = [];
  // The short ones are the ways in and out.
  for (const stroke of strokes.filter((one) => lengthOf(one) > lengthOf(deepest) / 2))
    if (!grooves.some((groove) => liesInGroove(stroke, groove, toleranceMm))) grooves.push(stroke);
  const { lead, from, to, box, pitchMm, isClockwise, point } = deepest;
  const middle = middleOf(box);
  return {
    deepest,
    starts: grooves.length,
    pitchMm,
    isRightHand: isClockwise === to[lead.axis] < from[lead.axis],
    at: { x: middle.y, y: 0, z: middle.x },
    zone: { shape: 'ring', box },
    place: part.job.place(point),
  };
}

/** `region` is the part's section, as far as it counts. */
export function turnedThreadsOf(
  part: Part,
  region: Region,
  moves: readonly ThreadMove[],
  toleranceMm: number,
): TurnedThread[] {
  const groups: Stroke[][] = [];
  const strokes = moves.flatMap((move) => strokeOf(part, region, move));
  for (const stroke of strokes.sort((a, b) => b.volumeMm3 - a.volumeMm3)) {
    const group = groups.find(
      ([deepest]) => deepest && isInBox(deepest.box, middleOf(stroke.box), deepest.pitchMm),
    );
    if (group) group.push(stroke);
    else groups.push([stroke]);
  }
  return groups.map((group) => threadOf(part, group, toleranceMm));
}

function isSamePlace({ deepest: one }: TurnedThread, { deepest: other }: TurnedThread): boolean {
  return (
    isInBox(one.box, middleOf(other.box), one.pitchMm) ||
    isInBox(other.box, middleOf(one.box), other.pitchMm)
  );
}

function sizeFault(
  own: TurnedThread,
  wanted: TurnedThread,
  toleranceMm: number,
): ThreadFault | undefined {
  if (own.starts !== wanted.starts)
    return { reason: 'starts', wanted: wanted.starts, cut: own.starts };
  const [cut, model] = [own.deepest, wanted.deepest];
  const offRoot = spanOf(model).find(
    (alongMm) => Math.abs(rootAt(cut, alongMm) - rootAt(model, alongMm)) > toleranceMm,
  );
  if (offRoot !== undefined) {
    const factor = model.lead.axis === 'z' ? 2 : 1;
    const size = (stroke: Stroke) => factor * rootAt(stroke, offRoot);
    return { reason: 'root', wanted: size(model), cut: size(cut) };
  }
  // Programs lead in and out in many ways, so an end may lie one pitch off.
  const endsAlike = spanOf(cut).every(
    (endMm, i) => Math.abs(endMm - (spanOf(model)[i] as number)) <= model.pitchMm + toleranceMm,
  );
  return endsAlike ? undefined : { reason: 'length', wanted: lengthOf(model), cut: lengthOf(cut) };
}

export function compareTurnedThreads(
  owns: readonly TurnedThread[],
  wanteds: readonly TurnedThread[],
  toleranceMm: number,
): PlacedDeviation[] {
  return threadDeviations(owns, wanteds, isSamePlace, (own, wanted) =>
    sizeFault(own, wanted, toleranceMm),
  );
}
