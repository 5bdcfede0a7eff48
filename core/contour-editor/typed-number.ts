import { Fault } from '../data/alarms';
import { cosDeg, sinDeg, tanDeg } from '../geometry/angle';
import { applyBinary } from '../interpreter/operators';
import { ExpressionParser } from '../language/expression-parser';
import { Scanner } from '../language/scanner';
import type { Expression } from '../language/syntax';

const FUNCTIONS = new Map<string, (value: number) => number>([
  ['SIN', sinDeg],
  ['COS', cosDeg],
  ['TAN', tanDeg],
  ['SQRT', Math.sqrt],
  ['POT', (value) => value * value],
]);

/** It is NaN for an expression that needs a running program. */
function constantOf(expression: Expression | undefined): number {
  if (typeof expression === 'number') return expression;
  if (typeof expression !== 'object' || expression.kind === 'reference') return NaN;
  if (expression.kind === 'unary')
    return expression.operator === '-' ? -constantOf(expression.operand) : NaN;
  if (expression.kind === 'function') {
    const compute = expression.args.length === 1 ? FUNCTIONS.get(expression.name) : undefined;
    return compute?.(constantOf(expression.args[0])) ?? NaN;
  }
  const { operator, left, right } = expression;
  if (!['+', '-', '*', '/'].includes(operator)) return NaN;
  return Number(applyBinary(operator, constantOf(left), constantOf(right)));
}

/** The result of `read`, or nothing where the control would raise an alarm. */
export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function expressionIn(text: string): Expression | undefined {
  const scanner = new Scanner();
  scanner.start(text, 0, text.length);
  return unlessFaulty(() => {
    const expression = new ExpressionParser(scanner, new Map()).expression();
    return scanner.isAtEnd() && !text.includes(';') ? expression : undefined;
  });
}

/** A number or a sum such as 40-2*1,5, with a decimal point or comma. */
export function typedNumber(text: string): number | undefined {
  const expression = expressionIn(text.replaceAll(',', '.').replaceAll('−', '-'));
  const value = unlessFaulty(() => constantOf(expression));
  return Number.isFinite(value) ? value : undefined;
}
