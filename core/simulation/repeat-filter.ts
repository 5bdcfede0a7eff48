import type { Job, Stance } from './job';
import { KnownStrokes, POINTS_WITH_REPEATS, strokeKey } from './known-strokes';
import type { JobPoint, PointMerger } from './point-merger';
import type { ToolPose } from './tool-setting';

/**
 * Keeps a machine's job from growing while the machine repeats itself. A stroke that the same tool has
 * made before cuts nothing, so it is recorded as a jump, and of jumps in a row only the last stays.
 */
export class RepeatFilter {
  private readonly known = new KnownStrokes();
  private stroke: { readonly key: number; readonly isRepeat: boolean } | undefined;
  private passing: JobPoint | undefined;
  private lastStance: Stance | undefined;
  private hasReplaced = false;

  constructor(
    private readonly job: Job,
    private readonly merger: PointMerger,
  ) {}

  get isOn(): boolean {
    return this.merger.count >= POINTS_WITH_REPEATS;
  }

  /** Whether the stroke under way has been made before. `endOf` is asked once in each stroke. */
  isRepeat(from: ToolPose, endOf: () => ToolPose, stance: number): boolean {
    if (!this.stroke) {
      const to = endOf();
      const key = strokeKey(stance, [from.tip, from.axis, to.tip, to.axis]);
      // The move after a thread also cuts the ring at its end.
      const endsThread = !this.passing && this.lastStance?.thread !== undefined;
      this.stroke = { key, isRepeat: this.known.has(key) && !endsThread };
    }
    return this.stroke.isRepeat;
  }

  /** Only a stroke that was made to its end is known. */
  endStroke(isWhole: boolean): void {
    if (isWhole && this.stroke) this.known.add(this.stroke.key);
    this.stroke = undefined;
  }

  forget(): void {
    this.known.clear();
  }

  /** The result is true if the point is held back. */
  holds(point: JobPoint, stance: Stance): boolean {
    if (stance.stroke === 'jump') {
      this.passing = point;
      return true;
    }
    this.flush();
    this.lastStance = stance;
    return false;
  }

  flush(): void {
    const { job, merger, passing } = this;
    if (!passing) return;
    if (this.lastStance?.stroke === 'jump') {
      merger.count--;
      if (job.count > 0) job.count--;
      else this.hasReplaced = true;
    }
    merger.add(passing, false);
    this.lastStance = job.stances[passing.stance];
    this.passing = undefined;
  }

  /** Whether the job's first point takes the place of the last one that was passed on. */
  takeReplacement(): boolean {
    const { hasReplaced } = this;
    this.hasReplaced = false;
    return hasReplaced;
  }
}
