import { effectScope, watch } from 'vue';
import type { Blank } from '../../../../core/data/blank';
import type { Lines } from '../../../../core/editing/lines';
import { headOf } from '../../../../core/editing/tokens';
import { findCall } from '../../../../core/masks/call-text';
import { changed } from '../../../../core/masks/draft';
import type { Changes } from '../../../../core/masks/mask';
import { newDraft } from '../../../../core/masks/new-draft';
import { codeOf } from '../../../../core/masks/surroundings';
import { WORKPIECE_MASK } from '../../../../core/masks/various/workpiece';
import { useInputScreens, type EditedProgram, type InputScreen } from '../input-screens';
import { maskAt, reopenedMaskScreen } from '../masks/screens';
import { simulationScreen } from './screens';

const LINES_SEARCHED = 2000;

function firstLine(text: Lines, isWanted: (line: string) => boolean): number | undefined {
  for (let line = 1; line <= Math.min(text.count, LINES_SEARCHED); line++)
    if (isWanted(text.at(line))) return line;
  return undefined;
}

/** Definitions have to come before any other block. */
function isBlock(line: string): boolean {
  return !/^\s*(%|$|(DEF|DEFINE|PROC|EXTERN)\b)/.test(codeOf(line).slice(headOf(line).end));
}

function sizesOf(blank: Blank | undefined, mmPerUnit: number): Changes {
  if (!blank || blank.shape === 'polygon') return {};
  const sizes =
    blank.shape === 'box' ? [blank.x[0], blank.y[0], blank.x[1], blank.y[1]] : [blank.diameterMm];
  const limit: Changes = blank.shape === 'box' ? {} : { ZB: (blank.bottomMm + 15) / mmPerUnit };
  return {
    shape: blank.shape,
    ZA: blank.topMm / mmPerUnit,
    ZI: blank.bottomMm / mmPerUnit,
    ...limit,
    ...Object.fromEntries(sizes.map((mm, i) => [`SIZE${i + 1}`, mm / mmPerUnit])),
  };
}

function maskFor(program: EditedProgram, guess: Blank | undefined): InputScreen {
  const written = firstLine(
    program.lines,
    (line) => findCall(line, (name) => name === 'WORKPIECE') !== undefined,
  );
  const first = firstLine(program.lines, isBlock) ?? 1;
  return (
    (written !== undefined && maskAt(program, written)) ||
    reopenedMaskScreen(first, ({ mmPerUnit }) => ({
      call: changed(newDraft(WORKPIECE_MASK, true, mmPerUnit), sizesOf(guess, mmPerUnit)),
      origin: { first, count: 0 },
    }))
  );
}

/** Opens the program's WORKPIECE, or a new one with the guessed sizes. The simulation then starts again. */
export function editBlank(program: EditedProgram, guess: Blank | undefined): void {
  const [screens, scope] = [useInputScreens(), effectScope(true)];
  screens.open(maskFor(program, guess));
  scope.run(() =>
    watch(
      () => screens.shown,
      () => {
        scope.stop();
        if (!screens.shown && screens.program === program) screens.open(simulationScreen());
      },
    ),
  );
}
