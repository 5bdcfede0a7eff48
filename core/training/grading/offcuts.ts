import { boundsOf } from '../../data/blank';
import type { Rays } from '../../simulation/stock/rays';
import { raysThrough, type Part } from './part';

/**
 * A cutter that goes right through the blank and round a shape leaves a loose piece, which would
 * fall out. The simulation keeps it in its place, but it is no part of the workpiece.
 */

const CELL = { coarsestMm: 0.5, perToolRadius: 3, mostRays: 1_000_000 };
const LEVEL_MM = 0.01;

function cutsRound({ cuts, blank }: Part): number[] {
  return cuts
    .filter(({ pass: { from, to }, reach }) => {
      const movesAside = Math.hypot(to.x - from.x, to.y - from.y) > LEVEL_MM;
      return movesAside && reach.low.z <= blank.bottomMm;
    })
    .map(({ pass }) => pass.body.radiusMm);
}

/** The rays of each connected piece, seen from above. The grid has an empty border. */
function piecesOf({ size, layout }: Rays): number[][] {
  const isLeft = size.slice();
  const steps = [-1, 1, -layout.countU, layout.countU];
  const pieces: number[][] = [];
  for (let seed = 0; seed < size.length; seed++) {
    if (!isLeft[seed]) continue;
    isLeft[seed] = 0;
    const piece = [seed];
    for (const ray of piece) {
      for (const step of steps) {
        if (isLeft[ray + step]) piece.push(ray + step);
        isLeft[ray + step] = 0;
      }
    }
    pieces.push(piece);
  }
  return pieces;
}

/** A piece with a pocket or a hole in it is a part that has been cut out, and counts. */
function isPlain(piece: readonly number[], { first, ends, size, layout }: Rays): boolean {
  const topOf = (ray: number) => ends[(first[ray] as number) + 1] as number;
  const topMm = topOf(piece[0] as number);
  if (piece.some((ray) => size[ray] !== 2 || Math.abs(topOf(ray) - topMm) > LEVEL_MM)) return false;
  // Euler's formula: points, less links, plus squares, is 1 less the number of holes.
  const own = new Set(piece);
  const row = layout.countU;
  const count = (...steps: number[]) =>
    piece.filter((ray) => steps.every((step) => own.has(ray + step))).length;
  return piece.length - count(1) - count(row) + count(1, row, row + 1) === 1;
}

/** The result tells whether a place, seen from above, belongs to such a piece. Mostly there is none. */
export function offcutsOf(part: Part): ((x: number, y: number) => boolean) | undefined {
  const radiiMm = cutsRound(part);
  if (radiiMm.length === 0) return undefined;
  const { low, high } = boundsOf(part.blank);
  const [widthMm, depthMm] = [high.x - low.x, high.y - low.y];
  const cellMm = Math.max(
    radiiMm.reduce((least, mm) => Math.min(least, mm / CELL.perToolRadius), CELL.coarsestMm),
    Math.sqrt((widthMm * depthMm) / CELL.mostRays),
  );
  const [originU, originV] = [low.x - cellMm / 2, low.y - cellMm / 2];
  const [countU, countV] = [Math.ceil(widthMm / cellMm) + 3, Math.ceil(depthMm / cellMm) + 3];
  const grid = { countU, countV, originU, originV, cellMm };
  const rays = raysThrough(part, { ...grid, axis: 2, isScattered: false, keepsSurfaces: false });
  const [, ...smaller] = piecesOf(rays).sort((a, b) => b.length - a.length);
  const loose = new Set(smaller.filter((piece) => isPlain(piece, rays)).flat());
  if (loose.size === 0) return undefined;

  // A piece reaches up to a cell beyond its last ray, and a sharp corner of it further.
  const around = [-1, 0, 1, 2].flatMap((j) => [-1, 0, 1, 2].map((i) => j * countU + i));
  return (x, y) => {
    const ray = Math.floor((y - originV) / cellMm) * countU + Math.floor((x - originU) / cellMm);
    return around.some((step) => loose.has(ray + step));
  };
}
