import { LIMITS } from '../data/limits';
import { MM_PER_INCH } from '../data/units';
import type { Lines } from '../editing/lines';
import type { PlaneName } from '../geometry/plane';
import { splitComment } from './block-text';
import { Unreadable } from './block-words';
import type { DiameterMode, Notation } from './contour';

/** The lines of one contour in a program, without its labels. */
export interface Section {
  /** A contour without labels has none. */
  readonly name: string | undefined;
  readonly first: number;
  readonly count: number;
}

/** A block and two notes for each element. */
const LONGEST_SECTION = 3 * LIMITS.contourElements + 10;
/** A line without ;*GP* is mostly no contour's, and is asked about at each move of the cursor. */
const PLAIN_REACH = 500;
const MODES_REACH = 20_000;

const LABEL = /^\s*(?:N\d+\s*)?E_LAB_([AE])_(\w+):/i;
const MARKER = /^\s*(?:N\d+\s*)?;#\w+ contour definition (begin|end)/i;

export function labelIn(text: string): { isBegin: boolean; name: string } | undefined {
  const [, side, name] = LABEL.exec(text) ?? [];
  if (!side || !name) return undefined;
  return { isBegin: side.toUpperCase() === 'A', name: name.toUpperCase() };
}

function markerIn(text: string): string | undefined {
  return MARKER.exec(text)?.[1]?.toLowerCase();
}

/** The label, or else the marker, with which the contour that has this line begins. */
export function beginningOf(lines: Lines, line: number): number | undefined {
  const own = lines.at(line);
  const reach = /;\*GP\*/i.test(own) || labelIn(own) ? LONGEST_SECTION : PLAIN_REACH;
  let marked: number | undefined;
  let isBehindMarkers = false;
  for (let at = line; at >= Math.max(1, line - reach); at--) {
    const text = lines.at(at);
    const label = labelIn(text);
    if (label?.isBegin) return at;
    if (label && at < line) break;
    const marker = markerIn(text);
    if (marker === 'end' && at < line) isBehindMarkers = true;
    if (marker === 'begin' && !isBehindMarkers) marked ??= at;
  }
  return marked;
}

/** It throws `Unreadable`. */
export function sectionFrom(lines: Lines, beginning: number): Section {
  const name = labelIn(lines.at(beginning))?.name;
  const hasBlock = (text: string) => splitComment(text).code.replace(LABEL, '').trim() !== '';
  if (name && hasBlock(lines.at(beginning))) throw new Unreadable('jumpTarget', beginning);
  const last = Math.min(lines.count, beginning + LONGEST_SECTION);
  for (let at = beginning + 1; at <= last; at++) {
    const text = lines.at(at);
    if (!name && markerIn(text) === 'end')
      return { name, first: beginning, count: at - beginning + 1 };
    const label = labelIn(text);
    if (!label) continue;
    if (label.isBegin || label.name !== name) throw new Unreadable('noEnd', beginning);
    if (hasBlock(text)) throw new Unreadable('jumpTarget', at);
    return { name, first: beginning + 1, count: at - beginning - 1 };
  }
  throw new Unreadable(last < lines.count ? 'tooLong' : 'noEnd', beginning);
}

export function linesIn(lines: Lines, { first, count }: Section): string[] {
  return Array.from({ length: count }, (_, i) => lines.at(first + i));
}

export function lineOfContour(lines: Lines, name: string): number | undefined {
  for (let at = lines.count; at >= 1; at--) {
    const label = labelIn(lines.at(at));
    if (label?.isBegin && label.name === name.toUpperCase()) return at;
  }
  return undefined;
}

/** The name of the stored contour that a CYCLE62, or ShopMill's or ShopTurn's E_CON, calls. */
export function contourCalledIn(text: string): string | undefined {
  const { code } = splitComment(text);
  const byLabel = /\b(?:CYCLE62|[EF]_CON)\s*\(.*"E_LAB_A_(\w+)"/i.exec(code);
  return (byLabel ?? /\bCYCLE62\s*\(\s*"(\w+)"\s*,\s*1\s*[,)]/i.exec(code))?.[1];
}

/** The first call of a stored contour. */
export function lineOfCall(lines: Lines, name: string): number | undefined {
  for (let at = 1; at <= Math.min(lines.count, MODES_REACH); at++)
    if (contourCalledIn(lines.at(at))?.toUpperCase() === name) return at;
  return undefined;
}

export interface ModesInForce extends Notation {
  readonly isIncremental: boolean;
}

/** What the blocks before this line have set last. Stored contours do not count, since they are not run. */
export function modesBefore(lines: Lines, line: number, reset: Notation): ModesInForce {
  const patterns = [/G1[789](?!\d)/g, /DIAM(ON|OF|90)\b/g, /G7[01]0?(?!\d)/g, /G9[01](?!\d)/g];
  const found: (string | undefined)[] = [];
  let isInContour = false;
  for (let at = line - 1; at >= 1; at--) {
    // A long program sets its modes at the top.
    if (at === line - MODES_REACH) at = Math.min(at, PLAIN_REACH);
    const text = lines.at(at);
    const label = labelIn(text);
    if (label) isInContour = !label.isBegin;
    if (isInContour) continue;
    const code = splitComment(text)
      .code.replace(/"[^"]*"/g, '')
      .toUpperCase();
    const words = code.replace(/[A-Z_]{2}\w*/g, (name) => (name.startsWith('DIAM') ? name : ''));
    for (const [i, pattern] of patterns.entries()) found[i] ??= words.match(pattern)?.at(-1);
  }
  const [plane = reset.plane, diameterMode = reset.diameterMode, units, distances] = found;
  const mmPerUnit = units?.startsWith('G70') ? MM_PER_INCH : 1;
  return {
    plane: plane as PlaneName,
    diameterMode: diameterMode as DiameterMode,
    mmPerUnit: units ? mmPerUnit : reset.mmPerUnit,
    isIncremental: distances === 'G91',
  };
}
