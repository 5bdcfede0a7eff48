/// <reference types="vite/types/importMeta.d.ts" />
import type { AlarmParameters } from '../../core/data/alarms';
import { fillGaps } from '../../core/data/english-text';
import type { Language } from '../../core/data/languages';
import { quotedText } from '../../core/data/quoted-text';
import type storage from '../../resources/languages/en/storage.json';

type DialogText = keyof typeof storage.windowDialogs;

/** These word the dialogs, and the reasons for which a station cannot start or store. */
const FILES = import.meta.glob<object>('../../resources/languages/*/{storage,kiosk}.json', {
  eager: true,
  import: 'default',
});

function templateOf(language: Language, key: string): string | undefined {
  const below = (part: unknown, name: string) => (part as Record<string, unknown>)?.[name];
  return Object.entries(FILES)
    .filter(([path]) => path.includes(`/${language}/`))
    .map(([, texts]) => key.split('.').reduce(below, texts))
    .find((text) => typeof text === 'string');
}

function filled(language: Language, template: string, parameters: AlarmParameters): string {
  const reason = translatedReason(language, String(parameters['reason'] ?? ''));
  return fillGaps(template, { ...parameters, reason });
}

/** What is none of those files' sentences stays as it is. */
export function translatedReason(language: Language, english: string): string {
  const quoted = quotedText(english);
  const template = quoted && templateOf(language, quoted.key);
  return template ? quoted.prefix + filled(language, template, quoted.parameters) : english;
}

/** For the system's message boxes, which show when the page cannot. */
export function dialogText(language: Language, name: DialogText, reason = ''): string {
  const key = `windowDialogs.${name}`;
  return filled(language, templateOf(language, key) ?? templateOf('en', key) ?? '', { reason });
}
