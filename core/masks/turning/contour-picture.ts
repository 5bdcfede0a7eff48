import { arcPoints, type Point } from '../pictures/sketch';
import { drawAllowances } from './allowance-picture';
import { cylinderOver } from './stock-picture';
import type { AllowanceFields } from './turning-rows';
import { moved, type View } from './view';

/** The shaft that stands for the user's contour, and the blanks around it. */

const FRONT: Point = [290, 322];
const REAR: Point = [78, 156];
const TAPER: readonly [Point, Point] = [
  [238, 308],
  [208, 246],
];
// prettier-ignore
const RELIEF: readonly Point[] = [[190, 246], [156, 270], [128, 270], [128, 246]];
const CORNER: Point = [312, 130];

export function shaftContour(hasRelief: boolean): Point[] {
  const fillet = arcPoints([98, 226], 20, 270, 180);
  return [FRONT, [276, 308], ...TAPER, ...(hasRelief ? RELIEF : []), ...fillet, REAR];
}

export type BlankShape = 'bounds' | 'cylinder' | 'allowance' | 'ownContour' | 'residual';

const ALLOWANCE = { along: 30, across: 40 };

export function shaftBlank(shape: BlankShape): Point[] {
  const contour = shaftContour(false);
  if (shape === 'bounds') return cylinderOver(contour, [FRONT[0], REAR[1]]);
  if (shape === 'cylinder') return cylinderOver(contour, CORNER);
  const { along, across } = ALLOWANCE;
  if (shape === 'allowance')
    return [
      moved(FRONT, along, 0),
      ...contour.map((point) => moved(point, along, -across)),
      moved(REAR, 0, -across),
    ];
  // prettier-ignore
  return shape === 'residual'
    ? [[300, 322], [280, 298], [246, 298], [215, 236], [180, 200], [130, 146], [78, 146]]
    : [[316, 322], [312, 268], [280, 250], [256, 200], [190, 184], [160, 130], [78, 130]];
}

export function drawShaftAllowances(view: View, fields: AllowanceFields): void {
  drawAllowances(view, fields, { floor: [260, 308], wall: [78, 200], slope: TAPER });
}

/** The way down into the relief, or its outline in the material that stays. */
export function drawRelief(view: View, isCut: boolean, choice: string, feed: string): void {
  if (!isCut) return view.line('hidden', RELIEF, choice);
  // prettier-ignore
  view.move('feed', [[196, 238], [163, 260], [139, 260]], choice, feed);
  view.name(feed, [160, 286]);
}

export interface BlankFields {
  readonly across: string;
  readonly along: string;
  readonly isAcrossAbsolute: boolean;
  readonly isAlongAbsolute: boolean;
}

export function drawBlankSize(view: View, shape: BlankShape, fields: BlankFields): void {
  const { across, along } = fields;
  if (shape === 'allowance') {
    view.span(across, [112, 246], [112, 246 - ALLOWANCE.across], [104, 264]);
    view.distance(along, FRONT, moved(FRONT, ALLOWANCE.along, 0), { y: 344 });
    return;
  }
  const [frontX, topY] = CORNER;
  if (fields.isAcrossAbsolute) view.level(across, CORNER, { x: 356 });
  else view.distance(across, REAR, [REAR[0], topY], { x: 56 });
  if (fields.isAlongAbsolute) view.level(along, CORNER, { y: 84 });
  else view.distance(along, FRONT, [frontX, FRONT[1]], { y: 344 });
}
