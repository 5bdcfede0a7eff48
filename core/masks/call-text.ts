import { headOf } from '../editing/tokens';

/** A line with a call, in pieces that give it back byte for byte. */
export interface CallText {
  /** Skip mark, block number, label and any words before the call. */
  readonly head: string;
  /** MCALL with the blanks after it, or ''. */
  readonly modal: string;
  /** In the letter case of the line. */
  readonly name: string;
  /** Up to and with the opening bracket. A call without brackets has ''. */
  readonly opening: string;
  /** Each with the blanks around it. */
  readonly slots: readonly string[];
  /** What follows the closing bracket. */
  readonly tail: string;
}

const PIECE = /"(?:'"'|[^"])*"|[A-Z_$][\w$]*|[^]/gi;
/** After these, a cycle's name is no call. */
const NAMES_WITHOUT_CALLING = /^(PROC|EXTERN|DEFINE|DEF|GOTO[FBCS]?|REPEATB?)$/i;

function slotsFrom(line: string, start: number): Pick<CallText, 'slots' | 'tail'> | undefined {
  const slots: string[] = [];
  let [slot, depth] = ['', 0];
  for (const { 0: piece, index } of line.slice(start).matchAll(PIECE)) {
    if (piece === ';' || piece === '"') return undefined;
    if (depth === 0 && piece === ')')
      return { slots: [...slots, slot], tail: line.slice(start + index + 1) };
    if (piece === '(' || piece === '[') depth++;
    if (piece === ')' || piece === ']') depth--;
    if (depth === 0 && piece === ',') {
      slots.push(slot);
      slot = '';
    } else slot += piece;
  }
  return undefined;
}

/** The first call of a wanted name, which `isWanted` gets in upper case. */
export function findCall(line: string, isWanted: (name: string) => boolean): CallText | undefined {
  const start = headOf(line).end;
  for (const { 0: name, index } of line.slice(start).matchAll(PIECE)) {
    if (name === ';' || NAMES_WITHOUT_CALLING.test(name)) return undefined;
    if (!isWanted(name.toUpperCase())) continue;
    const before = line.slice(0, start + index);
    const modal = /(?<![A-Z_])MCALL\s+$/i.exec(before)?.[0] ?? '';
    const head = before.slice(0, before.length - modal.length);
    const rest = line.slice(before.length + name.length);
    const opening = /^\s*\(/.exec(rest)?.[0] ?? '';
    if (!opening) return { head, modal, name, opening, slots: [], tail: rest };
    const list = slotsFrom(line, before.length + name.length + opening.length);
    return list && { head, modal, name, opening, ...list };
  }
  return undefined;
}

export function argumentsOf({ slots }: CallText): string[] {
  return slots.map((slot) => slot.trim());
}

/** Only the arguments that differ are rewritten. The list grows no further than it must. */
export function withArguments(call: CallText, args: readonly string[]): CallText {
  const count = Math.max(call.slots.length, args.findLastIndex((text) => text !== '') + 1);
  const slots = Array.from({ length: count }, (_, i) => {
    const slot = call.slots[i] ?? '';
    const [, before = '', written = '', after = ''] = /^(\s*)([^]*?)(\s*)$/.exec(slot) ?? [];
    return `${before}${args[i] ?? written}${after}`;
  });
  return { ...call, slots, opening: call.opening || (count > 0 ? '(' : '') };
}

export function lineOf({ head, modal, name, opening, slots, tail }: CallText): string {
  const list = opening && `${opening}${slots.join(',')})`;
  return `${head}${modal}${name}${list}${tail}`;
}
