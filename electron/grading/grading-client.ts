import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Refused, valueOf, type Reply } from '../../core/kernel/refusal';
import { codeOf } from '../files/durable-file';
import { NODE_FOLDER } from '../package-folder';
import type { GradingTasks } from './grading-tasks';

const USUAL_TIME_LIMIT_S = 30;
const MEMORY_LIMIT_MB = 768;

/** One task at a time, on a thread that is kept for the next unless it has to be stopped. */
export class GradingClient {
  private worker: Worker | undefined;
  /** Ends the task that is under way. */
  private breakOff: ((reason: unknown) => void) | undefined;

  constructor(private readonly timeLimitS = USUAL_TIME_LIMIT_S) {}

  /** It cancels the task before. It rejects with Refused when the task runs out of time or memory. */
  async ask<Task extends keyof GradingTasks>(
    task: Task,
    ...given: Parameters<GradingTasks[Task]>
  ): Promise<ReturnType<GradingTasks[Task]>> {
    this.cancel();
    const worker = (this.worker ??= this.startThread());
    const reply = await new Promise<Reply<ReturnType<GradingTasks[Task]>>>((resolve, reject) => {
      const tooSlow = () => this.stop(new Refused('gradingTooSlow', { seconds: this.timeLimitS }));
      const timer = setTimeout(tooSlow, 1000 * this.timeLimitS);
      this.breakOff = (reason) => {
        clearTimeout(timer);
        reject(reason);
      };
      worker.once('message', (answer) => {
        clearTimeout(timer);
        if (worker === this.worker) this.breakOff = undefined;
        resolve(answer);
      });
      worker.postMessage({ task, given });
    });
    return valueOf(reply);
  }

  cancel(): void {
    if (this.breakOff) void this.close();
  }

  close(): Promise<void> {
    return this.stop(new Refused('gradingCancelled'));
  }

  private async stop(reason: unknown): Promise<void> {
    const { worker, breakOff } = this;
    [this.worker, this.breakOff] = [undefined, undefined];
    breakOff?.(reason);
    await worker?.terminate();
  }

  private startThread(): Worker {
    const worker = new Worker(join(NODE_FOLDER, 'grading-thread.cjs'), {
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
    });
    worker.on('error', (error) => {
      if (worker !== this.worker) return;
      const isFull = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      void this.stop(isFull ? new Refused('gradingTooLarge', { limit: MEMORY_LIMIT_MB }) : error);
    });
    return worker;
  }
}
