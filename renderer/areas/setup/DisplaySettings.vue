<script setup lang="ts">
import { computed } from 'vue';
import { LANGUAGE_NAMES, LANGUAGES } from '../../../core/data/languages';
import { KEYBOARD_USES, SKINS } from '../../../core/kernel/requests/preferences';
import { useSoftkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { usePreferences } from '../../station/preferences';
import { markField, type Field } from '../../widgets/fields';
import InputForm from '../../widgets/InputForm.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import SetupNote from './SetupNote.vue';

const emit = defineEmits<{ back: [] }>();

const preferences = usePreferences();

function choiceField(
  name: 'language' | 'skin' | 'keyboard',
  values: readonly string[],
  labelOf = (value: string) => t(`display.${name}s.${value}`),
): Field {
  return {
    name: t(`display.${name}`),
    text: preferences.current[name],
    choices: values.map((value) => ({ value, label: labelOf(value) })),
    commit: (value) => preferences.change({ [name]: value }),
  };
}

const names: Readonly<Record<string, string>> = LANGUAGE_NAMES;

const rows = computed(() =>
  [
    choiceField('language', LANGUAGES, (language) => names[language] ?? language),
    choiceField('skin', SKINS),
    choiceField('keyboard', KEYBOARD_USES),
    markField(t('display.panel'), preferences.current.isPanelShown, (isPanelShown) =>
      preferences.change({ isPanelShown }),
    ),
  ].map((field) => ({ field })),
);

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    ...Object.fromEntries(
      LANGUAGES.map((language, i) => [
        i + 1,
        {
          label: 'display',
          text: LANGUAGE_NAMES[language],
          isSelected: preferences.current.language === language,
          press: () => preferences.change({ language }),
        },
      ]),
    ),
    8: { label: 'back', press: () => emit('back') },
  }),
});
</script>

<template>
  <ScreenWindow :title="t('display.title')">
    <InputForm :rows="rows" />
    <SetupNote>{{ t('display.note') }}</SetupNote>
  </ScreenWindow>
</template>
