import { addScaled, COMPONENTS, UNIT, type Vec3 } from '../../../core/geometry/vector';
import { STROKE, type Status } from '../../../core/kernel/status';
import type { Projection } from '../../areas/machine/projection';
import { Camera, type DrawnPath, type Fitting, type Viewport } from './camera';
import { linesOf, POINTS_IN_A_PIECE, type Pixel } from './path-lines';

const GRID_LINES = 80;
/** A canvas draws thin lines many times as fast. */
const MOST_THICK_POINTS = 5000;
/** Within a long path, points this near to the last one drawn would only cost time. */
const LEAST_STEP_PX = 1.5;
const PICKING_REACH_REM = 0.8;

type Pen = CanvasRenderingContext2D;

function distanceFromStrokePx([x, y]: Pixel, [fromX, fromY]: Pixel, [toX, toY]: Pixel): number {
  const [across, down] = [toX - fromX, toY - fromY];
  const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(x - fromX - share * across, y - fromY - share * down);
}

/** A path keeps its camera when its window closes, so that a long one is not measured again. */
const cameras = new WeakMap<DrawnPath, { generation: number; camera: Camera }>();

function cameraOf(path: DrawnPath, projection: Projection, fitting: Fitting): Camera {
  const { generation } = path;
  const kept = cameras.get(path);
  if (kept?.generation === generation && kept.camera.suits(projection, fitting)) return kept.camera;
  const camera = new Camera(projection, fitting);
  cameras.set(path, { generation, camera });
  return camera;
}

/** Draws a path as it grows, and marks over it. What is drawn stays until the camera moves. */
export class PathPainter {
  /** The distance between grid lines. */
  gridMm = 10;
  private scene: { path: DrawnPath; camera: Camera } | undefined;
  private drawnKey = '';
  private drawnCount = 0;
  private readonly style = getComputedStyle(document.documentElement);

  constructor(
    private readonly pathPen: Pen,
    private readonly markPen: Pen,
    private readonly fitting: Fitting,
  ) {}

  /** Some of the path is left for the next frame. */
  get isBehind(): boolean {
    return this.drawnCount < (this.scene?.path.count ?? 0);
  }

  /** It also wipes the marks. */
  paintPath(
    path: DrawnPath,
    zeroMm: Vec3,
    projection: Projection,
    viewport: Viewport,
    cuttingAtMm?: Vec3,
  ): void {
    const camera = cameraOf(path, projection, this.fitting);
    if (this.scene?.camera !== camera) {
      this.scene = { path, camera };
      this.drawnKey = '';
    }
    if (cuttingAtMm) camera.include(cuttingAtMm);
    camera.fit(path, zeroMm, viewport);
    const key = `${camera.key} ${JSON.stringify([viewport, zeroMm])}`;
    if (key !== this.drawnKey) {
      this.drawnKey = key;
      this.drawnCount = 0;
      for (const { canvas } of [this.pathPen, this.markPen]) {
        canvas.width = viewport.widthPx;
        canvas.height = viewport.heightPx;
      }
      this.paintGrid(camera, zeroMm);
      this.paintAxes(camera, zeroMm);
    }
    const end = Math.min(path.count, this.drawnCount + (path.pointsInAFrame ?? Infinity));
    this.paintNewStrokes(path, camera, STROKE.rapid, end);
    this.paintNewStrokes(path, camera, STROKE.feed, end);
    this.drawnCount = end;
    this.markPen.clearRect(0, 0, viewport.widthPx, viewport.heightPx);
  }

  /** Lights the strokes that lead to these points, and puts a dot on the last. */
  paintLit(indices: readonly number[]): void {
    if (!this.scene) return;
    const [{ path, camera }, pen] = [this.scene, this.markPen];
    const drawn = indices.filter((index) => path.point(index).stroke !== STROKE.jump);
    this.begin(pen, '--plot-lit', drawn.length > 200 ? 0.1 : 0.2);
    pen.lineCap = 'round';
    for (const index of drawn) {
      pen.moveTo(...camera.toCanvas(path.point(index - 1)));
      pen.lineTo(...camera.toCanvas(path.point(index)));
    }
    pen.stroke();
    const last = drawn.at(-1);
    if (last !== undefined) this.paintDot(pen, camera.toCanvas(path.point(last)), 0.25);
  }

  /** The point whose stroke passes nearest, if any is within a finger's reach. A feed beats a rapid. */
  strokeNear(xPx: number, yPx: number): number | undefined {
    if (!this.scene) return undefined;
    const { path, camera } = this.scene;
    let [nearest, nearestPx] = [0, PICKING_REACH_REM * this.remPx];
    for (let index = 1; index < path.count; index++) {
      const point = path.point(index);
      if (point.stroke === STROKE.jump) continue;
      const [from, to] = [camera.toCanvas(path.point(index - 1)), camera.toCanvas(point)];
      const offPx =
        distanceFromStrokePx([xPx, yPx], from, to) + Number(point.stroke === STROKE.rapid);
      if (offPx < nearestPx) [nearest, nearestPx] = [index, offPx];
    }
    return nearest || undefined;
  }

