/** Each has a folder in `resources/languages`. */
export const LANGUAGES = ['en', 'de', 'cs', 'pt', 'zh', 'ja'] as const;

export type Language = (typeof LANGUAGES)[number];

/** In the language itself, so that anyone finds theirs. */
export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  en: 'English',
  de: 'Deutsch',
  cs: 'Čeština',
  pt: 'Português',
  zh: '简体中文',
  ja: '日本語',
};
