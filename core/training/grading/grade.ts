import type { Alarm } from '../../data/alarms';
import type { Box } from '../../data/blank';
import type { Region } from '../../geometry/regions';
import type { Vec3 } from '../../geometry/vector';
import type { Finding } from '../../simulation/inspection';
import type { BlockPlace } from '../../simulation/job';
import type { PlainJob } from './plain-job';

/** Blue and red stay apart for eyes that confuse red and green. */
export const DEVIATION_COLOURS = { excess: 0x2f7bf5, missing: 0xf0352b };

/** How a thread differs from the target's. */
export interface ThreadFault {
  readonly reason:
    'absent' | 'unwanted' | 'pitch' | 'hand' | 'starts' | 'root' | 'length' | 'coreHole';
  /** In mm, or a count of starts. */
  readonly wanted: number;
  readonly cut: number;
}

/** One connected place where the part is outside the tolerance. */
export interface Deviation {
  /** Excess material still stands, and missing material has been cut away. */
  readonly kind: 'excess' | 'missing';
  /** The largest distance to the other part's surface. A thread has no depth and no volume. */
  readonly depthMm: number;
  readonly volumeMm3: number;
  /** Where it is deepest, from the work zero. On a turned face x is a radius, and y is 0. */
  readonly at: Vec3;
  /** The block that has cut what is missing, or the wrong thread. */
  readonly cutBy?: BlockPlace | undefined;
  readonly thread?: ThreadFault | undefined;
}

/** Where a deviation lies. */
export type Zone =
  | { readonly shape: 'box'; readonly box: Box }
  /** In the section: x runs along Z, and y is the radius. */
  | { readonly shape: 'ring'; readonly box: Box }
  | { readonly shape: 'hole'; readonly from: Vec3; readonly to: Vec3; readonly radiusMm: number };

export interface PlacedDeviation {
  readonly deviation: Deviation;
  readonly zone: Zone;
}

export interface Grade {
  /** A whole number from 0 to 100. Only a program that has passed gets 100. */
  readonly score: number;
  /** It has no deviation, no finding and no alarm. */
  readonly hasPassed: boolean;
  /** The largest first. */
  readonly deviations: readonly Deviation[];
  readonly findings: readonly Finding[];
  readonly alarm: Alarm | undefined;
  readonly seconds: number;
  readonly modelSeconds: number;
}

/** All that it takes to draw a part, and to colour its deviations. */
export interface PartPicture {
  readonly job: PlainJob;
  readonly model: PlainJob;
  /** What turning has left of the target. */
  readonly section: Region;
  readonly toleranceMm: number;
  readonly deviations: readonly PlacedDeviation[];
}

/** A grade with what GradeResult.vue needs to draw the part. Store only `grade`. */
export interface Graded {
  readonly grade: Grade;
  /** The main program's, as findings and the alarm name it. */
  readonly file: string;
  readonly picture: PartPicture;
}
