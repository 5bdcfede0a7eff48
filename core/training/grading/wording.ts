import type { Technology } from '../../data/preset';
import { COMPONENTS } from '../../geometry/vector';
import { shortNumber, type Words } from '../../simulation/wording';
import type { Deviation } from './grade';

/** `words` gives the texts below `grading`. */

export function deviationHeading({ kind, thread }: Deviation, words: Words): string {
  return words(thread ? 'thread' : kind);
}

export function deviationSize({ depthMm, volumeMm3, thread }: Deviation, words: Words): string {
  if (!thread)
    return words('size', {
      depth: shortNumber(depthMm, 2),
      volume: shortNumber(volumeMm3, volumeMm3 < 10 ? 1 : 0),
    });
  const { reason, wanted, cut } = thread;
  return words(`threads.${reason}`, { wanted: shortNumber(wanted, 2), cut: shortNumber(cut, 2) });
}

/** On a lathe, as a diameter and Z. */
export function deviationPosition({ at }: Deviation, technology: Technology): string {
  if (technology === 'turning')
    return `Xø${shortNumber(2 * Math.hypot(at.x, at.y), 1)} Z${shortNumber(at.z, 1)}`;
  return COMPONENTS.map((axis) => axis.toUpperCase() + shortNumber(at[axis], 1)).join(' ');
}
