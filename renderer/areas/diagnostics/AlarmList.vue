<script setup lang="ts">
import { computed, ref } from 'vue';
import { occurrenceOf } from '../../../core/kernel/diagnostics/alarm-log';
import { CLEARING_ICONS, locatedAlarmText } from '../../frame/alarm-display';
import { t } from '../../i18n';
import { useOperations } from '../../station/operations';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { useSortedAlarms } from './alarm-order';
import AlarmHelp from './AlarmHelp.vue';
import FootNote from './FootNote.vue';
import { momentText } from './log-text';
import { useGoToLine } from './places';

const [station, operations] = [useStation(), useOperations()];
const cursor = ref<string>();
const hasChannels = computed(() => station.status.channels.length > 1);
const goToLine = useGoToLine(() => current.value);
const sorted = useSortedAlarms(
  () => hasChannels.value,
  () => ({
    1: goToLine(),
    2: {
      label: 'acknowledge',
      isDisabled: !station.status.alarms.some(({ clearing }) => clearing === 'cancel'),
      press: operations.cancelAlarm,
    },
  }),
);
const alarms = computed(() => sorted(station.status.alarms));
const current = computed(
  () => alarms.value.find((alarm) => occurrenceOf(alarm) === cursor.value) ?? alarms.value[0],
);

const columns = computed(() => [
  { title: t('diagnostics.date'), widthRem: 10.4 },
  { title: t('diagnostics.clearing'), widthRem: 4.2 },
  { title: t('diagnostics.number'), widthRem: 4.4 },
  ...(hasChannels.value ? [{ title: t('diagnostics.channel'), widthRem: 3 }] : []),
  { title: t('diagnostics.text') },
]);

const rows = computed(() =>
  alarms.value.map((alarm) => ({
    key: occurrenceOf(alarm),
    cells: [
      { text: momentText(alarm.raisedAtMs) },
      { icon: CLEARING_ICONS[alarm.clearing], hint: t(`diagnostics.clearedBy.${alarm.clearing}`) },
      { text: String(alarm.number) },
      ...(hasChannels.value ? [{ text: String(alarm.channel ?? '') }] : []),
      { text: locatedAlarmText(alarm) },
    ],
  })),
);
</script>

<template>
  <ScreenWindow :title="t('diagnostics.title')">
    <DataTable v-model:cursor="cursor" :columns="columns" :rows="rows" @open="goToLine().press()" />
    <AlarmHelp v-if="current" :alarm="current" />
    <FootNote v-else>{{ t('diagnostics.noAlarms') }}</FootNote>
  </ScreenWindow>
</template>
