import storage from '../../resources/languages/en/storage.json';
import type { AlarmParameters } from './alarms';
import { ALARM_TEXTS, REFUSAL_TEXTS } from './kernel-texts';

/** A sentence of the language files, by its key. */
export interface QuotedText {
  readonly key: string;
  readonly parameters: AlarmParameters;
  /** The alarm number that stood before it, with its space. */
  readonly prefix: string;
}

const GAP = /\{(\w+)\}/g;
/** A template with fewer letters of its own would match sentences that it has not made. */
const FEWEST_OWN_LETTERS = 6;
const LONGEST_QUOTATION = 1000;

let templates: { key: string; pattern: RegExp; names: string[] }[] | undefined;

function ownLetters(template: string): number {
  return template.replace(GAP, '').replace(/\W/g, '').length;
}

function patternOf(template: string): RegExp {
  const literals = template.split(/\{\w+\}/);
  const escaped = literals.map((part) => part.replace(/[$()*+.?[\\\]^|]/g, '\\$&'));
  return new RegExp(`^(\\d+ )?${escaped.join('(.*?)')}$`, 's');
}

function allTemplates(): NonNullable<typeof templates> {
  const keyed = [
    ...Object.entries(ALARM_TEXTS).flatMap(([id, { text, remedy }]) => [
      { key: `alarms.${id}.text`, text },
      { key: `alarms.${id}.remedy`, text: remedy },
    ]),
    ...Object.entries(REFUSAL_TEXTS).map(([id, text]) => ({ key: `refusals.${id}`, text })),
    ...Object.entries(storage.diskFaults).map(([id, text]) => ({ key: `diskFaults.${id}`, text })),
  ];
  return keyed
    .filter(({ text }) => ownLetters(text) >= FEWEST_OWN_LETTERS)
    .sort((a, b) => ownLetters(b.text) - ownLetters(a.text))
    .map(({ key, text }) => ({
      key,
      pattern: patternOf(text),
      names: [...text.matchAll(GAP)].map(([, name = '']) => name),
    }));
}

/**
 * One message may quote another as its reason. The quotation is English, since that is what the
 * alarm log stores and the command line prints. This finds the sentence again, so it can be translated.
 */
export function quotedText(english: string): QuotedText | undefined {
  if (english.length > LONGEST_QUOTATION) return undefined;
  templates ??= allTemplates();
  for (const { key, pattern, names } of templates) {
    const match = pattern.exec(english);
    if (!match) continue;
    const [, prefix = '', ...values] = match;
    const parameters = Object.fromEntries(names.map((name, i) => [name, values[i] ?? '']));
    return { key, parameters, prefix };
  }
  return undefined;
}
