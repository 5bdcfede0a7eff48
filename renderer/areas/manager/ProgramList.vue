<script setup lang="ts">
import { computed } from 'vue';
import type { ProgramEntry } from '../../../core/kernel/api';
import { splitName } from '../../../core/kernel/program-names';
import { dateText, timeText } from '../../format';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import type { TableCell, TableRow } from '../../widgets/fields';
import { byteText } from './byte-text';
import { useDragging } from './dragging';
import { VOLUME_ICONS, volumeLabel } from './drives';
import { namesOf, useFileCommands } from './file-commands';
import type { Marking } from './marking';
import { useProgramTree } from './program-tree';

const props = defineProps<{ marking: Marking }>();
const emit = defineEmits<{ open: []; dropped: [dropped: DataTransfer, folder: string] }>();

const [station, tree, commands] = [useStation(), useProgramTree(), useFileCommands()];
const { target, attributesOf, over, drop } = useDragging((...args) => emit('dropped', ...args));

const columns = computed(() => [
  { title: t('manager.name') },
  { title: t('manager.type'), widthRem: 3.6 },
  { title: t('dialects.title'), widthRem: 7.8 },
  { title: t('manager.length'), widthRem: 5.6, isNumeric: true },
  { title: t('manager.date'), widthRem: 6.4 },
  { title: t('manager.time'), widthRem: 5 },
]);

function partsOf({ name, children }: ProgramEntry): { stem: string; type: string } {
  const parts = splitName(name);
  return children && !/^(DIR|WPD)$/.test(parts.type) ? { stem: name, type: 'DIR' } : parts;
}

function nameCell(entry: ProgramEntry): TableCell {
  const { file, children } = entry;
  const { stem } = partsOf(entry);
  const icon = children ? (tree.isOpen(file) ? 'openFolder' : 'folder') : 'program';
  const indent = file.split('/').length - (tree.visible[0]?.file.split('/').length ?? 1);
  if (indent > 0) return { text: stem, icon, indent };
  if (tree.volume === 'nc') return { text: t(`manager.roots.${stem}`), icon };
  return { text: volumeLabel(tree.volume), icon: VOLUME_ICONS[tree.volume], hint: file };
}

function rowOf(entry: ProgramEntry): TableRow {
  const { file, bytes, changedAtMs, children, dialect = 'sinumerik' } = entry;
  const isCut = commands.clipboard?.isCut && commands.clipboard.files.includes(file);
  return {
    key: file,
    isActive: file === station.selectedProgram,
    attributes: {
      ...attributesOf(entry),
      class: { marked: tree.marks.has(file), cut: isCut, target: file === target.value },
      onClick: (event) => props.marking.onClick(file, event),
    },
    cells: [
      nameCell(entry),
      { text: partsOf(entry).type },
      { text: dialect === 'sinumerik' ? '' : t(`dialects.names.${dialect}`) },
      { text: children ? '' : String(bytes) },
      { text: dateText(changedAtMs) },
      { text: timeText(changedAtMs) },
    ],
  };
}

const rows = computed(() => tree.visible.map(rowOf));
const note = computed(() => {
  const { clipboard } = commands;
  if (tree.marked.length > 0) return t('manager.marked', { count: tree.marked.length });
  if (tree.listing?.omittedCount) return t('manager.omitted', { count: tree.listing.omittedCount });
  return clipboard && t('manager.clipboard', { names: namesOf(clipboard.files) });
});
</script>

<template>
  <div
    class="list"
    @keydown.capture="marking.onKey"
    @dragover="over($event, tree.folder)"
    @dragleave="target = undefined"
    @drop="drop($event, tree.folder)"
  >
    <DataTable
      v-model:cursor="tree.cursor"
      :columns="columns"
      :rows="rows"
      @open="emit('open')"
      @close="tree.goUp"
    />
    <footer data-testid="manager-footer">
      <span class="clipped">{{ note }}</span>
      <span v-if="tree.listing?.freeBytes !== undefined" class="free">
        {{ t('manager.free', { size: byteText(tree.listing.freeBytes) }) }}
      </span>
    </footer>
  </div>
</template>

<style scoped>
.list {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.list :deep(.marked:not(.cursor)) {
  background: var(--running);
}
.list :deep(.marked td:first-child) {
  box-shadow: inset 0.25rem 0 var(--title);
}
.list :deep(.cut td) {
  opacity: 0.5;
}
.list :deep(.target) {
  outline: 0.15rem solid var(--title);
  outline-offset: -0.15rem;
}
footer {
  display: flex;
  justify-content: space-between;
  gap: 1rem;
  padding: 0.15rem 0.5rem;
  background: var(--status-rows);
  font-size: 0.9rem;
}
.free {
  flex: none;
}
</style>
