import {
  arcPoints,
  between,
  box,
  placed,
  polar,
  polygon,
  polyline,
  roundedRectangle,
  type Point,
} from '../../pictures/sketch';
import { drawToolFromAbove } from '../../pictures/tools';
import { meaningOf } from '../names';
import { isRoughing, type Scene } from './views';

/** The pieces of a view from above. */

export const ZERO: Point = [38, 364];
export const MIDDLE: Point = [222, 180];
/** Figures are drawn turned, so that their angle can be shown. */
export const TURN_DEG = 15;
export const PLATE = box([54, 14], [392, 346]);
export const STOCK = 8;
const TOOL_RADIUS = 15;

/** A wall, by the lines that run an offset away from it, on the side of the cutter. */
export interface Wall {
  /** Counter-clockwise. */
  ring(offset: number): Point[];
  /** Where the allowance and the step from ring to ring are measured, and where the cutter stands. */
  stockAt(offset: number): Point;
  stepAt(offset: number): Point;
  cutterAt(offset: number): Point;
  readonly isOutside?: boolean;
}

export function drawPlate({ drawing }: Scene): void {
  drawing.shape('part', PLATE);
}

/** X0 and Y0, from the work's zero. */
export function drawPosition(scene: Scene, point: Point, choice?: string): void {
  drawCoordinates(scene, [scene.names.x, scene.names.y], point);
  scene.drawing.referencePoint(point, choice);
}

export function drawCoordinates(
  { drawing }: Scene,
  fields: readonly [string, string],
  point: Point,
): void {
  drawing.distance(fields[0], ZERO, point, { y: 393 });
  drawing.distance(fields[1], ZERO, point, { x: 23 });
  drawing.axes(ZERO, 'X', 'Y');
}

/** The angle opens towards the side of the sheet that has room for it. */
export function drawRotation({ drawing, names }: Scene, vertex: Point, radius = 140): void {
  const fromDeg = vertex[0] > MIDDLE[0] + 20 ? 180 : 0;
  drawing.angle(names.angle, vertex, radius, [fromDeg, fromDeg + TURN_DEG]);
}

export function rectangleWall(
  centre: Point,
  [length, width]: Point,
  corner: number,
  angleDeg = TURN_DEG,
): Wall {
  const at = placed(centre, angleDeg);
  return {
    // Turned by a quarter, it starts on a long side, where its arrow has room.
    ring: (offset) =>
      roundedRectangle(
        centre,
        [width - 2 * offset, length - 2 * offset],
        Math.max(0, corner - offset),
        angleDeg - 90,
      ),
    stockAt: (offset) => at(-Math.min(length / 5, length / 2 - corner), offset - width / 2),
    stepAt: (offset) => at(-length / 9, width / 2 - offset),
    cutterAt: (offset) => at(Math.min(length / 5, length / 2 - corner), width / 2 - offset),
  };
}

export function circleWall(centre: Point, radius: number): Wall {
  return {
    ring: (offset) => arcPoints(centre, radius - offset, 245, 600),
    stockAt: (offset) => polar(centre, radius - offset, -50),
    stepAt: (offset) => polar(centre, radius - offset, 100),
    cutterAt: (offset) => polar(centre, radius - offset, 5),
  };
}

/** The same wall, with the material inside it. */
export function fromOutside(wall: Wall): Wall {
  return {
    ring: (offset) => wall.ring(-offset),
    stockAt: (offset) => wall.stockAt(-offset),
    stepAt: (offset) => wall.stepAt(-offset),
    cutterAt: (offset) => wall.cutterAt(-offset),
    isOutside: true,
  };
}

/** With M3, climb milling runs counter-clockwise in a pocket. */
export function isCounterClockwise({ form, names }: Scene, isOutside = false): boolean {
  const direction = meaningOf(form, names.direction);
  if (direction === 'G2' || direction === 'G3') return direction === 'G3';
  return (direction === 'conventional') === isOutside;
}

/** What is left on the wall, or taken off it. */
export function drawWallStock({ drawing, names, work }: Scene, wall: Wall): void {
  const strip = polygon(wall.ring(0)) + polygon(wall.ring(work === 'chamfer' ? -STOCK : STOCK));
  drawing.shape('allowance', strip, names.work);
  drawing.shape('edge', polygon(wall.ring(0)));
}

