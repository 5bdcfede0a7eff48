<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import { wordingIn, type Exercise } from '../../../../core/training/exercise';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys, type Softkey } from '../../../frame/softkeys';
import { currentLanguage, t } from '../../../i18n';
import DataTable from '../../../widgets/DataTable.vue';
import type { TableRow } from '../../../widgets/fields';
import ModalDialog from '../../../widgets/ModalDialog.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { useAccess } from '../../setup/access';
import CurrentLevel from '../../setup/CurrentLevel.vue';
import SetupNote from '../../setup/SetupNote.vue';
import ExerciseForm from './ExerciseForm.vue';
import { useStoredExercises } from './stored-exercises';
import TargetPart from './TargetPart.vue';

interface Shown {
  readonly what: 'form' | 'target' | 'question';
  readonly stored?: { name: string; exercise: Exercise } | undefined;
}

const [access, dialogLine] = [useAccess(), useDialogLine()];
const { entries, cursor, current, read, noteSaved, remove, exportFile, importFile } =
  useStoredExercises();
const picker = useTemplateRef('picker');
const shown = shallowRef<Shown>();
const close = () => (shown.value = undefined);

const columns = computed(() => [
  { title: t('grading.teacher.exerciseTitle') },
  { title: t('grading.teacher.machine') },
  { title: t('grading.teacher.name') },
]);
const rows = computed(() =>
  (entries.value ?? []).map(({ name, title, machine }): TableRow => ({
    key: name,
    cells: [
      { text: wordingIn(title, currentLanguage()) },
      { text: t(`setup.presets.${machine}`) },
      { text: name },
    ],
  })),
);

async function edit(): Promise<void> {
  const stored = await read();
  if (stored) shown.value = { what: 'form', stored };
}

/** An exercise holds its solution, so a trainee may not take its file either. */
function teacherKey(label: string, press: () => unknown, needsOne = true): Softkey {
  const refuse = () => dialogLine.complain(access.neededFor('setUpStation'));
  const isDisabled = needsOne && !current.value;
  return { label, isDisabled, press: access.may('setUpStation') ? press : refuse };
}

const editKey = () => teacherKey('editExercise', edit);

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: teacherKey('newExercise', () => (shown.value = { what: 'form' }), false),
    2: editKey(),
    3: {
      label: 'targetPart',
      isDisabled: !current.value,
      press: () => (shown.value = { what: 'target' }),
    },
    4: teacherKey('deleteExercise', () => (shown.value = { what: 'question' })),
    6: teacherKey('importExercise', () => picker.value?.click(), false),
    7: teacherKey('exportExercise', exportFile),
  }),
});

function receive({ target }: Event): void {
  const input = target as HTMLInputElement;
  const [file] = input.files ?? [];
  if (file) void importFile(file);
  // The same file may be picked again.
  input.value = '';
}

function onSaved(name: string): void {
  close();
  void noteSaved(name);
}

function onConfirmed(): void {
  close();
  void remove();
}
</script>

<template>
  <ExerciseForm
    v-if="shown?.what === 'form'"
    :stored="shown.stored"
    @saved="onSaved"
    @cancel="close"
  />
  <TargetPart
    v-else-if="shown?.what === 'target' && current"
    :course="{ kind: 'exercise', name: current.name }"
    @close="close"
  />
  <ScreenWindow v-else :title="t('grading.teacher.title')">
    <template #title><CurrentLevel /></template>
    <DataTable
      v-if="current"
      v-model:cursor="cursor"
      :columns="columns"
      :rows="rows"
      @open="editKey().press()"
    />
    <SetupNote v-else-if="entries">{{ t('grading.teacher.none') }}</SetupNote>
    <input ref="picker" type="file" accept=".json" hidden @change="receive" />
    <ModalDialog
      v-if="shown && current"
      :title="t('softkeys.deleteExercise')"
      :text="t('grading.teacher.deleteQuestion', { name: current.name })"
      @accept="onConfirmed"
      @cancel="close"
    />
  </ScreenWindow>
</template>
