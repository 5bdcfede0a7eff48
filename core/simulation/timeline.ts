import { addScaled, subtract, type Vec3 } from '../geometry/vector';
import type { Job } from './job';

/** Between a job's moments, as `Playback` counts them, and its machining time. */

/** The move that is under way, or that has just ended. */
export function moveAt(job: Job, moment: number): number {
  return Math.min(Math.max(Math.ceil(moment), 0), job.count - 1);
}

/** How much of that move is done. */
function shareAt(job: Job, moment: number): number {
  return Math.min(1, moment - moveAt(job, moment) + 1);
}

/** Where the tip is when this share of the move to `point` is done. */
export function tipOnMove(job: Job, point: number, share: number): Vec3 {
  const [from, to] = [job.tip(Math.max(point - 1, 0)), job.tip(point)];
  return share === 1 ? to : addScaled(from, subtract(to, from), share);
}

export function tipAt(job: Job, moment: number): Vec3 {
  return tipOnMove(job, moveAt(job, moment), shareAt(job, moment));
}

export function timeAt(job: Job, moment: number): number {
  if (job.count === 0) return 0;
  const point = moveAt(job, moment);
  const startS = job.timeS(Math.max(point - 1, 0));
  return startS + (job.timeS(point) - startS) * shareAt(job, moment);
}

/** The latest moment of that time. */
export function momentAt(job: Job, timeS: number): number {
  let [low, high] = [0, job.count - 1];
  if (high <= 0 || timeS >= job.timeS(high)) return Math.max(high, 0);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (job.timeS(middle) <= timeS) low = middle;
    else high = middle;
  }
  return low + Math.max(0, (timeS - job.timeS(low)) / (job.timeS(high) - job.timeS(low) || 1));
}

function isSameBlock(job: Job, a: number, b: number): boolean {
  const [one, other] = [job.place(a), job.place(b)];
  return one.line === other.line && one.file === other.file && one.mainLine === other.mainLine;
}

/** Where the block that runs after this moment ends. A cycle is one block. */
export function endOfNextBlock(job: Job, moment: number): number {
  let point = Math.min(Math.floor(moment) + 1, job.count - 1);
  while (point + 1 < job.count && isSameBlock(job, point, point + 1)) point++;
  return Math.max(point, 0);
}

/** Where the block that has run before this moment starts. */
export function startOfLastBlock(job: Job, moment: number): number {
  let point = moveAt(job, moment);
  while (point > 0 && isSameBlock(job, point, point - 1)) point--;
  return Math.max(point - 1, 0);
}

export interface ToolTime {
  readonly name: string;
  /** The index of its first edge among the job's tools. */
  readonly tool: number;
  readonly seconds: number;
  readonly feedSeconds: number;
}

/** In the order of their first use. `totalS` may end later than the last move. */
export function timesByTool(job: Job, totalS = job.durationS): ToolTime[] {
  const times = new Map<
    number,
    { name: string; tool: number; seconds: number; feedSeconds: number }
  >();
  for (let point = 0; point < job.count; point++) {
    const { tool, stroke } = job.stance(point);
    const used = job.tools[tool];
    const time = times.get(used?.number ?? 0) ?? {
      name: used?.name ?? '',
      tool,
      seconds: 0,
      feedSeconds: 0,
    };
    times.set(used?.number ?? 0, time);
    const seconds = job.timeS(point) - (point > 0 ? job.timeS(point - 1) : 0);
    time.seconds += seconds + (point === job.count - 1 ? Math.max(0, totalS - job.durationS) : 0);
    if (stroke === 'feed') time.feedSeconds += seconds;
  }
  return [...times.values()].filter(({ tool, seconds }) => tool >= 0 || seconds > 0);
}
