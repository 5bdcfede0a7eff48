import { alarmOf, Fault, type Alarm } from '../../data/alarms';
import type { NcData } from '../../data/nc-data';
import { NcMemory } from '../../data/nc-memory';
import { PRESETS, type PresetName } from '../../data/preset';
import type { Tool } from '../../data/tools';
import { feedOf, speedRpmOf } from '../../conversion/same-path';
import type { Move } from '../../interpreter/commands';
import { compensationOf } from '../../interpreter/compensation';
import { noDefinitions } from '../../interpreter/run-options';
import { spindleOf } from '../../interpreter/state';
import { workOffsetOf } from '../../kernel/channels/resting-state';
import { OfflineRun } from '../../kernel/offline-run';
import { ScratchFiles } from '../../kernel/scratch-files';
import type { Clamping } from '../../kernel/workshop/clamping';
import { mountingOf, type Mounting } from '../../kernel/workshop/mounting';
import { SimulatedWorkshop } from '../../kernel/workshop/simulated-workshop';
import type { Job } from '../../simulation/job';
import { dataOf, type Exercise } from '../exercise';
import type { Submission } from './submission';

const MOST_REPEATED_BLOCKS = 200_000;
const MOST_MOVES = 200_000;
/** Of a program that does not end, only the beginning is cut. */
const MOVES_OF_ENDLESS = 1000;
const G54 = 1;
const ENDLESS: readonly Alarm['id'][] = ['endlessProgram', 'endlessWork', 'endlessWait'];

/** A move that is tied to the spindle. */
export interface ThreadMove {
  readonly point: number;
  readonly pitchMm: number;
  readonly isClockwise: boolean;
}

/** What a program has done. */
export interface Machining {
  readonly job: Job;
  readonly threadMoves: readonly ThreadMove[];
  /** By the job's move: 1 where the tool runs left of the workpiece, seen from above, and -1 right of it. */
  readonly toolSides: ReadonlyMap<number, number>;
  readonly alarm: Alarm | undefined;
  readonly seconds: number;
  /** As the program has left them. */
  readonly data: NcData;
}

function pitchOf(move: Move): number {
  const { pitchMm, feedUnit } = move.travel;
  if (pitchMm !== undefined) return Math.abs(pitchMm);
  return feedUnit === 'perMinute' ? feedOf(move) / (Math.abs(speedRpmOf(move)) || 1) : feedOf(move);
}

function toolSideOf({ state }: Move): number {
  if (state.modes.compensationSide === 0) return 0;
  const { normal, leftMm } = compensationOf(state);
  return Math.sign(leftMm) * Math.round(normal.z);
}

class GradingRecorder extends SimulatedWorkshop {
  readonly threadMoves: ThreadMove[] = [];
  readonly toolSides = new Map<number, number>();

  override moved(move: Move, fraction: number, toS: number): void {
    const isTied = move.travel.kind === 'thread' || move.travel.kind === 'tap';
    const side = toolSideOf(move);
    const first = side === 0 ? 0 : this.flushed().count;
    super.moved(move, fraction, toS);
    const end = side === 0 ? 0 : this.flushed().count;
    for (let point = first; point < end; point++) this.toolSides.set(point, side);
    if (!isTied) return;
    this.threadMoves.push({
      point: this.flushed().count - 1,
      pitchMm: pitchOf(move),
      isClockwise: spindleOf(move.state).direction === 'cw',
    });
  }
}

/**
 * Blank and tools stay what the exercise has made them. So a program that assigns tool data or an
 * offset moves the real tool elsewhere, as on a machine, and a tool of its own making cuts nothing.
 */
function clampingFor(exercise: Exercise): Pick<Clamping, 'blank' | 'onStock' | 'bodies'> {
  const data = dataOf(exercise);
  const given = new NcMemory(PRESETS[exercise.machine], data);
  const realTool = (tool: Tool) => given.tool(tool.number) ?? { ...tool, edges: {} };
  const byOffset = new Map<number, Mounting>();

  const onStock: Mounting = (state) => {
    const { tool, placement } = state;
    const active = workOffsetOf(state);
    // An offset that only the program has set says nothing of the blank, which lies at G54.
    const isOwn =
      !(active in data.workOffsets) && placement.frames.settable !== given.workOffset(active);
    const workOffset = isOwn && active > G54 ? G54 : active;
    const frames = given.framesWith(workOffset);
    const hasGivenZero = Object.entries(frames).every(([name, frame]) => {
      const used = placement.frames[name as keyof typeof frames];
      return used === undefined || used === frame;
    });
    if (hasGivenZero && (!tool || tool.edges === realTool(tool).edges)) return state;
    const mounting = byOffset.get(workOffset) ?? mountingOf(frames, realTool);
    byOffset.set(workOffset, mounting);
    return mounting(state);
  };
  return {
    blank: exercise.blank,
    onStock,
    bodies: (solid) => [{ obstacle: 'stock', mounting: onStock, solid }],
  };
}

function machined(
  { main, library }: Submission,
  memory: NcMemory,
  recorder: GradingRecorder,
): Machining {
  const { job, threadMoves, toolSides } = recorder;
  let alarm: Alarm | undefined;
  let seconds = 0;
  try {
    const run = new OfflineRun(main, memory, {
      library,
      textFiles: new ScratchFiles(() => undefined),
      definitions: noDefinitions(),
      isLenient: false,
      skipsMarkedBlocks: false,
      maxRepeatedBlocks: MOST_REPEATED_BLOCKS,
      reportsMoves: false,
      recorder,
      onPause() {
        if (job.count <= MOST_MOVES) return;
        const { file, line } = job.place(job.count - 1);
        throw new Fault({ ...alarmOf('endlessProgram', { limit: MOST_MOVES }), file, line });
      },
      // A grade depends neither on the date nor on the computer's speed.
      nowMs: () => 0,
      processorMs: () => 0,
    });
    for (const event of run.events()) if (event.type === 'end') seconds = event.seconds;
    alarm = run.alarm;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    [alarm, seconds] = [{ file: main.file, line: 1, ...error.alarm }, job.durationS];
  }
  recorder.flushed();
  if (alarm && ENDLESS.includes(alarm.id)) job.count = Math.min(job.count, MOVES_OF_ENDLESS);
  return {
    job,
    threadMoves: threadMoves.filter(({ point }) => point > 0 && point < job.count),
    toolSides,
    alarm,
    seconds,
    data: memory.snapshot(),
  };
}

/** On the exercise's blank, with its tools. Files that the program writes or deletes exist only in memory. */
export function machineExercise(submission: Submission, exercise: Exercise): Machining {
  const preset = PRESETS[exercise.machine];
  const recorder = new GradingRecorder(preset.technology, clampingFor(exercise));
  return machined(submission, new NcMemory(preset, dataOf(exercise)), recorder);
}

/** As the simulation does, on the program's own blank. */
export function machineFreely(program: Submission, machine: PresetName, data: NcData): Machining {
  const preset = PRESETS[machine];
  return machined(program, new NcMemory(preset, data), new GradingRecorder(preset.technology));
}
