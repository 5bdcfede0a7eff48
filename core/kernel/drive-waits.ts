import type { Move } from '../interpreter/commands';
import type { PlannedCommand } from '../motion/planner';
import type { Segment } from '../motion/segments';
import type { RunParts } from './run-parts';

/** Where a run waits for the drives: for an axis's enable, and for the axes at an exact stop. */
export class DriveWaits {
  waitsForEnable = false;
  /** The move at whose end the path stands, until the axes have come there too. */
  stoppedMove: Move | undefined;

  constructor(private readonly parts: RunParts) {}

  get awaitsExactStop(): boolean {
    const { stoppedMove, parts } = this;
    return Boolean(stoppedMove && parts.realTime.drives?.trails(stoppedMove));
  }

  /** `waiting` has been taken from the planner already. */
  lacksEnable(waiting: PlannedCommand | undefined): boolean {
    const { drives } = this.parts.realTime;
    if (!drives?.locksAxes) return false;
    const next = waiting ?? this.parts.planner.peek();
    return next?.kind === 'segment' && drives.holdsBack(next.move);
  }

  stopsForEnable({ move }: Segment): boolean {
    const { drives } = this.parts.realTime;
    if (!drives?.locksAxes) return false;
    const next = this.parts.planner.peek();
    return next?.kind === 'segment' && drives.stopsBetween(move, next.move);
  }
}
