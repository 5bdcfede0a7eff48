import type { Blank } from '../data/blank';
import { machineDatumKey } from '../data/machine-data';
import type { NcData } from '../data/nc-data';
import type { Tool } from '../data/tools';
import { NEUTRAL_FRAME } from '../geometry/frame';
import type { KernelCommand } from '../kernel/kernel-access';
import { newMachineRecord, type MachineRecord } from '../kernel/machine-record';
import { LESSON_FOLDER, type ExerciseSheet, type ShownLesson } from '../kernel/requests/training';
import { sizesAsListed } from '../kernel/workshop/true-tools';
import { dataOf, type Exercise, type ExerciseProgram } from './exercise';
import type { Lesson } from './lesson';
import { OFFSET_NAMES } from './lesson-conditions';

const START_LOCK = machineDatumKey('$MC_REFP_NC_START_LOCK', undefined, 0, 1);

/** WORKPIECE's fifth argument: all sizes are absolute. */
const ABSOLUTE = { box: 112, round: 192, pipe: 448 };

function workpieceCall(blank: Blank): string {
  const { topMm, bottomMm, limitMm = bottomMm } = blank;
  const call = (shape: string, flags: number, ...sizes: number[]) =>
    `WORKPIECE(,,,"${shape}",${[flags, topMm, bottomMm, limitMm, ...sizes].join()})`;
  if (blank.shape === 'polygon')
    return call('N_CORNER', ABSOLUTE.round, blank.corners, blank.acrossFlatsMm);
  if (blank.shape === 'box')
    return call('BOX', ABSOLUTE.box, blank.x[0], blank.y[0], blank.x[1], blank.y[1]);
  if (blank.boreMm > 0) return call('PIPE', ABSOLUTE.pipe, blank.diameterMm, blank.boreMm);
  return call('CYLINDER', ABSOLUTE.round, blank.diameterMm);
}

/** The main program comes first. Without a given start it has only the blank and the end. */
export function startingPrograms(exercise: Exercise): readonly ExerciseProgram[] {
  const { start, solution, dialect = 'sinumerik', blank } = exercise;
  const lines = dialect === 'sinumerik' ? ['G54', workpieceCall(blank), '', 'M30'] : [];
  return start ?? solution.slice(0, 1).map(({ name }) => ({ name, lines }));
}

export function programsOf({ programs, exercise }: Lesson): readonly ExerciseProgram[] {
  return [...programs, ...(exercise ? startingPrograms(exercise) : [])];
}

export function lessonFile(name: string): string {
  return `${LESSON_FOLDER}/${name}`;
}

/** The program that is graded. */
export function exerciseFile(exercise: Exercise): string {
  return lessonFile(startingPrograms(exercise)[0]?.name ?? '');
}

function sheetOf(exercise: Exercise): ExerciseSheet {
  const { title, task, toleranceMm, blank, tools } = exercise;
  return { title, task, toleranceMm, blank, tools, file: exerciseFile(exercise) };
}

/** For the window, and so without the model solution. */
export function shownLesson({ title, summary, steps, exercise }: Lesson): ShownLesson {
  return { title, summary, steps, exercise: exercise && sheetOf(exercise) };
}

function listed(tool: Tool, { listedAs }: Lesson['setup']): Tool {
  const changes = listedAs?.[tool.name];
  return changes
    ? { ...tool, edges: { ...tool.edges, 1: { ...tool.edges[1], ...changes } } }
    : tool;
}

function dataAtStart({ setup }: Lesson, usual: NcData, tools: readonly Tool[]): NcData {
  const offsets = Object.entries(setup.workOffsets ?? {}).map(
    ([name, coarse]) => [OFFSET_NAMES.indexOf(name), { ...NEUTRAL_FRAME, coarse }] as const,
  );
  return {
    ...usual,
    tools: tools.map((tool) => listed(tool, setup)),
    workOffsets: { ...usual.workOffsets, ...Object.fromEntries(offsets) },
    rParameters: setup.r ?? {},
    machineData: { ...usual.machineData, ...(setup.isSwitchedOff && { [START_LOCK]: 1 }) },
  };
}

/** The practice station's machine, before the first step. */
export function recordAtStart(lesson: Lesson): MachineRecord {
  const { machine, setup, exercise } = lesson;
  const selected =
    setup.selected ?? programsOf(lesson).find(({ name }) => !/\.SPF$/.test(name))?.name;
  const usual = newMachineRecord(machine, selected && lessonFile(selected));
  const data = exercise ? dataOf(exercise) : usual.data;
  const tools = setup.tools ?? data.tools;
  const { x = usual.pose.x, y = usual.pose.y, z = usual.pose.z } = setup.position ?? {};
  return {
    ...usual,
    data: dataAtStart(lesson, data, tools),
    pose: { ...usual.pose, x, y, z },
    toolNumber: tools.find(({ name }) => name === setup.toolInSpindle)?.number ?? 0,
    workOffset: OFFSET_NAMES.indexOf(setup.activeOffset ?? 'G500'),
    workshop: setup.table && { clamped: { ...setup.table, tools: sizesAsListed(tools) } },
  };
}

/** A machine that the trainee has switched on and referenced stays so when the lesson is resumed. */
export function isStillOff({ setup, steps }: Lesson, step: number): boolean {
  return (
    setup.isSwitchedOff === true && step <= steps.findLastIndex(({ done }) => done?.referenced)
  );
}

export function withoutReferencing(record: MachineRecord): MachineRecord {
  const machineData = { ...record.data.machineData, [START_LOCK]: 0 };
  return { ...record, data: { ...record.data, machineData } };
}

/** For the switches and keys, which no record keeps. */
export function commandsAtStart(lesson: Lesson, step: number): KernelCommand[] {
  const { mode, controls = {} } = lesson.setup;
  if (isStillOff(lesson, step))
    return [
      {
        kind: 'setControls',
        controls: { ...controls, isFeedStopped: true, isSpindleStopped: true },
      },
      { kind: 'emergencyStop', isPressed: true },
    ];
  return [
    { kind: 'setControls', controls },
    { kind: 'setMode', mode: mode ?? 'AUTO' },
  ];
}
