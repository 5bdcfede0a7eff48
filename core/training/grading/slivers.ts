import type { Box } from '../../data/blank';
import type { Vec3 } from '../../geometry/vector';
import { depthInPassMm, isInBox } from './cut-depth';
import type { MillingCut } from './part';

/**
 * What two passes of an end mill leave standing between them may be thinner than the rays' spacing.
 * But it always touches the flank of a pass, so that is where it is looked for.
 */

/** Passes that just meet leave the errors of their chords, which are no sliver. */
const BESIDE_MM = 0.025;
const STEP_MM = 0.2;
const UPRIGHT = 0.9999;
/** Of a point against a cut, for a whole part. It bounds the time that a CAM program takes. */
const MOST_TESTS = 20_000_000;

/** Beside the pass on both sides, and this high above its floor. */
function* flankPoints({ pass }: MillingCut, tile: Box, heightMm: number): Iterable<Vec3> {
  const { from, to, axis, body } = pass;
  const [alongX, alongY] = [to.x - from.x, to.y - from.y];
  const lengthMm = Math.hypot(alongX, alongY);
  if (body.nose !== 'flat' || axis.z < UPRIGHT || lengthMm < BESIDE_MM) return;
  const count = Math.ceil(lengthMm / STEP_MM);
  const aside = (body.radiusMm + BESIDE_MM) / lengthMm;
  for (let step = 0; step < count; step++) {
    const share = (step + 0.5) / count;
    const z = Math.max(from.z + share * (to.z - from.z), tile.low.z) + heightMm;
    for (const side of [aside, -aside]) {
      const x = from.x + share * alongX + side * alongY;
      const y = from.y + share * alongY - side * alongX;
      if (isInBox(tile, { x, y, z })) yield { x, y, z };
    }
  }
}

/** Finds the places that deserve a ray of their own. */
export class SliverSearch {
  private testsLeft = MOST_TESTS;

  constructor(private readonly toleranceMm: number) {}

  /** Points that the part's cuts have missed, though they lie well within a cut of the target. */
  *suspectsIn(
    tile: Box,
    own: readonly MillingCut[],
    wanted: readonly MillingCut[],
  ): Iterable<Vec3> {
    const isCut = this.testerOf(own, 0);
    const isToBeCut = this.testerOf(wanted, this.toleranceMm);
    for (const cut of own) {
      if (this.testsLeft <= 0) return;
      for (const point of flankPoints(cut, tile, 2 * this.toleranceMm))
        if (!isCut(point) && isToBeCut(point)) yield point;
    }
  }

  /** The cut that has held the last point mostly holds the next, so the search begins there. */
  private testerOf(cuts: readonly MillingCut[], depthMm: number): (point: Vec3) => boolean {
    let last = 0;
    return (point) => {
      for (let tried = 0; tried < cuts.length; tried++, last = (last + 1) % cuts.length) {
        const { reach, pass } = cuts[last] as MillingCut;
        this.testsLeft--;
        if (isInBox(reach, point) && depthInPassMm(pass, point) > depthMm) return true;
      }
      return false;
    };
  }
}
