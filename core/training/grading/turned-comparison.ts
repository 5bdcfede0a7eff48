import { edgeRadiusMm, toolFamily } from '../../data/tools';
import { boundsOf, planePoint, rectangle } from '../../geometry/chains';
import { contains, grown, overlap, partsOf, without, type Region } from '../../geometry/regions';
import { addScaled, distance, distanceFromSegment, subtract } from '../../geometry/vector';
import type { Vec3 } from '../../geometry/vector';
import { Section, sides } from '../../simulation/stock/section';
import { depthOutsideMm } from './cut-depth';
import type { Deviation, PlacedDeviation } from './grade';
import type { Part } from './part';

/** A neck of this radius breaks when a part is parted off. */
const NECK_MM = 1.05;
const FAR_MM = 1e5;
/** A nose leaves this share of its radius in a square corner. */
const CORNER_SHARE = Math.SQRT2 - 1;
const NOSE_SLACK_MM = 0.02;
/** Two cuts of the same face differ by rounding, and would join all deviations into one. */
const ROUNDING_MM = 0.004;
const SAMPLES_OF_SIDE = 16;

export interface TurnedComparison {
  /** Without what stays in the chuck, and without differences that do not count. */
  readonly section: Region;
  readonly targetSection: Region;
  readonly deviations: readonly PlacedDeviation[];
}

interface Piece {
  /** All of the difference there, and only what lies beyond the tolerance. */
  readonly whole: Region;
  readonly beyond: Region;
  readonly deepest: Vec3;
  readonly depthMm: number;
}

function within(region: Region, fromZ: number, fromRadius: number): Region {
  return overlap(region, [rectangle(planePoint(fromZ, fromRadius), planePoint(FAR_MM, FAR_MM))]);
}

/** From where to where along Z the first parting cut runs. */
function partingGap(region: Region): readonly [number, number] | undefined {
  const pieces = partsOf(within(region, -FAR_MM, NECK_MM))
    .map((piece) => boundsOf(piece.flat()))
    .sort((a, b) => a.low.x - b.low.x);
  let endMm = pieces[0]?.high.x ?? 0;
  for (const { low, high } of pieces) {
    if (low.x > endMm) return [endMm, low.x];
    endMm = Math.max(endMm, high.x);
  }
  return undefined;
}

/** The part alone, if it is parted off. */
export function partedOff(region: Region): Region {
  const gap = partingGap(region);
  return gap ? within(region, gap[1], 0) : region;
}

/** Of a part that is parted off, the rest of the bar does not count, and nor does the blade's width. */
function workpieces(own: Region, target: Region): [Region, Region] {
  const wanted = partingGap(target);
  if (!wanted) return [own, target];
  const fromZ = partingGap(own)?.[1] ?? wanted[0];
  return [within(own, fromZ, 0), within(target, wanted[1], 0)];
}

function deepestOf(beyond: Region, other: Region): Pick<Piece, 'deepest' | 'depthMm'> {
  let best = { deepest: planePoint(0, 0), depthMm: -Infinity };
  for (const [from, to] of beyond.flatMap(sides)) {
    const count = Math.min(SAMPLES_OF_SIDE, 2 * Math.ceil(distance(from, to)));
    // From the middle outwards, so that a face of even depth is named by its middle.
    for (let step = 0; step < count; step++) {
      const point = addScaled(from, subtract(to, from), (0.5 + step / count) % 1);
      const depthMm = depthOutsideMm(other, point);
      if (depthMm > best.depthMm + 1e-4) best = { deepest: point, depthMm };
    }
  }
  // Nothing at all may be left of the other part.
  const { low, high } = boundsOf(beyond.flat());
  return { ...best, depthMm: Math.min(best.depthMm, other.length > 0 ? Infinity : high.y - low.y) };
}

