import type { Blank } from '../../data/blank';
import type { Technology } from '../../data/preset';
import { partOfCurve } from '../../geometry/curve';
import type { Move } from '../../interpreter/commands';
import { Job, type JobPart } from '../../simulation/job';
import { JobRecorder } from '../../simulation/job-recorder';
import { WorkedStock } from '../../simulation/touch/worked-stock';
import { KeptCuts, partOfCuts, type StoredCuts } from './kept-cuts';
import type { Mounting } from './mounting';

/** What the machine has cut since the last call. With `isNew` the job starts afresh. */
export interface JobUpdate {
  readonly isNew: boolean;
  readonly part: JobPart | undefined;
}

export type MoveListener = (move: Move, fraction: number, elapsedS: number) => void;

/** One job of the machine, for the window's picture and for touching. */
export class Recording {
  readonly recorder: JobRecorder;
  private readonly worked: WorkedStock;
  private readonly unsent: Job;
  private readonly kept: KeptCuts | undefined;
  private sentStances = 0;
  private isNew = true;
  private hasNews = false;
  private replacesLast = false;
  private lastMove: Move | undefined;
  private timeS = 0;

  /** Only a clamped blank is known beforehand, and only its cuts are kept. */
  constructor(technology: Technology, blank?: Blank, cuts?: StoredCuts) {
    this.recorder = new JobRecorder(technology, { skipsRepeats: true });
    this.recorder.job.blank = blank;
    this.worked = new WorkedStock(technology);
    this.unsent = new Job(technology);
    this.kept = blank && new KeptCuts();
    if (blank && typeof cuts === 'object') this.restore(partOfCuts(cuts, technology, blank));
  }

  get blank(): Blank | undefined {
    return this.recorder.job.blank;
  }

  /** With all that has been recorded so far. */
  get stock(): WorkedStock {
    this.collect();
    return this.worked;
  }

  get cuts(): StoredCuts | undefined {
    this.collect();
    return this.kept?.stored;
  }

  takeUpdate(): JobUpdate {
    this.collect();
    const { unsent, isNew, hasNews, replacesLast } = this;
    const part = hasNews ? unsent.partFrom({ points: 0, stances: this.sentStances }) : undefined;
    unsent.forgetPoints();
    this.sentStances = unsent.stances.length;
    this.isNew = this.hasNews = false;
    return { isNew, part: part && { ...part, replacesLast } };
  }

  /** Records one of several runs that cut the same stock, and that may interrupt each other. */
  listener(mounting: Mounting): MoveListener {
    let given: Move | undefined;
    let real: Move | undefined;
    let [start, done, doneS] = [0, 0, 0];
    return (move, fraction, elapsedS) => {
      if (move !== given || !real || real !== this.lastMove) {
        start = move === given && done < 1 ? done : 0;
        const curve = start > 0 ? partOfCurve(move.curve, start, 1) : move.curve;
        real = this.lastMove = { ...move, curve, state: mounting(move.state) };
      }
      this.timeS += Math.max(0, elapsedS - doneS);
      [given, done, doneS] = [move, fraction, elapsedS];
      this.recorder.moved(real, (fraction - start) / (1 - start), this.timeS);
    };
  }

  private restore(part: JobPart): void {
    const { job } = this.recorder;
    job.extend(part);
    this.timeS = job.durationS;
    // Cut now, the old moves are not looked at for crashes again.
    this.stock.solid();
  }

  private collect(): void {
    const part = this.recorder.takePart();
    if (!part) return;
    this.worked.extend(part);
    if (this.unsent.count === 0) this.replacesLast = part.replacesLast ?? false;
    this.unsent.extend(part);
    this.kept?.extend(part);
    this.hasNews = true;
  }
}
