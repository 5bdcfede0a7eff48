import { defineStore } from 'pinia';
import { ref, shallowRef, watchEffect } from 'vue';
import { LANGUAGES } from '../../core/data/languages';
import { FIRST_PREFERENCES, type Preferences } from '../../core/kernel/requests/preferences';
import { useDialogLine } from '../frame/dialog-line';
import { currentLanguage, speak } from '../i18n';
import { loadFarEastFonts } from '../styles/fonts';
import { useStation } from './station';

/** A mirror of the station's preferences, which puts language and skin into force. */
export const usePreferences = defineStore('preferences', () => {
  const station = useStation();
  const current = shallowRef(FIRST_PREFERENCES);
  /** The first screen waits for it, so that it never shows in another language or skin. */
  const isKnown = ref(false);

  async function take(preferences: Preferences): Promise<void> {
    // What stands there was worded in the language before.
    if (preferences.language !== current.value.language) useDialogLine().clear();
    current.value = preferences;
    const { language } = preferences;
    await Promise.all([speak(language), ['zh', 'ja'].includes(language) && loadFarEastFonts()]);
    isKnown.value = true;
  }

  station.onEvent((event) => event.kind === 'preferences' && take(event.preferences));
  void station
    .ask({ kind: 'readPreferences' })
    .then((reply) => take(reply.isOk ? reply.value : FIRST_PREFERENCES));
  watchEffect(() => {
    document.documentElement.dataset['skin'] = current.value.skin;
    document.documentElement.lang = currentLanguage();
  });

  async function change(changes: Partial<Preferences>): Promise<boolean> {
    return (await station.ask({ kind: 'changePreferences', changes })).isOk;
  }

  function nextLanguage(): Promise<boolean> {
    const next = LANGUAGES[LANGUAGES.indexOf(current.value.language) + 1];
    return change({ language: next ?? LANGUAGES[0] });
  }

  return { current, isKnown, change, nextLanguage };
});
