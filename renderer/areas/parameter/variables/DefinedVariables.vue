<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  VARIABLES_IN_A_PAGE,
  type VariableGroup,
  type VariableRow,
} from '../../../../core/kernel/requests/diagnostics';
import { fileName } from '../../../format';
import { locatedAlarmText } from '../../../frame/alarm-display';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { usePolling } from '../../../station/polling';
import { useStation } from '../../../station/station';
import DataTable from '../../../widgets/DataTable.vue';
import type { TableCell } from '../../../widgets/fields';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import FootNote from '../../diagnostics/FootNote.vue';
import SearchDialog from '../../diagnostics/SearchDialog.vue';
import { valueField } from '../../diagnostics/value-field';
import ActivationDialog from './ActivationDialog.vue';
import { useVariableGroups } from './variable-keys';

const props = defineProps<{ group: VariableGroup }>();

const [station, groups, dialogLine] = [useStation(), useVariableGroups(), useDialogLine()];
const isLocal = props.group === 'local';
const wantedRow = ref(0);
const cursor = ref<string>();
const dialog = ref<'search' | 'activation'>();
const lastSearch = ref('');

const { answer, refresh } = usePolling(() => ({
  kind: 'readUserVariables' as const,
  group: props.group,
  firstRow: wantedRow.value - (wantedRow.value % VARIABLES_IN_A_PAGE),
}));
const page = computed(
  () => answer.value?.value ?? { rows: [], firstRow: 0, rowCount: 0, fault: undefined },
);

const columns = computed(() => [
  { title: t('variables.name'), widthRem: 11 },
  { title: t('variables.type'), widthRem: 4.4 },
  { title: t('variables.value'), widthRem: 10, isNumeric: true },
  ...(isLocal ? [] : [{ title: t('variables.comment') }]),
  { title: t('variables.file'), ...(!isLocal && { widthRem: 7 }) },
]);

function cellsOf(row: VariableRow): TableCell[] {
  const { name, type, comment, file } = row;
  return [
    { text: name, hint: name },
    { text: type },
    { field: valueField(row, refresh) },
    ...(isLocal ? [] : [{ text: comment, hint: comment }]),
    { text: fileName(file), hint: file },
  ];
}

/** A row's key names its variable, so that a half-typed value never passes to another. */
function keyOf({ scope, file, name }: VariableRow): string {
  return `${scope} ${file} ${name}`;
}

const rows = computed(() =>
  page.value.rows.map((row) => ({ key: keyOf(row), cells: cellsOf(row) })),
);

const note = computed(() => {
  const { firstRow, rows: shown, rowCount: count } = page.value;
  const isOfChannel = props.group !== 'global' && station.status.channels.length > 1;
  const range = { first: firstRow + 1, last: firstRow + shown.length, count };
  return [
    ...(isOfChannel ? [t('variables.ofChannel', { number: station.channelNumber })] : []),
    ...(count > shown.length ? [t('variables.range', range)] : []),
  ].join(', ');
});

async function search(text: string): Promise<void> {
  const place = rows.value.findIndex(({ key }) => key === cursor.value);
  // The same search again goes on to the next.
  const afterRow = text === lastSearch.value ? page.value.firstRow + place : -1;
  lastSearch.value = text;
  const reply = await station.ask({ kind: 'findUserVariable', group: props.group, text, afterRow });
  if (!reply.isOk) return;
  if (reply.value === undefined) return dialogLine.complain(t('variables.notFound', { text }));
  dialog.value = undefined;
  wantedRow.value = reply.value;
  await refresh();
  // A new page first puts the cursor on its own first row.
  await new Promise(requestAnimationFrame);
  cursor.value = rows.value[reply.value - page.value.firstRow]?.key;
}

useSoftkeys({
  level: 'screen',
  vertical() {
    const { firstRow, rowCount } = page.value;
    const turnKey = (label: string, row: number) =>
      rowCount > VARIABLES_IN_A_PAGE && {
        label,
        isDisabled: row < 0 || row >= rowCount,
        press: () => (wantedRow.value = row),
      };
    return {
      ...groups.keys(),
      5: { label: 'search', isDisabled: rowCount === 0, press: () => (dialog.value = 'search') },
      6: !isLocal && { label: 'variables.activate', press: () => (dialog.value = 'activation') },
      7: turnKey('variables.previous', firstRow - VARIABLES_IN_A_PAGE),
      8: turnKey('variables.next', firstRow + VARIABLES_IN_A_PAGE),
    };
  },
});
</script>

<template>
  <ScreenWindow :title="t(`variables.titles.${group}`)">
    <template #title>{{ note }}</template>
    <DataTable v-if="answer" v-model:cursor="cursor" :columns="columns" :rows="rows" />
    <FootNote v-if="page.fault" class="fault">{{ locatedAlarmText(page.fault) }}</FootNote>
    <FootNote v-else-if="answer && page.rowCount === 0">{{
      t(`variables.none.${group}`)
    }}</FootNote>
    <SearchDialog
      v-if="dialog === 'search'"
      :label="t('variables.searchFor')"
      :last="lastSearch"
      @search="search"
      @cancel="dialog = undefined"
    />
    <ActivationDialog v-if="dialog === 'activation'" @close="dialog = undefined" />
  </ScreenWindow>
</template>
