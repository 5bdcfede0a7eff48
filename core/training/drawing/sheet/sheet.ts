import { flattened, linesThrough, planePoint, type Chain } from '../../../geometry/chains';
import type { Polyline } from '../../../geometry/chains';
import { leftOf, lengthOf, pointAlong, radiusOf, type Element } from '../../../geometry/element';
import { closed } from '../../../geometry/regions';
import { addScaled, distance, subtract, type Vec3 } from '../../../geometry/vector';
import {
  around,
  frameAt,
  overlaps,
  PENS,
  type Drawing,
  type Frame,
  type Label,
  type Pen,
} from './drawing';

const CELL = 3;
const ARROW = { length: 7, halfWidth: 1.3 };
const LABEL_GAP = 0.4;

function keyOf(column: number, row: number): number {
  return (row + 8192) * 16_384 + column + 8192;
}

function pointText({ x, y }: Vec3): string {
  return `${Number(x.toFixed(2))} ${Number(y.toFixed(2))}`;
}

/** In halves, since SVG cannot say a whole circle. */
function elementText(element: Element): string {
  if (!element.centre) return `L${pointText(element.to)}`;
  const radius = radiusOf(element).toFixed(3);
  const arc = `A${radius} ${radius} 0 0 ${element.sweepRad > 0 ? 1 : 0} `;
  const middle = pointAlong(element, lengthOf(element) / 2);
  return `${arc}${pointText(middle)}${arc}${pointText(element.to)}`;
}

/** What has been drawn so far. It knows where there is ink, so that labels can find room. */
export class Sheet {
  readonly labels: Label[] = [];
  /** Round all that is drawn. */
  frame: Frame = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  private readonly paths = new Map<Pen, string[]>(PENS.map((pen) => [pen, []]));
  private readonly inked = new Set<number>();

  line(pen: Pen, ...points: Polyline): void {
    this.paths.get(pen)?.push(`M${points.map(pointText).join('L')}`);
    this.ink(points);
  }

  area(pen: Pen, outlines: readonly Polyline[]): void {
    for (const outline of outlines) if (outline.length > 0) this.line(pen, ...closed(outline));
  }

  chain(pen: Pen, chain: Chain): void {
    const [first] = chain;
    if (!first) return;
    this.paths.get(pen)?.push(`M${pointText(first.from)}${chain.map(elementText).join('')}`);
    this.ink(flattened(chain));
  }

  /** `heading` is the unit vector in which it points. */
  arrow(tip: Vec3, heading: Vec3): void {
    const tail = addScaled(tip, heading, -ARROW.length);
    const barbs = [1, -1].map((side) => addScaled(tail, leftOf(heading), side * ARROW.halfWidth));
    this.area('solid', [[tip, ...barbs]]);
  }

  write(label: Label): void {
    this.labels.push(label);
    this.frame = around(this.frame, label.frame);
  }

  /** Keeps labels out of an area that shows no ink, or only hatching. */
  reserve({ left, top, right, bottom }: Frame): void {
    for (let y = top; y <= bottom; y += 2 * CELL)
      this.ink([planePoint(left, y), planePoint(right, y)]);
  }

  hasLabelIn(frame: Frame): boolean {
    return this.labels.some((label) => overlaps(label.frame, frame, LABEL_GAP));
  }

  /** How many cells of the frame have ink. It stops counting at `enough`. */
  inkIn({ left, top, right, bottom }: Frame, enough = Infinity): number {
    let count = 0;
    for (let row = Math.floor(top / CELL); row * CELL < bottom && count < enough; row++)
      for (let column = Math.floor(left / CELL); column * CELL < right; column++)
        if (this.inked.has(keyOf(column, row))) count++;
    return count;
  }

  /** What a line between two points would run into. */
  metBy(from: Vec3, to: Vec3): { inkCells: number; labels: number } {
    const points = this.pointsAlong(from, to);
    const reach = around(frameAt(from.x, from.y, 0, 0), frameAt(to.x, to.y, 0, 0));
    const isMet = ({ frame }: Label) =>
      overlaps(frame, reach, 2) &&
      points.some(({ x, y }) => overlaps(frame, frameAt(x, y, 0, 0), 2));
    return {
      inkCells: points.filter((point) => this.inked.has(this.cellOf(point))).length,
      labels: this.labels.filter(isMet).length,
    };
  }

  finished(frame: Frame): Drawing {
    const paths = Object.fromEntries([...this.paths].map(([pen, parts]) => [pen, parts.join('')]));
    return { frame, paths: paths as Drawing['paths'], labels: this.labels };
  }

  private cellOf({ x, y }: Vec3): number {
    return keyOf(Math.floor(x / CELL), Math.floor(y / CELL));
  }

  private pointsAlong(from: Vec3, to: Vec3): Vec3[] {
    const steps = Math.max(1, Math.ceil(distance(from, to) / CELL));
    const way = subtract(to, from);
    return Array.from({ length: steps + 1 }, (_, i) => addScaled(from, way, i / steps));
  }

  private ink(points: Polyline): void {
    for (const { x, y } of points) this.frame = around(this.frame, frameAt(x, y, 0, 0));
    for (const { from, to } of linesThrough(points))
      for (const point of this.pointsAlong(from, to)) this.inked.add(this.cellOf(point));
  }
}
