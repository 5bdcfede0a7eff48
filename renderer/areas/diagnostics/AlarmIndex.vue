<script setup lang="ts">
import { computed, ref } from 'vue';
import { ALARM_TABLE } from '../../../core/data/alarm-table';
import { alarmOf, type Alarm, type AlarmId } from '../../../core/data/alarms';
import { ALARM_TEXTS } from '../../../core/data/kernel-texts';
import { CLEARING_ICONS } from '../../frame/alarm-display';
import { alarmHelpOf } from '../../frame/alarm-help';
import { useSoftkeys } from '../../frame/softkeys';
import { alarmText, t } from '../../i18n';
import DataTable from '../../widgets/DataTable.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import AlarmHelp from './AlarmHelp.vue';
import FootNote from './FootNote.vue';
import SearchDialog from './SearchDialog.vue';

function withOpenGaps(id: AlarmId): Alarm {
  const gaps = JSON.stringify(ALARM_TEXTS[id]).match(/(?<=\{)\w+(?=\})/g) ?? [];
  return alarmOf(id, Object.fromEntries(gaps.map((name) => [name, '…'])));
}

const all = (Object.keys(ALARM_TABLE) as AlarmId[])
  .map(withOpenGaps)
  .sort((a, b) => a.number - b.number);

const wanted = ref('');
const isSearching = ref(false);
const cursor = ref<string>();

function fits(alarm: Alarm): boolean {
  if (/^\d*$/.test(wanted.value)) return String(alarm.number).startsWith(wanted.value);
  const { cause, remedy } = alarmHelpOf(alarm);
  return `${alarmText(alarm)} ${cause} ${remedy}`
    .toUpperCase()
    .includes(wanted.value.toUpperCase());
}

function search(text: string): void {
  wanted.value = text;
  isSearching.value = false;
}

const alarms = computed(() => all.filter(fits));
const current = computed(
  () => alarms.value.find(({ id }) => id === cursor.value) ?? alarms.value[0],
);
const columns = computed(() => [
  { title: t('diagnostics.number'), widthRem: 4.4 },
  { title: t('diagnostics.clearing'), widthRem: 4.2 },
  { title: t('diagnostics.text') },
]);
const rows = computed(() =>
  alarms.value.map((alarm) => ({
    key: alarm.id,
    cells: [
      { text: String(alarm.number) },
      { icon: CLEARING_ICONS[alarm.clearing] },
      { text: alarmText(alarm) },
    ],
  })),
);

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: { label: 'search', press: () => (isSearching.value = true) },
    2: { label: 'diagnosis.showAll', isDisabled: wanted.value === '', press: () => search('') },
  }),
});
</script>

<template>
  <ScreenWindow :title="t('diagnostics.index.title')">
    <template #title
      ><span class="clipped">{{ wanted }}</span></template
    >
    <DataTable v-model:cursor="cursor" :columns="columns" :rows="rows" />
    <AlarmHelp v-if="current" :alarm="current" />
    <FootNote v-else>{{ t('diagnostics.index.none') }}</FootNote>
    <SearchDialog
      v-if="isSearching"
      :label="t('diagnostics.index.searchFor')"
      :last="wanted"
      @search="search"
      @cancel="isSearching = false"
    />
  </ScreenWindow>
</template>
