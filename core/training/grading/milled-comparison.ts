import { add, distance, scale, type Vec3 } from '../../geometry/vector';
import { depthInPassMm, depthOutsideMm, inSection, isInBox } from './cut-depth';
import type { Deviation, PlacedDeviation } from './grade';
import type { MillingCut, Part } from './part';
import type { Patch, Stretch } from './patches';
import { compareOnRays } from './ray-comparison';
import type { GapFinder } from './widest-gap';

/** The others add nothing to what a reader learns, or to the score. */
export const MOST_DEVIATIONS = 40;
const SAMPLED_STRETCHES = 48;
/** Rays put a surface a little too far away, so their figure must be larger by this much. */
const RAYS_ERROR_MM = 0.03;
const EVEN_MM = 0.005;

interface Sounding {
  readonly at: Vec3;
  readonly depthMm: number;
  /** The cut that it lies deepest in, unless turning has taken it. */
  readonly cut?: MillingCut | undefined;
}

/** The part has no material within this distance of the point. Beyond a tool's radius there may be more room. */
function sound(part: Part, at: Vec3): Sounding {
  const isTurned = part.job.technology === 'turning';
  let depthMm = isTurned ? depthOutsideMm(part.section.region, inSection(at)) : 0;
  let deepest: MillingCut | undefined;
  for (const cut of part.cuts) {
    if (!isInBox(cut.reach, at, EVEN_MM)) continue;
    const insideMm = depthInPassMm(cut.pass, at);
    if (insideMm > depthMm + 1e-4) [depthMm, deepest] = [insideMm, cut];
  }
  return { at, depthMm, cut: deepest };
}

function spread<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.max(1, items.length / count);
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor(i * step)] as Item);
}

/** Of several that are equally deep, the first is taken, and that is the one nearest to the middle. */
function deepestIn({ stretches, box }: Patch, other: Part, gaps: GapFinder): Sounding {
  const middle = scale(add(box.low, box.high), 0.5);
  const offMm = ({ x, y }: Stretch) => distance({ x, y, z: middle.z }, middle);
  const central = stretches.reduce((a, b) => (offMm(b) < offMm(a) ? b : a));
  const deeper = (a: Sounding, b: Sounding) => (b.depthMm > a.depthMm + EVEN_MM ? b : a);
  const soundings = [central, ...spread(stretches, SAMPLED_STRETCHES)].map(({ x, y, low, high }) =>
    [high, (low + high) / 2, low].map((z) => sound(other, { x, y, z })).reduce(deeper),
  );
  const sounded = soundings.reduce(deeper);
  const gap = gaps.widest(stretches, sounded.at);
  if (!gap || gap.depthMm < sounded.depthMm + RAYS_ERROR_MM) return sounded;
  return { at: gap.at, depthMm: gap.depthMm, cut: sound(other, gap.at).cut ?? sounded.cut };
}

function turningMoveAt({ section }: Part, at: Vec3): number | undefined {
  const gapMm = ({ from, to }: { from: Vec3; to: Vec3 }) =>
    Math.abs(depthOutsideMm([[from, to]], inSection(at)));
  return section.edges.filter(({ tag }) => tag > 0).sort((a, b) => gapMm(a) - gapMm(b))[0]?.tag;
}

function placed(
  kind: Deviation['kind'],
  patch: Patch,
  other: Part,
  gaps: GapFinder,
): PlacedDeviation {
  const { at, depthMm, cut } = deepestIn(patch, other, gaps);
  const point = kind === 'missing' ? (cut?.point ?? turningMoveAt(other, at)) : undefined;
  const cutBy = point === undefined ? undefined : other.job.place(point);
  return {
    deviation: { kind, depthMm, volumeMm3: patch.volumeMm3, at, cutBy },
    zone: { shape: 'box', box: patch.box },
  };
}

/** For any parts that are not round. */
export function compareMilled(
  part: Part,
  target: Part,
  toleranceMm: number,
): { deviations: PlacedDeviation[]; wantedMm3: number } {
  const { excess, missing, wantedMm3, ownGaps, wantedGaps } = compareOnRays(
    part,
    target,
    toleranceMm,
  );
  const largest = (patches: Patch[]) => patches.slice(0, MOST_DEVIATIONS);
  return {
    deviations: [
      ...largest(excess.take()).map((patch) => placed('excess', patch, target, wantedGaps)),
      ...largest(missing.take()).map((patch) => placed('missing', patch, part, ownGaps)),
    ],
    wantedMm3,
  };
}
