import type { Blank } from '../../data/blank';
import { blankText, type Words } from '../../simulation/wording';
import type { PartShape } from './shape/shape';
import { finish } from './sheet/blocks';
import type { Drawing } from './sheet/drawing';
import { sizeText } from './sheet/lettering';
import { drawMilled } from './sheet/milled-sheet';
import { Sheet } from './sheet/sheet';
import { drawTurned } from './sheet/turned-sheet';

export interface Heading {
  readonly title: string;
  readonly toleranceMm: number;
}

/** Where the blank lies from the zero. */
function placeText(blank: Blank): string {
  const span = (axis: string, ends: readonly number[]) => axis + ends.map(sizeText).join('…');
  const across = blank.shape === 'box' ? [span('X', blank.x), span('Y', blank.y)] : [];
  return [...across, span('Z', [blank.topMm, blank.bottomMm])].join(', ');
}

/** Labels take room by their words, so each language has its own layout. `texts` takes whole keys. */
export function drawingOf(
  shape: PartShape,
  { title, toleranceMm }: Heading,
  texts: Words,
): Drawing {
  const below =
    (part: string): Words =>
    (key, parameters) =>
      texts(`${part}.${key}`, parameters);
  const words = below('drawing');
  const sheet = new Sheet();
  const notes =
    shape.kind === 'milled' ? drawMilled(sheet, shape, words) : drawTurned(sheet, shape, words);
  return finish(sheet, {
    title,
    facts: [
      words('blank', { blank: blankText(shape.blank, below('simulation')) }),
      placeText(shape.blank),
      words('tolerance', { size: sizeText(toleranceMm) }),
    ],
    notes: [...notes, ...shape.omissions.map((omission) => words(`omissions.${omission}`))],
  });
}
