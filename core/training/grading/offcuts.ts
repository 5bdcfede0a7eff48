import { boundsOf } from '../../data/blank';
import type { RayLayout } from '../../simulation/stock/rays';
import { raysThrough, type MillingCut, type Part } from './part';
import { LEVEL_MM, piecesOf, surrounds, type Piece } from './pieces';

/**
 * A cutter that goes right through the blank and round a shape leaves a loose piece, which would
 * fall out. The simulation keeps it in its place, but it is no part of the workpiece.
 */

const CELL = { coarsestMm: 0.5, perToolRadius: 3, mostRays: 1_000_000 };
/** How far beside its cut a piece is looked for. */
const BESIDE_CELLS = 1.5;

/** Those that move sideways below the blank. */
function cutsRound({ cuts, blank }: Part): MillingCut[] {
  return cuts.filter(({ pass: { from, to }, reach }) => {
    const movesAside = Math.hypot(to.x - from.x, to.y - from.y) > LEVEL_MM;
    return movesAside && reach.low.z <= blank.bottomMm;
  });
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

/** Radius compensation tells on which side of a cut the workpiece lies. Scrap gets a negative length. */
function compensatedLengthsMm(part: Part, pieces: readonly Piece[], layout: RayLayout) {
  const { originU, originV, cellMm, countU } = layout;
  const owners = new Map(pieces.flatMap((piece) => piece.rays.map((ray) => [ray, piece] as const)));
  const lengthsMm = new Map<Piece, number>();
  for (const { pass, point } of cutsRound(part)) {
    const side = part.toolSides.get(point);
    if (!side) continue;
    const { from, to, body } = pass;
    const lengthMm = Math.hypot(to.x - from.x, to.y - from.y);
    for (const sign of [1, -1]) {
      const toRight = (sign * side * (body.radiusMm + BESIDE_CELLS * cellMm)) / lengthMm;
      const column = Math.round(
        ((from.x + to.x) / 2 + toRight * (to.y - from.y) - originU) / cellMm,
      );
      const row = Math.round(((from.y + to.y) / 2 - toRight * (to.x - from.x) - originV) / cellMm);
      const piece = column >= 0 && column < countU && owners.get(row * countU + column);
      if (piece) lengthsMm.set(piece, (lengthsMm.get(piece) ?? 0) + sign * lengthMm);
    }
  }
  return lengthsMm;
}

function isPlain({ isLevel, holeCount }: Piece): boolean {
  return isLevel && holeCount === 0;
}

/** The untouched rest of a sheet, round a part that has been machined or is larger than it. */
function isFrame(piece: Piece, pieces: readonly Piece[]): boolean {
  if (!piece.isLevel || piece.holeCount === 0) return false;
  const inner = pieces.filter((one) => surrounds(piece, one));
  const isPart = (one: Piece) => !isPlain(one) || one.rays.length > piece.rays.length;
  return piece.holeCount <= inner.length && inner.some(isPart);
}

function scrapOfTarget(target: Part, pieces: readonly Piece[], layout: RayLayout): Piece[] {
  if (pieces.length < 2) return [];
  const lengthsMm = compensatedLengthsMm(target, pieces, layout);
  const sideOf = (piece: Piece) => Math.sign(lengthsMm.get(piece) ?? 0);
  const left = pieces.filter((piece) =>
    sideOf(piece) === 0 ? !isFrame(piece, pieces) : sideOf(piece) > 0,
  );
  const largest = left.find((piece) => !left.some((outer) => surrounds(outer, piece)));
  const kept = left.filter((piece) => piece === largest || sideOf(piece) > 0 || !isPlain(piece));
  return kept.length === 0 ? [] : pieces.filter((piece) => !kept.includes(piece));
}

/** What lies mostly off the target falls away, but for the piece that holds most of it. */
function scrapOfOwn(pieces: readonly Piece[], isWanted: Uint16Array): Piece[] {
  const [, ...others] = pieces
    .map((piece) => ({ piece, wanted: piece.rays.filter((ray) => isWanted[ray]).length }))
    .sort((a, b) => b.wanted - a.wanted);
  return others.flatMap(({ piece, wanted }) => (wanted < piece.rays.length / 2 ? piece : []));
}

/** Whether a place, seen from above, belongs to such a piece. */
export type Offcuts = (x: number, y: number) => boolean;

function offcutsAt(scrap: readonly Piece[], layout: RayLayout): Offcuts | undefined {
  const rays = new Set(scrap.flatMap((piece) => piece.rays));
  const { countU, originU, originV, cellMm } = layout;
  if (rays.size === 0) return undefined;
  // A piece reaches up to a cell beyond its last ray, and a sharp corner of it further.
  const around = [-1, 0, 1, 2].flatMap((j) => [-1, 0, 1, 2].map((i) => j * countU + i));
  return (x, y) => {
    const ray = Math.floor((y - originV) / cellMm) * countU + Math.floor((x - originU) / cellMm);
    return around.some((step) => rays.has(ray + step));
  };
}

/** The part's, and then the target's. */
export function offcutsOf(part: Part, target: Part): (Offcuts | undefined)[] {
  const radiiMm = [part, target].flatMap(cutsRound).map(({ pass }) => pass.body.radiusMm);
  if (radiiMm.length === 0) return [];
  const layout = layoutFor(part, radiiMm);
  const wanted = raysThrough(target, layout);
  const targetScrap = scrapOfTarget(target, piecesOf(wanted), layout);
  for (const ray of targetScrap.flatMap(({ rays }) => rays)) wanted.size[ray] = 0;
  const ownScrap = scrapOfOwn(piecesOf(raysThrough(part, layout)), wanted.size);
  return [ownScrap, targetScrap].map((scrap) => offcutsAt(scrap, layout));
}
