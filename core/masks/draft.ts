import { digitAt, isKnownCode, type Choice, type Parameter } from '../cycles/declaration';
import { numberText } from '../data/number-text';
import { numberIn, unquoted } from './argument-text';
import type { CallDeclaration, Changes, ChoiceId, DerivedRow, Form, Mask } from './mask';
import type { Notation } from './notation';

/** A call being edited. Its arguments stay text, so that what is not touched is not changed. */
export interface Draft {
  readonly mask: Mask;
  readonly isOperate: boolean;
  readonly mmPerUnit: number;
  /** By parameter, as written. */
  readonly args: Readonly<Record<string, string>>;
  /** Only a call of another dialect has it. */
  readonly notation?: Notation;
}

/** A choice that the declaration has. */
export interface DeclaredChoice {
  readonly parameter: Parameter;
  readonly label: string;
  readonly choices: readonly Choice[];
  /** Only a digit has it. */
  readonly place?: number;
}

export function parametersIn(call: CallDeclaration, isOperate: boolean): readonly Parameter[] {
  return isOperate ? call.parameters : call.parameters.slice(0, call.classicCount);
}

/** The parameter that a row's id names, with or without a digit. */
export function parameterOf({ call }: Mask, id: string): Parameter {
  const [name] = id.split('.');
  const parameter = call.parameters.find((candidate) => candidate.name === name);
  if (!parameter) throw new Error(`${call.name} has no ${id}`);
  return parameter;
}

export function derivedChoice({ rows }: Mask, id: ChoiceId): DerivedRow | undefined {
  return rows.find((row): row is DerivedRow => row.kind === 'derived' && row.id === id);
}

export function declaredChoice(mask: Mask, id: ChoiceId): DeclaredChoice | undefined {
  const parameter = parameterOf(mask, id);
  const [, place] = id.split('.');
  const { label, choices, digits } = parameter;
  if (place === undefined) return choices && { parameter, label, choices };
  const digit = digits?.find((candidate) => candidate.place === Number(place));
  if (!digit) throw new Error(`${mask.call.name} has no ${id}`);
  return { parameter, ...digit };
}

function declaredMeaning({ parameter, choices, place }: DeclaredChoice, code: number) {
  // A code with a wrong digit is shown whole, so that it can be mended.
  if (place !== undefined && !isKnownCode(code, parameter.digits ?? [])) return undefined;
  const value = place === undefined ? code : digitAt(code, place);
  return choices.find((choice) => choice.value === value)?.meaning;
}

/** `onUnknown` hears of each answer that an expression or an unknown code has left open. */
export function formOf(draft: Draft, onUnknown?: () => void): Form {
  const { mask, isOperate, mmPerUnit } = draft;
  const argument = (name: string) => draft.args[parameterOf(mask, name).name] ?? '';

  function number(name: string): number {
    const value = numberIn(argument(name));
    if (Number.isNaN(value)) onUnknown?.();
    return value;
  }

  function meaning(id: ChoiceId): string | undefined {
    const derived = derivedChoice(mask, id);
    const declared = derived ? undefined : declaredChoice(mask, id);
    if (!derived && !declared) throw new Error(`${id} of ${mask.call.name} is no choice`);
    const found = declared ? declaredMeaning(declared, number(id)) : derived?.read(form);
    if (found === undefined) onUnknown?.();
    return found;
  }

  function is(id: ChoiceId, ...meanings: string[]): boolean {
    const known = derivedChoice(mask, id) ? undefined : declaredChoice(mask, id)?.choices;
    const stray = known && meanings.find((name) => !known.some((one) => one.meaning === name));
    if (stray) throw new Error(`${id} of ${mask.call.name} cannot be ${stray}`);
    return meanings.includes(meaning(id) ?? '');
  }

  const form: Form = {
    isOperate,
    mmPerUnit,
    argument,
    number,
    text: (name) => unquoted(argument(name)) ?? '',
    isSet: (name) => numberIn(argument(name)) !== 0 && unquoted(argument(name)) !== '',
    meaning,
    is,
  };
  return form;
}

function withArgument(draft: Draft, parameter: Parameter, value: string | number): Draft {
  // A classic call stays classic.
  if (!parametersIn(draft.mask.call, draft.isOperate).includes(parameter)) return draft;
  const text = typeof value === 'number' ? numberText(value) : value;
  if (text === draft.args[parameter.name]) return draft;
  return { ...draft, args: { ...draft.args, [parameter.name]: text } };
}

function withMeaning(draft: Draft, declared: DeclaredChoice, meaning: string): Draft {
  const { parameter, choices, place } = declared;
  const code = numberIn(draft.args[parameter.name] ?? '');
  if (declaredMeaning(declared, code) === meaning) return draft;
  // Where several values mean the same here, 0 is for older programs, and the higher ones mean more on a control.
  const values = choices
    .filter((choice) => choice.meaning === meaning)
    .map((choice) => choice.value);
  const value = values.find((one) => one !== 0) ?? values[0];
  if (value === undefined) throw new Error(`${parameter.name} cannot be ${meaning}`);
  if (place === undefined) return withArgument(draft, parameter, value);
  if (Number.isNaN(code)) return draft;
  return withArgument(draft, parameter, code + (value - digitAt(code, place)) * place);
}

function withChange(draft: Draft, id: string, value: string | number): Draft {
  const { mask } = draft;
  const derived = derivedChoice(mask, id);
  if (derived) return changed(draft, derived.write(String(value), formOf(draft)));
  const declared = declaredChoice(mask, id);
  const isMeaning = declared?.choices.some(({ meaning }) => meaning === value);
  if (declared && (isMeaning || declared.place !== undefined))
    return withMeaning(draft, declared, String(value));
  return withArgument(draft, parameterOf(mask, id), value);
}

/** The changes take effect in their order. */
export function changed(draft: Draft, changes: Changes): Draft {
  return Object.entries(changes).reduce((last, [id, value]) => withChange(last, id, value), draft);
}
