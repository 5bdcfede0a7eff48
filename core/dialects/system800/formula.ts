import { fault } from '../../data/alarms';
import { LIMITS } from '../../data/limits';
import type { LineScanner } from '../line-scanner';

/** The part of the control's memory that formulas read. */
export interface RParameters {
  r(index: number): number;
}

export type Formula = (memory: RParameters) => number;

const NUMBER = /\d+\.?\d*|\.\d+/y;
const VARIABLE = /([RP])\s*(\d+)/iy;
const SIGN = /[-+]/y;
const OPERATOR = /[-+*/]/y;

function checkedIndex(index: number): number {
  if (Number.isInteger(index) && index >= 0 && index < LIMITS.rParameters) return index;
  throw fault('firstIndex', { name: 'R', index, last: LIMITS.rParameters - 1 });
}

/** The number of the R parameter that is meant. P5 is a pointer: it means the one whose number is in R5. */
export function readVariable(scanner: LineScanner): Formula | undefined {
  const [, letter, digits] = scanner.accept(VARIABLE) ?? [];
  if (!letter) return undefined;
  const index = checkedIndex(Number(digits));
  return letter.toUpperCase() === 'R' ? () => index : (memory) => checkedIndex(memory.r(index));
}

/** A number or a variable, with its sign. */
export function readOperand(scanner: LineScanner): Formula {
  const sign = scanner.accept(SIGN)?.[0] === '-' ? -1 : 1;
  const variable = readVariable(scanner);
  if (variable) return (memory) => sign * memory.r(variable(memory));
  const value = sign * Number(scanner.expect(NUMBER)[0]);
  return () => value;
}

export function finite(result: number, operation: string): number {
  if (Number.isFinite(result)) return result;
  throw fault('arithmetic', { operation });
}

function compute(operator: string, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  return operator === '*' ? left * right : left / right;
}

/** The control calculates strictly from left to right: 2+3*4 is 20. */
export function readFormula(scanner: LineScanner): Formula {
  const first = readOperand(scanner);
  const rest: [string, Formula][] = [];
  for (let match = scanner.accept(OPERATOR); match; match = scanner.accept(OPERATOR))
    rest.push([match[0], readOperand(scanner)]);
  if (rest.length === 0) return first;
  return (memory) =>
    rest.reduce((left, [operator, operand]) => {
      const right = operand(memory);
      return finite(compute(operator, left, right), `${left}${operator}${right}`);
    }, first(memory));
}
