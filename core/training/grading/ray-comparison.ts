import { boundsOf, type Box } from '../../data/blank';
import { grown } from '../../geometry/regions';
import type { Vec3 } from '../../geometry/vector';
import type { JobTool } from '../../simulation/job';
import { rotatingToolOf, type RoundBody } from '../../simulation/rotating-tools';
import { keepTurned } from '../../simulation/stock/filling';
import type { RayLayout, Rays } from '../../simulation/stock/rays';
import { Section } from '../../simulation/stock/section';
import { Stock } from '../../simulation/stock/stock';
import { cutRays } from '../../simulation/stock/sweeping';
import { offcutsOf, type Offcuts } from './offcuts';
import { raysThrough, type MillingCut, type Part } from './part';
import { Patches } from './patches';
import { SliverSearch } from './slivers';
import { GapFinder } from './widest-gap';

/**
 * Material of one part is further than the tolerance from the other part if the other's cutters
 * reach it though they are thinner by the tolerance all round. Each ray is cut exactly, so no
 * grid and no facet can make a right part look wrong.
 */

const TILE = { leastMm: 16, mostAlongSide: 64, mostRaysAlongSide: 400 };
/** The rays of a tile lie as close as the smallest tool there asks for, whatever the size of the part. */
const CELL = { perToolRadius: 12, finestMm: 0.04, coarsestMm: 0.5 };
const ROUNDING_MM = 0.004;
const MOST_PLUNGES = 500;
const MOST_SLIVER_RAYS = 500;

export interface RayComparison {
  readonly excess: Patches;
  readonly missing: Patches;
  /** What the model solution takes from the blank. */
  readonly wantedMm3: number;
  /** They measure the distance to the part, and to the target. */
  readonly ownGaps: GapFinder;
  readonly wantedGaps: GapFinder;
}

/** One of the two parts, and the same with thinner tools. */
class Side {
  private readonly thinBodies = new Map<number, RoundBody>();
  private readonly thickSection: Section | undefined;

  constructor(
    readonly part: Part,
    private readonly toleranceMm: number,
    private readonly isOffcut: Offcuts | undefined,
  ) {
    const isTurned = part.job.technology === 'turning';
    this.thickSection = isTurned ? new Section(grown(part.section.region, toleranceMm)) : undefined;
  }

  cut(layout: RayLayout, cuts: readonly MillingCut[]): Rays {
    return this.withoutOffcuts(raysThrough(this.part, layout, cuts));
  }

  gapFinder(): GapFinder {
    const cast = (box: Box, count: number) =>
      this.cut(gridOver(box, count), cutsIn(this.part, box));
    return new GapFinder(cast, boundsOf(this.part.blank));
  }

  /** Takes from the rays all that is further than the tolerance from this part. */
  cutThin(rays: Rays, cuts: readonly MillingCut[], bounds: Box): Rays {
    if (this.thickSection) keepTurned(rays, this.thickSection);
    for (const { pass, reach, point } of cuts)
      cutRays(rays, { ...pass, body: this.thinBody(point) }, reach, bounds, point);
    return this.withoutOffcuts(rays);
  }

  private withoutOffcuts(rays: Rays): Rays {
    const { countU, countV } = rays.layout;
    if (!this.isOffcut) return rays;
    for (let j = 0; j < countV; j++)
      for (let i = 0; i < countU; i++)
        if (this.isOffcut(rays.uAt(i, j), rays.vAt(i, j))) rays.size[j * countU + i] = 0;
    return rays;
  }

  private thinBody(point: number): RoundBody {
    const { job, tools } = this.part;
    const { tool } = job.stance(point);
    // A boring bar that is lifted off is thinner than its cutter already.
    if (tools.cuttingBody(point) === tools.rotatingAt(point).bar)
      return tools.rotatingAt(point).bar;
    const body =
      this.thinBodies.get(tool) ??
      rotatingToolOf(job.tools[tool] as JobTool, this.toleranceMm).cutter;
    this.thinBodies.set(tool, body);
    return body;
  }
}

function cutsIn({ cuts }: Part, { low, high }: Box): MillingCut[] {
  return cuts.filter(
    ({ reach }) =>
      reach.low.x <= high.x &&
      reach.high.x >= low.x &&
      reach.low.y <= high.y &&
      reach.high.y >= low.y,
  );
}

function layoutOf(tile: Box, cuts: readonly MillingCut[]): RayLayout {
  const radiusMm = cuts.reduce((least, { pass }) => Math.min(least, pass.body.radiusMm), Infinity);
  const wantedMm = Math.max(radiusMm / CELL.perToolRadius, CELL.finestMm);
  const sideMm = tile.high.x - tile.low.x;
  const count = Math.min(
    Math.ceil(sideMm / Math.min(wantedMm, CELL.coarsestMm)),
    TILE.mostRaysAlongSide,
  );
  return gridOver(tile, count);
}

function gridOver({ low, high }: Box, count: number): RayLayout {
  const cellMm = Math.max(high.x - low.x, high.y - low.y) / count;
  return {
    axis: 2,
    countU: count,
    countV: count,
    originU: low.x + cellMm / 2,
    originV: low.y + cellMm / 2,
    cellMm,
    // So that a thin strip along a wall cannot lie between two rows.
    isScattered: true,
    keepsSurfaces: false,
  };
}

