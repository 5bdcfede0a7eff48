import { splitComment } from '../contour-editor/block-text';
import type { Preset } from '../data/preset';
import { MM_PER_INCH } from '../data/units';
import type { Lines } from '../editing/lines';
import type { PlaneName } from '../geometry/plane';

export type FeedType = 'perMinute' | 'perRevolution' | 'cuttingSpeed';

export interface DrivenTool {
  readonly spindle: number;
  readonly isMaster: boolean;
  /** The chuck was last positioned, not started. */
  readonly isChuckHeld: boolean;
}

/**
 * What the lines above a call have set, read from their text alone. It only chooses what a mask
 * offers; the kernel judges the result.
 */
export interface Surroundings {
  readonly plane: PlaneName;
  readonly mmPerUnit: number;
  /** G70 leaves feeds and cutting speeds metric; G700 does not. */
  readonly mmPerFeedUnit: number;
  readonly feedType: FeedType;
  /** A name or a number. */
  readonly tool: string | undefined;
  readonly hasSpindle: boolean;
  /** Only on a lathe with driven tools, and only where the text tells which spindle is the master. */
  readonly drivenTool: DrivenTool | undefined;
  readonly hasFeed: boolean;
  readonly hasWorkOffset: boolean;
  /** Nothing that is missing above can have been set elsewhere. */
  readonly isComplete: boolean;
}

const MOST_LINES = 2000;

const FEED_TYPES: Readonly<Record<string, FeedType>> = {
  G94: 'perMinute',
  G971: 'perMinute',
  G95: 'perRevolution',
  G97: 'perRevolution',
  G96: 'cuttingSpeed',
};

/** Without its comment, and in upper case but for the strings. */
export function codeOf(line: string): string {
  const { code } = splitComment(line);
  return code.replace(/"[^"]*"|[^"]+/g, (part) => (part[0] === '"' ? part : part.toUpperCase()));
}

const CHUCK_HELD = '(?:SPOSA?|TRANSMIT|TRACYL)(?!\\w)|M19(?!\\d)|C\\s*[-+=.\\d]';
const CHUCK_STARTED = 'M(?:1=)?0?[34](?![\\d=])';

function drivenToolOf(
  { drivenToolSpindle: spindle }: Preset,
  last: (pattern: string) => RegExpMatchArray | undefined,
  isComplete: boolean,
): DrivenTool | undefined {
  if (spindle === undefined) return undefined;
  const master = last('SETMS(?!\\w)(?:\\s*\\(\\s*([\\w$]*))?');
  const isMasterKnown = master ? /^\d*$/.test(master[1] ?? '') : isComplete;
  if (!isMasterKnown) return undefined;
  const isChuckHeld = last(`(${CHUCK_HELD})|${CHUCK_STARTED}`)?.[1] !== undefined;
  return { spindle, isMaster: Number(master?.[1]) === spindle, isChuckHeld };
}

/** `line` is the first that does not count. */
export function surroundingsOf(
  text: Lines,
  line: number,
  preset: Preset,
  isMainProgram = true,
): Surroundings {
  const first = Math.max(1, line - MOST_LINES);
  const above = Array.from({ length: line - first }, (_, i) => codeOf(text.at(first + i)));
  const code = [...preset.resetModes, ...above].join('\n');
  const words = code.replace(/"[^"\n]*"/g, '');
  const withToolNames = code.replace(/((?<![A-Z_])T\s*=\s*"[^"\n]*")|"[^"\n]*"/g, '$1');
  const last = (pattern: string, within = words) =>
    [...within.matchAll(new RegExp(`(?<![A-Z_$])(?:${pattern})`, 'g'))].at(-1);
  const tool = last('T\\s*=\\s*"([^"]*)"|T\\s*=?\\s*(\\d+)|T\\s*=\\s*(\\S+)', withToolNames);
  const spindle = last('M(?:\\d=)?0?([345])(?!\\d)')?.[1];
  const units = last('G7[01]0?(?!\\d)')?.[0];
  const isComplete = isMainProgram && first === 1;
  return {
    plane: (last('G1[789](?!\\d)')?.[0] ?? 'G17') as PlaneName,
    mmPerUnit: units === 'G70' || units === 'G700' ? MM_PER_INCH : 1,
    mmPerFeedUnit: units === 'G700' ? MM_PER_INCH : 1,
    feedType: FEED_TYPES[last('G9(?:[4567]|71)(?!\\d)')?.[0] ?? ''] ?? 'perMinute',
    tool: tool?.[1] ?? tool?.[2] ?? tool?.[3],
    hasSpindle: spindle !== undefined && spindle !== '5',
    drivenTool: drivenToolOf(preset, last, isComplete),
    hasFeed: last('F\\s*[=.\\d]') !== undefined,
    hasWorkOffset: last('G5(?:[4-7]|\\d\\d)(?!\\d)') !== undefined,
    isComplete,
  };
}
