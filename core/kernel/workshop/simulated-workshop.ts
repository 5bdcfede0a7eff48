import type { Technology } from '../../data/preset';
import type { ActionCommand, Move } from '../../interpreter/commands';
import { JobRecorder } from '../../simulation/job-recorder';
import { WorkedStock } from '../../simulation/touch/worked-stock';
import type { Clamping } from './clamping';
import type { Body } from './contact';
import { probeFraction } from './touching';

/**
 * The workshop of a simulation, which hears each move whole. With a clamping it records what the true
 * tools would cut from that blank, and without one the ideal part.
 */
export class SimulatedWorkshop extends JobRecorder {
  private readonly stock: WorkedStock;
  private worked = { points: 0, stances: 0 };

  constructor(
    technology: Technology,
    private readonly clamping?: Pick<Clamping, 'blank' | 'onStock' | 'bodies'>,
  ) {
    super(technology);
    this.stock = new WorkedStock(technology);
    this.job.blank = clamping?.blank;
  }

  override moved(move: Move, fraction: number, toS: number): void {
    const { clamping } = this;
    super.moved(clamping ? { ...move, state: clamping.onStock(move.state) } : move, fraction, toS);
  }

  /** A program's WORKPIECE does not change what is clamped. */
  override acted(command: ActionCommand): void {
    if (!this.clamping) super.acted(command);
  }

  /** Where on a measuring move the probe switches. */
  probeFraction(move: Move, isFalling: boolean): number | undefined {
    const solid = () => {
      const job = this.flushed();
      this.stock.extend(job.partFrom(this.worked));
      this.worked = job.extent;
      return this.stock.solid();
    };
    const ideal: Body = { obstacle: 'stock', mounting: (state) => state, solid };
    return probeFraction(this.clamping?.bodies(solid) ?? [ideal], move, isFalling);
  }
}
