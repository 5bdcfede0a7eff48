import { setTimeout as wait } from 'node:timers/promises';
import type { PresetName } from '../../core/data/preset';
import { LEVEL_NEEDED } from '../../core/data/rights';
import { Refused } from '../../core/kernel/refusal';
import { rightOf } from '../../core/kernel/requests/message';
import type { SetupRequest } from '../../core/kernel/requests/setup';
import { requireLevel } from '../../core/kernel/setup/access-check';
import type { Service, Station } from '../station/service';
import { AccessControl } from './access-control';

/** The kernel checks what their blocks write, and a kernel that is starting does not know the level yet. */
const RUN_BLOCKS: readonly string[] = ['cycleStart', 'runBlocks', 'overstore', 'searchBlock'];

/** Each can point a drive at any folder of the PC, which is a way out of a kiosk. */
const OPEN_THE_PC: readonly string[] = ['setUpDrive', 'inspectBackup', 'restoreBackup'];

export function setupService(station: Station): Service<SetupRequest> {
  const control = new AccessControl(station);
  let startsUnderWay = 0;

  async function start(preset: PresetName, delayS = 0): Promise<void> {
    startsUnderWay++;
    try {
      if (delayS > 0) {
        await station.send({ kind: 'announceReboot' });
        await wait(delayS * 1000);
      }
      await station.loadMachine(preset);
    } finally {
      startsUnderWay--;
    }
  }

  return {
    admit({ kind }) {
      const right = station.kiosk && OPEN_THE_PC.includes(kind) ? 'leaveKiosk' : rightOf(kind);
      requireLevel(control.level, LEVEL_NEEDED[right]);
      if (startsUnderWay > 0 && RUN_BLOCKS.includes(kind)) throw new Refused('controlRestarting');
    },
    onKernelStart: () => control.onKernelStart(),
    handlers: {
      changeMachine: ({ preset }) => start(preset),
      restartControl: () =>
        start(station.status.preset, station.record.data.machineData.$MN_REBOOT_DELAY_TIME),
      readAccess: () => control.access,
      turnKey: ({ position }) => control.turnKey(position),
      setPassword: ({ password }) => control.setPassword(password),
      deletePassword: () => control.deletePassword(),
      changePassword: ({ level, password }) => control.changePassword(level, password),
    },
  };
}
