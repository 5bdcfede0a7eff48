<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { ProgramEntry } from '../../../../core/kernel/api';
import { isPictureFile, parentOf } from '../../../../core/kernel/folders';
import { programPath } from '../../../format';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import type { TableRow } from '../../../widgets/fields';
import ListDialog from './ListDialog.vue';

const props = defineProps<{
  title: string;
  /** Its programs come first. */
  nearFolder: string;
  omittedFile?: string;
}>();
const emit = defineEmits<{ select: [file: string]; cancel: [] }>();

const columns = computed(() => [
  { title: t('editor.further.name') },
  { title: t('editor.further.folder') },
]);
const rows = shallowRef<TableRow[]>();

function programsIn(entries: readonly ProgramEntry[]): ProgramEntry[] {
  return entries.flatMap((entry) => (entry.children ? programsIn(entry.children) : entry));
}

async function list(): Promise<void> {
  const reply = await useStation().ask({ kind: 'listPrograms' });
  const isFar = ({ file }: ProgramEntry) => Number(parentOf(file) !== props.nearFolder);
  rows.value = programsIn(reply.isOk ? reply.value : [])
    .filter(({ file }) => file !== props.omittedFile && !isPictureFile(file))
    .sort((a, b) => isFar(a) - isFar(b))
    .map(({ file, name }) => ({
      key: file,
      cells: [{ icon: 'program', text: name }, { text: programPath(`${parentOf(file)}/`) }],
    }));
}

void list();
</script>

<template>
  <ListDialog
    v-if="rows"
    :title="title"
    :columns="columns"
    :rows="rows"
    :empty-text="t('editor.further.none')"
    @select="emit('select', $event)"
    @cancel="emit('cancel')"
  />
</template>
