import type { Cycle, Parameter } from '../cycles/declaration';
import type { PlaneName } from '../geometry/plane';
import type { Drawing } from './pictures/drawing';

/** What a mask needs of a cycle's declaration. Calls that are no cycles, such as WORKPIECE, give only this. */
export interface CallDeclaration extends Pick<Cycle, 'name' | 'parameters' | 'classicCount'> {
  readonly family: Cycle['family'] | 'various';
}

/**
 * Names a choice: a parameter with `choices` (`VARI`), one digit of a coded parameter by its place
 * (`_VARI.10`), or a derived choice.
 */
export type ChoiceId = string;

/** By parameter a number or an argument as written, where '' leaves it out; by choice a meaning. */
export type Changes = Readonly<Record<string, string | number>>;

/** The call as it stands in the mask. */
export interface Form {
  /** It has Operate's long signature. */
  readonly isOperate: boolean;
  /** 25.4 in an inch program. */
  readonly mmPerUnit: number;
  /** As written; '' when it is left out. */
  argument(parameter: string): string;
  /** 0 when it is left out, and NaN for an expression. */
  number(parameter: string): number;
  /** What stands between the quotes. */
  text(parameter: string): string;
  /** It is neither left out, nor 0, nor an empty text. */
  isSet(parameter: string): boolean;
  /** A digit that a classic call lacks is 0. Nothing is known of an expression or an unknown code. */
  meaning(choice: ChoiceId): string | undefined;
  is(choice: ChoiceId, ...meanings: string[]): boolean;
}

export type Varying<Value> = Value | ((form: Form) => Value);

export type Unit =
  'length' | 'diameter' | 'feed' | 'degrees' | 'seconds' | 'rpm' | 'percent' | 'none';

interface RowBase {
  readonly id: string;
  /** Operate's short name, as for G17 (turning: G18). A choice is named by its label instead. */
  readonly short?: Varying<string>;
  /** A key under `parameters`, where the declaration's does not fit. */
  readonly label?: Varying<string>;
  /** Only a row that cannot change the path may be hidden. One that depends on an expression never is. */
  readonly when?: (form: Form) => boolean;
}

/** A parameter, or one of its digits. */
export interface DeclaredRow extends RowBase {
  readonly kind: 'declared';
  readonly unit?: Varying<Unit>;
  /** The choice that stands in the unit's place, such as abs/inc, where the signature has it. */
  readonly toggle?: ChoiceId;
  readonly range?: Varying<Parameter['range']>;
  /** Lengths and angles have a dimension in the picture. This overrides that rule. */
  readonly isGeometric?: boolean;
  /** Meanings that are not offered, unless the call has them. */
  readonly omits?: Varying<readonly string[]>;
  /** What else changes once this row has been changed. */
  readonly fills?: (form: Form) => Changes;
  /** A text that is picked from the tool list, or is offered the program's contours or labels. */
  readonly list?: 'tools' | 'contours' | 'labels';
}

/** A choice that no single digit holds: a sign, a bit, a table entry, a part of a numbered variant. */
export interface DerivedRow extends RowBase {
  readonly kind: 'derived';
  readonly label: Varying<string>;
  /** Keys under `choices`. One that is no key, such as M12, is shown as it is. */
  readonly meanings: Varying<readonly string[]>;
  /** The parameters or digits that need no row of their own, as long as `read` gives a meaning. */
  readonly covers?: readonly string[];
  read(form: Form): string | undefined;
  write(meaning: string, form: Form): Changes;
}

/** An absolute and a relative depth, of which one counts: one row with an abs/inc toggle. */
export interface DepthRow extends RowBase {
  readonly kind: 'depth';
  /** `id` is the absolute parameter. */
  readonly relative: string;
  /** The plane from which the relative depth counts, and the one before it. */
  readonly reference: string;
  readonly retraction: string;
  /** The digit with which Operate's call says which of the two counts. */
  readonly mode?: ChoiceId;
}

export type Row = DeclaredRow | DerivedRow | DepthRow;

export interface ToolNeed {
  /** Tool types, the best first. */
  readonly types: readonly number[];
  /** Of several, the nearest to this is offered. */
  readonly diameterMm?: number;
  /** Of several turning tools, one with this edge position is offered. */
  readonly position?: number;
}

/** How a call is shown. What `rows` does not name follows them, as the declaration has it. */
export interface Mask {
  readonly call: CallDeclaration;
  readonly rows: readonly Row[];
  /** Where a new call differs from the declaration's suggestions. Numbers are in mm. */
  readonly defaults?: Varying<Changes>;
  /** Where an inch program counts its feeds in parts of an inch. */
  readonly feedUnitsPerInch?: number;
  /** Only a call that cuts has it. */
  readonly tool?: Varying<ToolNeed>;
  /** The field to mark for an alarm that the cycle's `checks` do not list, by the alarm's id. */
  readonly blames?: Varying<Readonly<Record<string, string>>>;
  /** For a mask that writes ordinary blocks instead of a call. */
  blocks?(form: Form): string[];
  /** `focus` is the id of the row with the cursor, for a picture with several views. */
  picture(drawing: Drawing, form: Form, focus: string, plane?: PlaneName): void;
}

type Options<Kind extends Row> = Omit<Kind, 'kind' | 'id' | 'short'>;

export function row(
  id: string,
  short: Varying<string>,
  options: Options<DeclaredRow> = {},
): DeclaredRow {
  return { kind: 'declared', id, short, ...options };
}

export function choiceRow(id: ChoiceId, options: Options<DeclaredRow> = {}): DeclaredRow {
  return { kind: 'declared', id, ...options };
}

export function derivedRow(id: ChoiceId, options: Options<DerivedRow>): DerivedRow {
  return { kind: 'derived', id, ...options };
}

export function depthRow(id: string, short: Varying<string>, options: Options<DepthRow>): DepthRow {
  return { kind: 'depth', id, short, ...options };
}

export function resolved<Value>(value: Varying<Value>, form: Form): Value {
  return typeof value === 'function' ? (value as (form: Form) => Value)(form) : value;
}
