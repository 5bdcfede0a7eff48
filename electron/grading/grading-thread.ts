import { parentPort } from 'node:worker_threads';
import { Fault } from '../../core/data/alarms';
import { alarmText } from '../../core/data/english-text';
import { refusalOf, type Reply } from '../../core/kernel/refusal';
import { GRADING_TASKS, type GradingTasks } from './grading-tasks';

interface Order {
  readonly task: keyof GradingTasks;
  readonly given: readonly unknown[];
}

function replyTo({ task, given }: Order): Reply<unknown> {
  try {
    return { isOk: true, value: Reflect.apply(GRADING_TASKS[task], undefined, given) };
  } catch (error) {
    // A program of the station cannot be read.
    const cause = error instanceof Fault ? new Error(alarmText(error.alarm).text) : error;
    return { isOk: false, refusal: refusalOf(cause) };
  }
}

parentPort?.on('message', (order: Order) => parentPort?.postMessage(replyTo(order)));
