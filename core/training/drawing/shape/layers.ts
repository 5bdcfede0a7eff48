import { cornersOf, type Blank } from '../../../data/blank';
import {
  arcAbout,
  firstOf,
  flattened,
  lastOf,
  linesThrough,
  type Chain,
  type Polyline,
} from '../../../geometry/chains';
import { lengthOf, pointAlong } from '../../../geometry/element';
import {
  alongside,
  closed,
  contains,
  grown,
  joined,
  overlap,
  partsOf,
  without,
  type Region,
} from '../../../geometry/regions';
import { ORIGIN, type Vec3 } from '../../../geometry/vector';
import { Carriers } from './carriers';
import { LEVEL_MM, levelsOf, pathsOf, type Cut } from './cuts';
import { groupedBy, type Floor, type Layer } from './shape';
import { trueOutline } from './true-outline';

/** Cutters count as this much wider, so that passes that only touch leave no skin between them. */
const OVERLAP_MM = 0.003;
/** A floor is labelled this far from its edges, if it is wide enough. Below the last it is a sliver. */
const INSETS_MM = [5, 1.5, 0.3, 0.03];
/** More steps than these stand for a slope. */
const MOST_LAYERS = 16;

/** Counter-clockwise round the blank, and clockwise round its bore. */
export function blankLoops(blank: Blank): Chain[] {
  if (blank.shape !== 'cylinder') return [linesThrough(closed(cornersOf(blank)))];
  const bore = blank.boreMm > 0 ? [[arcAbout(ORIGIN, blank.boreMm / 2, 0, -360)]] : [];
  return [[arcAbout(ORIGIN, blank.diameterMm / 2, 0, 360)], ...bore];
}

function sweptArea(cuts: readonly Cut[]): Region {
  return pathsOf(cuts)
    .map(({ body, lines }) => alongside(lines, body.radiusMm + OVERLAP_MM))
    .reduce(joined, []);
}

export function isSliver(area: Region): boolean {
  const insetMm = lastOf(INSETS_MM);
  const sides = area.flatMap((outline) => linesThrough(closed(outline)));
  const sizeMm2 = sides.reduce((sum, { from, to }) => sum + (from.x * to.y - to.x * from.y) / 2, 0);
  const roundMm = sides.reduce((sum, side) => sum + lengthOf(side), 0);
  // Shrinking is slow, and what is wide on average is no sliver.
  return sizeMm2 <= 2 * insetMm * roundMm && grown(area, -insetMm).length === 0;
}

function pointWithin(face: Region): Vec3 | undefined {
  if (isSliver(face)) return undefined;
  for (const insetMm of INSETS_MM) {
    const sides = grown(face, -insetMm).flatMap((outline) => linesThrough(closed(outline)));
    const [longest] = sides.sort((a, b) => lengthOf(b) - lengthOf(a));
    if (longest) return pointAlong(longest, lengthOf(longest) * 0.3);
  }
  return undefined;
}

/** The height of the part's surface, or nothing where there is no material. */
export function surfaceAt(layers: readonly Layer[], point: Vec3): number | undefined {
  return layers.findLast(({ region }) => contains(region, point))?.topMm;
}

/** What flat cutters leave of the blank. `sloped` are the cuts that make no layer. */
export function layersOf(blank: Blank, cuts: readonly Cut[]) {
  const carriers = new Carriers();
  const loops = blankLoops(blank);
  for (const element of loops.flat()) carriers.add(element);
  const stock: Region = loops.map((loop) => flattened(loop).slice(1));
  const steps = [{ floorMm: blank.bottomMm, region: stock }];
  const floors: Floor[] = [];
  const sloped = cuts.filter(({ way }) => way === 'ramp');
  let { topMm } = blank;

  for (const level of levelsOf(cuts.filter(({ way }) => way !== 'ramp'))) {
    const { heightMm } = firstOf(level);
    if (steps.length > MOST_LAYERS) {
      sloped.push(...level);
      continue;
    }
    const below = lastOf(steps);
    const swept = sweptArea(level);
    const spots = partsOf(overlap(below.region, swept)).flatMap((face) => pointWithin(face) ?? []);
    if (spots.length === 0) continue;
    const region = partsOf(without(below.region, swept))
      .filter((part) => !isSliver(part))
      .flat();
    if (region.length === 0 && heightMm > blank.bottomMm) {
      topMm = heightMm;
      break;
    }
    for (const { body, lines } of pathsOf(level))
      for (const line of lines) carriers.addBeside(line, body.radiusMm);
    if (heightMm - below.floorMm < LEVEL_MM) steps.pop();
    else floors.push(...spots.map((at) => ({ at, heightMm })));
    steps.push({ floorMm: heightMm, region });
  }

  const known = new Map<string, Chain>();
  const chainOf = (outline: Polyline): Chain => {
    const key = outline
      .map(({ x, y }) => `${x},${y}`)
      .sort()
      .join();
    const chain = known.get(key) ?? trueOutline(outline, carriers.all).chain;
    known.set(key, chain);
    return chain;
  };
  const layers = steps.map(({ floorMm, region }, i): Layer => ({
    floorMm,
    topMm: steps[i + 1]?.floorMm ?? topMm,
    region,
    loops: region.map(chainOf).filter((chain) => chain.length > 0),
  }));
  return { layers, floors, sloped };
}

/** Where the cuts take more than the layers show. A ramp into a pocket that is then cleared does not. */
export function leftBy(cuts: readonly Cut[], layers: readonly Layer[]): Region {
  const layerOf = ({ heightMm }: Cut) => layers.find(({ topMm }) => topMm > heightMm + LEVEL_MM);
  return groupedBy(cuts, layerOf)
    .flatMap((own) => partsOf(overlap(sweptArea(own), layerOf(firstOf(own))?.region ?? [])))
    .filter((part) => !isSliver(part))
    .reduce(joined, []);
}
