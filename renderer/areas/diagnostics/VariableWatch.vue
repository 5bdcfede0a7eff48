<script setup lang="ts">
import { computed, onScopeDispose, ref, shallowRef } from 'vue';
import {
  MOST_WATCHED,
  WATCH_FORMATS,
  type Watched,
} from '../../../core/kernel/requests/diagnostics';
import { useSoftkeys } from '../../frame/softkeys';
import { alarmText, t } from '../../i18n';
import { usePolling } from '../../station/polling';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import type { TableCell, TableRow } from '../../widgets/fields';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import FootNote from './FootNote.vue';
import { valueField } from './value-field';
import { valueText } from './value-text';

const EXAMPLES = '$AA_IM[X]   $P_UIFR[1,Z,TR]   $TC_DP3[1,1]   $MA_MAX_AX_VELO[X]   R1+R2';

const station = useStation();
const stored = shallowRef<readonly Watched[]>();
const list = computed(() => stored.value ?? []);
const cursor = ref('0');
const row = computed(() => Number(cursor.value));

void station.ask({ kind: 'readWatchList' }).then((reply) => {
  if (reply.isOk) stored.value ??= reply.value;
});
onScopeDispose(
  station.onEvent((event) => {
    if (event.kind === 'watchList') stored.value = event.watched;
  }),
);

const { answer, refresh } = usePolling(() => ({
  kind: 'readVariables' as const,
  expressions: list.value.map(({ expression }) => expression),
}));

function readingOf(expression: string | undefined) {
  if (!answer.value || expression === undefined) return undefined;
  return answer.value.value[answer.value.request.expressions.indexOf(expression)];
}

async function store(watched: Watched[]): Promise<boolean> {
  return (await station.ask({ kind: 'writeWatchList', watched })).isOk;
}

/** An empty name takes the row out. */
function rename(index: number, text: string): Promise<boolean> {
  const expression = text.trim();
  const format = list.value[index]?.format ?? 'auto';
  return store(list.value.toSpliced(index, 1, ...(expression ? [{ expression, format }] : [])));
}

async function move(step: 1 | -1): Promise<void> {
  const [from, moved] = [row.value, list.value[row.value]];
  if (moved && (await store(list.value.toSpliced(from, 1).toSpliced(from + step, 0, moved))))
    cursor.value = String(from + step);
}

function valueCell({ expression: name, format }: Watched): TableCell {
  const reading = readingOf(name);
  if (!reading) return {};
  if ('fault' in reading) return { text: '#', tone: 'alarm', hint: alarmText(reading.fault) };
  if (reading.isWritable) return { field: valueField({ ...reading, name, format }, refresh) };
  const text = valueText(reading, format);
  return { text, hint: text };
}

function nameCell(index: number, name: string): TableCell {
  const text = list.value[index]?.expression ?? '';
  return { field: { name, text, commit: (typed) => rename(index, typed) } };
}

function rowOf(watched: Watched, index: number): TableRow {
  const format = {
    name: t('diagnostics.watch.formatOf', { name: watched.expression }),
    text: watched.format,
    choices: WATCH_FORMATS.map((value) => ({
      value,
      label: t(`diagnostics.watch.formats.${value}`),
    })),
    commit: (chosen: string) =>
      store(list.value.with(index, { ...watched, format: chosen as Watched['format'] })),
  };
  const name = nameCell(index, t('diagnostics.watch.variableOf', { row: index + 1 }));
  return { key: String(index), cells: [name, { field: format }, valueCell(watched)] };
}

const columns = computed(() => [
  { title: t('diagnostics.watch.variable') },
  { title: t('diagnostics.watch.format'), widthRem: 8 },
  { title: t('diagnostics.watch.value'), isNumeric: true },
]);

const rows = computed(() => {
  const { length } = list.value;
  const cells = [nameCell(length, t('diagnostics.watch.newVariable')), {}, {}];
  const empty = length < MOST_WATCHED ? [{ key: String(length), cells }] : [];
  return [...list.value.map(rowOf), ...empty];
});

const fault = computed(() => {
  const reading = readingOf(list.value[row.value]?.expression);
  return reading && 'fault' in reading ? alarmText(reading.fault) : undefined;
});

useSoftkeys({
  level: 'screen',
  vertical() {
    const { length } = list.value;
    const isEmpty = row.value >= length;
    return {
      1: {
        label: 'diagnosis.insert',
        isDisabled: length >= MOST_WATCHED,
        press: () => (cursor.value = String(length)),
      },
      2: { label: 'diagnosis.deleteRow', isDisabled: isEmpty, press: () => rename(row.value, '') },
      4: {
        label: 'diagnosis.moveUp',
        isDisabled: isEmpty || row.value === 0,
        press: () => move(-1),
      },
      5: { label: 'diagnosis.moveDown', isDisabled: row.value >= length - 1, press: () => move(1) },
    };
  },
});
</script>

<template>
  <ScreenWindow :title="t('diagnostics.watch.title')">
    <template v-if="station.status.channels.length > 1" #title>
      {{ t('variables.ofChannel', { number: station.channelNumber }) }}
    </template>
    <DataTable v-if="stored" v-model:cursor="cursor" :columns="columns" :rows="rows" />
    <FootNote v-if="fault" class="fault" data-testid="watch-fault">{{ fault }}</FootNote>
    <FootNote v-else>
      {{ t('diagnostics.watch.hint') }}
      <span class="examples">{{ EXAMPLES }}</span>
    </FootNote>
  </ScreenWindow>
</template>

<style scoped>
.examples {
  display: block;
  color: var(--text);
  white-space: pre-wrap;
}
</style>
