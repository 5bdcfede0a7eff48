<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { parentOf } from '../../../core/kernel/folders';
import type { SearchResult } from '../../../core/kernel/requests/manager';
import { fileName, programPath } from '../../format';
import { useDialogLine } from '../../frame/dialog-line';
import { useSoftkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import type { TableRow } from '../../widgets/fields';
import ModalDialog from '../../widgets/ModalDialog.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { useEditor } from '../program/editor';
import { volumeLabel } from './drives';
import { useProgramTree } from './program-tree';
import { textRow } from './text-row';

const emit = defineEmits<{ close: [] }>();

const [station, tree, editor] = [useStation(), useProgramTree(), useEditor()];
const dialogLine = useDialogLine();
const [name, text] = [ref(''), ref('')];
const isAsking = ref(true);
const result = shallowRef<SearchResult>();
const cursor = ref<string>();
const title = computed(() => t('manager.search.title', { volume: volumeLabel(tree.volume) }));
const form = computed(() => [
  textRow(t('manager.name'), name),
  textRow(t('manager.search.text'), text),
]);
const hits = computed(() => result.value?.hits ?? []);
const hit = computed(() => hits.value.find(({ file }) => file === cursor.value) ?? hits.value[0]);

const columns = computed(() => [
  { title: t('manager.name'), widthRem: 11 },
  { title: t('manager.folder'), widthRem: 13 },
  { title: t('manager.search.line'), widthRem: 3.5, isNumeric: true },
  { title: t('manager.search.block') },
]);
const rows = computed(() =>
  hits.value.map(({ file, isFolder, line }): TableRow => ({
    key: file,
    cells: [
      { text: fileName(file), icon: isFolder ? 'folder' : 'program', hint: fileName(file) },
      { text: programPath(`${parentOf(file)}/`), hint: programPath(file) },
      { text: String(line?.number ?? '') },
      { text: line?.text ?? '' },
    ],
  })),
);

async function search(): Promise<void> {
  dialogLine.tell(t('manager.search.busy'));
  const wanted = { volume: tree.volume, name: name.value, text: text.value };
  const reply = await station.ask({ kind: 'searchPrograms', ...wanted });
  if (!reply.isOk) return;
  const { hits: found, isComplete, unreadCount } = reply.value;
  const sentences = [
    t('manager.search.found', found.length),
    !isComplete && t('manager.search.incomplete'),
    unreadCount > 0 && t('manager.search.unread', unreadCount),
  ];
  dialogLine.tell(sentences.filter(Boolean).join('. '));
  if (found.length === 0) return;
  result.value = reply.value;
  isAsking.value = false;
}

async function showInList(): Promise<void> {
  await tree.refresh(hit.value?.file);
  emit('close');
}

function open(): void {
  if (hit.value?.isFolder) void showInList();
  else if (hit.value) void editor.open(hit.value.file, hit.value.line?.number);
}

useSoftkeys({
  level: 'dialog',
  horizontal: () => ({}),
  vertical: () => ({
    1: { label: 'managerKeys.newSearch', opensSubmenu: true, press: () => (isAsking.value = true) },
    3: { label: 'open', press: open },
    4: { label: 'managerKeys.showInList', press: showInList },
    8: { label: 'back', press: () => emit('close') },
  }),
  recall: () => () => emit('close'),
});
</script>

<template>
  <ScreenWindow :title="title">
    <DataTable
      v-if="!isAsking"
      v-model:cursor="cursor"
      :columns="columns"
      :rows="rows"
      @open="open"
    />
    <ModalDialog
      v-else
      :title="t('softkeys.search')"
      :text="t('manager.search.help')"
      :rows="form"
      @accept="search"
      @cancel="result ? (isAsking = false) : emit('close')"
    />
  </ScreenWindow>
</template>
