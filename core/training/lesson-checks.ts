import { edgeLengthMm } from '../data/tools';
import { COMPONENTS } from '../geometry/vector';
import type { MachineRecord } from '../kernel/machine-record';
import type { LessonWork } from '../kernel/requests/training';
import type { Status } from '../kernel/status';
import { OFFSET_NAMES, type Condition, type Range } from './lesson-conditions';

/** Half of the last digit that the actual values show. */
const SHOWN_ALIKE = 0.0005;
const USUAL_TOLERANCE_MM = 0.02;

/** Softkeys are named by their labels' keys. */
export interface ScreenFacts {
  readonly area: string;
  readonly shownSoftkeys: readonly string[];
  readonly selectedSoftkeys: readonly string[];
}

/** All that a step may ask about. */
export interface Facts {
  readonly status: Status;
  readonly record: MachineRecord;
  readonly work: LessonWork;
  readonly screen: ScreenFacts;
}

type Wanted = { [Name in keyof Condition]-?: NonNullable<Condition[Name]> };

function isWithin(value: number | undefined, range: Range | undefined): boolean {
  if (value === undefined || range === undefined) return false;
  const [low, high] = typeof range === 'number' ? [range, range] : range;
  return value >= (low ?? -Infinity) - SHOWN_ALIKE && value <= (high ?? Infinity) + SHOWN_ALIKE;
}

function allWithin(
  ranges: Readonly<Partial<Record<string, Range>>>,
  valueOf: (name: string) => number | undefined,
): boolean {
  return Object.entries(ranges).every(([name, range]) => isWithin(valueOf(name), range));
}

/** A comment is no block, so it neither ticks a step nor keeps it open. */
function textFits(text: string | undefined, { has = [], lacks = [] }: Wanted['mda']): boolean {
  if (text === undefined) return false;
  const blocks = text.replace(/;.*/g, '');
  const isFound = (pattern: string) => new RegExp(pattern, 'im').test(blocks);
  return has.every(isFound) && !lacks.some(isFound);
}

function axisOf({ status }: Facts, name: string) {
  return status.axes.find((axis) => axis.name === name);
}

function offsetMm({ record }: Facts, name: string, axis: string): number {
  const frame = record.data.workOffsets[OFFSET_NAMES.indexOf(name)];
  return (frame?.coarse[axis] ?? 0) + (frame?.fine[axis] ?? 0);
}

function toolNamed({ record }: Facts, name: string) {
  return record.data.tools.find((tool) => tool.name === name);
}

function touchOf({ workshop: { touch } }: Status): string {
  const axis = COMPONENTS.find((component) => touch?.direction[component]);
  if (!touch || !axis) return 'none';
  if (touch.isByHolder) return 'holder';
  return `${touch.direction[axis] < 0 ? '-' : '+'}${axis.toUpperCase()}`;
}

function isTrueOffset({ name, axes, toleranceMm }: Wanted['trueOffset'], facts: Facts): boolean {
  const place = facts.record.workshop?.clamped?.place;
  if (!place) return false;
  const trueMm = { X: place.x, Y: place.y, Z: place.z };
  return axes.every(
    (axis) =>
      Math.abs(offsetMm(facts, name, axis) - trueMm[axis]) <= (toleranceMm ?? USUAL_TOLERANCE_MM),
  );
}

function isTrueLength({ name, lengths, toleranceMm }: Wanted['trueLength'], facts: Facts): boolean {
  const tool = toolNamed(facts, name);
  const edge = tool?.edges[1];
  const sizes = tool && facts.record.workshop?.clamped?.tools[tool.number]?.[1];
  if (!edge || !sizes) return false;
  return lengths.every(
    (which) =>
      Math.abs(edgeLengthMm(edge, which) - sizes[`length${which}Mm`]) <=
      (toleranceMm ?? USUAL_TOLERANCE_MM),
  );
}

const CHECKS: { [Name in keyof Wanted]: (wanted: Wanted[Name], facts: Facts) => boolean } = {
  mode: (mode, { status }) => status.mode === mode,
  jogFunction: (name, { status }) => (status.jogFunction ?? 'none') === name,
  emergencyStop: (isPressed, { status }) => status.isEmergencyStopped === isPressed,
  referenced: (names, facts) => names.every((name) => axisOf(facts, name)?.isReferenced),
  controls: (controls, { status }) =>
    Object.entries(controls).every(
      ([name, value]) => status.controls[name as keyof typeof controls] === value,
    ),
  position: (ranges, facts) => allWithin(ranges, (name) => axisOf(facts, name)?.work),
  machinePosition: (ranges, facts) => allWithin(ranges, (name) => axisOf(facts, name)?.machine),
  touch: (direction, { status }) => touchOf(status) === direction,
  tool: (name, { status }) => status.tool?.name === name,
  spindle: (direction, { status }) => status.spindle.direction === direction,
  rpm: (range, { status }) => isWithin(Math.abs(status.spindle.actualRpm), range),
  activeOffset: (name, { status }) => status.workOffset === name,
  offset: ({ name, values }, facts) => allWithin(values, (axis) => offsetMm(facts, name, axis)),
  trueOffset: isTrueOffset,
  toolData({ name, values }, facts) {
    const edge: Partial<Record<string, number>> | undefined = toolNamed(facts, name)?.edges[1];
    return edge !== undefined && allWithin(values, (field) => edge[field] ?? 0);
  },
  trueLength: isTrueLength,
  r: (ranges, { record }) => allWithin(ranges, (number) => record.data.rParameters[number] ?? 0),
  selected: (name, { status }) => status.selectedProgram?.split('/').at(-1) === name,
  run: (state, { status }) =>
    state === 'ended' ? status.channel === 'reset' && status.hasFinished : status.channel === state,
  line: (range, { status }) => isWithin(status.block?.line, range),
  text: ({ program, ...test }, { work }) => textFits(work.texts[program], test),
  mda: (test, { record }) => textFits(record.mdaText, test),
  simulated: ({ program, isClean }, { work: { simulation } }) =>
    simulation?.program === program && (isClean === undefined || simulation.isClean === isClean),
  alarm: (wanted, { status: { alarms } }) =>
    typeof wanted === 'number'
      ? alarms.some(({ number }) => number === wanted)
      : alarms.length > 0 === wanted,
  area: (area, { screen }) => screen.area === area,
  softkeyShown: (label, { screen }) => screen.shownSoftkeys.includes(label),
  softkeySelected: (label, { screen }) => screen.selectedSoftkeys.includes(label),
};

export function holds(condition: Condition, facts: Facts): boolean {
  return Object.entries(condition).every(([name, wanted]) =>
    CHECKS[name as keyof Wanted](wanted as never, facts),
  );
}
