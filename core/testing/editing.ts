import { fillGaps } from '../data/english-text';
import { starterData } from '../data/nc-data';
import { PRESETS } from '../data/preset';
import { NotableLines } from '../editing/notable-lines';
import { outlineOf } from '../editing/outline';
import { textFor } from './language-files';

export function translate(key, parameters = {}) {
  const found = textFor(key);
  if (!found) throw new Error(`${key} has no text`);
  return fillGaps(found, parameters);
}

export const outlineOfText = (text) => outlineOf(new NotableLines(text).all);

export function surroundingsOf(text, subprograms = []) {
  const { tools } = starterData(PRESETS.mill);
  return { outline: outlineOfText(text), globals: [], subprograms, tools, translate };
}
