import { boundsOf } from '../../data/blank';
import type { RayLayout, Rays } from '../../simulation/stock/rays';
import { raysThrough, type Part } from './part';

/**
 * A cutter that goes right through the blank and round a shape leaves a loose piece, which would
 * fall out. The simulation keeps it in its place, but it is no part of the workpiece.
 */

const CELL = { coarsestMm: 0.5, perToolRadius: 3, mostRays: 1_000_000 };
const LEVEL_MM = 0.01;

/** The radii of the tools that move sideways below the blank. */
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

function layoutFor({ blank }: Part, radiiMm: readonly number[]): RayLayout {
  const { low, high } = boundsOf(blank);
  const [widthMm, depthMm] = [high.x - low.x, high.y - low.y];
  const cellMm = Math.max(
    radiiMm.reduce((least, mm) => Math.min(least, mm / CELL.perToolRadius), CELL.coarsestMm),
    Math.sqrt((widthMm * depthMm) / CELL.mostRays),
  );
  return {
    axis: 2,
    countU: Math.ceil(widthMm / cellMm) + 3,
    countV: Math.ceil(depthMm / cellMm) + 3,
    originU: low.x - cellMm / 2,
    originV: low.y - cellMm / 2,
    cellMm,
    isScattered: false,
    keepsSurfaces: false,
  };
}

function survey(part: Part, layout: RayLayout) {
  const rays = raysThrough(part, layout);
  const [, ...smaller] = piecesOf(rays).sort((a, b) => b.length - a.length);
  const loose = smaller.filter((piece) => isPlain(piece, rays));
  const isKept = rays.size.slice();
  for (const ray of loose.flat()) isKept[ray] = 0;
  return { loose, isKept };
}

/** Whether a place, seen from above, belongs to such a piece. */
export type Offcuts = (x: number, y: number) => boolean;

function offcutsAt(rays: ReadonlySet<number>, layout: RayLayout): Offcuts | undefined {
  const { countU, originU, originV, cellMm } = layout;
  if (rays.size === 0) return undefined;
  // A piece reaches up to a cell beyond its last ray, and a sharp corner of it further.
  const around = [-1, 0, 1, 2].flatMap((j) => [-1, 0, 1, 2].map((i) => j * countU + i));
  return (x, y) => {
    const ray = Math.floor((y - originV) / cellMm) * countU + Math.floor((x - originU) / cellMm);
    return around.some((step) => rays.has(ray + step));
  };
}

/** Those of each of the two parts. A piece stays where the other part has workpiece to compare it with. */
export function offcutsOf(one: Part, other: Part): (Offcuts | undefined)[] {
  const radiiMm = [one, other].flatMap(cutsRound);
  if (radiiMm.length === 0) return [];
  const layout = layoutFor(one, radiiMm);
  const surveys = [survey(one, layout), survey(other, layout)];
  return surveys.map(({ loose }, index) => {
    const isKept = surveys[1 - index]?.isKept ?? [];
    const isScrap = (piece: number[]) =>
      piece.filter((ray) => isKept[ray]).length < piece.length / 2;
    return offcutsAt(new Set(loose.filter(isScrap).flat()), layout);
  });
}
