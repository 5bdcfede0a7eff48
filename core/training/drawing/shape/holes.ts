import { firstOf, polarFrom } from '../../../geometry/chains';

import { noseHeightMm, pointAngleDeg, radiusAt, type Cut } from './cuts';
import { surfaceAt } from './layers';
import { groupedBy, rounded, SAME_SIZE_MM, type Bore, type Hole, type Layer } from './shape';
import type { Threading } from './threading';

const RIM_ANGLES_DEG = [10, 100, 190, 280];

/** The highest face that the plunge takes material from, if it takes any. */
function mouthOf({ to, body, heightMm }: Cut, layers: readonly Layer[]): number {
  const heights = [0, 0.5, 0.97].flatMap((share) =>
    RIM_ANGLES_DEG.map((angleDeg) => {
      const radiusMm = share * body.radiusMm;
      const surfaceMm = surfaceAt(layers, polarFrom(to, radiusMm, angleDeg)) ?? -Infinity;
      return radiusAt(body, surfaceMm - heightMm - SAME_SIZE_MM) > radiusMm ? surfaceMm : -Infinity;
    }),
  );
  return Math.max(...heights);
}

function boreOf({ body, heightMm }: Cut): Bore {
  const shoulderMm = heightMm + noseHeightMm(body);
  return { diameterMm: 2 * body.radiusMm, tipMm: heightMm, shoulderMm };
}

function holeOf(threading: Threading, plunges: readonly Cut[], layers: readonly Layer[]): Hole[] {
  const deepest = groupedBy(plunges, ({ body }) => body).map((own) =>
    firstOf(own.toSorted((a, b) => a.heightMm - b.heightMm)),
  );
  const cutting = deepest.filter((cut) => mouthOf(cut, layers) > -Infinity);
  if (cutting.length === 0) return [];
  const mouthMm = Math.max(...cutting.map((cut) => mouthOf(cut, layers)));
  const tap = cutting.find(({ point }) => threading.cutsThread(point));
  const tapping = tap && threading.tappingAt(tap.point);
  const drills = cutting.filter((cut) => cut !== tap);

  const bottomMm = firstOf(layers).floorMm;
  const endOf = ({ shoulderMm }: Bore) => Math.max(shoulderMm, bottomMm);
  const bores: Bore[] = [];
  const widestFirst = drills
    .map(boreOf)
    .sort((a, b) => b.diameterMm - a.diameterMm || a.tipMm - b.tipMm);
  for (const bore of widestFirst) {
    const wider = bores[0];
    if (endOf(bore) < (wider ? endOf(wider) : mouthMm) - SAME_SIZE_MM) bores.unshift(bore);
  }

  const widestMm = Math.max(bores.at(-1)?.diameterMm ?? 0, tapping?.diameterMm ?? 0);
  const [cone] = drills
    .map(({ body, heightMm }) => ({
      diameterMm: 2 * radiusAt(body, mouthMm - heightMm),
      angleDeg: pointAngleDeg(body),
    }))
    .filter(({ diameterMm }) => diameterMm > widestMm + SAME_SIZE_MM)
    .sort((a, b) => b.diameterMm - a.diameterMm);
  return [{ centre: firstOf(plunges).to, mouthMm, bores, cone, tapping }];
}

/** What the drills have left that the cutters have not taken away. */
export function holesOf(
  threading: Threading,
  plunges: readonly Cut[],
  layers: readonly Layer[],
): Hole[] {
  return groupedBy(plunges, ({ to }) => `${rounded(to.x)},${rounded(to.y)}`).flatMap((own) =>
    holeOf(threading, own, layers),
  );
}
