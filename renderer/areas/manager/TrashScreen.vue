<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { parentOf } from '../../../core/kernel/folders';
import type { TrashItem } from '../../../core/kernel/requests/manager';
import { dateText, fileName, programPath, timeText } from '../../format';
import { useSoftkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import type { TableRow } from '../../widgets/fields';
import ModalDialog from '../../widgets/ModalDialog.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { namesOf, useFileCommands } from './file-commands';

const emit = defineEmits<{ close: [] }>();

const [station, commands] = [useStation(), useFileCommands()];
const items = shallowRef<readonly TrashItem[]>([]);
const cursor = ref<string>();
const current = computed(() => items.value.find(({ id }) => id === cursor.value) ?? items.value[0]);
/** What is to be deleted for good, once the operator has confirmed it. */
const doomed = shallowRef<readonly TrashItem[]>();

const columns = computed(() => [
  { title: t('manager.name') },
  { title: t('manager.trash.from') },
  { title: t('manager.date'), widthRem: 6.4 },
  { title: t('manager.time'), widthRem: 5 },
]);
const rows = computed(() =>
  items.value.map(({ id, file, isFolder, deletedAtMs }): TableRow => ({
    key: id,
    cells: [
      { text: fileName(file), icon: isFolder ? 'folder' : 'program' },
      { text: programPath(`${parentOf(file)}/`) },
      { text: dateText(deletedAtMs) },
      { text: timeText(deletedAtMs) },
    ],
  })),
);

async function list(): Promise<void> {
  const reply = await station.ask({ kind: 'listTrash' });
  if (reply.isOk) items.value = reply.value;
}

async function restore(): Promise<void> {
  if (current.value) await commands.restore([current.value.id]);
  await list();
}

async function purge(): Promise<void> {
  const ids = doomed.value?.map(({ id }) => id) ?? [];
  doomed.value = undefined;
  await commands.purge(ids);
  await list();
}

useSoftkeys({
  level: 'screen',
  vertical() {
    const item = current.value;
    const asking = { opensSubmenu: true, isDisabled: !item };
    return {
      1: { label: 'managerKeys.restore', isDisabled: !item, press: restore },
      5: { label: 'managerKeys.purge', ...asking, press: () => (doomed.value = item && [item]) },
      6: { label: 'managerKeys.emptyTrash', ...asking, press: () => (doomed.value = items.value) },
      8: { label: 'back', press: () => emit('close') },
    };
  },
  recall: () => () => emit('close'),
});

void list();
</script>

<template>
  <ScreenWindow :title="t('manager.trash.title')">
    <DataTable v-if="current" v-model:cursor="cursor" :columns="columns" :rows="rows" />
    <p v-else>{{ t('manager.trash.empty') }}</p>
    <ModalDialog
      v-if="doomed"
      :title="t('softkeys.managerKeys.purge')"
      :text="t('manager.trash.confirm', { names: namesOf(doomed.map(({ file }) => file)) })"
      @accept="purge"
      @cancel="doomed = undefined"
    />
  </ScreenWindow>
</template>

<style scoped>
p {
  margin: 0.7rem;
  color: var(--text-dim);
}
</style>
