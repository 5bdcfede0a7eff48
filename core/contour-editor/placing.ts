import { insertionAt, type LineEdit, type Lines } from '../editing/lines';
import { lastOf } from '../geometry/chains';
import { joined, splitComment } from './block-text';
import type { Notation } from './contour';
import { beginningOf, labelIn, lineOfContour, type ModesInForce } from './sections';

/** With E_LAB_A_ before it, a label has the control's 32 characters. */
export const LONGEST_NAME = 24;

const PROGRAM_END = /(?<![A-Z_$])(M\s*0*(2|17|30)(?![\d=])|RET\b)/i;

export function nameFault(lines: Lines, name: string): 'nameInvalid' | 'nameTaken' | undefined {
  if (!/^\w+$/.test(name) || name.length > LONGEST_NAME) return 'nameInvalid';
  return lineOfContour(lines, name) === undefined ? undefined : 'nameTaken';
}

export function freeName(lines: Lines): string {
  const taken = new Set<string | undefined>();
  for (let at = 1; at <= lines.count; at++) taken.add(labelIn(lines.at(at))?.name);
  let number = 1;
  while (taken.has(`CONTOUR${number}`)) number++;
  return `CONTOUR${number}`;
}

/** The last block that ends the program, or else the line before which it belongs. */
function endOf(lines: Lines): { line: number; isWritten: boolean } {
  let line = lines.count + 1;
  let [isInContour, isInTail] = [false, true];
  for (let at = lines.count; at >= 1; at--) {
    const text = lines.at(at);
    const label = labelIn(text);
    const code = splitComment(text).code.replace(/"[^"]*"/g, '');
    if (label) isInContour = !label.isBegin;
    if (label?.isBegin && isInTail) line = at;
    if (label || isInContour) continue;
    if (PROGRAM_END.test(code)) return { line: at, isWritten: true };
    if (code.trim() !== '') isInTail = false;
  }
  return { line, isWritten: false };
}

/** Behind the cursor's line, or behind the contour that has it. */
function behindCursor(lines: Lines, cursorLine: number, added: readonly string[]): LineEdit {
  const beginning = beginningOf(lines, cursorLine);
  if (beginning === undefined) return insertionAt(lines, cursorLine, added);
  const isLabelled = labelIn(lines.at(beginning)) !== undefined;
  const isEnd = (text: string) =>
    isLabelled ? labelIn(text)?.isBegin === false : /contour definition end/i.test(text);
  let last = cursorLine;
  while (last <= lines.count && !isEnd(lines.at(last))) last++;
  return insertionAt(lines, last > lines.count ? cursorLine : last, added);
}

/** Calls the contour at the cursor, and stores it behind the program's end. The call is the first edit. */
export function storingEdits(
  lines: Lines,
  cursorLine: number,
  name: string,
  body: readonly string[],
  endWord: 'M30' | 'M17',
): LineEdit[] {
  const end = endOf(lines);
  const call = [`CYCLE62("${name}",1,,)`];
  const stored = [`E_LAB_A_${name}: ;#SM Z:2`, ...body, `E_LAB_E_${name}:`];
  const atCursor = behindCursor(lines, cursorLine, call);
  const isInProgram = atCursor.first + atCursor.count <= end.line;
  const calling = isInProgram ? atCursor : { first: end.line, count: 0, lines: call };
  const behindAll = lines.count + 1;
  const ending = end.isWritten ? [] : [endWord];
  const others =
    end.line === behindAll
      ? [{ first: behindAll, count: 0, lines: [...ending, ...stored] }]
      : [
          { first: end.line, count: 0, lines: ending },
          { first: behindAll, count: 0, lines: stored },
        ].filter((edit) => edit.lines.length > 0);
  if (end.isWritten || calling.first < end.line) return [calling, ...others];
  // Two insertions at one place would have no order, so the call takes the line before it along.
  const before = end.line - 1;
  if (before === 0) return [{ first: 1, count: 0, lines: [...call, endWord] }, lastOf(others)];
  return [{ first: before, count: 1, lines: [lines.at(before), ...call] }, ...others];
}

/** The blocks at the cursor. The program goes on in the modes that it had, and a subprogram gets its end. */
export function inlineEdits(
  lines: Lines,
  cursorLine: number,
  body: readonly string[],
  contour: Notation,
  modes: ModesInForce,
  isSubprogram = false,
): LineEdit[] {
  const restoring = joined(
    modes.plane !== contour.plane && modes.plane,
    modes.isIncremental && 'G91',
    modes.diameterMode !== contour.diameterMode && modes.diameterMode,
  );
  const lacksEnd = isSubprogram && cursorLine === lines.count && !endOf(lines).isWritten;
  const following = [restoring, lacksEnd ? 'M17' : ''].filter(Boolean);
  // The last line of the body is hidden, so the cursor needs one behind it.
  const added = [...body, ...(following.length > 0 ? following : [''])];
  return [behindCursor(lines, cursorLine, added)];
}
