import { defineAsyncComponent } from 'vue';
import { beginningOf, contourCalledIn } from '../../../../core/contour-editor/sections';
import type { Technology } from '../../../../core/data/preset';
import { linesAround } from '../../../../core/masks/contour-lines/line-blocks';
import { linesMask } from '../../../../core/masks/contour-lines/lines-mask';
import { reopenedLines } from '../../../../core/masks/contour-lines/reopened-lines';
import { useInputScreens, type InputScreen, type Retranslator } from '../input-screens';
import { maskScreen, reopenedMaskScreen, workplaceOf } from '../masks/screens';
import { modesAt, planeFor } from './modes';

const ContourScreen = defineAsyncComponent(() => import('./ContourScreen.vue'));

/** A new contour, the one that begins at a line, or the one that a line calls. */
export type Wanted =
  { readonly technology: Technology } | { readonly beginning: number } | { readonly name: string };

function screenFor(wanted: Wanted): InputScreen {
  return { component: ContourScreen, props: { wanted } };
}

export function newContourScreen(technology: Technology): InputScreen {
  return screenFor({ technology });
}

/** The contour between E_LAB_A_name and E_LAB_E_name. */
export function namedContourScreen(name: string): InputScreen {
  return screenFor({ name });
}

const FIRST_FEEDS_MM = { perMinute: 200, perRevolution: 0.2, cuttingSpeed: 0.2 };

export function contourLinesScreen(technology: Technology, count: 1 | 2 | 3): InputScreen {
  const { program } = useInputScreens();
  const place = program && workplaceOf(program, program.cursorLine + 1);
  const plane = planeFor(technology, place?.plane ?? 'G17');
  const mask = linesMask({ technology, plane, count, namesPlane: plane !== place?.plane });
  const lacksFeed = place?.isComplete && !place.hasFeed;
  const feed = lacksFeed ? FIRST_FEEDS_MM[place.feedType] / place.mmPerFeedUnit : undefined;
  const presets = { F: feed === undefined ? '' : Number(feed.toPrecision(1)) };
  return maskScreen([{ label: '', mask, presets }]);
}

export const contourAt: Retranslator = (program, line) => {
  const { lines } = program;
  const name = contourCalledIn(lines.at(line));
  if (name) return namedContourScreen(name);
  const beginning = beginningOf(lines, line);
  if (beginning !== undefined) return screenFor({ beginning });
  const origin = linesAround(lines, line);
  if (!origin) return undefined;
  return reopenedMaskScreen(origin.first, ({ technology }) =>
    reopenedLines(lines, origin, modesAt(program, origin.first), technology === 'turning'),
  );
};
