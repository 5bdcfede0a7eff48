import { wrap, type Remote } from 'comlink';
import type { Technology } from '../../core/data/preset';
import type { GradingStudio } from '../../core/training/grading/grading-studio';
import StudioWorker from './studio-worker?worker';

export interface StudioThread {
  readonly studio: Remote<GradingStudio>;
  readonly worker: Worker;
}

let spare: StudioThread | undefined;

function startStudio(): StudioThread {
  const worker = new StudioWorker();
  return { worker, studio: wrap<GradingStudio>(worker) };
}

/** Starts a worker ahead of its use, since loading and compiling take longer than a small part's cutting. */
export function prepareStudio(technology: Technology): void {
  if (spare) return;
  spare = startStudio();
  void spare.studio.rehearse(technology);
}

/** Its user ends it, which frees its memory and stops its work at once. */
export function takeStudio(): StudioThread {
  const taken = spare ?? startStudio();
  spare = undefined;
  return taken;
}
