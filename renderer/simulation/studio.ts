import { wrap, type Remote } from 'comlink';
import type { Technology } from '../../core/data/preset';
import type { GradingStudio } from '../../core/training/grading/grading-studio';
import StudioWorker from './studio-worker?worker';

/** After either way of ending it, the studio answers no more. */
export interface StudioThread {
  readonly studio: Remote<GradingStudio>;
  /** Frees its memory and stops its work at once. */
  end(): void;
  /** Leaves the worker, whose code is compiled by now, to the next user. */
  handOn(): void;
}

let spare: Worker | undefined;

/** Each user gets a studio of its own, so nothing of the last one's part can show. */
function openStudioIn(worker: Worker) {
  const { port1: port, port2: workerPort } = new MessageChannel();
  worker.postMessage(workerPort, [workerPort]);
  return { studio: wrap<GradingStudio>(port), port };
}

/** Starts a worker ahead of its use, since loading and compiling take longer than a small part's cutting. */
export function prepareStudio(technology: Technology): void {
  if (spare) return;
  spare = new StudioWorker();
  const { studio, port } = openStudioIn(spare);
  void studio.rehearse(technology).then(() => port.close());
}

export function takeStudio(): StudioThread {
  const worker = spare ?? new StudioWorker();
  spare = undefined;
  const { studio, port } = openStudioIn(worker);

  function end(): void {
    port.close();
    worker.terminate();
  }

  function handOn(): void {
    if (spare) return end();
    port.close();
    spare = worker;
  }

  return { studio, end, handOn };
}
