import type { Ref } from 'vue';
import type { DialogHost } from '../../../../core/user-cycles/dialog';
import { useStation } from '../../../station/station';
import type { EditedProgram } from '../input-screens';

/** A program defines its variables at its start. */
const DEFINITION_LINES = 500;

function definesVariable({ lines }: EditedProgram, name: string): boolean {
  for (let line = 1; line <= Math.min(lines.count, DEFINITION_LINES); line++) {
    const words = lines.at(line).toUpperCase().replace(/;.*/, '').split(/\W+/);
    if (words.includes(name) && (words.includes('DEF') || words.includes('PROC'))) return true;
  }
  return false;
}

/** The editor makes `program` anew each time it is shown, and a mask may outlast that. */
export function dialogHost(program: Readonly<Ref<EditedProgram>>): DialogHost {
  const station = useStation();
  return {
    get lines() {
      return program.value.lines;
    },
    get cursorLine() {
      return program.value.cursorLine;
    },
    get isLocked() {
      return program.value.isLocked;
    },
    machine: {
      get data() {
        return station.record.data;
      },
      get status() {
        return station.status;
      },
    },
    apply: (edits) => program.value.apply(edits),
    setRParameter: (index, value) => void station.ask({ kind: 'setRParameter', index, value }),
    isDefined: (name) =>
      Object.hasOwn(station.record.data.userData, name) ||
      Object.hasOwn(station.record.data.channelUserData ?? {}, name) ||
      definesVariable(program.value, name),
  };
}
