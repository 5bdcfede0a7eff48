import { METRIC_COARSE_PITCH_MM } from '../../../data/metric-threads';
import type { Job, JobTool } from '../../../simulation/job';
import { rotatingToolOf } from '../../../simulation/rotating-tools';
import type { ThreadMove } from '../../grading/machining';
import { rounded, type Tapping } from './shape';

const TAP = 240;

/** Tells the moves of a job that cut a thread. */
export class Threading {
  private readonly moves: ReadonlyMap<number, ThreadMove>;

  constructor(
    readonly job: Job,
    moves: readonly ThreadMove[],
  ) {
    this.moves = new Map(moves.map((move) => [move.point, move]));
  }

  /** With an insert, or with a tap. */
  cutsThread(point: number): boolean {
    const { tool, thread } = this.job.stance(point);
    return !!thread || this.moves.has(point) || this.job.tools[tool]?.edge.type === TAP;
  }

  /** 1 for a right-hand thread along Z, and -1 for a left-hand one. */
  handAt(point: number): number {
    const goesIn = this.job.tip(point).z < this.job.tip(point - 1).z;
    return this.moves.get(point)?.isClockwise === !goesIn ? -1 : 1;
  }

  /** What the move of a tap leaves. */
  tappingAt(point: number): Tapping {
    const { job } = this;
    const { cutter } = rotatingToolOf(job.tools[job.stance(point).tool] as JobTool);
    const diameterMm = 2 * cutter.radiusMm;
    const coarseMm = METRIC_COARSE_PITCH_MM[rounded(diameterMm)] ?? 0;
    return {
      diameterMm,
      pitchMm: this.handAt(point) * (this.moves.get(point)?.pitchMm ?? coarseMm),
      endMm: Math.min(job.tip(point - 1).z, job.tip(point).z),
    };
  }
}
