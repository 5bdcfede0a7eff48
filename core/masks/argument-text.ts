import { Fault, type Alarm } from '../data/alarms';
import { ExpressionParser } from '../language/expression-parser';
import { Scanner } from '../language/scanner';

const NUMBER = /^[-+]?\s*(\d+\.?\d*|\.\d+)$/;
const STRING = /^"((?:'"'|[^"])*)"$/;

/** 0 for an argument that is left out, and NaN for an expression. */
export function numberIn(argument: string): number {
  if (argument === '') return 0;
  return NUMBER.test(argument) ? Number(argument.replace(/\s/g, '')) : NaN;
}

/** F100, or F=R1. It is '' for an argument that is left out. */
export function addressWord(address: string, argument: string): string {
  if (argument === '') return '';
  return `${address}${NUMBER.test(argument) ? '' : '='}${argument}`;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', `'"'`)}"`;
}

/** Nothing for an expression. */
export function unquoted(argument: string): string | undefined {
  return argument === '' ? '' : STRING.exec(argument)?.[1]?.replaceAll(`'"'`, '"');
}

/** In a text field, an equals sign marks an expression. */
export function shownText(argument: string): string {
  const text = unquoted(argument);
  return text === undefined || text.startsWith('=') ? `=${argument}` : text;
}

export function typedText(typed: string): string {
  return typed.startsWith('=') ? typed.slice(1).trim() : quoted(typed);
}

/** A comma between digits is a decimal point, except among a function's arguments or in an index. */
export function typedNumber(typed: string): string {
  const text = typed.trim().replace(/^=\s*/, '');
  return /\w\s*[([]/.test(text) ? text : text.replace(/(?<=\d),(?=\d)/g, '.');
}

/** Why this is not one expression that can stand between a call's commas. */
export function syntaxAlarm(argument: string): Alarm | undefined {
  if (argument === '') return undefined;
  const scanner = new Scanner();
  // The bracket shows up a semicolon, which would turn the rest of the call into a comment.
  const closed = `${argument})`;
  scanner.start(closed, 0, closed.length);
  try {
    new ExpressionParser(scanner, new Map()).expression();
    scanner.peek();
    if (scanner.position !== argument.length) throw scanner.unexpected();
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error.alarm;
    throw error;
  }
}
