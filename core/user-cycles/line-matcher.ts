import { readLineHead } from '../language/line-head';
import { Scanner } from '../language/scanner';
import { isNcExpression, isNumeric } from './field-input';
import { COM_LIMITS } from './limits';
import { constantText, type Section } from './syntax';
import { codeParts, isSlot, type Literal, type Slot, type Template } from './template';
import { NUMBER, type Value } from './values';

const LONGEST_VALUE = 400;
/** How many places are tried for one line. */
const ATTEMPTS = 20_000;

const STRING = /^"((?:'"'|[^"])*)"$/;
const STRING_OR_CHARACTER = /"(?:'"'|[^"])*"?|[^]/g;

export interface Capture {
  readonly slot: Slot;
  readonly start: number;
  readonly end: number;
  readonly value: Value;
}

/** A line of the program that a line of an OUTPUT could have written. */
export interface LineMatch {
  readonly template: Template;
  /** The line, with commas in place of the arguments that it leaves out at its end. */
  readonly text: string;
  readonly addedCommas: number;
  /** Before it stand block number and label, and after it the comment. */
  readonly start: number;
  readonly end: number;
  readonly captures: readonly Capture[];
}

/** The length that a variable's text has, where the call's comment says so. */
export type Lengths = ReadonlyMap<string, number>;

function literalEnd({ text: wanted, context }: Literal, text: string, from: number): number {
  const isCode = context !== 'string';
  let at = from;
  for (const character of wanted.split('')) {
    if (isCode && character.trim() === '') continue;
    while (isCode && text[at]?.trim() === '') at++;
    if (text[at++]?.toUpperCase() !== character.toUpperCase()) return -1;
  }
  return at;
}

/** Where the argument that starts here ends: at a comma, a closing bracket or the comment. */
export function argumentEnd(text: string, from: number): number {
  let depth = 0;
  for (const { 0: piece, index } of text.slice(from).matchAll(STRING_OR_CHARACTER)) {
    if (piece === ';' || (depth === 0 && (piece === ',' || piece === ')'))) return from + index;
    if (piece === '(' || piece === '[') depth++;
    if (piece === ')' || piece === ']') depth--;
  }
  return text.length;
}

export function codeEnd(text: string): number {
  const comment = [...text.matchAll(STRING_OR_CHARACTER)].find(([piece]) => piece === ';');
  return text.slice(0, comment?.index).trimEnd().length;
}

/** The result is nothing if the slot cannot hold this text. */
function slotValue(mask: Section, slot: Slot, text: string): { value: Value } | undefined {
  const { context } = slot;
  const definition = mask.variables.get(slot.variable);
  const isCode = context !== 'string' && context !== 'comment';
  if (!definition || (isCode && text !== text.trim())) return undefined;
  if (text === '') return { value: undefined };
  const string = context === 'quotedArgument' ? STRING.exec(text)?.[1] : undefined;
  if (context === 'quotedArgument' && string === undefined) return { value: { formula: text } };
  const plain = (string ?? text).replaceAll(`'"'`, '"');
  if (definition.type !== 'string' && NUMBER.test(plain)) return { value: Number(plain) };
  if (isNumeric(definition)) {
    if (string === '') return { value: undefined };
    const isFormula = context === 'argument' || (context === 'assignment' && isNcExpression(text));
    return isFormula ? { value: { formula: text } } : undefined;
  }
  if (context !== 'code' || typeof definition.choices !== 'object') return { value: plain };
  const listed = definition.choices.map(({ value }) => constantText(value));
  const value = listed.find((one) => one?.trim().toUpperCase() === text.toUpperCase());
  return value === undefined ? undefined : { value };
}

function lengthOf({ slot, start, end, value }: Capture): number {
  const hasQuotes = slot.context === 'quotedArgument' && end > start && typeof value !== 'object';
  return end - start - (hasQuotes ? 2 : 0);
}

