import { posix } from 'node:path';
import type { DriveName } from '../../core/kernel/folders';
import { Refused } from '../../core/kernel/refusal';
import type { KioskRequest } from '../../core/kernel/requests/kiosk';
import { writeDurably } from '../files/durable-file';
import { rootsOf } from '../manager/browsing';
import { freeName } from '../manager/entry-names';
import type { Service, Station } from '../station/service';
import type { Kiosk } from './kiosk';

export function kioskService(station: Station): Service<KioskRequest> {
  const { programs } = station;

  function kiosk(): Kiosk {
    if (!station.kiosk) throw new Refused('notAKiosk');
    return station.kiosk;
  }

  async function saveOnDrive(drive: DriveName): Promise<string> {
    const { fileToSave } = kiosk();
    if (!fileToSave) throw new Refused('kioskNotAsking');
    const [folder = ''] = await rootsOf(programs, drive);
    const isTaken = (name: string) => programs.existing(folder, name);
    const wanted = posix.basename(fileToSave.name);
    const isUsable = programs.isPlainName(wanted) && !isTaken(wanted);
    const file = `${folder}/${isUsable ? wanted : freeName(wanted, isTaken)}`;
    writeDurably(programs.pathOf(file), fileToSave.content);
    kiosk().fileToSave = undefined;
    return file;
  }

  return {
    handlers: {
      isKiosk: () => station.kiosk !== undefined,
      leaveKiosk: () => kiosk().leave(),
      async giveFile({ file }) {
        await programs.drives.reach(file);
        await kiosk().giveFile(programs.pathOf(programs.requireFile(file)));
      },
      listDrivesToSaveOn: () => programs.drives.list(),
      saveOnDrive: ({ drive }) => saveOnDrive(drive),
      printToFile: () => kiosk().printToFile(),
    },
  };
}
