import { alarmOf } from '../../data/alarms';
import { EXACT_POINTS } from '../../simulation/point-merger';
import type { CrashKind } from '../../simulation/touch/worked-stock';
import type { KernelAccess } from '../kernel-access';
import type { Recording } from './recording';

const MS_IN_A_TICK = 6;
const MS_AT_THE_END = 30;

const ALARMS = {
  'rapid-into-material': 'crashedInRapid',
  'spindle-stopped': 'crashedWithoutSpindle',
  holder: 'crashedWithHolder',
} as const satisfies Record<CrashKind, string>;

/** Tells the operator when the clamped stock is hit. It takes little of each tick, and may fall behind. */
export class CrashWatch {
  private leftMs = MS_IN_A_TICK;

  constructor(
    private readonly kernel: KernelAccess,
    private readonly channel: number,
  ) {}

  allowMoreTime(): void {
    this.leftMs = MS_IN_A_TICK;
  }

  /** Each kind of crash is told once in a run. */
  forRun(recording: Recording): { inspect: () => void; finish: () => void } {
    const told = new Set<CrashKind>();
    let moves = 0;
    const inspect = () => {
      if (this.leftMs <= 0 || ++moves > EXACT_POINTS) return;
      const { environment } = this.kernel;
      const endMs = environment.nowMs() + this.leftMs;
      for (const { kind, file, line } of recording.stock.inspect(
        () => environment.nowMs() > endMs,
      )) {
        // A holder takes nothing away, so the same stroke crashes again and must be looked at again.
        if (kind === 'holder') recording.recorder.repeats?.forget();
        if (told.has(kind)) continue;
        told.add(kind);
        this.kernel.raise({ ...alarmOf(ALARMS[kind]), ...(file && { file, line }) }, this.channel);
      }
      this.leftMs = endMs - environment.nowMs();
    };
    const finish = () => {
      this.leftMs = MS_AT_THE_END;
      inspect();
    };
    return { inspect, finish };
  }
}
