import type { Form } from './form';
import { BINARY, FUNCTIONS, isTrue, UNARY } from './functions';
import type { Library } from './library';
import { COM_LIMITS } from './limits';
import { Halt, problemAt, type Place, type ProblemId } from './problems';
import type { Call, Expression, Reference } from './syntax';
import { isFormula, isUnknown, textOf, type Plain, type Unknown, type Value } from './values';

const LARGEST_NUMBER = 1e15;

/** The mask's own properties, which methods name without a variable. */
export const MASK_PROPERTIES = new Set(['HD', 'HLP', 'FOC', 'ERR']);

export function isFunction(name: string): boolean {
  return name in FUNCTIONS || name === 'RNP' || name === 'CVAR';
}

function unknown(place: Place, id: ProblemId, name?: unknown): Unknown {
  return { cause: problemAt(place, id, name) };
}

export interface Surroundings {
  readonly library: Library;
  /** What is left for the key or input at work. */
  stepsLeft: number;
  readVariable(address: string): Plain;
  isValid(form: Form, name: string): boolean;
}

/** Works out the expressions of one form. */
export class Evaluator {
  constructor(
    private readonly form: Form,
    private readonly surroundings: Surroundings,
  ) {}

  step(place: Place, count = 1): void {
    this.surroundings.stepsLeft -= count;
    if (this.surroundings.stepsLeft < 0)
      throw new Halt(problemAt(place, 'endless', COM_LIMITS.steps));
  }

  value(expression: Expression | undefined, place: Place): Value {
    this.step(place);
    switch (expression?.kind) {
      case undefined:
        return undefined;
      case 'constant':
        return expression.value;
      case 'textNumber': {
        const text = this.surroundings.library.texts.get(expression.number);
        return text ?? unknown(place, 'missingText', `$${expression.number}`);
      }
      case 'reference':
        return this.read(expression, place);
      case 'call':
        return this.call(expression, place);
      case 'unary':
        return apply(UNARY[expression.operator], [this.value(expression.operand, place)], place);
      case 'binary': {
        const { operator, left, right } = expression;
        const sides = [this.value(left, place), this.value(right, place)];
        // One side can settle these, even if the other is unknown.
        const known = sides.filter((side) => typeof side !== 'object').map(isTrue);
        if (operator === 'AND' && known.includes(false)) return 0;
        if (operator === 'OR' && known.includes(true)) return 1;
        return apply(BINARY[operator], sides, place);
      }
    }
  }

  /** A formula cannot be worked out here, so it is unknown too. */
  plain(expression: Expression | undefined, place: Place): Plain | Unknown {
    return withoutFormula(this.value(expression, place), place);
  }

  /** The name under which an element such as REG[2] is kept. */
  cellName({ name, indices }: Reference, place: Place): string | Unknown {
    const values = indices.map((index) => this.plain(index, place));
    return values.find(isUnknown) ?? `${name}[${values.map(textOf).join()}]`;
  }

  ncVariable(address: string, place: Place): Value {
    return this.surroundings.readVariable(address) ?? unknown(place, 'ncVariable', address);
  }

  private read(reference: Reference, place: Place): Value {
    const { name, property, indices } = reference;
    const { form } = this;
    if (indices.length > 0) return this.element(reference, place);
    const owner = form.fields.get(name) ?? form.keys.get(name);
    if (owner && property === 'VLD') return Number(this.surroundings.isValid(form, name));
    if (owner) return owner.properties[property];
    if (MASK_PROPERTIES.has(name)) return form.properties[name];
    return unknown(place, 'unknownName', name);
  }

  private element(reference: Reference, place: Place): Value {
    const { name, indices, property } = reference;
    const { form } = this;
    const cell = this.cellName(reference, place);
    if (isUnknown(cell)) return cell;
    if (property !== 'VAL') return unknown(place, 'unsupported', `${cell}.${property}`);
    if (form.cells.has(cell)) return form.cells.get(cell);
    // A write to an element that could not be told is kept under the bare name.
    if (form.cells.has(name) || name === 'REG' || form.fields.has(name))
      return form.cells.get(name);
    const array = this.array(name, place);
    if (!array) return unknown(place, 'unknownName', name);
    const [row, column = 0, ...modes] = indices.map((index) => this.plain(index, place));
    if (modes.some((mode) => mode !== 0)) return unknown(place, 'unsupported', cell);
    const entries = array.rows[Number(row)];
    if (!entries || !(Number(column) in entries)) return unknown(place, 'noElement', cell);
    const entry = entries[Number(column)];
    // An entry that named its own array would never end.
    const bare = entry?.kind === 'unary' ? entry.operand : entry;
    const isSimple = !bare || bare.kind === 'constant' || bare.kind === 'textNumber';
    return isSimple ? this.value(entry, array) : unknown(array, 'unsupported', cell);
  }

  array(name: string, place: Place) {
    return (
      this.form.loaded.find((section) => section.kind === 'array' && section.name === name) ??
      this.surroundings.library.section('array', name, undefined, place.file)
    );
  }

  private call({ name, args }: Call, place: Place): Value {
    if (!isFunction(name)) return unknown(place, 'unsupported', name);
    const values = args.map((argument) => this.plain(argument, place));
    const unknownArgument = values.find(isUnknown);
    if (unknownArgument) return unknownArgument;
    if (name === 'RNP') return this.ncVariable(textOf(values[0]), place);
    if (name !== 'CVAR') return apply(FUNCTIONS[name], values, place);
    const names = values.length > 0 ? values.map(textOf) : [...this.form.fields.keys()];
    this.step(place, names.length);
    return Number(names.every((one) => this.surroundings.isValid(this.form, one.toUpperCase())));
  }
}

function withoutFormula(value: Value, place: Place): Plain | Unknown {
  return isFormula(value) ? unknown(place, 'formulaInMethod', value.formula) : value;
}

function apply(operation: (typeof FUNCTIONS)[string] | undefined, args: Value[], place: Place) {
  const values = args.map((value) => withoutFormula(value, place));
  const plain = values.filter((value) => typeof value !== 'object');
  if (plain.length < values.length) return values.find(isUnknown);
  const result = operation?.(...plain);
  if (typeof result === 'string') {
    if (result.length <= COM_LIMITS.textCharacters) return result;
    throw new Halt(problemAt(place, 'textTooLong', COM_LIMITS.textCharacters));
  }
  return Math.abs(result ?? NaN) < LARGEST_NUMBER ? result : unknown(place, 'arithmetic');
}
