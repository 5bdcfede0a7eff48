import {
  declarationOf,
  isMachineDatum,
  isSettingDatum,
  machineDatumKey,
} from '../../data/machine-data';
import { isInRange, rangeText } from '../../data/machine-data/declaration';
import { exists, keyOf } from '../../data/machine-data/entries';
import { activatePending, dropPending, putInForce } from '../../data/machine-data/pending';
import type { KernelAccess, KernelHandlers } from '../kernel-access';
import { Refused } from '../refusal';
import type { DatumRequest, SetupCommand, SetupRequest } from '../requests/setup';

function refusePoints(): never {
  throw new Refused('cylinderPointsOutOfOrder');
}

export function enterDatum(request: DatumRequest, kernel: KernelAccess): void {
  const { kind, name, axis, indices, value } = request;
  const { memory } = kernel.channel;
  // Each of the two requests has its own right, so neither may reach the other's data.
  const isOwnKind = isSettingDatum(name) === (kind === 'setSettingDatum');
  if (!isMachineDatum(name) || !isOwnKind) throw new Refused('noSuchMachineDatum', { name });
  const channel = request.channel ?? kernel.channel.number;
  const entry = { name, axis, indices, channel };
  const key = keyOf(entry);
  if (!exists(memory.machine.preset, entry)) throw new Refused('noSuchMachineDatum', { name: key });
  const datum = declarationOf(name);
  if (datum.isFixed) throw new Refused('machineDatumFixed', { name });
  if (!isInRange(datum, value)) {
    const id = datum.type && !datum.choices ? 'machineDatumNotWhole' : 'machineDatumNotInRange';
    throw new Refused(id, { name, value, range: rangeText(datum) });
  }
  if (datum.needsReset) kernel.requireReset();
  if (datum.effect === 'im') putInForce(memory, key, value, refusePoints);
  else if (value === memory.machine.entry(entry)) dropPending(memory, key);
  else memory.setPendingMachineData({ ...memory.pendingMachineData, [key]: value });
}

export const SETUP_HANDLERS = {
  setMachineDatum: enterDatum,
  setSettingDatum: enterDatum,
  activateMachineData(_, kernel) {
    kernel.requireReset();
    activatePending(kernel.channel.memory, 'cf');
  },
  setReferencing({ isRequired }, kernel) {
    kernel.requireReset();
    for (const { number, memory } of kernel.channels) {
      const key = machineDatumKey('$MC_REFP_NC_START_LOCK', undefined, 0, number);
      putInForce(memory, key, Number(isRequired));
    }
  },
  setAccessLevel({ level }, { setup }) {
    setup.level = level;
  },
} satisfies KernelHandlers<SetupRequest | SetupCommand>;
