import { addScaled, dot, UNIT, type Vec3 } from '../../../core/geometry/vector';
import { STROKE } from '../../../core/kernel/status';
import type { Projection } from '../../areas/machine/projection';
import type { Framing } from './framing';

const FILLED_SHARE = 0.86;

export interface Viewport extends Framing {
  readonly widthPx: number;
  readonly heightPx: number;
}

/** Points, each with the stroke that leads to it. More may be added at the end. */
export interface DrawnPath {
  readonly count: number;
  /** It changes whenever points were removed, so that drawings start again. */
  readonly generation: number;
  /** With it, a long path is drawn over several frames, and keys are heard between them. */
  readonly pointsInAFrame?: number;
  point(index: number): Vec3 & { readonly stroke: number | undefined };
}

export interface Fitting {
  /** The fitted box grows in steps of this size, so that the picture does not creep. */
  readonly stepMm: number;
  readonly smallestSpanMm: number;
  /** Without the zero, a path that never feeds is fitted by its rapids. */
  readonly includesZero: boolean;
}

const NO_BOX = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };

/** Maps space to the canvas so that everything cut so far is in the picture. */
export class Camera {
  pxPerMm = 1;
  private feedBox = NO_BOX;
  private rapidBox = NO_BOX;
  private fittedCount = 0;
  private origin = { x: 0, y: 0 };

  constructor(
    readonly projection: Projection,
    private readonly fitting: Fitting,
  ) {}

  /** It changes whenever the mapping does. */
  get key(): string {
    return `${this.pxPerMm} ${this.origin.x} ${this.origin.y}`;
  }

  suits(projection: Projection, fitting: Fitting): boolean {
    return (
      projection === this.projection && JSON.stringify(fitting) === JSON.stringify(this.fitting)
    );
  }

  fit(path: DrawnPath, zeroMm: Vec3, { widthPx, heightPx, zoom, pan }: Viewport): void {
    for (; this.fittedCount < path.count; this.fittedCount++) {
      const point = path.point(this.fittedCount);
      if (point.stroke === STROKE.rapid) this.rapidBox = this.grown(this.rapidBox, point);
      if (point.stroke !== STROKE.feed) continue;
      this.feedBox = this.grown(this.grown(this.feedBox, path.point(this.fittedCount - 1)), point);
    }
    const { smallestSpanMm, includesZero } = this.fitting;
    const tight = [this.feedBox, this.rapidBox].find((box) => !includesZero && box !== NO_BOX);
    const { left, right, bottom, top } = tight ?? this.grown(this.feedBox, zeroMm);
    const across = widthPx / Math.max(right - left, smallestSpanMm);
    const down = heightPx / Math.max(top - bottom, smallestSpanMm);
    this.pxPerMm = Math.min(across, down) * FILLED_SHARE * zoom;
    this.origin = {
      x: widthPx / 2 + pan.x * heightPx - ((left + right) / 2) * this.pxPerMm,
      y: heightPx / 2 + pan.y * heightPx + ((bottom + top) / 2) * this.pxPerMm,
    };
  }

  /** A long cut joins the path only at its end, and the tool would leave the picture before. */
  include(tipMm: Vec3): void {
    this.feedBox = this.grown(this.feedBox, tipMm);
  }

  toCanvas(point: Vec3): [number, number] {
    const { projection, origin, pxPerMm } = this;
    return [
      origin.x + dot(point, projection.right) * pxPerMm,
      origin.y - dot(point, projection.up) * pxPerMm,
    ];
  }

  /** The crossing of the grid through `zero` that is nearest to a point of the canvas. */
  crossingNear(xPx: number, yPx: number, zero: Vec3, gridMm: number): Vec3 {
    const { right, up, grid } = this.projection;
    const [first, second] = grid;
    const [zeroX, zeroY] = this.toCanvas(zero);
    const [across, upwards] = [(xPx - zeroX) / this.pxPerMm, (zeroY - yPx) / this.pxPerMm];
    const determinant = right[first] * up[second] - right[second] * up[first];
    const onGrid = (mm: number) => Math.round(mm / determinant / gridMm) * gridMm;
    const along = addScaled(
      zero,
      UNIT[first],
      onGrid(across * up[second] - upwards * right[second]),
    );
    return addScaled(along, UNIT[second], onGrid(upwards * right[first] - across * up[first]));
  }

  private grown(box: typeof NO_BOX, point: Vec3) {
    const { left, right, bottom, top } = box;
    const { stepMm } = this.fitting;
    const [xMm, yMm] = [dot(point, this.projection.right), dot(point, this.projection.up)];
    if (xMm >= left && xMm <= right && yMm >= bottom && yMm <= top) return box;
    const [x, y] = [xMm / stepMm, yMm / stepMm];
    return {
      left: Math.min(left, Math.floor(x) * stepMm),
      right: Math.max(right, Math.ceil(x) * stepMm),
      bottom: Math.min(bottom, Math.floor(y) * stepMm),
      top: Math.max(top, Math.ceil(y) * stepMm),
    };
  }
}
