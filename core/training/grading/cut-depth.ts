import type { Box } from '../../data/blank';
import { planePoint } from '../../geometry/chains';
import type { Region } from '../../geometry/regions';
import { distanceFromSegment, dot, subtract, type Vec3 } from '../../geometry/vector';
import type { OutlinePoint, RoundBody } from '../../simulation/rotating-tools';
import type { Pass } from '../../simulation/stock/sweeping';

const SEARCH_STEPS = 24;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const TINY = 1e-9;

export function isInBox({ low, high }: Box, { x, y, z }: Vec3, marginMm = 0): boolean {
  return (
    x >= low.x - marginMm &&
    x <= high.x + marginMm &&
    y >= low.y - marginMm &&
    y <= high.y + marginMm &&
    z >= low.z - marginMm &&
    z <= high.z + marginMm
  );
}

export function inSection({ x, y, z }: Vec3): Vec3 {
  return planePoint(z, Math.hypot(x, y));
}

/** The body is convex, so the nearest of its faces tells. */
function depthInBodyMm(body: RoundBody, radiusMm: number, heightMm: number): number {
  let depthMm = Math.min(heightMm - body.bottomMm, body.topMm - heightMm);
  if (body.nose === 'ball') {
    const belowMm = Math.max(0, body.bottomMm + body.radiusMm - heightMm);
    return Math.min(depthMm, body.radiusMm - Math.hypot(radiusMm, belowMm));
  }
  for (let i = 1; i < body.outline.length; i++) {
    const from = body.outline[i - 1] as OutlinePoint;
    const to = body.outline[i] as OutlinePoint;
    const outwards = to[0] - from[0];
    const upwards = to[1] - from[1];
    const inside = (from[0] - radiusMm) * upwards + (heightMm - from[1]) * outwards;
    depthMm = Math.min(depthMm, inside / Math.sqrt(outwards * outwards + upwards * upwards));
  }
  return depthMm;
}

/** How deep the point ever lies in the tool on its way. It is negative for a point that the tool misses. */
export function depthInPassMm({ body, from, to, axis }: Pass, point: Vec3): number {
  const start = subtract(point, from);
  const way = subtract(to, from);
  const heightMm = dot(start, axis);
  const riseMm = dot(way, axis);
  // The square of the distance from the tool's axis is a parabola in the share of the way.
  const square = dot(way, way) - riseMm * riseMm;
  const half = dot(start, way) - heightMm * riseMm;
  const constant = dot(start, start) - heightMm * heightMm;
  const depthAt = (share: number) =>
    depthInBodyMm(
      body,
      Math.sqrt(Math.max(0, (square * share - 2 * half) * share + constant)),
      heightMm - share * riseMm,
    );
  if (Math.abs(riseMm) < TINY)
    return depthAt(square < TINY ? 0 : Math.min(Math.max(half / square, 0), 1));

  // The depth is concave along the way, so it has one summit.
  let low = 0;
  let high = 1;
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const reach = GOLDEN * (high - low);
    if (depthAt(high - reach) < depthAt(low + reach)) low = high - reach;
    else high = low + reach;
  }
  return depthAt((low + high) / 2);
}

/** How far a point of the section's plane is from the material. Within the material it is negative. */
export function depthOutsideMm(region: Region, point: Vec3): number {
  let nearestMm = Infinity;
  let isInside = false;
  for (const outline of region) {
    let from = outline.at(-1) as Vec3;
    for (const to of outline) {
      // The centre line is no surface.
      if (from.y > 0 || to.y > 0)
        nearestMm = Math.min(nearestMm, distanceFromSegment(point, from, to));
      if (from.y > point.y !== to.y > point.y) {
        const crossing = from.x + ((to.x - from.x) * (point.y - from.y)) / (to.y - from.y);
        if (point.x < crossing) isInside = !isInside;
      }
      from = to;
    }
  }
  return isInside ? -nearestMm : nearestMm;
}
