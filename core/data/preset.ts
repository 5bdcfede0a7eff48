import lathe from '../../resources/presets/lathe.json';
import lathe2 from '../../resources/presets/lathe2.json';
import mill from '../../resources/presets/mill.json';
import mill5 from '../../resources/presets/mill5.json';
import turnmill from '../../resources/presets/turnmill.json';
import type { ByAxis } from '../geometry/frame';
import type { Vec3 } from '../geometry/vector';
import type { MachineDataValues } from './machine-data';
import type { Tool } from './tools';

export type Technology = 'milling' | 'turning';

/** A rotary axis that carries the workpiece. A positive move turns the tool about `direction`. */
export interface TableAxis {
  readonly axis: string;
  readonly direction: Vec3;
  readonly pivotMm: Vec3;
}

/** How CYCLE800 reaches a plane: with a table that tilts about X, or with a head that tilts about Y. */
export interface SwivelRecord {
  readonly name: string;
  readonly kind: 'table' | 'head';
  readonly tiltAxis: string;
  /** It turns the workpiece about Z. */
  readonly turnAxis: string;
  /** Where the machine's axes go before they swivel. */
  readonly retractMm: Vec3;
}

export interface Preset {
  readonly swivel?: SwivelRecord;
  readonly technology: Technology;
  /** The names of AX1, AX2 ... A spindle that is no path axis is called SP1, SP2 ... */
  readonly axes: readonly string[];
  /** The number of the spindle that turns a lathe's cutters. */
  readonly drivenToolSpindle?: number;
  /** The G functions after reset, where they are not their group's first. */
  readonly resetModes: readonly string[];
  /** From the machine bed to the workpiece. */
  readonly table: readonly TableAxis[];
  /** Which of TRAORI, TRANSMIT and TRACYL it has. */
  readonly transformations: readonly string[];
  readonly machineData: MachineDataValues;
  /** What a new station has and a blank machine has not. */
  readonly starter: {
    readonly machineData: MachineDataValues;
    readonly tools: readonly Tool[];
    readonly g54: ByAxis<number>;
    /** The sample that is selected at first. */
    readonly program: string;
    /** The same for the further channels, by their number. */
    readonly otherChannels?: Readonly<
      Record<string, { readonly g54: ByAxis<number>; readonly program: string }>
    >;
  };
}

export const PRESET_NAMES = ['mill', 'mill5', 'lathe', 'turnmill', 'lathe2'] as const;

export type PresetName = (typeof PRESET_NAMES)[number];

// JSON imports widen every literal, so the compiler cannot check these; the kernel's tests do.
export const PRESETS = { mill, mill5, lathe, turnmill, lathe2 } as unknown as Readonly<
  Record<PresetName, Preset>
>;

export function isPathAxisName(name: string): boolean {
  return !name.startsWith('SP');
}
