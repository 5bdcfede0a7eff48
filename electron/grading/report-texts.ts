/// <reference types="vite/types/importMeta.d.ts" />
import type { AlarmParameters } from '../../core/data/alarms';
import { fillGaps } from '../../core/data/english-text';
import type { Language } from '../../core/data/languages';
import { quotedText } from '../../core/data/quoted-text';
import type { Words } from '../../core/simulation/wording';

/** A report may quote any alarm or refusal, but no mask and no help. */
const FILES = import.meta.glob<object>(
  [
    '../../resources/languages/*/*.json',
    '!**/{alarm-help,masks*,nc-language,machine-data,dialect-words,cycles,contour}.json',
  ],
  { eager: true, import: 'default' },
);

/** Gives the texts of the language files by their whole keys. English stands in for one that is missing. */
export function textsIn(language: Language): Words {
  const files = [language, 'en'].flatMap((folder) =>
    Object.entries(FILES).flatMap(([path, texts]) => (path.includes(`/${folder}/`) ? texts : [])),
  );
  const below = (part: unknown, name: string) => (part as Record<string, unknown>)?.[name];
  const text = (key: string, parameters: AlarmParameters = {}): string => {
    const template = files
      .map((texts) => key.split('.').reduce(below, texts))
      .find((found) => typeof found === 'string');
    const quoted = quotedText(String(parameters['reason'] ?? ''));
    const reason = quoted && { reason: quoted.prefix + text(quoted.key, quoted.parameters) };
    return fillGaps(template ?? key, { ...parameters, ...reason }).trim();
  };
  return text;
}
