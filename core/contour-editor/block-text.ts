import { BlockParser } from '../language/block-parser';
import { GROUP } from '../language/g-functions';
import type { Item } from '../language/syntax';
import { unlessFaulty } from './typed-number';

const TECHNOLOGY_ADDRESSES = /^(F|FB|FRC|FRCM|S|LIMS|M|H|D|T|ADIS|ADISPOS|CTOL|OFFN|DISC)$/;
const PROGRAM_ENDS: readonly unknown[] = [2, 17, 30];
const [EXACT_STOP_WINDOW, FEED_FORWARD, DYNAMICS] = [12, 24, 59];

const TECHNOLOGY_GROUPS: readonly number[] = [
  GROUP.radiusCompensation,
  GROUP.pathMode,
  GROUP.blockExactStop,
  GROUP.feedType,
  GROUP.feedAtCurves,
  GROUP.feedProfile,
  GROUP.approachBehaviour,
  GROUP.cornerBehaviour,
  GROUP.accelerationProfile,
  GROUP.bottleneckDetection,
  EXACT_STOP_WINDOW,
  FEED_FORWARD,
  DYNAMICS,
];

const parser = new BlockParser(new Map());

/** Nothing, if the line has a syntax error. */
export function itemsOf(line: string): readonly Item[] | undefined {
  return unlessFaulty(() => parser.parse(line, 0, line.length, false).items);
}

/** The comment begins with its semicolon. */
export function splitComment(line: string): { code: string; comment: string } {
  const code = /^(?:[^;"]|"(?:'"'|[^"])*"?)*/.exec(line)?.[0] ?? '';
  return { code, comment: line.slice(code.length) };
}

/** Without ;*GP*, ;*RO* and ;*HD*. */
export function unmarked(line: string): string {
  return line.replace(/;\*(GP|RO|HD)\*/gi, '').trim();
}

export function joined(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** It says how a contour is cut, and leaves its shape alone. */
export function isTechnology(item: Item): boolean {
  if (item.kind === 'g') return TECHNOLOGY_GROUPS.includes(item.function.group);
  if (item.kind === 'call') return item.name === 'MSG';
  if (item.kind !== 'word' || !TECHNOLOGY_ADDRESSES.test(item.address)) return false;
  return item.address !== 'M' || !PROGRAM_ENDS.includes(item.value);
}

/** Why this text may not be added to an element's block. */
export function textFault(text: string): 'textSyntax' | 'textChangesPath' | undefined {
  const items = itemsOf(`G1 ${text}`)?.slice(1);
  if (!items) return 'textSyntax';
  const isAllowed = (item: Item) => item.kind !== 'call' && isTechnology(item);
  return items.every(isAllowed) ? undefined : 'textChangesPath';
}
