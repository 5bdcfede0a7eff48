import { Fault, type Alarm } from '../data/alarms';
import type { ActionCommand, Origin } from '../interpreter/commands';

/** An alarm that arises while a block runs, as the command that stops the run there. */
export function alarmAt({ source, state }: Origin, alarm: Alarm): ActionCommand {
  const place = { file: source.program.file, line: source.line };
  return { kind: 'alarm', alarm: { ...alarm, ...place }, source, state };
}

/** A fault in `work` stops the run for good. */
export function alarmOfAttempt(origin: Origin, work: () => void): ActionCommand | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return alarmAt(origin, { ...error.alarm, clearing: 'reset' });
  }
}
