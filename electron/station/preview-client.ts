import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Preview } from '../../core/kernel/preview';
import { refusalOf, valueOf, type Reply } from '../../core/kernel/refusal';
import { NODE_FOLDER } from '../package-folder';
import type { PreviewAnswer, PreviewJob, PreviewThreadData } from './thread-protocol';

const SUPERSEDED = { isOk: true, value: undefined } as const;

/** Previews for one purpose, on a thread that starts with the first. Only the newest is worked out. */
export class PreviewClient {
  private worker: Worker | undefined;
  /** The thread reads it in the middle of a run, when no message could reach it. */
  private readonly wantedId = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private settle: ((reply: Reply<Preview | undefined>) => void) | undefined;

  constructor(private readonly programsFolder: string) {}

  /** The result is nothing when a newer job has come meanwhile. It rejects with Refused. */
  async preview(job: Omit<PreviewJob, 'id'>): Promise<Preview | undefined> {
    this.settle?.(SUPERSEDED);
    const id = Atomics.add(this.wantedId, 0, 1) + 1;
    this.worker ??= this.start();
    this.worker.postMessage({ ...job, id });
    const reply = await new Promise<Reply<Preview | undefined>>((settle) => (this.settle = settle));
    return valueOf(reply);
  }

  async close(): Promise<void> {
    this.settle?.(SUPERSEDED);
    await this.worker?.terminate();
  }

  private start(): Worker {
    const { programsFolder, wantedId } = this;
    const workerData: PreviewThreadData = { programsFolder, wantedId };
    const worker = new Worker(join(NODE_FOLDER, 'preview-thread.cjs'), { workerData });
    worker.on('message', ({ id, reply }: PreviewAnswer) => {
      if (id === Atomics.load(wantedId, 0)) this.settle?.(reply);
    });
    worker.on('error', (error) => {
      this.worker = undefined;
      this.settle?.({ isOk: false, refusal: refusalOf(error) });
    });
    return worker;
  }
}
