import { fault } from '../../data/alarms';
import {
  declarationOf,
  isAxisDatum,
  isMachineDatum,
  type MachineDatumName,
} from '../../data/machine-data';
import { isInRange, rangeText } from '../../data/machine-data/declaration';
import { exists, keyOf, type DatumEntry } from '../../data/machine-data/entries';
import { dropPending, putInForce } from '../../data/machine-data/pending';
import type { Channel } from '../channel';
import { asAxisName, asNumber, asWhole, isAxisValue, type Value } from '../values';
import { withAssignedLimit } from '../working-area';
import type { Indices, SystemVariable } from './system-variable';

/** Memory sizes and option bits, which mean nothing to an emulator. */
const WITHOUT_BEARING = /^\$(M[NCA]_MM_|O[NCA]_)/;

const MACHINE_OR_SETTING_DATUM = /^\$[MSO][NCA]_/;

/** The axis is the last index. Where the datum is no array, a parameter set's number before it is passed over. */
export function entryOf(name: MachineDatumName, channel: Channel, given: Indices): DatumEntry {
  const { machine } = channel;
  const { sizes = [] } = declarationOf(name);
  const numbers = isAxisDatum(name) ? given.slice(0, -1) : given;
  const indices = sizes.map((_, i) => asWhole(numbers[i] ?? 0));
  if (!isAxisDatum(name)) return { name, indices, channel: machine.channelNumber };
  const axisName = asAxisName(given.at(-1) ?? 0);
  return { name, indices, axis: machine.axisNumber(axisName) ?? channel.axis(axisName).number };
}

function read(channel: Channel, { name, axis, indices }: DatumEntry): number {
  return channel.machine.datum(name, axis, indices);
}

function refusePoints(index: number): never {
  throw fault('cylinderPointsOutOfOrder', { index });
}

/** The channel's state has its own copy of some setting data. */
function store(channel: Channel, entry: DatumEntry, value: number): void {
  const { machine, state } = channel;
  // A saved file has the switch of SD41355 still set, and the measured points cleared.
  const onOutOfOrder = channel.options.programKind === 'data' ? undefined : refusePoints;
  // A saved file has thousands of values that stay as they are, and each change builds the machine anew.
  if (value === read(channel, entry)) dropPending(channel.memory, keyOf(entry));
  else putInForce(channel.memory, keyOf(entry), value, onOutOfOrder);
  if (entry.name === '$SC_THREAD_START_ANGLE') channel.update({ threadStartDeg: value });
  const axis = machine.axes.find(({ number }) => number === entry.axis);
  if (axis)
    channel.update({
      workingArea: withAssignedLimit(state.workingArea, machine, axis, entry.name),
    });
}

function assignAbove(channel: Channel, entry: DatumEntry, value: number, above: number): void {
  const { name } = entry;
  if (value <= above) throw fault('valueOutOfRange', { name, value });
  if (declarationOf(name).isFixed && value !== read(channel, entry))
    throw fault('readOnly', { name });
  store(channel, entry, value);
}

function namesKnownAxis({ machine }: Channel, index: Value | undefined): boolean {
  return isAxisValue(index) && machine.axisNumber(index.axis) !== undefined;
}

/** A file from a real control has axes and values that this machine has not. It still loads. */
function assignInRange(
  channel: Channel,
  name: MachineDatumName,
  given: Indices,
  value: Value,
): void {
  const datum = declarationOf(name);
  const hasAxis = !isAxisDatum(name) || namesKnownAxis(channel, given.at(-1));
  const entry = hasAxis ? entryOf(name, channel, given) : undefined;
  if (!entry || !exists(channel.machine.preset, entry))
    channel.warn('machineDatumNotHere', { name });
  else if (typeof value !== 'number' || !isInRange(datum, value))
    channel.warn('machineDatumOutOfRange', { name, range: rangeText(datum) });
  else store(channel, entry, value);
}

function effectiveDatum(name: MachineDatumName): SystemVariable {
  const { programsAbove } = declarationOf(name);
  return {
    get: (channel, indices) => read(channel, entryOf(name, channel, indices)),
    set(channel, indices, value) {
      if (programsAbove === undefined) assignInRange(channel, name, indices, value);
      else assignAbove(channel, entryOf(name, channel, indices), asNumber(value), programsAbove);
    },
  };
}

export function machineVariable(name: string): SystemVariable | undefined {
  if (isMachineDatum(name)) return effectiveDatum(name);
  if (!MACHINE_OR_SETTING_DATUM.test(name)) return undefined;
  return {
    get(channel) {
      if (!channel.isLenient) throw fault('notImplemented', { name });
      channel.warn('unknownVariable', { name });
      return 0;
    },
    set(channel) {
      if (!WITHOUT_BEARING.test(name)) channel.warn('machineDatumIgnored', { name });
    },
  };
}
