import type { Rays } from '../../simulation/stock/rays';

export const LEVEL_MM = 0.01;

/** Material that hangs together, seen from above. */
export interface Piece {
  readonly rays: readonly number[];
  /** Its top is one flat face. */
  readonly isLevel: boolean;
  readonly holeCount: number;
  /** The first and the last of the grid's that it lies in. */
  readonly columns: readonly [number, number];
  readonly rows: readonly [number, number];
}

function rangeOf(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function described(rays: readonly number[], { first, ends, size, layout }: Rays): Piece {
  const topOf = (ray: number) => ends[(first[ray] as number) + 1] as number;
  const topMm = topOf(rays[0] as number);
  const row = layout.countU;
  const count = (...steps: number[]) =>
    rays.filter((ray) => steps.every((step) => size[ray + step])).length;
  return {
    rays,
    isLevel: rays.every((ray) => size[ray] === 2 && Math.abs(topOf(ray) - topMm) <= LEVEL_MM),
    // Euler's formula: points, less links, plus squares, is 1 less the number of holes.
    holeCount: 1 - (rays.length - count(1) - count(row) + count(1, row, row + 1)),
    columns: rangeOf(rays.map((ray) => ray % row)),
    rows: rangeOf(rays.map((ray) => Math.floor(ray / row))),
  };
}

/** The largest first. The grid has an empty border. */
export function piecesOf(grid: Rays): Piece[] {
  const isLeft = grid.size.slice();
  const steps = [-1, 1, -grid.layout.countU, grid.layout.countU];
  const pieces: Piece[] = [];
  for (let seed = 0; seed < isLeft.length; seed++) {
    if (!isLeft[seed]) continue;
    isLeft[seed] = 0;
    const rays = [seed];
    for (const ray of rays) {
      for (const step of steps) {
        if (isLeft[ray + step]) rays.push(ray + step);
        isLeft[ray + step] = 0;
      }
    }
    pieces.push(described(rays, grid));
  }
  return pieces.sort((a, b) => b.rays.length - a.rays.length);
}

export function surrounds(outer: Piece, inner: Piece): boolean {
  return (['columns', 'rows'] as const).every(
    (way) => outer[way][0] < inner[way][0] && outer[way][1] > inner[way][1],
  );
}
