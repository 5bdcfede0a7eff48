import { watch } from 'vue';
import { useStation } from '../../station/station';
import { useEditor } from '../program/editor';
import { useInputScreens } from '../program/input-screens';

interface OpenPrograms {
  readonly files: readonly string[];
  readonly activeFile: string | undefined;
  readonly line: number | undefined;
}

const LAST_STATION = 'lastStation';

const itemOf = (stationName: string) => `openPrograms ${stationName}`;

export function forgetOpenPrograms(stationName: string): void {
  sessionStorage.removeItem(itemOf(stationName));
}

/** The page loads anew for each station, and the editor gets back what it last had open in this one. */
export function useOpenPrograms(): (stationName: string) => Promise<void> {
  const [station, editor, screens] = [useStation(), useEditor(), useInputScreens()];
  let shownStation: string | undefined;
  let lastLine: number | undefined;

  watch(
    () => screens.program?.cursorLine,
    (line) => (lastLine = line ?? lastLine),
  );
  station.onEvent(({ kind }) => {
    if (kind !== 'stationReplaced' || shownStation === undefined) return;
    const open: OpenPrograms = {
      files: editor.programs.map(({ file }) => file),
      activeFile: editor.program?.file,
      line: editor.wantedLine ?? lastLine,
    };
    sessionStorage.setItem(itemOf(shownStation), JSON.stringify(open));
    sessionStorage.setItem(LAST_STATION, shownStation);
  });

  return async (stationName) => {
    shownStation = stationName;
    const stored = sessionStorage.getItem(itemOf(stationName));
    forgetOpenPrograms(stationName);
    // A station that has taken its own place has other programs: it was restored, or started again.
    if (stored === null || sessionStorage.getItem(LAST_STATION) === stationName) return;
    const { files, activeFile, line } = JSON.parse(stored) as OpenPrograms;
    await editor.reopen(files, activeFile, line);
  };
}
