import type { Blank, Box } from '../../data/blank';
import type { Matrix } from '../../geometry/matrix';
import { addScaled, COMPONENTS, dot, scale, type Vec3 } from '../../geometry/vector';
import { facesOf } from '../stock/filling';
import type { Section, SectionEdge } from '../stock/section';
import { reachOf, type Pass } from '../stock/sweeping';
import { SweptBody } from '../stock/swept-body';

/** A milling move, with the box within which it has met the blank. */
export interface Cut {
  readonly pass: Pass;
  readonly reach: Box;
}

/** A blank, less what turning has left out of its section, less the milling cuts. It is exact. */
export interface Solid {
  readonly blank: Blank;
  readonly bounds: Box;
  readonly section: Section | undefined;
  readonly cuts: readonly Cut[];
}

type Span = readonly [from: number, to: number];

const TINY = 1e-12;
/** Two cuts that meet may leave this much between them, by rounding alone. */
const SLIVER_MM = 2e-4;

const EVERYWHERE: Box = {
  low: { x: -Infinity, y: -Infinity, z: -Infinity },
  high: { x: Infinity, y: Infinity, z: Infinity },
};

export function inBasis(basis: Matrix, point: Vec3): Vec3 {
  return { x: dot(point, basis.x), y: dot(point, basis.y), z: dot(point, basis.z) };
}

/** A pass as the rays along a basis's z meet it. */
export function seenIn(basis: Matrix, pass: Pass): { swept: SweptBody; box: Box } {
  const from = inBasis(basis, pass.from);
  const to = inBasis(basis, pass.to);
  const axis = inBasis(basis, pass.axis);
  return {
    swept: new SweptBody(pass.body, from, to, axis, 2),
    box: reachOf({ body: pass.body, from, to, axis }, EVERYWHERE) ?? EVERYWHERE,
  };
}

function overlaps(a: Box, b: Box): boolean {
  return COMPONENTS.every((axis) => a.low[axis] <= b.high[axis] && b.low[axis] <= a.high[axis]);
}

function rootsOf(square: number, half: number, constant: number): number[] {
  if (Math.abs(square) < TINY) return Math.abs(half) < TINY ? [] : [-constant / (2 * half)];
  const root = Math.sqrt(Math.max(0, half * half - square * constant));
  return [(-half - root) / square, (-half + root) / square];
}

/** Where a ray may cross the plane or cone that an edge makes when it turns about Z. */
function crossingsOf({ from, to }: SectionEdge, start: Vec3, way: Vec3): number[] {
  const ends = Math.abs(way.z) < TINY ? [] : [(to.x - start.z) / way.z];
  if (Math.abs(to.x - from.x) < 1e-9) return ends;
  const slope = (to.y - from.y) / (to.x - from.x);
  const radiusMm = from.y + slope * (start.z - from.x);
  const growth = slope * way.z;
  const onCone = rootsOf(
    way.x ** 2 + way.y ** 2 - growth ** 2,
    start.x * way.x + start.y * way.y - radiusMm * growth,
    start.x ** 2 + start.y ** 2 - radiusMm ** 2,
  );
  const isOnEdge = (at: number) => {
    const z = start.z + at * way.z;
    return (z - from.x) * (z - to.x) <= 1e-9;
  };
  return [...ends, ...onCone.filter(isOnEdge)];
}

function isInSection(edges: readonly SectionEdge[], { x, y, z }: Vec3): boolean {
  const radiusMm = Math.hypot(x, y) + 1e-9;
  let isInside = false;
  for (const { from, to } of edges) {
    if (from.x > z === to.x > z) continue;
    if (from.y + ((z - from.x) / (to.x - from.x)) * (to.y - from.y) > radiusMm)
      isInside = !isInside;
  }
  return isInside;
}

function spansWithout(spans: readonly Span[], from: number, to: number): Span[] {
  const left: Span[] = [];
  for (const [start, end] of spans) {
    if (Math.min(end, from) - start > SLIVER_MM) left.push([start, Math.min(end, from)]);
    if (end - Math.max(start, to) > SLIVER_MM) left.push([Math.max(start, to), end]);
  }
  return left;
}

/** What rays along a basis's z find of a solid, within a box. */
export class Material {
  private readonly faces: ReturnType<typeof facesOf>;
  private readonly cuts: ReturnType<typeof seenIn>[];

  constructor(
    private readonly solid: Solid,
    private readonly basis: Matrix,
    within: Box,
  ) {
    this.faces = facesOf(solid.blank);
    // The latest cuts are the deepest, and so settle a ray soonest.
    this.cuts = solid.cuts
      .filter(({ reach }) => overlaps(reach, within))
      .map(({ pass }) => seenIn(basis, pass))
      .reverse();
  }

  get cutCount(): number {
    return this.cuts.length;
  }

  /** Where the ray through (u, v) first has material between `from` and `to`. */
  firstAt(u: number, v: number, from: number, to: number): number | undefined {
    let spans = this.unmilled(addScaled(scale(this.basis.x, u), this.basis.y, v), from, to);
    for (const { swept, box } of this.cuts) {
      const first = spans[0];
      if (!first) break;
      const { low, high } = box;
      if (u < low.x || u > high.x || v < low.y || v > high.y || high.z < first[0]) continue;
      if (swept.meets(u, v)) spans = spansWithout(spans, swept.entry.at, swept.exit.at);
    }
    return spans[0]?.[0];
  }

  private unmilled(start: Vec3, from: number, to: number): Span[] {
    const way = this.basis.z;
    let [low, high] = [from, to];
    for (const { normal, distanceMm } of this.faces) {
      const slope = dot(normal, way);
      const roomMm = distanceMm - dot(normal, start);
      if (slope > TINY) high = Math.min(high, roomMm / slope);
      else if (slope < -TINY) low = Math.max(low, roomMm / slope);
      else if (roomMm < 0) return [];
    }
    if (low >= high) return [];
    const edges = this.solid.section?.edges;
    if (!edges) return [[low, high]];
    const crossings = edges
      .flatMap((edge) => crossingsOf(edge, start, way))
      .filter((at) => at > low && at < high)
      .sort((a, b) => a - b);
    return [...crossings, high]
      .map((end, i): Span => [crossings[i - 1] ?? low, end])
      .filter(([a, b]) => b - a > 1e-9 && isInSection(edges, addScaled(start, way, (a + b) / 2)));
  }
}
