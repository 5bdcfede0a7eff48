import { parentPort, workerData } from 'node:worker_threads';
import { Kernel } from '../../core/kernel/kernel';
import type { KernelEnvironment } from '../../core/kernel/kernel-access';
import { refusalOf } from '../../core/kernel/refusal';
import { StationLibrary } from './station-library';
import { StationTextFiles } from './text-files';
import type { ThreadCommand, ThreadMessage } from './thread-protocol';

const TICK_MS = 25;
/** Each status costs the window a frame, and a display is not read any faster. */
const TICKS_TO_A_STATUS = 2;
/** After a stall or a suspend the machine does not leap ahead. */
const LONGEST_TICK_S = 0.25;
/** While a program runs, its changes to the data are stored this often. */
const RECORD_INTERVAL_MS = 1000;

const programsFolder = workerData as string;

const environment: KernelEnvironment = {
  library: new StationLibrary(programsFolder),
  textFilesOf: (mainFile) => new StationTextFiles(programsFolder, mainFile),
  nowMs: Date.now,
};

let kernel: Kernel | undefined;
let timer: NodeJS.Timeout | undefined;
let lastTickMs = 0;
let tickCount = 0;
let published = { revision: NaN, atMs: 0 };

function post(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

function publish(running: Kernel, isUrgent: boolean): void {
  const nowMs = performance.now();
  const isDue = isUrgent || !running.isBusy || nowMs - published.atMs >= RECORD_INTERVAL_MS;
  const hasNews = isDue && running.revision !== published.revision;
  if (hasNews) published = { revision: running.revision, atMs: nowMs };
  post({ kind: 'state', status: running.status(), record: hasNews ? running.record() : undefined });
  for (const channel of running.channels) {
    const trail = channel.takeTrail();
    if (trail) post({ kind: 'trail', trail });
    const job = channel.workshop.takeJobUpdate();
    if (job.isNew || job.part) post({ kind: 'job', channel: channel.number, ...job });
  }
  // An idle station has no timer, and so uses no processor time.
  if (running.isBusy && !timer) {
    lastTickMs = nowMs;
    timer = setInterval(tick, TICK_MS);
  } else if (!running.isBusy) {
    clearInterval(timer);
    timer = undefined;
  }
}

function tick(): void {
  if (!kernel) return;
  const nowMs = performance.now();
  kernel.tick(Math.min((nowMs - lastTickMs) / 1000, LONGEST_TICK_S));
  lastTickMs = nowMs;
  if (++tickCount % TICKS_TO_A_STATUS === 0 || !kernel.isBusy) publish(kernel, false);
}

function execute(command: ThreadCommand): unknown {
  if (command.kind !== 'load') return kernel?.handle(command);
  kernel?.requireReset();
  const before = kernel;
  kernel = new Kernel(command.preset, command.record, environment);
  if (before?.preset === kernel.preset) kernel.supervision.takeFaultsOf(before.supervision);
  published = { revision: NaN, atMs: 0 };
  return undefined;
}

parentPort?.on('message', (command: ThreadCommand) => {
  try {
    const value = execute(command);
    if (kernel) publish(kernel, command.kind !== 'raise');
    post({ kind: 'done', reply: { isOk: true, value } });
  } catch (error) {
    post({ kind: 'done', reply: { isOk: false, refusal: refusalOf(error) } });
  }
});
