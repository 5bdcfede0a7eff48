import { shortNumber } from '../../../simulation/wording';
import { rounded } from '../shape/shape';
import { frameAt, type Label, type Run } from './drawing';

export const FONT_SIZE = 11.5;
export const LINE_HEIGHT = 12.5;
/** From a label's top. */
export const BASELINE = 10.2;

export const DEPTH_SIGN = '↧';
const DEPTH_PATH = 'M1 2h7M4.5 2v8.2M2 7l2.5 3.2L7 7';
const DEPTH_WIDTH = 9.5;

/** Of a condensed face, in ems. A text is then fitted to this, so another font overlaps nothing. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ ijlíI.,:;'|]/, 0.25],
  [/[frtřť()/-]/, 0.34],
  [/[mwMW…]/, 0.77],
  [/[\d×−±]/, 0.54],
  [/°/, 0.43],
  [/\p{Lu}/u, 0.59],
  [/[\u2e80-\uffff]/, 1],
];
const USUAL_WIDTH = 0.5;

function widthOfLetters(text: string): number {
  const widthOf = (letter: string) =>
    WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? USUAL_WIDTH;
  return FONT_SIZE * [...text].reduce((sum, letter) => sum + widthOf(letter), 0);
}

function runsOf(text: string): Run[] {
  const runs: Run[] = [];
  let x = 0;
  for (const [i, part] of text.split(DEPTH_SIGN).entries()) {
    if (i > 0) runs.push({ x, width: DEPTH_WIDTH, sign: DEPTH_PATH });
    if (i > 0) x += DEPTH_WIDTH;
    const letters = part.trimEnd();
    if (letters) runs.push({ x, width: widthOfLetters(letters), text: letters });
    x += widthOfLetters(part);
  }
  return runs;
}

export function textWidth(text: string): number {
  const last = runsOf(text).at(-1);
  return last ? last.x + last.width : 0;
}

export function labelAt(text: string, left: number, top: number, isTurned = false): Label {
  const width = textWidth(text);
  const frame = isTurned
    ? frameAt(left, top, LINE_HEIGHT, width)
    : frameAt(left, top, width, LINE_HEIGHT);
  return { text, frame, isTurned, width, runs: runsOf(text) };
}

export function labelAbout(text: string, x: number, y: number, isTurned = false): Label {
  const [along, across] = [textWidth(text) / 2, LINE_HEIGHT / 2];
  return isTurned
    ? labelAt(text, x - across, y - along, true)
    : labelAt(text, x - along, y - across);
}

/** Breaks at spaces, and anywhere in a script that has none. */
export function wrapped(text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.match(/[\u2e80-\uffff][、。，）]?|\s*[^\s\u2e80-\uffff]{1,24}/g) ?? []) {
    const longer = `${lines.at(-1)}${word}`;
    if (textWidth(longer) > width) lines.push(word.trimStart());
    else lines[lines.length - 1] = longer;
  }
  return lines.filter(Boolean);
}

export function sizeText(mm: number): string {
  return shortNumber(rounded(mm), 2).replace('-', '−');
}

/** An angle is known less well than a size, so one that is all but whole is whole. */
export function angleText(angleDeg: number): string {
  const wholeDeg = Math.round(angleDeg);
  return sizeText(Math.abs(angleDeg - wholeDeg) < 0.03 ? wholeDeg : angleDeg);
}