/** The connected pieces of `own` that reach further than the tolerance from `other`. */
function piecesOutside(own: Region, other: Region, toleranceMm: number): Piece[] {
  const beyondAll = without(own, grown(other, toleranceMm));
  if (beyondAll.length === 0) return [];
  const difference = without(own, grown(other, ROUNDING_MM));
  return partsOf(beyondAll).map((beyond) => ({
    whole: overlap(difference, grown(beyond, 1.5 * toleranceMm)),
    beyond,
    ...deepestOf(beyond, other),
  }));
}

function noseOfMove({ job }: Part, point: number): number {
  const edge = point > 0 ? job.tools[job.stance(point).tool]?.edge : undefined;
  return edge && toolFamily(edge.type ?? 0) === 'turning' ? edgeRadiusMm(edge) : 0;
}

/** The move that has made the part's surface nearest to the point, or -1. */
function moveNear({ section }: Part, point: Vec3): number {
  let best = { tag: -1, gapMm: Infinity };
  for (const { from, to, tag } of section.edges) {
    const gapMm = distanceFromSegment(point, from, to);
    if (tag >= 0 && gapMm < best.gapMm) best = { tag, gapMm };
  }
  return best.tag;
}

/** What the insert's nose leaves: a larger radius in an inner corner, or a pip at the centre of a face. */
function isLeftByNose({ beyond, deepest, depthMm }: Piece, owner: Part, other: Part): boolean {
  const noseMm = noseOfMove(owner, moveNear(owner, deepest));
  const { low, high } = boundsOf(beyond.flat());
  if (noseMm === 0 || high.x - low.x > 2 * noseMm) return false;
  if (high.y <= noseMm + NOSE_SLACK_MM) return true;
  const otherNoseMm = noseOfMove(other, moveNear(other, deepest));
  if (depthMm > CORNER_SHARE * (noseMm - otherNoseMm) + NOSE_SLACK_MM) return false;
  const rounded = grown(grown(other.section.region, noseMm), NOSE_SLACK_MM - noseMm);
  return beyond.flat().every((point) => contains(rounded, point));
}

function firstMoveThrough({ job, tools }: Part, at: Vec3): number | undefined {
  for (let point = 1; point < job.count; point++) {
    if (tools.wayOf(point) !== 'turning' || job.stance(point).thread) continue;
    const outlines = tools.cuttingOutlines(point);
    if (outlines.some((outline) => depthOutsideMm([outline], at) < -ROUNDING_MM)) return point;
  }
  return undefined;
}

function placed(kind: Deviation['kind'], piece: Piece, part: Part): PlacedDeviation {
  const { whole, beyond, deepest, depthMm } = piece;
  const cutter = kind === 'missing' && (firstMoveThrough(part, deepest) ?? moveNear(part, deepest));
  return {
    deviation: {
      kind,
      depthMm,
      volumeMm3: new Section(whole, [0, 0, 0, 0]).volumeMm3,
      at: { x: deepest.y, y: 0, z: deepest.x },
      cutBy: cutter && cutter > 0 ? part.job.place(cutter) : undefined,
    },
    zone: { shape: 'ring', box: boundsOf([...whole, ...beyond].flat()) },
  };
}

/** Compares the two sections as polygons. */
export function compareTurned(part: Part, target: Part, toleranceMm: number): TurnedComparison {
  const [own, wanted] = workpieces(part.section.region, target.section.region);
  const excess = piecesOutside(own, wanted, toleranceMm);
  const missing = piecesOutside(wanted, own, toleranceMm);
  const ownNoses = excess.filter((piece) => isLeftByNose(piece, part, target));
  const wantedNoses = missing.filter((piece) => isLeftByNose(piece, target, part));
  const less = (region: Region, pieces: readonly Piece[]) =>
    pieces.reduce((rest, { whole }) => without(rest, whole), region);
  const counted = (kind: Deviation['kind'], all: Piece[], excused: Piece[]) =>
    all.filter((piece) => !excused.includes(piece)).map((piece) => placed(kind, piece, part));
  return {
    section: less(own, ownNoses),
    targetSection: less(wanted, wantedNoses),
    deviations: [
      ...counted('excess', excess, ownNoses),
      ...counted('missing', missing, wantedNoses),
    ],
  };
}