  /** The piece that is being cut, and a wedge whose point is the tool's tip. */
  paintTool({ tipMm, stroke }: Status): void {
    if (!this.scene) return;
    const { path, camera } = this.scene;
    const { markPen: pen, remPx } = this;
    const [x, y] = camera.toCanvas(tipMm);
    if (stroke !== STROKE.jump && path.count > 0) {
      this.beginStroke(pen, stroke);
      pen.moveTo(...camera.toCanvas(path.point(path.count - 1)));
      pen.lineTo(x, y);
      pen.stroke();
    }
    this.begin(pen, '--text', 0.06);
    pen.fillStyle = this.style.getPropertyValue('--cursor');
    pen.moveTo(x, y);
    for (const [right, up] of [
      [0.3, 0.5],
      [0.3, 1.7],
      [-0.3, 1.7],
      [-0.3, 0.5],
    ] as const) {
      pen.lineTo(x + right * remPx, y - up * remPx);
    }
    pen.closePath();
    pen.fill();
    pen.stroke();
  }

  private get remPx(): number {
    return parseFloat(this.style.fontSize) * devicePixelRatio;
  }

  private begin(pen: Pen, colour: string, widthRem: number): void {
    pen.beginPath();
    pen.strokeStyle = pen.fillStyle = this.style.getPropertyValue(colour);
    pen.lineWidth = Math.max(1, widthRem * this.remPx);
    pen.lineJoin = 'round';
  }

  private beginStroke(pen: Pen, stroke: number): void {
    if (stroke === STROKE.rapid) this.begin(pen, '--plot-rapid', 0.05);
    else this.begin(pen, '--plot-feed', 0.085);
  }

  private paintGrid(camera: Camera, zero: Vec3): void {
    const pen = this.pathPen;
    this.gridMm = 10 ** Math.ceil(Math.log10((0.6 * this.remPx) / camera.pxPerMm));
    const [first, second] = camera.projection.grid;
    const { width, height } = pen.canvas;
    const centre = camera.crossingNear(width / 2, height / 2, zero, this.gridMm);
    const reachMm = GRID_LINES * this.gridMm;
    this.begin(pen, '--plot-grid', 0.04);
    for (const [along, across] of [
      [first, second],
      [second, first],
    ] as const) {
      for (let line = -GRID_LINES; line <= GRID_LINES; line++) {
        const middle = addScaled(centre, UNIT[across], line * this.gridMm);
        pen.moveTo(...camera.toCanvas(addScaled(middle, UNIT[along], -reachMm)));
        pen.lineTo(...camera.toCanvas(addScaled(middle, UNIT[along], reachMm)));
      }
    }
    pen.stroke();
  }

  /** The axes start at the zero, or in a corner when that is out of sight. */
  private paintAxes(camera: Camera, zero: Vec3): void {
    const { pathPen: pen, remPx } = this;
    const [zeroX, zeroY] = camera.toCanvas(zero);
    const { width, height } = pen.canvas;
    const isInSight = zeroX >= 0 && zeroX <= width && zeroY >= 0 && zeroY <= height;
    const [x, y] = isInSight ? [zeroX, zeroY] : [2 * remPx, height - 2 * remPx];
    this.begin(pen, isInSight ? '--title' : '--title-idle', 0.08);
    pen.font = `600 ${0.75 * remPx}px ${this.style.getPropertyValue('--font-text')}`;
    pen.textAlign = 'center';
    pen.textBaseline = 'middle';
    for (const component of COMPONENTS) {
      const across = camera.projection.right[component] * 2 * remPx;
      const down = -camera.projection.up[component] * 2 * remPx;
      if (across === 0 && down === 0) continue;
      pen.moveTo(x, y);
      pen.lineTo(x + across, y + down);
      pen.fillText(component.toUpperCase(), x + 1.3 * across, y + 1.3 * down);
    }
    pen.stroke();
    if (isInSight) this.paintDot(pen, [x, y], 0.18);
  }

  private paintDot(pen: Pen, [x, y]: Pixel, radiusRem: number): void {
    pen.beginPath();
    pen.arc(x, y, radiusRem * this.remPx, 0, 2 * Math.PI);
    pen.fill();
  }

  private paintNewStrokes(path: DrawnPath, camera: Camera, stroke: number, end: number): void {
    const pen = this.pathPen;
    this.beginStroke(pen, stroke);
    const isLong = path.count > MOST_THICK_POINTS;
    if (isLong) pen.lineWidth = 1;
    const span = { first: Math.max(1, this.drawnCount), end };
    let inPiece = 0;
    for (const line of linesOf(path, camera, stroke, span, isLong ? LEAST_STEP_PX : 0)) {
      for (const [index, [x, y]] of line.entries()) pen[index > 0 ? 'lineTo' : 'moveTo'](x, y);
      inPiece += line.length;
      if (inPiece < POINTS_IN_A_PIECE) continue;
      pen.stroke();
      pen.beginPath();
      inPiece = 0;
    }
    pen.stroke();
  }
}
