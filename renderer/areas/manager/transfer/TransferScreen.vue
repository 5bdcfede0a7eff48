<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import type { DataSectionName } from '../../../../core/data/data-sections';
import { ROOT_FOLDERS } from '../../../../core/kernel/folders';
import type { TapeContent } from '../../../../core/kernel/requests/transfer';
import { fileName } from '../../../format';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys, type Softkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import { keep, type FormRow } from '../../../widgets/fields';
import InputForm from '../../../widgets/InputForm.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { sectionRows } from './section-rows';
import { useSerial } from './serial';
import SerialSettingsDialog from './SerialSettingsDialog.vue';
import SerialWindow from './SerialWindow.vue';
import { dataKey, transferKey, useTransfer } from './transfer';

const props = defineProps<{
  /** The files and folders that are marked, or else the one under the cursor. */
  marked: readonly string[];
}>();
const emit = defineEmits<{ close: [] }>();

const [station, transfer, serial] = [useStation(), useTransfer(), useSerial()];
const programs = ref('marked');
const sections = reactive(new Set<DataSectionName>());
const isSettingUp = ref(false);

const choices = computed(() => [
  { value: 'marked', label: props.marked.map(fileName).join(', '), files: [...props.marked] },
  { value: 'all', label: t('transfer.allPrograms'), files: [...ROOT_FOLDERS] },
  { value: 'none', label: t('transfer.noPrograms'), files: [] },
]);
const content = computed((): TapeContent => ({
  files: choices.value.find(({ value }) => value === programs.value)?.files ?? [],
  sections: [...sections],
}));
const rows = computed((): FormRow[] => [
  {
    field: {
      name: t('transfer.programs'),
      text: programs.value,
      choices: choices.value,
      commit: keep((value) => (programs.value = value)),
    },
  },
  ...sectionRows(sections),
]);

async function send(): Promise<void> {
  const reply = await station.ask({ kind: 'sendSerial', content: content.value });
  const names = reply.isOk ? reply.value.map(fileName).join(', ') : '';
  if (names) useDialogLine().tell(t('transfer.leftOut', { names }));
}

function serialKeys(): Softkeys {
  const { isAvailable, progress, hasReceived } = serial.state ?? {};
  const key = (name: string, press: () => unknown) => ({
    label: `transferKeys.${name}`,
    isDisabled: !isAvailable || progress !== undefined,
    press,
  });
  return {
    4: key('send', send),
    5: key('receive', () => station.ask({ kind: 'receiveSerial' })),
    6: progress
      ? {
          label: 'transferKeys.stop',
          icon: 'cancel',
          press: () => station.ask({ kind: 'stopSerial' }),
        }
      : { label: 'transferKeys.lastReceived', isDisabled: !hasReceived, press: readReceived },
    7: { ...key('settings', () => (isSettingUp.value = true)), opensSubmenu: true },
  };
}

function readReceived(): void {
  useDialogLine().clear();
  void transfer.read('received');
}

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: transferKey('createArchive', { kind: 'saveArchive', content: content.value }),
    2: transferKey('readArchive', { kind: 'chooseArchive' }),
    3: dataKey(...sections),
    ...serialKeys(),
    8: { label: 'back', press: () => emit('close') },
  }),
  recall: () => () => emit('close'),
});

watch(
  () => serial.receptionCount,
  () => !transfer.dialog && readReceived(),
  { flush: 'post' },
);
void serial.refresh();
</script>

<template>
  <div class="transfer">
    <ScreenWindow class="content with-sections" :title="t('transfer.content')">
      <InputForm class="scrolling" :rows="rows" />
    </ScreenWindow>
    <SerialWindow v-if="serial.state" :state="serial.state" />
    <SerialSettingsDialog
      v-if="isSettingUp && serial.state"
      :settings="serial.state.settings"
      @close="isSettingUp = false"
    />
  </div>
</template>

<style scoped>
.transfer {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
  gap: 0.15rem;
}
.content :deep(.form label:first-child) {
  grid-template-columns: auto minmax(0, 1fr) 0;
}
</style>
