import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Refused, valueOf, type Reply } from '../../core/kernel/refusal';
import { NODE_FOLDER } from '../package-folder';
import type { KernelEvent, KernelState, ThreadCommand, ThreadMessage } from './thread-protocol';

/** The kernel on its own thread, so that neither a long program nor the window stalls the other. */
export class KernelClient {
  private readonly worker: Worker;
  private readonly waiting: ((reply: Reply<unknown>) => void)[] = [];
  /** Why it takes no more commands. */
  private end: Refused | undefined;

  constructor(
    programsFolder: string,
    onEvent: (event: KernelState | KernelEvent) => void,
    private readonly onCrash: (reason: string) => void,
  ) {
    this.worker = new Worker(join(NODE_FOLDER, 'kernel-thread.cjs'), {
      workerData: programsFolder,
    });
    this.worker.on('message', (message: ThreadMessage) => {
      if (this.end) return;
      if (message.kind === 'done') this.waiting.shift()?.(message.reply);
      else onEvent(message);
    });
    this.worker.on('error', (error) => this.crash(error.message));
    this.worker.on('exit', (status) => this.crash(`exit status ${status}`));
  }

  /** It rejects with Refused. */
  send(command: ThreadCommand): Promise<unknown> {
    if (this.end) return Promise.reject(this.end);
    const reply = new Promise<Reply<unknown>>((settle) => {
      this.worker.postMessage(command);
      this.waiting.push(settle);
    });
    return reply.then(valueOf);
  }

  async close(): Promise<void> {
    this.refuseAll(new Refused('disconnected'));
    await this.worker.terminate();
  }

  private refuseAll(end: Refused): void {
    this.end = end;
    for (const settle of this.waiting.splice(0)) settle({ isOk: false, refusal: end.refusal });
  }

  private crash(reason: string): void {
    if (this.end) return;
    this.refuseAll(new Refused('failed', { reason }));
    this.onCrash(reason);
  }
}
