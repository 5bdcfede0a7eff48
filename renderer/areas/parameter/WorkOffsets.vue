<script setup lang="ts">
import { computed, ref } from 'vue';
import type { OffsetKey } from '../../../core/data/frame-chain';
import { isPathAxisName } from '../../../core/data/preset';
import { useSoftkeys, type Softkey, type Softkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { usePolling } from '../../station/polling';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import { useLengthUnit } from '../../widgets/length-unit';
import ModalDialog from '../../widgets/ModalDialog.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { dataKey } from '../manager/transfer/transfer';
import { activeRows, overviewRows } from './active-offsets';
import {
  ALL_OFFSETS,
  baseRows,
  detailAxes,
  detailRows,
  offsetName,
  offsetOfRow,
  settableRows,
  type OffsetAxis,
} from './offset-rows';

type View = 'active' | 'overview' | 'base' | 'settable';

const [station, unit] = [useStation(), useLengthUnit()];
const view = ref<View>('settable');
const cursor = ref<string | undefined>('1 coarse');
const detailCursor = ref<string>();
/** The offset whose details are shown. */
const detailed = ref<OffsetKey>();
const isClearing = ref(false);
const { answer: active } = usePolling(() => ({ kind: 'readActiveFrames' }) as const);

// The same array while the axes stay the same, or each new position would redraw the table.
const axes = computed<readonly OffsetAxis[]>((before) => {
  const now = station.status.axes
    .filter(({ name }) => isPathAxisName(name))
    .map(({ name, isRotary }) => ({ name, isRotary }));
  return before && JSON.stringify(before) === JSON.stringify(now) ? before : now;
});

const columns = computed(() => {
  const shown = detailed.value === undefined ? axes.value : detailAxes(axes.value);
  return [
    { title: '', widthRem: 9.5 },
    ...shown.map(({ name }) => ({ title: name, widthRem: 5.8, isNumeric: true })),
    { title: '' },
  ];
});

const rows = computed(() => {
  if (view.value === 'settable') return settableRows(axes.value);
  if (view.value === 'base') return baseRows(axes.value);
  const rowsOf = view.value === 'active' ? activeRows : overviewRows;
  return active.value ? rowsOf(active.value.value, axes.value) : [];
});

const chosen = computed(() => {
  const row = rows.value.find(({ key }) => key === cursor.value) ?? rows.value[0];
  return detailed.value ?? offsetOfRow(row?.key);
});

const title = computed(() =>
  detailed.value === undefined
    ? t(`offsets.titles.${view.value}`)
    : t('offsets.titles.details', { name: offsetName(detailed.value) }),
);

function clear(): void {
  isClearing.value = false;
  if (chosen.value !== undefined)
    void station.ask({ kind: 'clearWorkOffset', index: chosen.value });
}

function viewKey(name: View): Softkey {
  return {
    label: `offsetKeys.${name}`,
    isSelected: view.value === name,
    press: () => (view.value = name),
  };
}

function stepKey(label: string, from: OffsetKey, step: number): Softkey {
  const next = ALL_OFFSETS[ALL_OFFSETS.indexOf(from) + step];
  return { label, isDisabled: next === undefined, press: () => (detailed.value = next) };
}

function leaveDetails(): void {
  cursor.value = `${detailed.value} coarse`;
  detailed.value = undefined;
}

function keys(): Softkeys {
  const isDisabled = chosen.value === undefined;
  const clearKey = {
    label: 'clearOffset',
    isDisabled,
    opensSubmenu: true,
    press: () => (isClearing.value = true),
  };
  if (detailed.value !== undefined) {
    return {
      2: stepKey('offsetKeys.next', detailed.value, 1),
      3: stepKey('offsetKeys.previous', detailed.value, -1),
      6: clearKey,
      8: { label: 'back', press: leaveDetails },
    };
  }
  return {
    1: dataKey('workOffsets'),
    2: viewKey('active'),
    3: viewKey('overview'),
    4: viewKey('base'),
    5: viewKey('settable'),
    6: clearKey,
    7: {
      label: 'offsetKeys.details',
      isDisabled,
      opensSubmenu: true,
      press: () => (detailed.value = chosen.value),
    },
  };
}

useSoftkeys({
  level: 'screen',
  vertical: keys,
  recall: () => (detailed.value === undefined ? undefined : leaveDetails),
});
</script>

<template>
  <ScreenWindow :title="title">
    <template #title
      ><span>[{{ unit.name }}]</span></template
    >
    <DataTable
      v-if="detailed !== undefined"
      :key="detailed"
      v-model:cursor="detailCursor"
      :columns="columns"
      :rows="detailRows(detailed, axes)"
    />
    <DataTable v-else :key="view" v-model:cursor="cursor" :columns="columns" :rows="rows" />
    <ModalDialog
      v-if="isClearing && chosen !== undefined"
      :title="t('softkeys.clearOffset')"
      :text="t('offsets.confirmClear', { name: offsetName(chosen) })"
      @accept="clear"
      @cancel="isClearing = false"
    />
  </ScreenWindow>
</template>
