import { markRaw } from 'vue';
import { createI18n } from 'vue-i18n';
import type { Alarm, AlarmParameters, Note } from '../core/data/alarms';
import { WARNING_TEXTS } from '../core/data/kernel-texts';
import type { Language } from '../core/data/languages';
import { quotedText } from '../core/data/quoted-text';
import type { Refusal } from '../core/kernel/refusal';

/** Czech has one form for 1, one for 2 to 4 and one for the rest. A fourth, for none, comes first. */
function czechForm(count: number, forms: number): number {
  const hasNone = forms > 3;
  if (hasNone && count === 0) return 0;
  const form = count === 1 ? 0 : count >= 2 && count <= 4 ? 1 : 2;
  return Math.min(form + Number(hasNone), forms - 1);
}

export const i18n = createI18n({
  legacy: false,
  locale: 'en' as string,
  fallbackLocale: 'en',
  pluralRules: { cs: czechForm },
});

/** Each part of the product has its own file of texts, and several add to `softkeys`. */
function learn(language: Language, files: readonly object[]): void {
  // The texts never change, so Vue need not watch thousands of them.
  i18n.global.setLocaleMessage(language, markRaw({}));
  for (const texts of files) i18n.global.mergeLocaleMessage(language, texts);
}

const english = import.meta.glob<object>('../resources/languages/en/*.json', {
  eager: true,
  import: 'default',
});
learn('en', Object.values(english));

const translations = import.meta.glob<object>(
  ['../resources/languages/*/*.json', '!../resources/languages/en/*'],
  { import: 'default' },
);

let wanted: Language = 'en';

/** Changes the language of every text on the screen. A language is read when it is first wanted. */
export async function speak(language: Language): Promise<void> {
  wanted = language;
  if (!i18n.global.availableLocales.includes(language)) {
    const files = Object.entries(translations).filter(([path]) => path.includes(`/${language}/`));
    learn(language, await Promise.all(files.map(([, read]) => read())));
  }
  if (wanted === language) i18n.global.locale.value = language;
}

/** The language on the screen. Reading it makes a computed value follow it. */
export function currentLanguage(): Language {
  return i18n.global.locale.value as Language;
}

export const { t } = i18n.global;

/** In other messages the gap `text` holds the user's own words. */
const QUOTING_IN_TEXT = ['refusals.guardDataFaulty', 'warnings.differsByAlarm'];

function message(key: string, parameters: AlarmParameters): string {
  if (currentLanguage() === 'en') return t(key, parameters);
  const worded = { ...parameters };
  for (const name of QUOTING_IN_TEXT.includes(key) ? ['text', 'remedy'] : ['reason']) {
    const quoted = name in parameters && quotedText(String(parameters[name]));
    if (quoted) worded[name] = quoted.prefix + message(quoted.key, quoted.parameters);
  }
  return t(key, worded);
}

export function alarmText({ id, parameters }: Alarm): string {
  return message(`alarms.${id}.text`, parameters);
}

export function alarmRemedy({ id, parameters }: Alarm): string {
  return message(`alarms.${id}.remedy`, parameters);
}

export function noteText({ id, parameters }: Note): string {
  return message(id in WARNING_TEXTS ? `warnings.${id}` : `messages.${id}`, parameters);
}

export function refusalText({ id, parameters }: Refusal): string {
  return message(`refusals.${id}`, parameters);
}
