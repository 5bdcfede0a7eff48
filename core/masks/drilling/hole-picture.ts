import { depthMeasure } from '../depth-row';
import type { DepthRow, Form } from '../mask';
import type { Drawing } from '../pictures/drawing';
import { box, polygon, polyline, type Point } from '../pictures/sketch';
import { drawDrill } from '../pictures/tools';
import { drawDwell, level, through, upright } from './symbols';

/** Where the planes lie on the sheet, in a section through a hole. */
export const LEVELS = { retraction: 122, safety: 158, top: 190, depth: 328, bottom: 380 };

export interface HoleView {
  readonly x: number;
  readonly radius: number;
  /** The plate's edges. */
  readonly left: number;
  readonly right: number;
}

/** The path runs within the hole. */
export const CENTRED: HoleView = { x: 180, radius: 26, left: 40, right: 320 };
/** The path is spread out to the right of the plate. */
export const ASIDE: HoleView = { x: 62, radius: 20, left: 10, right: 114 };

export const TOOL_LENGTH = 112;
export const NAMES_X = 364;
/** How far the ways in and out are drawn beside the axis. */
export const LANE = 9;

export interface PlaneFields {
  readonly retraction: string;
  readonly reference: string;
  readonly safety: string;
}

export const HOLE_PLANES: PlaneFields = { retraction: 'RTP', reference: 'RFP', safety: 'SDIS' };

export function drawPlate(
  drawing: Drawing,
  view: HoleView,
  hole: readonly Point[],
  field?: string,
) {
  drawing.shape('section', box([view.left, LEVELS.top], [view.right, LEVELS.bottom]));
  drawing.shape('removed', polygon(hole), field);
}

/** The axis, and the planes that every drilling call has. */
export function drawPlanes(drawing: Drawing, view: HoleView, fields = HOLE_PLANES, axis = 'Z') {
  const { retraction, safety, top, depth } = LEVELS;
  const safetyX = view.left + 24;
  drawing.shape('centre', polyline(upright(view.x, 4, depth + 4)));
  drawing.level(fields.retraction, [view.x, retraction], [NAMES_X, retraction]);
  drawing.level(fields.reference, [view.right, top], [NAMES_X, top]);
  drawing.distance(fields.safety, [view.x, safety], [safetyX, top], { x: safetyX });
  drawing.axes([348, 52], axis === 'X' ? 'Z' : 'X', axis);
}

/** An absolute depth is a level, and an incremental one a distance from the reference plane. */
export function drawDepth(drawing: Drawing, field: string, isAbsolute: boolean, at: Point): void {
  if (isAbsolute) return drawing.level(field, at, [NAMES_X, at[1]]);
  const x = NAMES_X - 4;
  drawing.distance(field, [x, LEVELS.top], at, { x, labelAt: [x + 16, (LEVELS.top + at[1]) / 2] });
}

export function drawDepthRow(drawing: Drawing, row: DepthRow, form: Form, at: Point): void {
  drawDepth(drawing, row.id, depthMeasure(row, form) === 'absolute', at);
}

/** Where a drill's full diameter ends. */
function shoulderOf({ x, radius }: HoleView, tipY = LEVELS.depth): Point {
  return [x + radius, tipY - radius * 0.6];
}

export function drilledHole(view: HoleView, tipY = LEVELS.depth): Point[] {
  const { x, radius } = view;
  const [, shoulder] = shoulderOf(view, tipY);
  return [
    ...upright(x - radius, LEVELS.top, shoulder),
    [x, tipY],
    ...upright(x + radius, shoulder, LEVELS.top),
  ];
}

/** A twist drill above its hole. Gives the point that the depth refers to. */
export function drawDrilling(drawing: Drawing, view: HoleView, form: Form): Point {
  const { x, radius } = view;
  const tip: Point = [x, LEVELS.retraction];
  const isToShank = form.is('_GMODE.10', 'shank');
  drawPlate(drawing, view, drilledHole(view));
  drawDrill(drawing, tip, radius, TOOL_LENGTH);
  const [, shoulder] = shoulderOf(view, LEVELS.retraction);
  const point = through([x - radius, shoulder], tip, [x + radius, shoulder]);
  const meant = isToShank ? level(shoulder, x - radius, x + radius) : point;
  drawing.shape('edge', polyline(meant), '_GMODE.10');
  return isToShank ? shoulderOf(view) : [x, LEVELS.depth];
}

export function drawApproach(drawing: Drawing, x: number): void {
  drawing.move('rapid', upright(x, LEVELS.retraction, LEVELS.safety));
}

/** In at feed, a dwell, and out at rapid. */
export function drawPlunge(drawing: Drawing, x: number, tipY: number): void {
  const endY = tipY - LANE;
  drawApproach(drawing, x - LANE);
  drawing.move('feed', upright(x - LANE, LEVELS.safety, endY));
  drawing.move('rapid', upright(x + LANE, endY, LEVELS.retraction));
  drawDwell(drawing, 'DTB', [x, tipY + 16]);
}
