import { swingRadiusMm, type Blank } from '../../data/blank';
import { planePoint, rectangle, type Polyline } from '../../geometry/chains';
import { overlap, without, type Region } from '../../geometry/regions';
import { add, distanceFromSegment, type Vec3 } from '../../geometry/vector';
import { convexHull } from '../turning-tools';
import { UNCUT } from './rays';

/** A straight piece of a section's outline, with the material on its left. */
export interface SectionEdge {
  readonly from: Vec3;
  readonly to: Vec3;
  /** The move that has made it. */
  readonly tag: number;
}

interface Cut {
  readonly outline: Polyline;
  readonly bounds: Bounds;
  readonly tag: number;
  readonly earlier: Cut | undefined;
}

type Bounds = readonly [left: number, right: number, bottom: number, top: number];

const ON_EDGE_MM = 5e-4;
/** Rounding to the polygon library's grid leaves slivers of about this size. */
const SMALLEST_AREA_MM2 = 1e-4;

function boundsOf(outline: Polyline): Bounds {
  const [xs, ys] = [outline.map(({ x }) => x), outline.map(({ y }) => y)];
  return [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
}

export function sides(outline: Polyline): [Vec3, Vec3][] {
  return outline.map((to, i) => [outline.at(i - 1) as Vec3, to]);
}

function areaOf(region: Region): number {
  return region.flatMap(sides).reduce((sum, [a, b]) => sum + (a.x * b.y - b.x * a.y) / 2, 0);
}

/** What a convex outline passes over between two places. */
export function sweptOutline(outline: Polyline, from: Vec3, to: Vec3): Polyline {
  return convexHull(outline.flatMap((point) => [add(point, from), add(point, to)]));
}

/** Half of the section through a turned part: x runs along Z, and y is the radius. A cut gives a new one. */
export class Section {
  private knownEdges: readonly SectionEdge[] | undefined;

  constructor(
    readonly region: Region,
    private readonly bounds: Bounds = boundsOf(region.flat()),
    private readonly lastCut?: Cut,
  ) {}

  static ring(
    [left, right]: readonly [number, number],
    [inner, outer]: readonly [number, number],
  ): Section {
    return new Section([rectangle(planePoint(left, inner), planePoint(right, outer))]);
  }

  static of(blank: Blank): Section {
    const boreMm = blank.shape === 'cylinder' ? blank.boreMm : 0;
    return Section.ring([blank.bottomMm, blank.topMm], [boreMm / 2, swingRadiusMm(blank)]);
  }

  /** By Pappus's theorem. */
  get volumeMm3(): number {
    const moment = ([a, b]: [Vec3, Vec3]) => ((a.x * b.y - b.x * a.y) * (a.y + b.y)) / 6;
    return 2 * Math.PI * this.region.flatMap(sides).reduce((sum, side) => sum + moment(side), 0);
  }

  get edges(): readonly SectionEdge[] {
    this.knownEdges ??= this.region
      .flatMap(sides)
      .map(([from, to]) => ({ from, to, tag: this.tagAt(from, to) }));
    return this.knownEdges;
  }

  meets(outline: Polyline): boolean {
    return this.isNear(outline) && areaOf(overlap(this.region, [outline])) > SMALLEST_AREA_MM2;
  }

  /** Itself, if the outlines take nothing away. Each runs counter-clockwise. */
  without(outlines: readonly Polyline[], tag: number): Section {
    const near = outlines.filter((outline) => this.isNear(outline));
    if (near.length === 0) return this;
    const region = without(this.region, near);
    if (areaOf(this.region) - areaOf(region) <= SMALLEST_AREA_MM2) return this;
    let { lastCut } = this;
    for (const outline of near)
      lastCut = { outline, bounds: boundsOf(outline), tag, earlier: lastCut };
    return new Section(region, this.bounds, lastCut);
  }

  /** Only this part of it. Its faces still know their moves. */
  within(region: Region): Section {
    return new Section(region, this.bounds, this.lastCut);
  }

  private isNear(outline: Polyline): boolean {
    const [left, right, bottom, top] = boundsOf(outline);
    const own = this.bounds;
    return left < own[1] && right > own[0] && bottom < own[3] && top > own[2];
  }

  private tagAt(from: Vec3, to: Vec3): number {
    const middle = planePoint((from.x + to.x) / 2, (from.y + to.y) / 2);
    for (let cut = this.lastCut; cut; cut = cut.earlier) {
      const [left, right, bottom, top] = cut.bounds;
      const beyondMm = Math.max(
        left - middle.x,
        middle.x - right,
        bottom - middle.y,
        middle.y - top,
      );
      if (beyondMm > ON_EDGE_MM) continue;
      if (sides(cut.outline).some(([a, b]) => distanceFromSegment(middle, a, b) < ON_EDGE_MM))
        return cut.tag;
    }
    return UNCUT;
  }
}
