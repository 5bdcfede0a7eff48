import { expose, transfer } from 'comlink';
import type { Frame, Studio } from '../../core/simulation/view/studio';
import { GradingStudio } from '../../core/training/grading/grading-studio';

/** A frame's pixels are handed over, not copied. */
class WorkerStudio extends GradingStudio {
  override frame(...request: Parameters<Studio['frame']>): Frame | undefined {
    const frame = super.frame(...request);
    return frame && transfer(frame, [frame.pixels.buffer]);
  }
}

addEventListener('message', ({ data: port }: MessageEvent<MessagePort>) =>
  expose(new WorkerStudio(() => performance.now()), port),
);
