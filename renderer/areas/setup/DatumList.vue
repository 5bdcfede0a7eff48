<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import {
  declarationOf,
  isAxisDatum,
  isChannelDatum,
  type MachineDatumName,
} from '../../../core/data/machine-data';
import {
  entriesOf,
  keyOf,
  standardOf,
  type DatumEntry,
} from '../../../core/data/machine-data/entries';
import { useDialogLine } from '../../frame/dialog-line';
import { useSoftkeys, type Softkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import DataTable from '../../widgets/DataTable.vue';
import { keep, type TableRow } from '../../widgets/fields';
import ModalDialog from '../../widgets/ModalDialog.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { useAccess } from './access';
import { useDatumPlace } from './datum-place';
import { searched } from './datum-text';
import DatumHelp from './DatumHelp.vue';
import { rightToChange, useMachineData } from './machine-data';

/** Axis data alone are listed for one axis, and among others for all axes. */
const props = defineProps<{
  title: string;
  names: readonly MachineDatumName[];
  searchable: readonly MachineDatumName[];
  /** Slots 3, 4 and 8 are free for these. */
  softkeys: Softkeys;
}>();

const [data, access, dialogLine] = [useMachineData(), useAccess(), useDialogLine()];
const place = useDatumPlace();
const cursor = ref<string>();
/** While the search dialog is open, what it holds. */
const typed = ref<string>();
const sought = ref<string>();
watch(
  () => props.names,
  () => (sought.value = undefined),
);

const listed = computed(() =>
  sought.value === undefined ? props.names : searched(props.searchable, sought.value),
);
const isOfOneAxis = computed(() => sought.value === undefined && props.names.every(isAxisDatum));
const isOfChannel = computed(() => listed.value.some(isChannelDatum));

const entries = computed(() =>
  listed.value.flatMap((name) => {
    const axes =
      isAxisDatum(name) && !isOfOneAxis.value ? data.axisNumbers.value : [place.axis.value];
    return axes.flatMap((axis) =>
      entriesOf(data.preset.value, name, { axis, channel: place.channel.value }),
    );
  }),
);
const current = computed(
  () => entries.value.find((entry) => keyOf(entry) === cursor.value) ?? entries.value[0],
);

const heading = computed(() =>
  sought.value === undefined ? props.title : t('machineData.found', { text: sought.value }),
);
const placeText = computed(() => {
  if (isOfOneAxis.value) return `AX${place.axis.value}: ${data.axisName(place.axis.value)}`;
  return isOfChannel.value ? t('machineData.channel', { number: place.channel.value }) : '';
});

const columns = computed(() => [
  { title: t('machineData.number'), widthRem: 5.7 },
  { title: t('machineData.name') },
  { title: t('machineData.value'), widthRem: 6.8, isNumeric: true },
  { title: t('machineData.unit'), widthRem: 5.3 },
  { title: t('machineData.effect'), widthRem: 4.2 },
]);

function mayChange({ name }: DatumEntry): boolean {
  return !declarationOf(name).isFixed && access.may(rightToChange(name));
}

function rowOf(entry: DatumEntry): TableRow {
  const { name, axis, indices = [] } = entry;
  const { number, effect } = declarationOf(name);
  const index = indices.length > 0 ? `[${indices.join()}]` : '';
  const ofAxis = axis === undefined || isOfOneAxis.value ? '' : `[${data.axisName(axis)}]`;
  const field = data.fieldOf(entry, name + index + ofAxis);
  return {
    key: keyOf(entry),
    cells: [
      { text: `${number}${index}` },
      { text: name + ofAxis },
      mayChange(entry) ? { field } : { text: field.text },
      { text: data.unitOf(entry) },
      { text: effect, ...(data.isPending(entry) && { icon: 'notYetInForce' as const }) },
    ],
  };
}

const rows = computed(() => entries.value.map(rowOf));

/** The cursor stays on its datum. */
function step(by: number): void {
  const before = current.value;
  if (isOfOneAxis.value) place.stepAxis(by);
  else place.stepChannel(by);
  if (!before) return;
  const axis = isOfOneAxis.value ? place.axis.value : before.axis;
  cursor.value = keyOf({ ...before, axis, channel: place.channel.value });
}

const searchRows = computed(() => [
  {
    field: {
      name: t('machineData.searchFor'),
      text: typed.value ?? '',
      commit: keep((text: string) => (typed.value = text)),
    },
  },
]);

function search(): void {
  const text = typed.value?.trim() ?? '';
  if (searched(props.searchable, text).length === 0)
    return dialogLine.complain(t('machineData.notFound', { text }));
  sought.value = text || undefined;
  typed.value = undefined;
}

function stepKeys(): Softkeys {
  if (!isOfOneAxis.value && !isOfChannel.value) return {};
  const what = isOfOneAxis.value ? 'Axis' : 'Channel';
  const isDisabled = !isOfOneAxis.value && !place.hasChannels.value;
  return {
    1: { label: `setupKeys.next${what}`, isDisabled, press: () => step(1) },
    2: { label: `setupKeys.previous${what}`, isDisabled, press: () => step(-1) },
  };
}

useSoftkeys({
  level: 'screen',
  vertical: () => {
    const entry = current.value;
    return {
      ...props.softkeys,
      ...stepKeys(),
      5: { label: 'search', press: () => (typed.value = '') },
      6: sought.value !== undefined && {
        label: 'setupKeys.showAll',
        press: () => (sought.value = undefined),
      },
      7: entry && {
        label: 'setupKeys.standard',
        isDisabled: !mayChange(entry),
        press: () => data.enter(entry, standardOf(data.preset.value, entry)),
      },
    };
  },
});
</script>

<template>
  <ScreenWindow class="list" :title="heading">
    <template #title>
      <span data-testid="datum-place">{{ placeText }}</span>
    </template>
    <DataTable v-model:cursor="cursor" :columns="columns" :rows="rows" />
    <DatumHelp v-if="current" :entry="current" />
  </ScreenWindow>
  <ModalDialog
    v-if="typed !== undefined"
    :title="t('softkeys.search')"
    :rows="searchRows"
    @accept="search"
    @cancel="typed = undefined"
  />
</template>

<style scoped>
.list :deep(td:nth-child(2)) {
  font-family: var(--font-keys);
}
</style>
