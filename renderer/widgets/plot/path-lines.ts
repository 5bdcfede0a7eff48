import type { Camera, DrawnPath } from './camera';

/** A canvas draws a path in short pieces many times as fast as in one. */
export const POINTS_IN_A_PIECE = 200;

export type Pixel = readonly [number, number];

/**
 * The strokes of one kind that lead to the points from `first` up to `end`, as lines on the canvas.
 * A point nearer than `leastStepPx` to the one kept before it is left out, but never a line's end.
 */
export function* linesOf(
  path: DrawnPath,
  camera: Pick<Camera, 'toCanvas'>,
  stroke: number,
  { first, end }: { readonly first: number; readonly end: number },
  leastStepPx: number,
): Generator<Pixel[]> {
  let line: Pixel[] = [];
  let kept: Pixel = [0, 0];
  for (let index = first; index < end; index++) {
    const point = path.point(index);
    if (point.stroke !== stroke) continue;
    if (line.length === 0) line.push((kept = camera.toCanvas(path.point(index - 1))));
    const pixel = camera.toCanvas(point);
    const isLast = index + 1 === end || path.point(index + 1).stroke !== stroke;
    const squaredPx = (pixel[0] - kept[0]) ** 2 + (pixel[1] - kept[1]) ** 2;
    if (!isLast && squaredPx < leastStepPx ** 2) continue;
    line.push((kept = pixel));
    if (!isLast && line.length < POINTS_IN_A_PIECE) continue;
    yield line;
    line = [];
  }
}
