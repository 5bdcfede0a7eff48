<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { LIMITS } from '../../../../core/data/limits';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { usePolling } from '../../../station/polling';
import { useStation } from '../../../station/station';
import DataTable from '../../../widgets/DataTable.vue';
import type { TableCell } from '../../../widgets/fields';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import SearchDialog from '../../diagnostics/SearchDialog.vue';
import { valueField } from '../../diagnostics/value-field';
import { dataKey } from '../../manager/transfer/transfer';
import { useVariableGroups } from './variable-keys';

const [ROWS, COLUMNS] = [25, 4];
const PAGE = ROWS * COLUMNS;

const [station, groups, dialogLine] = [useStation(), useVariableGroups(), useDialogLine()];
const first = ref(0);
const cursor = ref<string>();
const isSearching = ref(false);
const table = useTemplateRef('table');
const columns = computed(() =>
  Array.from({ length: COLUMNS }, () => [
    { title: '', widthRem: 3.2 },
    { title: t('variables.value'), isNumeric: true },
  ]).flat(),
);

const { answer, refresh } = usePolling(() => ({
  kind: 'readVariables' as const,
  expressions: Array.from({ length: PAGE }, (_, i) => `R${first.value + i}`),
}));

function cellsOf(place: number): TableCell[] {
  const name = answer.value?.request.expressions[place] ?? '';
  const reading = answer.value?.value[place];
  if (!reading || 'fault' in reading) return [{}, {}];
  return [{ text: name }, { field: valueField({ ...reading, name }, refresh) }];
}

const rows = computed(() =>
  Array.from({ length: ROWS }, (_, row) => ({
    key: String(row),
    cells: Array.from({ length: COLUMNS }, (_, column) => cellsOf(column * ROWS + row)).flat(),
  })),
);

async function search(text: string): Promise<void> {
  const index = Number(/^R?\[?\s*(\d+)\]?$/i.exec(text)?.[1] ?? Infinity);
  if (index >= LIMITS.rParameters) return dialogLine.complain(t('variables.notFound', { text }));
  isSearching.value = false;
  first.value = index - (index % PAGE);
  await refresh();
  // Only now, since the closing dialog gives the cursor back to where it was.
  cursor.value = String(index % ROWS);
  // The table first puts the cursor on that row's first field.
  await new Promise(requestAnimationFrame);
  (table.value?.$el as HTMLElement).querySelector<HTMLElement>(`[aria-label=R${index}]`)?.focus();
}

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    ...groups.keys(),
    5: { label: 'search', press: () => (isSearching.value = true) },
    6: dataKey('rParameters'),
    7: {
      label: 'previousHundred',
      isDisabled: first.value === 0,
      press: () => (first.value -= PAGE),
    },
    8: {
      label: 'nextHundred',
      isDisabled: first.value + PAGE >= LIMITS.rParameters,
      press: () => (first.value += PAGE),
    },
  }),
});
</script>

<template>
  <ScreenWindow :title="t('variables.titles.r')">
    <template v-if="station.status.channels.length > 1" #title>
      {{ t('variables.ofChannel', { number: station.channelNumber }) }}
    </template>
    <DataTable
      v-if="answer"
      ref="table"
      :key="answer.request.expressions[0]"
      v-model:cursor="cursor"
      :columns="columns"
      :rows="rows"
    />
    <SearchDialog
      v-if="isSearching"
      :label="t('variables.searchForR')"
      last=""
      @search="search"
      @cancel="isSearching = false"
    />
  </ScreenWindow>
</template>
