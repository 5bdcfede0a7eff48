import type { Technology } from '../../core/data/preset';
import type { JobNews, JobProgress } from '../../core/kernel/job-news';
import { Job, type JobExtent, type JobPart } from '../../core/simulation/job';

const POINTS_IN_A_REPLY = 65_536;
/** A reader that has left is not waited for longer. */
const LONGEST_WAIT_MS = 5000;

/** A job as it grows on another thread, for the window to read at its own pace. */
export class JobFeed {
  private id = 0;
  private revision = 0;
  /** A reader from before this revision has a last point that has moved since. */
  private replacedAt = 0;
  private job = new Job('milling');
  private progress: JobProgress = { stage: 'cancelled' };
  private readonly waiting = new Set<() => void>();

  get isOver(): boolean {
    return this.progress.stage !== 'running' && this.progress.stage !== 'cutting';
  }

  begin(technology: Technology): void {
    this.id++;
    this.job = new Job(technology);
    this.report({ stage: 'running' });
  }

  extend(part: JobPart): void {
    this.job.extend(part);
    if (part.replacesLast) this.replacedAt = this.revision + 1;
    this.report(this.progress);
  }

  report(progress: JobProgress): void {
    this.progress = progress;
    this.revision++;
    for (const wake of [...this.waiting]) wake();
  }

  async read(known: JobExtent & Pick<JobNews, 'id' | 'revision'>): Promise<JobNews> {
    if (known.revision === this.revision && known.points >= this.job.count) await this.change();
    const { id, revision, job, progress } = this;
    const { points, stances } = known.id === id ? known : { points: 0, stances: 0 };
    const replacesLast = points > 0 && known.revision < this.replacedAt;
    const from = { points: points - Number(replacesLast), stances };
    const part = job.partFrom(from, POINTS_IN_A_REPLY);
    const values = Buffer.from(part.values.buffer).toString('base64');
    return {
      id,
      revision,
      part: { ...part, values, replacesLast },
      isBehind: from.points + POINTS_IN_A_REPLY < job.count,
      progress,
    };
  }

  private change(): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        this.waiting.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, LONGEST_WAIT_MS).unref();
      this.waiting.add(wake);
    });
  }
}
