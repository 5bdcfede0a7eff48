import { distance, distanceFromSegment, type Vec3 } from '../geometry/vector';
import type { Job } from './job';

export interface JobPoint {
  readonly tip: Vec3;
  readonly axis: Vec3;
  readonly timeS: number;
  readonly line: number;
  readonly mainLine: number;
  readonly stance: number;
}

/** Up to here every block keeps its own move. */
export const EXACT_POINTS = 20_000;
const MERGE_TOLERANCE_MM = 0.003;
const MOST_MERGED = 24;
const LONGEST_MERGED_MM = 2.5;
const SAME_AXIS = 1e-6;

/** In a long job, makes one move of the tiny ones that CAM writes along a nearly straight way. */
export class PointMerger {
  /** How many points the job has been given. */
  count = 0;
  private start: JobPoint | undefined;
  private held: JobPoint[] = [];

  constructor(private readonly job: Job) {}

  add(point: JobPoint, mayMerge: boolean): void {
    const isMerging = mayMerge && this.count >= EXACT_POINTS;
    if (!isMerging || !this.continuesTo(point)) this.flush();
    this.held.push(point);
    if (!isMerging) this.flush();
  }

  flush(): void {
    const last = this.held.at(-1);
    if (!last) return;
    this.job.add(last.tip, last.axis, last.timeS, last.line, last.mainLine, last.stance);
    this.count++;
    this.start = last;
    this.held = [];
  }

  private continuesTo({ tip, axis, stance }: JobPoint): boolean {
    const { start, held } = this;
    if (!start || held.length >= MOST_MERGED || held[0]?.stance !== stance) return false;
    if (distance(start.tip, tip) > LONGEST_MERGED_MM || distance(start.axis, axis) > SAME_AXIS)
      return false;
    return held.every(
      (point) => distanceFromSegment(point.tip, start.tip, tip) <= MERGE_TOLERANCE_MM,
    );
  }
}
