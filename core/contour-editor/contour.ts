import type { CornerShape } from '../geometry/corners';
import type { PlaneName } from '../geometry/plane';

/** X and Y stand for the plane's first and second axis, whatever their names. */
export const COORDINATES = ['endX', 'endY', 'centreX', 'centreY'] as const;
const ANGLES = ['startAngle', 'turnAngle', 'endAngle', 'sweep'] as const;
export const VALUE_NAMES = [...COORDINATES, 'radius', 'length', ...ANGLES] as const;

export type ValueName = (typeof VALUE_NAMES)[number];

/** In mm and degrees, and never diameters. `turnAngle` is the turn from the element before. */
export type Values = Readonly<Partial<Record<ValueName, number>>>;

export type StepKind = 'start' | 'horizontal' | 'vertical' | 'diagonal' | 'arc';

export const VALUES_OF_KIND: Readonly<Record<StepKind, readonly ValueName[]>> = {
  start: ['endX', 'endY'],
  horizontal: ['endX', 'turnAngle'],
  vertical: ['endY', 'turnAngle'],
  diagonal: ['endX', 'endY', 'length', 'startAngle', 'turnAngle'],
  arc: ['radius', ...COORDINATES, ...ANGLES],
};

/** The start point or an element, as the user has entered it. */
export interface Step {
  readonly kind: StepKind;
  /** An arc's: 1 is counter-clockwise. */
  readonly sense: 1 | -1;
  /** In the order in which they were entered. */
  readonly given: Values;
  /** These count from the element's start. */
  readonly incremental: readonly ValueName[];
  /** Of several solutions, the one whose value is nearest to this has been chosen. */
  readonly picked: Values;
  /** At its end. A size of 0 is none. */
  readonly transition: CornerShape;
  /** Further words of its block, and a comment. */
  readonly text: string;
  readonly blockNumber: string;
  /** Lines without a move that stand before its block. */
  readonly keptLines: readonly string[];
}

export const DIAMETER_MODES = ['DIAMON', 'DIAM90', 'DIAMOF'] as const;

export type DiameterMode = (typeof DIAMETER_MODES)[number];

/** What gives a block's numbers their meaning. */
export interface Notation {
  readonly plane: PlaneName;
  readonly diameterMode: DiameterMode;
  readonly mmPerUnit: number;
}

export interface Contour extends Notation {
  /** The first is the start point. */
  readonly steps: readonly Step[];
  /** The directions before the start and behind the end, for a transition there. */
  readonly entryDeg: number;
  readonly exitDeg: number;
  /** Blocks that leave the diameter mode to their caller go on doing so. */
  readonly statesDiameterMode: boolean;
  /** G70 or its like, if the blocks have it. */
  readonly unitsWord: string;
  readonly modesBlockNumber: string;
  readonly startMotion: 'G0' | 'G1';
  readonly trailingLines: readonly string[];
}

/** Points that lie nearer than this agree. It allows for values that were rounded to 0.001. */
export const AGREEMENT_MM = 0.002;

/** The control's default for the difference between an arc's radii at its start and end. */
export const RADIUS_ERROR_MM = 0.01;

export const LARGEST_VALUE_MM = 100_000;

export function newStep(kind: StepKind, parts: Partial<Step> = {}): Step {
  return {
    kind,
    sense: -1,
    given: {},
    incremental: [],
    picked: {},
    transition: { kind: 'rounding', sizeMm: 0 },
    text: '',
    blockNumber: '',
    keptLines: [],
    ...parts,
  };
}

export function newContour({ plane, diameterMode, mmPerUnit }: Notation): Contour {
  return {
    plane,
    diameterMode,
    mmPerUnit,
    steps: [newStep('start', { given: { endX: 0, endY: 0 } })],
    entryDeg: 90,
    exitDeg: 90,
    statesDiameterMode: true,
    unitsWord: '',
    modesBlockNumber: '',
    startMotion: 'G0',
    trailingLines: [],
  };
}

export function entriesOf(values: Values): [ValueName, number][] {
  return Object.entries(values) as [ValueName, number][];
}

/** The value goes to the end of the list, or out of it. */
export function withValue(values: Values, name: ValueName, value: number | undefined): Values {
  const others = Object.fromEntries(entriesOf(values).filter(([other]) => other !== name));
  return value === undefined ? others : { ...others, [name]: value };
}

export function isAngle(name: ValueName): boolean {
  return ANGLES.some((angle) => angle === name);
}

export function isCoordinate(name: ValueName): boolean {
  return COORDINATES.some((coordinate) => coordinate === name);
}

export function componentOf(name: ValueName): 'x' | 'y' {
  return name.endsWith('X') ? 'x' : 'y';
}

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new Error(`the list has no item ${index}`);
  return item;
}
