import type { Parameter } from '../cycles/declaration';
import { numberText } from '../data/number-text';
import { numberIn, quoted } from './argument-text';
import { changed, formOf, parametersIn, type Draft } from './draft';
import { fieldsOf } from './fields';
import { resolved, type CallDeclaration, type Mask } from './mask';

/** A call that has only one signature keeps it, whichever is preferred. */
function isOperateSignature({ classicCount }: CallDeclaration, prefersOperate: boolean) {
  return classicCount === 0 || (classicCount !== undefined && prefersOperate);
}

function suggestion({ type, suggested, label }: Parameter): string {
  if (type === 'text') return quoted(String(suggested));
  return label === 'unused' ? '0' : numberText(Number(suggested));
}

/** Lengths and feeds are rounded as an inch programmer would write them. */
function inUnit(draft: Draft, mmPerUnit: number, mmPerFeedUnit: number): Draft {
  const fields = fieldsOf(draft);
  const measures = draft.mask.call.parameters.flatMap(({ name, unit }) => {
    const field = fields.find(({ parameter }) => parameter === name);
    const isRatio = /percent/i.test(field?.toggle?.meaning ?? '');
    const isMeasure = [unit, field?.unit].some((one) => /length|diameter|feed/.test(one ?? ''));
    const parts = unit === 'feed' ? (draft.mask.feedUnitsPerInch ?? 1) : 1;
    const isFeed = [unit, field?.unit].includes('feed');
    const value = (numberIn(draft.args[name] ?? '') * parts) / (isFeed ? mmPerFeedUnit : mmPerUnit);
    return isMeasure && !isRatio && value ? [[name, Number(value.toFixed(4))] as const] : [];
  });
  return changed({ ...draft, mmPerUnit }, Object.fromEntries(measures));
}

/** The mask as it opens for the first time. */
export function newDraft(
  mask: Mask,
  prefersOperate: boolean,
  mmPerUnit = 1,
  mmPerFeedUnit = mmPerUnit,
): Draft {
  const isOperate = isOperateSignature(mask.call, prefersOperate);
  const suggestions = parametersIn(mask.call, isOperate).map(
    (parameter) => [parameter.name, suggestion(parameter)] as const,
  );
  const suggested = { mask, isOperate, mmPerUnit: 1, args: Object.fromEntries(suggestions) };
  const draft = changed(suggested, resolved(mask.defaults ?? {}, formOf(suggested)));
  return mmPerUnit === 1 ? draft : inUnit(draft, mmPerUnit, mmPerFeedUnit);
}

/** The mask of a call that stands in a program. */
export function draftOfCall(mask: Mask, args: readonly string[], mmPerUnit = 1): Draft {
  const { parameters, classicCount = parameters.length } = mask.call;
  // As in the kernel, empty arguments at the end do not make a call Operate's.
  const isLong = args.slice(classicCount, parameters.length).some((argument) => argument !== '');
  return {
    mask,
    isOperate: isOperateSignature(mask.call, isLong),
    mmPerUnit,
    args: Object.fromEntries(parameters.map(({ name }, i) => [name, args[i] ?? ''])),
  };
}

export function argumentList({ mask, args }: Draft): string[] {
  return mask.call.parameters.map(({ name }) => args[name] ?? '');
}

/** A new call, without block number or MCALL. */
export function callOf(draft: Draft): string {
  const args = argumentList(draft);
  const count = args.findLastIndex((argument) => argument !== '') + 1;
  return `${draft.mask.call.name}(${args.slice(0, count).join(',')})`;
}
