import type { Box } from '../../data/blank';
import { distance, type Vec3 } from '../../geometry/vector';
import type { Rays } from '../../simulation/stock/rays';
import type { Stretch } from './patches';

/** Rays through a part, over a square as wide as the box's longer side. */
export type RayCaster = (box: Box, countAlongSide: number) => Rays;

const RAYS_ALONG_SIDE = { whole: 160, closeUp: 64 };
const MOST_TRIES = 32;
/** A place has to be deeper by this much to take another's turn. */
const DEEPER_MM = 0.02;

export interface Gap {
  readonly at: Vec3;
  readonly depthMm: number;
  /** The nearest material. */
  readonly to: Vec3;
}

/** Among the rays that are at most `reach` cells from the point's own. */
function gapWithin(rays: Rays, at: Vec3, reach: number): Gap {
  const { originU, originV, cellMm, countU, countV } = rays.layout;
  const column = Math.round((at.x - originU) / cellMm);
  const row = Math.round((at.y - originV) / cellMm);
  let [leastMm2, to] = [Infinity, at];
  for (let j = Math.max(0, row - reach); j <= Math.min(countV - 1, row + reach); j++) {
    for (let i = Math.max(0, column - reach); i <= Math.min(countU - 1, column + reach); i++) {
      const start = rays.first[j * countU + i] as number;
      const end = start + (rays.size[j * countU + i] as number);
      for (let low = start; low < end; low += 2) {
        const x = rays.uAt(i, j);
        const y = rays.vAt(i, j);
        const z = Math.min(Math.max(at.z, rays.ends[low] as number), rays.ends[low + 1] as number);
        const squareMm2 = (x - at.x) ** 2 + (y - at.y) ** 2 + (z - at.z) ** 2;
        if (squareMm2 < leastMm2) [leastMm2, to] = [squareMm2, { x, y, z }];
      }
    }
  }
  return { at, depthMm: Math.sqrt(leastMm2), to };
}

function gapOn(rays: Rays, at: Vec3): Gap {
  const { cellMm, countU } = rays.layout;
  for (let reach = 2; ; reach *= 2) {
    const gap = gapWithin(rays, at, reach);
    if (gap.depthMm <= (reach - 1) * cellMm || reach >= countU) return gap;
  }
}

/** Finds where a deviation lies furthest from a part's material, however wide the opening is. */
export class GapFinder {
  private whole: Rays | undefined;

  constructor(
    private readonly cast: RayCaster,
    private readonly bounds: Box,
  ) {}

  /** `first` wins among equally deep places. There is no result if nothing is left of the part. */
  widest(stretches: readonly Stretch[], first: Vec3): Gap | undefined {
    const rays = (this.whole ??= this.cast(this.bounds, RAYS_ALONG_SIDE.whole));
    const tops = stretches.map(({ x, y, high }) => ({ x, y, z: high }));
    // No place is deeper than its distance from any material that has been found.
    const mostMm = Float64Array.from(tops, (top) => gapWithin(rays, top, 0).depthMm);
    let widest = gapOn(rays, first);
    if (widest.depthMm === Infinity) return undefined;
    for (let tries = 0, last = widest; tries < MOST_TRIES; tries++) {
      let next = 0;
      for (let i = 0; i < tops.length; i++) {
        mostMm[i] = Math.min(mostMm[i] as number, distance(tops[i] as Vec3, last.to));
        if ((mostMm[i] as number) > (mostMm[next] as number)) next = i;
      }
      if ((mostMm[next] as number) <= widest.depthMm + DEEPER_MM) break;
      last = gapOn(rays, tops[next] as Vec3);
      if (last.depthMm > widest.depthMm + DEEPER_MM) widest = last;
    }
    return this.closeUp(widest, rays.layout.cellMm);
  }

  /** The surface lies somewhere between two rays, so finer ones are cast round it. */
  private closeUp(gap: Gap, cellMm: number): Gap {
    const { x, y, z } = gap.to;
    const halfMm = Math.sqrt(2 * gap.depthMm * cellMm) + cellMm;
    const low = { x: x - halfMm, y: y - halfMm, z };
    const high = { x: x + halfMm, y: y + halfMm, z };
    const rays = this.cast({ low, high }, RAYS_ALONG_SIDE.closeUp);
    const finer = gapWithin(rays, gap.at, Infinity);
    return finer.depthMm < gap.depthMm ? finer : gap;
  }
}
