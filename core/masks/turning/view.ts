import type { Drawing, Look } from '../pictures/drawing';
import {
  between,
  headingDeg,
  polar,
  polygon,
  polyline,
  SHEET_SIZE,
  type Point,
} from '../pictures/sketch';
import { crossed, isFace, type Lie } from './lie';

const MIDDLE = SHEET_SIZE / 2;
/** Material reaches this far, so that however the view lies it ends on the turning axis. */
export const BORDER = { near: 15, far: 385 };

type Fields = readonly (string | undefined)[];

/** The dimension line is level at this y, or upright at this x. */
type Place = { readonly x: number } | { readonly y: number };

export function moved([x, y]: Point, right: number, down: number): Point {
  return [x + right, y + down];
}

/**
 * Takes a drawing of a cut that runs to the left on top of the material, and mirrors or turns it
 * to where the cut lies: inside, on a face, or towards the other end.
 */
export class View {
  constructor(
    readonly drawing: Drawing,
    readonly lie: Lie,
    readonly focus: string,
  ) {}

  get isInside(): boolean {
    return this.lie.upwards[1] < 0;
  }

  /** Where a point comes to lie on the sheet. */
  readonly at = ([x, y]: Point): Point => {
    const { forwards, upwards } = this.lie;
    const [along, up] = [MIDDLE - x, MIDDLE - y];
    return [
      MIDDLE + along * forwards[0] + up * upwards[0],
      MIDDLE - along * forwards[1] - up * upwards[1],
    ];
  };

  /** The view of a cut along the other axis. `crossedPoint` gives its points. */
  crossed(): View {
    return new View(this.drawing, crossed(this.lie), this.focus);
  }

  isOn(...fields: Fields): boolean {
    return fields.includes(this.focus);
  }

  /** The part below a surface that is given from right to left, with the turning axis. */
  part(surface: readonly Point[], ...fields: Fields): void {
    const [rightX = 0] = surface[0] ?? [];
    const [, leftY = 0] = surface.at(-1) ?? [];
    const { near, far } = BORDER;
    const outline: Point[] = [[rightX, far], ...surface, [near, leftY], [near, far]];
    this.area(this.isInside || isFace(this.lie) ? 'section' : 'part', outline, ...fields);
    drawTurningAxis(this.drawing, far, this.isInside && this.lie.forwards[0] > 0 ? 345 : 26);
  }

  /** It lights up with each of the fields. */
  area(look: Look, points: readonly Point[], ...fields: Fields): void {
    this.drawing.shape(look, polygon(points.map(this.at)), this.litOf(fields));
  }

  line(look: Look, points: readonly Point[], ...fields: Fields): void {
    this.drawing.shape(look, polyline(points.map(this.at)), this.litOf(fields));
  }

  move(look: 'feed' | 'rapid', points: readonly Point[], ...fields: Fields): void {
    this.drawing.move(look, points.map(this.at), this.litOf(fields));
  }

  /** Its name stands on the side away from `from`, unless it is given a place. */
  distance(field: string, from: Point, to: Point, place: Place, labelAt?: Point): void {
    const onLine = ([x, y]: Point) => this.at('x' in place ? [place.x, y] : [x, place.y]);
    const [x, y] = between(onLine(from), onLine(to));
    const [fromX, fromY] = this.at(from);
    const isUpright = 'x' in place !== isFace(this.lie);
    const beside: Point = isUpright
      ? [x + (x > fromX ? 17 : -17), y]
      : [x, y + (y > fromY ? 12 : -12)];
    this.drawing.distance(field, this.at(from), this.at(to), {
      ...(isUpright ? { x } : { y }),
      labelAt: labelAt ? this.at(labelAt) : beside,
    });
  }

  /** Straight between two points, as for the thickness of a layer. */
  span(field: string, from: Point, to: Point, labelAt: Point): void {
    this.drawing.distance(field, this.at(from), this.at(to), { labelAt: this.at(labelAt) });
  }

  level(field: string, from: Point, place: Place): void {
    const to: Point = 'x' in place ? [place.x, from[1]] : [from[0], place.y];
    this.drawing.level(field, this.at(from), this.at(to));
  }

  leader(field: string, from: Point, target: Point): void {
    this.drawing.leader(field, this.at(from), this.at(target));
  }

  angle(field: string, vertex: Point, radius: number, degrees: Point, labelAt: Point): void {
    const onSheet = (deg: number) => headingDeg(this.at(vertex), this.at(polar(vertex, 1, deg)));
    const fromDeg = onSheet(degrees[0]);
    const sweepDeg = ((onSheet(degrees[1]) - fromDeg + 540) % 360) - 180;
    const legs: Point = [fromDeg, fromDeg + sweepDeg];
    this.drawing.angle(field, this.at(vertex), radius, legs, this.at(labelAt));
  }

  name(field: string, at: Point): void {
    this.drawing.name(field, this.at(at));
  }

  referencePoint(at: Point, ...fields: Fields): void {
    this.drawing.referencePoint(this.at(at), this.litOf(fields));
  }

  private litOf(fields: Fields): string | undefined {
    return this.isOn(...fields) ? this.focus : undefined;
  }
}

/** The same place on the sheet, as the crossed view names it. */
export function crossedPoint([x, y]: Point): Point {
  return [SHEET_SIZE - y, SHEET_SIZE - x];
}

export function drawTurningAxis(drawing: Drawing, y: number, axesX: number): void {
  const [left, right]: [Point, Point] = [
    [4, y],
    [SHEET_SIZE - 4, y],
  ];
  drawing.shape('centre', polyline([left, right]));
  drawing.axes([axesX, y], 'Z', 'X', { isOnLines: true });
}
