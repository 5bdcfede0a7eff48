<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  INTERFACE_SIGNALS,
  isSignalSet,
  SIGNAL_FAMILY,
  signalKey,
  type InterfaceSignal,
  type SignalName,
} from '../../../../core/data/interface-signals';
import { EMPTY_FAMILY } from '../../../../core/data/system-data';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys, type Softkey, type Softkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { usePolling } from '../../../station/polling';
import { useStation } from '../../../station/station';
import DataTable from '../../../widgets/DataTable.vue';
import { markField, type TableRow } from '../../../widgets/fields';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { useAccess } from '../access';
import { stepped } from '../datum-place';
import type { ChosenAxis } from './chosen-axis';

const { axis, back } = defineProps<{ axis: ChosenAxis; back: Softkey }>();

const [station, access, dialogLine] = [useStation(), useAccess(), useDialogLine()];
const cursor = ref<string>();
const scope = ref<'axis' | 'channel'>('axis');
const channel = ref(station.channelNumber);
const number = computed(() => (scope.value === 'axis' ? axis.number.value : channel.value));
const { answer } = usePolling(
  () => ({ kind: 'readAnswers', scope: scope.value, number: number.value }) as const,
);
const place = computed(() =>
  scope.value === 'axis' ? axis.title.value : t('machineData.channel', { number: channel.value }),
);

function rowOf(name: SignalName): TableRow {
  const signal: InterfaceSignal = INTERFACE_SIGNALS[name];
  const text = t(`signals.${name}`);
  const isSet = isSignalSet(
    station.record.data.systemData?.[SIGNAL_FAMILY] ?? EMPTY_FAMILY,
    signal,
    number.value,
  );
  const store = async (wanted: boolean) =>
    (await station.ask({ kind: 'setSignal', signal: name, number: number.value, isSet: wanted }))
      .isOk;
  return {
    key: name,
    cells: [
      { text: signalKey(signal, number.value) },
      { text, hint: text },
      access.may('setUpStation')
        ? { field: markField(text, isSet, store) }
        : { text: String(Number(isSet)) },
    ],
  };
}

/** The general signals are listed with each channel's, and all by address. */
const rows = computed(() =>
  (Object.keys(INTERFACE_SIGNALS) as SignalName[])
    .filter((name) => (INTERFACE_SIGNALS[name].scope === 'axis') === (scope.value === 'axis'))
    .map(rowOf)
    .sort((a, b) =>
      (a.cells[0]?.text ?? '').localeCompare(b.cells[0]?.text ?? '', 'en', { numeric: true }),
    ),
);
const columns = computed(() => [
  { title: t('instructor.address'), widthRem: 7.4 },
  { title: t('instructor.signal'), wraps: true },
  { title: '0/1', hint: t('instructor.set'), widthRem: 2.4 },
]);

function channelKeys(): Softkeys {
  const numbers = station.status.channels.map((own) => own.number);
  const keyOf = (label: string, by: number) => ({
    label,
    isDisabled: numbers.length === 1,
    press: () => (channel.value = stepped(numbers, channel.value, by)),
  });
  return { 1: keyOf('setupKeys.nextChannel', 1), 2: keyOf('setupKeys.previousChannel', -1) };
}

async function resetAll(): Promise<void> {
  if ((await station.ask({ kind: 'resetSignals' })).isOk)
    dialogLine.tell(t('instructor.signalsReset'));
}

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    ...(scope.value === 'axis' ? axis.stepKeys : channelKeys()),
    4: {
      label: 'instructorKeys.ofAxis',
      isSelected: scope.value === 'axis',
      press: () => (scope.value = 'axis'),
    },
    5: {
      label: 'instructorKeys.ofChannel',
      isSelected: scope.value === 'channel',
      press: () => (scope.value = 'channel'),
    },
    7: {
      label: 'instructorKeys.resetSignals',
      isDisabled: !access.may('setUpStation'),
      press: resetAll,
    },
    8: back,
  }),
});
</script>

<template>
  <div class="sides" :class="{ stacked: scope === 'channel' }">
    <ScreenWindow :title="t('instructor.toControl')">
      <template #title>
        <span data-testid="instructor-place">{{ place }}</span>
      </template>
      <DataTable v-model:cursor="cursor" :columns="columns" :rows="rows" />
    </ScreenWindow>
    <ScreenWindow :title="t('instructor.fromControl')" is-idle>
      <ul class="scrolling">
        <li
          v-for="{ name, address, isSet, zone } in answer?.value"
          :key="address"
          :class="{ set: isSet }"
          :data-testid="`answer-${name}`"
        >
          <span class="lamp">{{ Number(isSet) }}</span>
          <span class="address">{{ address }}</span>
          <span>{{ t(`answers.${name}`, { zone: zone ?? '' }) }}</span>
        </li>
      </ul>
    </ScreenWindow>
  </div>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: minmax(0, 1fr) / 11fr 9fr;
  gap: 0.2rem;
  min-height: 0;
}
/* A channel's signals have long names. */
.stacked {
  grid-template: minmax(0, 3fr) minmax(0, 2fr) / 1fr;
}
.stacked ul {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
}
.sides :deep(td) {
  font-family: var(--font-keys);
}
ul {
  margin: 0;
  padding: 0.2rem 0.4rem;
  font: 0.9rem var(--font-keys);
}
li {
  display: flex;
  align-items: center;
  gap: 0.4rem;
  min-height: 1.38rem;
  line-height: 1.05;
  color: var(--text-dim);
}
.address {
  flex: 0 0 6.4rem;
}
.lamp {
  flex: 0 0 1.1rem;
  border-radius: 0.2rem;
  background: var(--rule);
  text-align: center;
}
.set {
  color: var(--text);
}
.set .lamp {
  background: var(--good);
  color: white;
}
</style>
