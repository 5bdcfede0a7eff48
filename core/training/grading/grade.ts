import type { Alarm } from '../../data/alarms';
import type { Vec3 } from '../../geometry/vector';
import type { Finding } from '../../simulation/inspection';
import type { BlockPlace } from '../../simulation/job';

/** One connected place where the part is outside the tolerance. */
export interface Deviation {
  /** Excess material still stands. A thread is one that is missing, or is not the target's. */
  readonly kind: 'excess' | 'missing' | 'thread';
  /** The largest distance to the other part's surface. */
  readonly depthMm: number;
  readonly volumeMm3: number;
  /** Where it is deepest, from the work zero. On a turned part x is a radius. */
  readonly at: Vec3;
  /** The block that has cut what is missing. */
  readonly cutBy?: BlockPlace | undefined;
  /** For a thread. It is 0 where there is none, and negative for a left-hand one. */
  readonly pitchesMm?: { readonly wanted: number; readonly cut: number } | undefined;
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

/** A grade with what GradeResult.vue needs to draw the part. Keep only `grade`. */
export interface Graded {
  readonly grade: Grade;
}
