import { AXIS_DATA } from './machine-data/axis';
import { CHANNEL_DATA } from './machine-data/channel';
import { CLEARANCE_DATA } from './machine-data/clearance';
import { COLLISION_DATA } from './machine-data/collision';
import { COMPENSATION_DATA } from './machine-data/compensation';
import type { MachineDatum } from './machine-data/declaration';
import { GENERAL_DATA } from './machine-data/general';
import { SERVO_DATA } from './machine-data/servo';
import { GUARD_DATA } from './machine-data/guards';
import { SETTING_DATA } from './machine-data/setting';
import { SUPERVISION_DATA } from './machine-data/supervision';

export type { MachineDatum };

/** The machine and setting data that have an effect. docs/reference/developing.md says how to add one. */
export const MACHINE_DATA = {
  ...GENERAL_DATA,
  ...CHANNEL_DATA,
  ...AXIS_DATA,
  ...CLEARANCE_DATA,
  ...COLLISION_DATA,
  ...COMPENSATION_DATA,
  ...GUARD_DATA,
  ...SUPERVISION_DATA,
  ...SETTING_DATA,
  ...SERVO_DATA,
};

export type MachineDatumName = keyof typeof MACHINE_DATA;

/** Values by the name that the control writes, such as `$MA_POS_LIMIT_PLUS[AX1]`. */
export type MachineDataValues = Readonly<Record<string, number>>;

/** An array's one index, or all of them. */
export type DatumIndex = number | readonly number[];

export function isMachineDatum(name: string): name is MachineDatumName {
  return Object.hasOwn(MACHINE_DATA, name);
}

export function declarationOf(name: MachineDatumName): MachineDatum {
  return MACHINE_DATA[name];
}

/** Those named $MC_ and $SC_ exist once for each channel. */
export function isChannelDatum(name: string): boolean {
  return name[2] === 'C';
}

/** Those named $MA_ and $SA_ exist once for each machine axis. */
export function isAxisDatum(name: string): boolean {
  return name[2] === 'A';
}

export function isSettingDatum(name: string): boolean {
  return name[1] === 'S';
}

/** As the control writes it. A further channel's datum has `CH2:` and so on before it. */
export function machineDatumKey(
  name: MachineDatumName,
  axisNumber?: number,
  index: DatumIndex = 0,
  channel = 1,
): string {
  const { sizes } = declarationOf(name);
  if (axisNumber !== undefined)
    return `${name}[${sizes ? `${String(index)},` : ''}AX${axisNumber}]`;
  const key = sizes ? `${name}[${String(index)}]` : name;
  return channel > 1 && isChannelDatum(name) ? `CH${channel}:${key}` : key;
}

/** What a key is made of. `written` is the key without its channel. */
export function partsOfKey(key: string) {
  const [, channel = '1', written = key] = /^CH(\d+):(.*)/.exec(key) ?? [];
  const [, axis] = /AX(\d+)\]$/.exec(written) ?? [];
  return {
    name: written.replace(/\[.*/, ''),
    written,
    channel: Number(channel),
    axis: axis === undefined ? undefined : Number(axis),
  };
}

/** What holds where neither the preset nor the user gives a value. */
export function declaredValueOf(name: MachineDatumName, index: DatumIndex = 0): number {
  const { standard, firstStandards } = declarationOf(name);
  return firstStandards?.[Number(index)] ?? standard;
}

export function datumIn(
  values: MachineDataValues,
  ...key: Parameters<typeof machineDatumKey>
): number {
  return values[machineDatumKey(...key)] ?? declaredValueOf(key[0], key[2]);
}
