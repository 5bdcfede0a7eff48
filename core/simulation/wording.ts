import type { AlarmParameters } from '../data/alarms';
import type { Blank } from '../data/blank';
import { numberText } from '../data/number-text';

/** Gives the text of a key below `simulation`, in the reader's language. */
export type Words = (key: string, parameters?: AlarmParameters) => string;

export function shortNumber(value: number, decimals = 3): string {
  return numberText(value, decimals);
}

export function blankText(blank: Blank, words: Words): string {
  const height = shortNumber(blank.topMm - blank.bottomMm);
  if (blank.shape === 'box') {
    const [length = '', width = ''] = [blank.x, blank.y].map(([from, to]) =>
      shortNumber(to - from),
    );
    return words('blanks.box', { length, width, height });
  }
  if (blank.shape === 'polygon')
    return words('blanks.polygon', {
      corners: blank.corners,
      size: shortNumber(blank.acrossFlatsMm),
      height,
    });
  const sizes = {
    diameter: shortNumber(blank.diameterMm),
    bore: shortNumber(blank.boreMm),
    height,
  };
  return words(blank.boreMm > 0 ? 'blanks.pipe' : 'blanks.cylinder', sizes);
}
