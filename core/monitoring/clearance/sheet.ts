import { isInRange, FLAG, type DatumRange } from '../../data/machine-data/declaration';
import type { SystemFamily } from '../../data/system-data';

export const SHEET_FAMILY = 'sheet';

export interface SheetProperty extends DatumRange {
  readonly standard: number;
  readonly unit?: 'mm' | 'mmPerM' | 'voltPerMm';
}

const PLACE = { unit: 'mm', min: -10_000, max: 10_000 } as const;
const TILT = { unit: 'mmPerM', min: -200, max: 200 } as const;
const OPENING = { unit: 'mm', min: 0, max: 1000, standard: 0 } as const;

/** The sheet and its sensor, which the control cannot read. The zero is in machine coordinates, and the rest counts from it. */
export const SHEET = {
  isLaid: { ...FLAG, standard: 0 },
  zeroX: { ...PLACE, standard: 0 },
  zeroY: { ...PLACE, standard: 0 },
  zeroZ: { ...PLACE, standard: 0 },
  tiltX: { ...TILT, standard: 4 },
  tiltY: { ...TILT, standard: 0 },
  waveHeight: { unit: 'mm', min: 0, max: 50, standard: 1 },
  waveLength: { unit: 'mm', min: 10, max: 10_000, standard: 200 },
  holeX: { ...PLACE, standard: 150 },
  holeY: { ...PLACE, standard: 0 },
  holeDiameter: OPENING,
  kerfX: { ...PLACE, standard: 80 },
  kerfWidth: OPENING,
  sensorGap: { unit: 'mm', min: 0.1, max: 20, standard: 1 },
  sensorSlope: { unit: 'voltPerMm', min: -50, max: 50, standard: 5 },
} as const satisfies Record<string, SheetProperty>;

export type SheetName = keyof typeof SHEET;

export type Sheet = Readonly<Record<SheetName, number>>;

export const SHEET_NAMES = Object.keys(SHEET) as SheetName[];

const HIGHEST_VOLTAGE = 10;

/** The sensor averages over a spot, so a narrow kerf only makes the sheet seem a little further off. */
const SENSOR_SPOT_MM = 4;

export function sheetOf(family: SystemFamily): Sheet {
  const valueOf = (name: SheetName) => {
    const stored = family[name];
    return typeof stored === 'number' && isInRange(SHEET[name], stored)
      ? stored
      : SHEET[name].standard;
  };
  return Object.fromEntries(SHEET_NAMES.map((name) => [name, valueOf(name)])) as Sheet;
}

/** The machine's Z of the surface, as if it had no openings. */
export function surfaceAt(sheet: Sheet, machineX: number, machineY: number): number {
  const [x, y] = [machineX - sheet.zeroX, machineY - sheet.zeroY];
  const perMm = (2 * Math.PI) / sheet.waveLength;
  const wave = sheet.waveHeight * Math.sin(x * perMm) * Math.cos(y * perMm);
  return sheet.zeroZ + (sheet.tiltX * x + sheet.tiltY * y) / 1000 + wave;
}

/** How much of a spot lies over the hole or the kerf, from 0 to 1. */
export function openShareAt(
  sheet: Sheet,
  machineX: number,
  machineY: number,
  spotMm = SENSOR_SPOT_MM,
): number {
  const [x, y] = [machineX - sheet.zeroX, machineY - sheet.zeroY];
  const overlap = (distance: number, width: number) => {
    const reach =
      Math.min(distance + spotMm / 2, width / 2) - Math.max(distance - spotMm / 2, -width / 2);
    return Math.max(0, reach / spotMm);
  };
  const hole = overlap(Math.hypot(x - sheet.holeX, y - sheet.holeY), sheet.holeDiameter);
  return Math.min(1, Math.max(hole, overlap(x - sheet.kerfX, sheet.kerfWidth)));
}

/** The sensor is capacitive: half the metal under it reads as twice the gap. */
export function sensorVoltage(sheet: Sheet, gapMm: number, openShare: number): number {
  const seenMm = openShare > 0.999 ? Number.MAX_SAFE_INTEGER : gapMm / (1 - openShare);
  const voltage = (seenMm - sheet.sensorGap) * sheet.sensorSlope;
  return Math.max(-HIGHEST_VOLTAGE, Math.min(HIGHEST_VOLTAGE, voltage));
}