class Matcher {
  constructor(
    private readonly mask: Section,
    private readonly parts: Template['parts'],
    private readonly text: string,
    private readonly lengths: Lengths | undefined,
    private readonly attempts: { left: number },
  ) {}

  /** The ways to read the rest of the line; two are enough to know that it is ambiguous. */
  readings(index: number, from: number): { captures: Capture[]; end: number }[] {
    const { text } = this;
    const part = this.parts[index];
    if (!part) return /^\s*(;|$)/.test(text.slice(from)) ? [{ captures: [], end: from }] : [];
    if (!isSlot(part)) {
      const end = literalEnd(part, text, from);
      return end < 0 ? [] : this.readings(index + 1, end);
    }
    const start = part.context === 'string' ? from : from + text.slice(from).search(/\S|$/);
    const found: ReturnType<Matcher['readings']> = [];
    for (const end of this.ends(part, start, index === this.parts.length - 1)) {
      if (found.length > 1 || --this.attempts.left < 0) break;
      const read = slotValue(this.mask, part, text.slice(start, end));
      const capture = read && { slot: part, start, end, value: read.value };
      const length = this.lengths?.get(part.variable);
      if (!capture || (length !== undefined && length !== lengthOf(capture))) continue;
      for (const rest of this.readings(index + 1, end))
        found.push({ ...rest, captures: [capture, ...rest.captures] });
    }
    return this.attempts.left < 0 ? [] : found;
  }

  private ends({ context }: Slot, start: number, isLast: boolean): number[] {
    const { text } = this;
    const trimmedEnd = (end: number) => start + text.slice(start, end).trimEnd().length;
    if (context === 'argument' || context === 'quotedArgument')
      return [trimmedEnd(argumentEnd(text, start))];
    if (context === 'comment' && isLast) return [trimmedEnd(text.length)];
    const rest = text.slice(start, start + LONGEST_VALUE);
    const inString = context === 'string' ? /^(?:'"'|[^"])*/.exec(rest)?.[0].length : undefined;
    const longest = context === 'comment' ? rest.length : (inString ?? codeEnd(rest));
    return Array.from({ length: longest + 1 }, (_, length) => start + length);
  }
}

/** Where the line's own words start: after its block number and label, and after MCALL. */
export function codeStarts(text: string): number[] {
  const scanner = new Scanner();
  scanner.start(text, 0, text.length);
  try {
    readLineHead(scanner);
  } catch {
    return [0];
  }
  scanner.peek();
  const afterHead = scanner.position;
  if (scanner.acceptName('MCALL')) scanner.peek();
  return [...new Set([afterHead, scanner.position, 0])];
}

/** How many arguments at the end of the call may be left out. */
function optionalArguments(parts: Template['parts']): number {
  const shape = parts.map((part) => (isSlot(part) ? '\0' : part.text)).join('');
  return /(,\0)*\)$/.exec(shape.replace(/\s/g, ''))?.[0].match(/,/g)?.length ?? 0;
}

export function matchLine(
  mask: Section,
  template: Template,
  line: string,
  lengths?: Lengths,
): LineMatch | undefined {
  if (line.length > COM_LIMITS.textCharacters) return undefined;
  const parts = codeParts(template);
  const bracket = codeEnd(line) - 1;
  const mostCommas = line[bracket] === ')' ? optionalArguments(parts) : 0;
  const [first] = parts;
  const starts = codeStarts(line).filter(
    (start) => !first || isSlot(first) || literalEnd(first, line, start) >= 0,
  );
  const attempts = { left: ATTEMPTS };
  for (const start of starts) {
    for (let addedCommas = 0; addedCommas <= mostCommas; addedCommas++) {
      const text = line.slice(0, bracket) + ','.repeat(addedCommas) + line.slice(bracket);
      const [reading, other] = new Matcher(mask, parts, text, lengths, attempts).readings(0, start);
      if (reading) return other ? undefined : { template, text, addedCommas, start, ...reading };
    }
  }
  return undefined;
}
