<script setup lang="ts">
import { computed, ref } from 'vue';
import { VOLUME_ICONS, volumeLabel } from '../areas/manager/drives';
import { programPath } from '../format';
import { useDialogLine } from '../frame/dialog-line';
import { t } from '../i18n';
import { useStation } from '../station/station';
import DataTable from '../widgets/DataTable.vue';
import type { TableRow } from '../widgets/fields';
import ModalDialog from '../widgets/ModalDialog.vue';
import { usePresentDrives } from './present-drives';

defineProps<{ name: string }>();
const emit = defineEmits<{ close: [] }>();

const [station, dialogLine] = [useStation(), useDialogLine()];
const drives = usePresentDrives('listDrivesToSaveOn');
const cursor = ref<string>();
const chosen = computed(
  () => drives.value?.find(({ name }) => name === cursor.value) ?? drives.value?.[0],
);
const rows = computed(() =>
  (drives.value ?? []).map(({ name }): TableRow => ({
    key: name,
    cells: [{ text: volumeLabel(name), icon: VOLUME_ICONS[name] }],
  })),
);

async function save(): Promise<void> {
  if (!chosen.value) return;
  const reply = await station.ask({ kind: 'saveOnDrive', drive: chosen.value.name });
  if (!reply.isOk) return;
  dialogLine.tell(t('kiosk.saved', { name: programPath(reply.value) }));
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('kiosk.chooseDrive', { name })"
    :text="drives && !chosen ? t('kiosk.noDrive') : ''"
    :keys="{ 8: { label: 'ok', icon: 'accept', isDisabled: !chosen, press: save } }"
    @cancel="emit('close')"
  >
    <DataTable
      v-if="chosen"
      v-model:cursor="cursor"
      :columns="[{ title: t('kiosk.name') }]"
      :rows="rows"
      @open="save"
    />
  </ModalDialog>
</template>
