import type { Box } from '../../../data/blank';
import {
  boundsOf,
  firstOf,
  lastOf,
  linesThrough,
  planePoint,
  rectangle,
  type Polyline,
} from '../../../geometry/chains';
import { closed, partsOf, regionWithin, overlap, without } from '../../../geometry/regions';
import { addScaled, distance, distanceFromSegment, subtract } from '../../../geometry/vector';
import type { RoundBody } from '../../../simulation/rotating-tools';
import { heightAt, noseHeightMm, radiusAt, type Cut } from './cuts';
import { surfaceAt } from './layers';
import { isSame, type CrossSection, type Floor, type Hole, type Layer } from './shape';

const NOSE_STEPS = 12;
const PROFILE_STEPS = 1000;
const RAMP_STEP_MM = 0.25;

/** Where the plane enters and leaves the layer's material, from left to right. */
function crossingsOf({ region }: Layer, yMm: number): number[] {
  return region
    .flatMap((outline) => linesThrough(closed(outline)))
    .filter(({ from, to }) => from.y > yMm !== to.y > yMm)
    .map(({ from, to }) => from.x + ((to.x - from.x) * (yMm - from.y)) / (to.y - from.y))
    .sort((a, b) => a - b);
}

/** The plane that shows the most depths and kinds of hole, and cuts no hole off its centre. */
function bestPlane(layers: readonly Layer[], floors: readonly Floor[], holes: readonly Hole[]) {
  const middles = layers.flatMap(({ region }) =>
    region.map(boundsOf).map(({ low, high }) => (low.y + high.y) / 2),
  );
  const walls = layers
    .flatMap(({ loops }) => loops.flat())
    .filter(({ from, to, centre }) => !centre && isSame(from.y, to.y));

  function worthOf(yMm: number): number {
    const xs = layers.flatMap((layer) => crossingsOf(layer, yMm)).sort((a, b) => a - b);
    const heights = xs
      .slice(1)
      .flatMap((x, i) => (x - (xs[i] as number) > 0.1 ? [(x + (xs[i] as number)) / 2] : []))
      .map((x) => surfaceAt(layers, planePoint(x, yMm)));
    const met = holes.filter(
      ({ centre, bores }) => Math.abs(centre.y - yMm) < (bores.at(-1)?.diameterMm ?? 1) / 2,
    );
    const centred = met.filter(({ centre }) => isSame(centre.y, yMm));
    const kinds = new Set(centred.map((hole) => JSON.stringify({ ...hole, centre: 0 })));
    const grazes = walls.some(({ from }) => Math.abs(from.y - yMm) < 0.5);
    return (
      new Set(heights).size +
      kinds.size -
      (centred.length < met.length ? 1.5 : 0) -
      (grazes ? 9 : 0)
    );
  }

  const places = [
    ...middles,
    ...holes.map(({ centre }) => centre.y),
    ...floors.map(({ at }) => at.y),
  ];
  const planes = [...new Set(places.map((y) => Math.round(y * 1000) / 1000))]
    .slice(0, 60)
    .map((yMm) => ({ yMm, worth: worthOf(yMm) }));
  return planes.sort((a, b) => b.worth - a.worth)[0]?.yMm ?? 0;
}

function noseHeights(body: RoundBody): number[] {
  return Array.from({ length: NOSE_STEPS + 1 }, (_, i) => (noseHeightMm(body) * i) / NOSE_STEPS);
}

function plungeProfile({ to, body, heightMm }: Cut, yMm: number, topMm: number): Polyline {
  const side = [...noseHeights(body), Math.max(topMm + 1 - heightMm, noseHeightMm(body))].map(
    (aboveMm) => {
      const radiusMm = radiusAt(body, Math.max(aboveMm, 1e-6));
      return planePoint(
        Math.sqrt(Math.max(0, radiusMm ** 2 - (to.y - yMm) ** 2)),
        heightMm + aboveMm,
      );
    },
  );
  return [
    ...side.map(({ x, y }) => planePoint(to.x + x, y)),
    ...side.map(({ x, y }) => planePoint(to.x - x, y)).reverse(),
  ];
}

/** A ramp as short level pieces. */
function levelPieces({ from, to, heights, way }: Cut) {
  const count = way === 'ramp' ? Math.ceil(distance(from, to) / RAMP_STEP_MM) : 1;
  const at = (step: number) => addScaled(from, subtract(to, from), step / count);
  return Array.from({ length: count }, (_, i) => ({
    from: at(i),
    to: at(i + 1),
    heightMm: heights[0] + ((heights[1] - heights[0]) * (i + 0.5)) / count,
  }));
}

/** What cuts take from the plane between two X, found at close steps. */
function sweptProfile(cuts: readonly Cut[], yMm: number, { low, high }: Box): Polyline {
  const stepMm = (high.x - low.x) / PROFILE_STEPS;
  const heights = Array.from({ length: PROFILE_STEPS + 1 }, () => high.y + 1);
  for (const cut of cuts) {
    const { radiusMm } = cut.body;
    for (const { from, to, heightMm } of levelPieces(cut)) {
      if (Math.min(from.y, to.y) > yMm + radiusMm || Math.max(from.y, to.y) < yMm - radiusMm)
        continue;
      const first = Math.max(0, Math.ceil((Math.min(from.x, to.x) - radiusMm - low.x) / stepMm));
      const last = Math.min(PROFILE_STEPS, (Math.max(from.x, to.x) + radiusMm - low.x) / stepMm);
      for (let i = first; i <= last; i++) {
        const awayMm = distanceFromSegment(planePoint(low.x + i * stepMm, yMm), from, to);
        heights[i] = Math.min(heights[i] as number, heightMm + heightAt(cut.body, awayMm));
      }
    }
  }
  const profile = heights.map((heightMm, i) => planePoint(low.x + i * stepMm, heightMm));
  return [...profile, planePoint(high.x, high.y + 2), planePoint(low.x, high.y + 2)];
}

/** `plunges` are those of drills, and `others` the cuts that the layers do not show. */
export function crossSectionOf(
  { layers, floors, holes }: { layers: Layer[]; floors: Floor[]; holes: Hole[] },
  plunges: readonly Cut[],
  others: readonly Cut[],
): CrossSection {
  const yMm = bestPlane(layers, floors, holes);
  const { topMm } = lastOf(layers);
  const slab = (layer: Layer, left: number, right: number) =>
    rectangle(planePoint(left, layer.floorMm), planePoint(right, layer.topMm));
  const slabs = layers.flatMap((layer) =>
    crossingsOf(layer, yMm).flatMap((x, i, xs) =>
      i % 2 ? [slab(layer, xs[i - 1] as number, x)] : [],
    ),
  );
  const farSide = [rectangle(planePoint(-1e5, yMm), planePoint(1e5, 1e5))];
  const behind = layers.flatMap((layer) =>
    partsOf(overlap(layer.region, farSide)).map((part) => {
      const { low, high } = boundsOf(firstOf(part));
      return slab(layer, low.x, high.x);
    }),
  );
  const drilled = plunges
    .filter(({ to, body }) => Math.abs(to.y - yMm) < body.radiusMm)
    .map((plunge) => plungeProfile(plunge, yMm, topMm));
  const swept = slabs.length > 0 ? [sweptProfile(others, yMm, boundsOf(slabs.flat()))] : [];
  return {
    yMm,
    cut: without(regionWithin(slabs), regionWithin([...drilled, ...swept])),
    behind: regionWithin(behind),
  };
}
