import drives from '../../resources/languages/en/drives.json';
import texts from '../../resources/languages/en/nc-language.json';
import { CYCLES } from '../cycles/registry';
import type { AlarmParameters } from '../data/alarms';
import { KERNEL_TEXT_FILES } from '../data/kernel-texts';
import { EDGE_FIELDS, type Tool } from '../data/tools';
import { G_FUNCTIONS } from '../language/g-functions';
import { MISSING_WORDS } from '../language/vocabulary';
import type { Definition, Outline } from './outline';

/** Gives the sentence for a key of the language files. */
export type Translate = (key: string, parameters?: AlarmParameters) => string;

/** What a program may name beyond the language. */
export interface Surroundings {
  readonly outline: Outline;
  /** Those of the definition files. */
  readonly globals: readonly Definition[];
  readonly subprograms: readonly string[];
  readonly tools: readonly Tool[];
  readonly translate: Translate;
}

export type WordKind = keyof typeof texts.nc.words | 'cycles' | 'missing';

/** A word of the language, and the key of its explanation. */
export interface KnownWord {
  readonly name: string;
  readonly kind: WordKind;
  readonly key: string;
  readonly parameters?: AlarmParameters;
}

function gFunctionKey(name: string, group: number, isImplemented: boolean): string {
  if (!isImplemented) return 'nc.notImplemented';
  if (name in texts.nc.words.gFunctions) return `nc.words.gFunctions.${name}`;
  return `nc.groups.${group}`;
}

const WORDS: readonly KnownWord[] = [
  ...[...MISSING_WORDS].map((name) => ({
    name,
    kind: 'missing' as const,
    key: 'nc.notImplemented',
  })),
  ...[texts, drives, ...KERNEL_TEXT_FILES]
    .flatMap((file) => ('nc' in file ? Object.entries<object>(file.nc.words) : []))
    .flatMap(([kind, words]) =>
      Object.keys(words).map((word) => ({
        name: kind === 'systemVariables' ? `$${word}` : word,
        kind: kind as WordKind,
        key: `nc.words.${kind}.${word}`,
      })),
    ),
  ...G_FUNCTIONS.map(({ name, group, isImplemented }) => ({
    name,
    kind: isImplemented ? ('gFunctions' as const) : ('missing' as const),
    key: gFunctionKey(name, group, isImplemented),
    parameters: { number: Number(name.slice(2)) },
  })),
  ...EDGE_FIELDS.map((field, index) => ({
    name: `$TC_DP${index + 1}`,
    kind: 'systemVariables' as const,
    key: `nc.edgeFields.${field}`,
  })),
  ...CYCLES.map(({ name }) => ({ name, kind: 'cycles' as const, key: `titles.${name}` })),
];

export const KNOWN_WORDS: ReadonlyMap<string, KnownWord> = new Map(
  WORDS.map((word) => [word.name, word]),
);

/** The explanation of a function or procedure starts with its parameters in brackets. */
export function wordingOf({ key, parameters }: KnownWord, translate: Translate) {
  const text = translate(key, parameters);
  const [whole = '', list] = /^\((.*?)\) /.exec(text) ?? [];
  return { parameters: list?.split(', '), meaning: text.slice(whole.length) };
}
