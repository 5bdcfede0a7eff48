import {
  arcAbout,
  flattened,
  mappedChain,
  planePoint,
  type Chain,
  type Polyline,
} from '../../../geometry/chains';
import type { Vec3 } from '../../../geometry/vector';
import type { Pen } from './drawing';
import type { Sheet } from './sheet';

const ZERO_RADIUS = 5.5;

/** A part's millimetres on the sheet, with y upwards. */
export class View {
  constructor(
    readonly sheet: Sheet,
    readonly scale: number,
    private readonly origin: Vec3,
  ) {}

  at({ x, y }: Vec3): Vec3 {
    return planePoint(this.origin.x + x * this.scale, this.origin.y - y * this.scale);
  }

  line(pen: Pen, ...points: Polyline): void {
    this.sheet.line(pen, ...points.map((point) => this.at(point)));
  }

  area(pen: Pen, outlines: readonly Polyline[]): void {
    this.sheet.area(
      pen,
      outlines.map((outline) => outline.map((point) => this.at(point))),
    );
  }

  chain(pen: Pen, chain: Chain): void {
    this.sheet.chain(
      pen,
      mappedChain(chain, (point) => this.at(point), true),
    );
  }

  circle(pen: Pen, centre: Vec3, diameterMm: number): void {
    this.chain(pen, [arcAbout(centre, diameterMm / 2, 0, 360)]);
  }

  /** Its arms reach a little beyond the radius. */
  centreCross(centre: Vec3, radiusMm = 0): void {
    const { x, y } = this.at(centre);
    const arm = radiusMm * this.scale + 4;
    this.sheet.line('thin', planePoint(x - arm, y), planePoint(x + arm, y));
    this.sheet.line('thin', planePoint(x, y - arm), planePoint(x, y + arm));
  }

  /** The sign for the workpiece zero: a circle with two quarters filled. */
  zeroSign(point: Vec3): void {
    const centre = this.at(point);
    this.sheet.chain('thin', [arcAbout(centre, ZERO_RADIUS, 0, 360)]);
    const quarter = (startDeg: number) => flattened([arcAbout(centre, ZERO_RADIUS, startDeg, 90)]);
    this.sheet.area('solid', [
      [centre, ...quarter(90)],
      [centre, ...quarter(270)],
    ]);
    this.centreCross(point, ZERO_RADIUS / this.scale - 1 / this.scale);
  }
}