function* tilesOf({ low, high }: Box): Iterable<Box> {
  const longestMm = Math.max(high.x - low.x, high.y - low.y);
  const sideMm = Math.max(TILE.leastMm, longestMm / TILE.mostAlongSide);
  for (let y = low.y; y < high.y; y += sideMm)
    for (let x = low.x; x < high.x; x += sideMm)
      yield { low: { x, y, z: low.z }, high: { x: x + sideMm, y: y + sideMm, z: high.z } };
}

function tileOfOneRay(at: Vec3): Box {
  return { low: at, high: { ...at, x: at.x + ROUNDING_MM } };
}

/** The mark of a drill's very point can lie between the rays, so each plunge gets a ray of its own. */
function plungesOf({ cuts }: Part): Box[] {
  const places = new Map<string, Box>();
  for (const { pass } of cuts) {
    const { from, to } = pass;
    if (from.x === to.x && from.y === to.y && to.z < from.z && places.size < MOST_PLUNGES)
      places.set(`${to.x} ${to.y}`, tileOfOneRay(to));
  }
  return [...places.values()];
}

/** Each stretch of a ray on which `own` has material and `other` has none. */
function eachSurplus(
  own: Rays,
  other: Rays,
  visit: (x: number, y: number, low: number, high: number) => void,
): void {
  const { countU } = own.layout;
  for (let ray = 0; ray < own.size.length; ray++) {
    const start = own.first[ray] as number;
    const otherStart = other.first[ray] as number;
    const otherEnd = otherStart + (other.size[ray] as number);
    for (let at = start; at < start + (own.size[ray] as number); at += 2) {
      // The other's gaps: before its first end, between its stretches, and after its last.
      for (let gap = otherStart; gap <= otherEnd; gap += 2) {
        const gapLow = gap > otherStart ? (other.ends[gap - 1] as number) : -Infinity;
        const gapHigh = gap < otherEnd ? (other.ends[gap] as number) : Infinity;
        const low = Math.max(own.ends[at] as number, gapLow);
        const high = Math.min(own.ends[at + 1] as number, gapHigh);
        if (high - low <= ROUNDING_MM) continue;
        const [i, j] = [ray % countU, Math.floor(ray / countU)];
        visit(own.uAt(i, j), own.vAt(i, j), low, high);
      }
    }
  }
}

/** Compares two parts on rays along Z, tile by tile. */
export function compareOnRays(part: Part, target: Part, toleranceMm: number): RayComparison {
  const bounds = boundsOf(part.blank);
  const isTurned = part.job.technology === 'turning';
  const [ownOffcuts, wantedOffcuts] = offcutsOf(part, target);
  const own = new Side(part, toleranceMm, ownOffcuts);
  const wanted = new Side(target, toleranceMm, wantedOffcuts);
  const [excess, missing] = [new Patches(bounds, toleranceMm), new Patches(bounds, toleranceMm)];
  let wantedMm3 = 0;

  function compareIn(tile: Box, ownCuts: MillingCut[], wantedCuts: MillingCut[]): void {
    if (!isTurned && ownCuts.length + wantedCuts.length === 0) return;
    const layout = layoutOf(tile, [...ownCuts, ...wantedCuts]);
    const areaMm2 = layout.cellMm ** 2;

    const collect = (into: Patches, rays: Rays, other: Rays, side: Side, cuts: MillingCut[]) => {
      let differs = false;
      eachSurplus(rays, other, (x, y, low, high) => {
        into.addVolume(x, y, low, high, areaMm2);
        differs = true;
      });
      if (!differs) return;
      const tolerated = side.cutThin(rays.copy(), cuts, bounds);
      eachSurplus(rays, tolerated, (x, y, low, high) => into.addStretch({ x, y, low, high }));
    };

    const ownRays = own.cut(layout, ownCuts);
    const wantedRays = wanted.cut(layout, wantedCuts);
    const [blankRays] = new Stock(part.blank, [layout]).rays as [Rays];
    wantedMm3 += blankRays.volumeMm3() - wantedRays.volumeMm3();
    collect(excess, ownRays, wantedRays, wanted, wantedCuts);
    collect(missing, wantedRays, ownRays, own, ownCuts);
  }

  const slivers = new SliverSearch(toleranceMm);
  let sliverRays = 0;
  for (const tile of tilesOf(bounds)) {
    const cuts = [cutsIn(part, tile), cutsIn(target, tile)] as const;
    compareIn(tile, ...cuts);
    for (const at of slivers.suspectsIn(tile, ...cuts))
      if (!excess.isKnownAt(at) && !ownOffcuts?.(at.x, at.y) && sliverRays++ < MOST_SLIVER_RAYS)
        compareIn(tileOfOneRay(at), ...cuts);
  }
  for (const tile of [...plungesOf(part), ...plungesOf(target)])
    compareIn(tile, cutsIn(part, tile), cutsIn(target, tile));
  return { excess, missing, wantedMm3, ownGaps: own.gapFinder(), wantedGaps: wanted.gapFinder() };
}
