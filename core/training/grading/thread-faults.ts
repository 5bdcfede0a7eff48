import type { Vec3 } from '../../geometry/vector';
import type { BlockPlace } from '../../simulation/job';
import type { PlacedDeviation, ThreadFault, Zone } from './grade';

/** A feed and a speed that are rounded still give the pitch. */
const PITCH_SHARE = 0.01;

/** What tapped, milled and turned threads have in common. */
export interface Thread {
  readonly pitchMm: number;
  readonly isRightHand: boolean;
  readonly at: Vec3;
  readonly zone: Zone;
  readonly place: BlockPlace;
}

function leadFault(own: Thread, wanted: Thread): ThreadFault | undefined {
  const pitches = { wanted: wanted.pitchMm, cut: own.pitchMm };
  if (Math.abs(own.pitchMm - wanted.pitchMm) > PITCH_SHARE * wanted.pitchMm)
    return { reason: 'pitch', ...pitches };
  return own.isRightHand === wanted.isRightHand ? undefined : { reason: 'hand', ...pitches };
}

export function hasSameLead(own: Thread, wanted: Thread): boolean {
  return leadFault(own, wanted) === undefined;
}

function placed({ at, zone, place }: Thread, thread: ThreadFault): PlacedDeviation {
  const isAbsent = thread.reason === 'absent';
  const sizes = { depthMm: 0, volumeMm3: 0, at, thread };
  return {
    deviation: isAbsent
      ? { kind: 'excess', ...sizes }
      : { kind: 'missing', ...sizes, cutBy: place },
    zone,
  };
}

/** One deviation for each thread that is absent, unwanted or different. */
export function threadDeviations<Kind extends Thread>(
  owns: readonly Kind[],
  wanteds: readonly Kind[],
  isSamePlace: (own: Kind, wanted: Kind) => boolean,
  otherFault: (own: Kind, wanted: Kind) => ThreadFault | undefined,
): PlacedDeviation[] {
  const absent = wanteds
    .filter((wanted) => !owns.some((own) => isSamePlace(own, wanted)))
    .map((wanted) => placed(wanted, { reason: 'absent', wanted: wanted.pitchMm, cut: 0 }));
  const wrong = owns.flatMap((own) => {
    // An inner and an outer thread may share their axis.
    const there = wanteds.filter((one) => isSamePlace(own, one));
    const wanted = there.find((one) => hasSameLead(own, one)) ?? there[0];
    if (!wanted) return placed(own, { reason: 'unwanted', wanted: 0, cut: own.pitchMm });
    const fault = leadFault(own, wanted) ?? otherFault(own, wanted);
    return fault ? placed(own, fault) : [];
  });
  return [...absent, ...wrong];
}
