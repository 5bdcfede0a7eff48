import type { Drawing } from '../pictures/drawing';
import { arcPoints, box, circle, polar, polygon, polyline, type Point } from '../pictures/sketch';

/** Small signs for what a cycle does without moving an axis, and short ways to write lines. */

export function through(...points: Point[]): Point[] {
  return points;
}

export function upright(x: number, fromY: number, toY: number): Point[] {
  return through([x, fromY], [x, toY]);
}

export function level(y: number, fromX: number, toX: number): Point[] {
  return through([fromX, y], [toX, y]);
}

/** For a shape that several fields concern: the one with the cursor. */
export function either(focus: string, ...fields: string[]): string | undefined {
  return fields.find((field) => field === focus);
}

/** A clock, with the field's name below it unless it is given another place. */
export function drawDwell(drawing: Drawing, field: string, at: Point, nameAt?: Point): void {
  if (!drawing.shows(field)) return;
  drawing.shape('air', circle(at, 8), field);
  drawing.shape('edge', polyline([polar(at, 6, 90), at, polar(at, 5, -20)]), field);
  drawing.name(field, nameAt ?? polar(at, 19, -90));
}

/** The pause sign of a programmed stop. */
export function drawStop(drawing: Drawing, [x, y]: Point): void {
  drawing.shape('air', circle([x, y], 10));
  for (const left of [x - 4.5, x + 1.5])
    drawing.shape('holder', box([left, y - 5], [left + 3, y + 5]));
}

/** An arrow round an upright tool. Clockwise, as seen from the spindle, its near side runs left. */
export function drawRotation(
  drawing: Drawing,
  [x, y]: Point,
  radius: number,
  isClockwise: boolean,
  field?: string,
): void {
  const arc = arcPoints([0, 0], radius, 35, -200).map(([across, down]): Point => {
    return [x + (isClockwise ? across : -across), y + down * 0.3];
  });
  drawing.move('feed', arc, field);
}

/** The spindle from above, with the cutting edge at the angle where it stops. */
export function drawSpindleAngle(drawing: Drawing, field: string, centre: Point): void {
  if (!drawing.shows(field)) return;
  const edgeDeg = 55;
  const edge = [polar(centre, 14, edgeDeg - 28), polar(centre, 28, edgeDeg)];
  drawing.shape('part', circle(centre, 18));
  drawing.shape('cutter', polygon([...edge, polar(centre, 14, edgeDeg + 28)]));
  drawing.angle(field, centre, 38, [0, edgeDeg]);
}