export function drawCavity(scene: Scene, wall: Wall): void {
  scene.drawing.shape(isRoughing(scene) ? 'removed' : 'floor', polygon(wall.ring(0)));
  drawWallStock(scene, wall);
}

export function drawWallAllowance({ drawing, names }: Scene, wall: Wall): void {
  const labelAt = wall.stockAt(-26);
  drawing.distance(names.wall, wall.stockAt(0), wall.stockAt(STOCK), { labelAt });
}

function clearsArea({ work }: Scene): boolean {
  return !['finishWall', 'chamfer', 'semiFinish'].includes(work);
}

/** The cutter with its feed. */
export function drawCutter({ drawing, names }: Scene, at: Point, radius = TOOL_RADIUS): void {
  drawToolFromAbove(drawing, at, radius);
  drawing.name(names.feed, polar(at, radius + 2, 45), 30);
}

/** The cutter's rings along a wall, at most `count` of them and `step` apart. */
export function drawRings(
  scene: Scene,
  wall: Wall,
  count: number,
  { step = 24, hasCutter = true } = {},
): void {
  const { drawing, names, work } = scene;
  const nearest = work === 'chamfer' ? STOCK : TOOL_RADIUS + (isRoughing(scene) ? STOCK : 0);
  const hasSeveral = clearsArea(scene) || scene.focus === names.stepOver;
  const rings = Array.from({ length: hasSeveral ? count : 1 }, (_, i) => {
    const ring = wall.ring(nearest + i * step);
    const start = between(ring[0] ?? MIDDLE, ring.at(-1) ?? MIDDLE);
    const closed = [start, ...ring, start];
    return isCounterClockwise(scene, wall.isOutside) ? closed : closed.reverse();
  });
  for (const ring of rings) drawing.move('feed', ring, names.direction);
  const first = rings[0] ?? [];
  if (scene.focus === names.feed) drawing.shape('feed', polyline(first), names.feed);
  if (hasCutter) drawCutter(scene, wall.cutterAt(nearest));
  if (!hasSeveral) return;
  const [outer, inner] = [wall.stepAt(nearest), wall.stepAt(nearest + step)];
  const [x, y] = between(outer, inner);
  drawing.distance(names.stepOver, outer, inner, { labelAt: [x - 21, y + 4] });
}

const CORNERS: Readonly<Record<string, Point>> = {
  lowerLeft: [-1, -1],
  lowerRight: [1, -1],
  upperLeft: [-1, 1],
  upperRight: [1, 1],
};

/** L, W, R, α0 and the reference point of a rectangle in the middle, with its sizes `clear` of it. */
export function drawRectangleSizes(
  scene: Scene,
  size: Point,
  corner: number,
  clear: number,
  reach = 140,
): void {
  const { drawing, form, names } = scene;
  const at = placed(MIDDLE, TURN_DEG);
  const [along, across] = [size[0] / 2, size[1] / 2];
  const reference = drawing.shows('_GMODE.1000') ? form.meaning('_GMODE.1000') : undefined;
  const [right, up] = CORNERS[reference ?? ''] ?? [0, 0];
  const point = at(right * along, up * across);
  drawing.distance(names.length, at(-along, across), at(along, across), { offset: clear });
  drawing.distance(names.width, at(-along, -across), at(-along, across), { offset: clear });
  const centre = at(along - corner, corner - across);
  drawing.leader(names.corner, polar(centre, corner + 30, -20), polar(centre, corner, -20));
  drawRotation(scene, point, right > 0 && up > 0 ? reach + 65 : reach);
  drawPosition(scene, point, '_GMODE.1000');
}

/** Through a circle's centre, or from it. */
export function drawRoundSize(
  { drawing }: Scene,
  field: string,
  { radius, angleDeg, isRadius = false }: { radius: number; angleDeg: number; isRadius?: boolean },
): void {
  const from = isRadius ? MIDDLE : polar(MIDDLE, -radius, angleDeg);
  const labelAt = polar(MIDDLE, radius + 15, angleDeg);
  drawing.distance(field, from, polar(MIDDLE, radius, angleDeg), { labelAt });
}
