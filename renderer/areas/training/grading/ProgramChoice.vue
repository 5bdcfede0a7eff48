<script setup lang="ts">
import { computed, ref } from 'vue';
import { mayBeProgram, parentOf } from '../../../../core/kernel/folders';
import { programPath } from '../../../format';
import { t } from '../../../i18n';
import DataTable from '../../../widgets/DataTable.vue';
import type { TableRow } from '../../../widgets/fields';
import { useStoredEntries } from '../../manager/transfer/stored-entries';
import WideDialog from '../../manager/transfer/WideDialog.vue';

defineProps<{ title: string }>();
const emit = defineEmits<{ chosen: [file: string]; cancel: [] }>();

const entries = useStoredEntries();
const cursor = ref<string>();

/** The one that the teacher has just written comes first. */
const programs = computed(() =>
  (entries.value ?? [])
    .filter(({ name, children }) => !children && mayBeProgram(name) && !/\.SPF$/i.test(name))
    .sort((a, b) => b.changedAtMs - a.changedAtMs),
);
const columns = computed(() => [{ title: t('transfer.name') }, { title: t('transfer.folder') }]);
const rows = computed(() =>
  programs.value.map(({ file, name }): TableRow => ({
    key: file,
    cells: [{ text: name, icon: 'program' }, { text: programPath(`${parentOf(file)}/`) }],
  })),
);

function choose(): void {
  const file = cursor.value ?? programs.value[0]?.file;
  if (file !== undefined) emit('chosen', file);
}
</script>

<template>
  <WideDialog :title="title" @accept="choose" @cancel="emit('cancel')">
    <DataTable
      v-if="rows.length > 0"
      v-model:cursor="cursor"
      :columns="columns"
      :rows="rows"
      @open="choose"
    />
  </WideDialog>
</template>
