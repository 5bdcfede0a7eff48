import type { Drawing } from '../pictures/drawing';
import { box, circle, headingDeg, polar, polyline, type Point } from '../pictures/sketch';

/** The workpiece zero, at the lower left corner of a plate that is seen from above. */
export const ZERO: Point = [44, 356];

export function drawPlateFromAbove(drawing: Drawing): void {
  drawing.shape('part', box(ZERO, [392, 8]));
  drawing.axes(ZERO, 'X', 'Y', { isOnLines: true });
  drawing.referencePoint(ZERO);
}

/** A point's two coordinates, below and beside the plate. */
export function drawPosition(
  drawing: Drawing,
  xField: string,
  yField: string,
  at: Point,
  [xOrigin, yOrigin]: readonly [Point, Point] = [ZERO, ZERO],
): void {
  drawing.distance(xField, xOrigin, at, { y: 386 });
  drawing.distance(yField, yOrigin, at, { x: 27 });
}

const HOLE_RADIUS = 12;

/** A position with its number, or crossed out if it is skipped. */
export function drawHole(drawing: Drawing, at: Point, name: string | undefined, field?: string) {
  drawing.shape('removed', circle(at, HOLE_RADIUS), field);
  if (name !== undefined) return drawing.text(name, at);
  const stroke = (deg: number) => polyline([polar(at, -16, deg), polar(at, 16, deg)]);
  drawing.shape('edge', stroke(45) + stroke(135), '_HIDE');
}

/** The rapid from each hole to the next, from rim to rim. */
export function drawWays(drawing: Drawing, holes: readonly Point[], field?: string): void {
  holes.forEach((to, i) => {
    const from = holes[i - 1];
    if (!from) return;
    const deg = headingDeg(from, to);
    drawing.move('rapid', [polar(from, HOLE_RADIUS, deg), polar(to, -HOLE_RADIUS, deg)], field);
  });
}
