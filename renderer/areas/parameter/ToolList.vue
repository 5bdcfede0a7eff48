<script setup lang="ts">
import { computed, nextTick, shallowRef, watch } from 'vue';
import { useSoftkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import { useLengthUnit } from '../../widgets/length-unit';
import ModalDialog from '../../widgets/ModalDialog.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import NewToolDialog from './NewToolDialog.vue';
import { toolColumns } from './tool-columns';
import { toolTypeChoices } from './tool-display';
import { TOOL_KEYS, type ToolDialog } from './tool-keys';
import { rowKeyOf, toolRows, type ToolListName } from './tool-rows';
import { useToolView } from './tool-view';
import ToolMoveDialog from './ToolMoveDialog.vue';
import ToolShapeDialog from './ToolShapeDialog.vue';
import ToolViewDialog from './ToolViewDialog.vue';

const props = defineProps<{ list: ToolListName }>();

const [station, view, unit] = [useStation(), useToolView(), useLengthUnit()];
const dialog = shallowRef<ToolDialog>();
const dialogTitle = computed(() => (dialog.value ? t(`softkeys.${dialog.value.label}`) : ''));

const listed = computed(() => {
  const filters =
    props.list === 'toolMagazine' ? [...view.filters, 'firstEdge' as const] : view.filters;
  return toolRows(station.record.data, { order: view.order, filters });
});
const cursorRow = computed(
  () => listed.value.find(({ key }) => key === view.cursor) ?? listed.value[0],
);
const current = computed(() => (cursorRow.value?.tool ? cursorRow.value : undefined));
/** A new tool goes to the empty place under the cursor. */
const emptyPlace = computed(() => {
  const place = current.value ? undefined : cursorRow.value?.place;
  return place && { magazine: place.magazine, place: place.place };
});

const headings = computed(() => toolColumns(props.list, current.value));
const rows = computed(() => {
  const columns = toolColumns(props.list, undefined);
  return listed.value.map((row) => ({
    key: row.key,
    cells: columns.map((column) =>
      row.tool ? column.cellOf(row) : (column.emptyCellOf?.(row) ?? {}),
    ),
    isActive: row.tool !== undefined && row.tool.number === station.toolInSpindle,
  }));
});

const remarks = computed(() => {
  const type = current.value?.edge.type;
  const typeName =
    type && toolTypeChoices(type, true).find(({ value }) => value === String(type))?.label;
  const number = current.value && `T${current.value.tool.number}`;
  return [number, typeName, view.filters.length > 0 && t('tools.filtered'), `[${unit.name}]`]
    .filter(Boolean)
    .join(' · ');
});

// The cursor stays where it is when its row goes.
watch(listed, (rowsNow, rowsBefore) => {
  const index = rowsBefore.findIndex(({ key }) => key === view.cursor);
  if (index >= 0 && !rowsNow.some(({ key }) => key === view.cursor))
    view.cursor = (rowsNow[index] ?? rowsNow.at(-1))?.key;
});

async function close(cursor?: string): Promise<void> {
  dialog.value = undefined;
  // The dialog first hands the focus back to the row that had it.
  await nextTick();
  if (cursor) view.cursor = cursor;
}

function onCreated(name: string): void {
  const tool = station.record.data.tools.find((one) => one.name === name);
  void close(tool && rowKeyOf(tool.number));
}

function confirm(): void {
  if (dialog.value?.kind === 'confirm') void station.ask(dialog.value.request);
  void close();
}

function openRow(): void {
  if (props.list === 'toolList' && emptyPlace.value)
    dialog.value = { kind: 'new', label: 'newTool' };
}

useSoftkeys({
  level: 'screen',
  vertical: () =>
    TOOL_KEYS[props.list]({
      row: current.value,
      open: (wanted) => (dialog.value = wanted),
      moveCursor: (key) => (view.cursor = key),
    }),
});
</script>

<template>
  <ScreenWindow :title="t(`softkeys.${list}`)">
    <template #title
      ><span>{{ remarks }}</span></template
    >
    <DataTable v-model:cursor="view.cursor" :columns="headings" :rows="rows" @open="openRow" />
    <NewToolDialog
      v-if="dialog?.kind === 'new'"
      :location="emptyPlace"
      :on-created="onCreated"
      @cancel="close()"
    />
    <ToolShapeDialog
      v-else-if="dialog?.kind === 'shape' && current"
      :row="current"
      @close="close()"
    />
    <ToolMoveDialog
      v-else-if="dialog?.kind === 'move' && current"
      :tool="current.tool"
      :title="dialogTitle"
      @close="close()"
    />
    <ModalDialog
      v-else-if="dialog?.kind === 'confirm'"
      :title="dialogTitle"
      :text="dialog.text()"
      @accept="confirm"
      @cancel="close()"
    />
    <ToolViewDialog
      v-else-if="dialog?.kind === 'sort' || dialog?.kind === 'filter' || dialog?.kind === 'search'"
      :kind="dialog.kind"
      :title="dialogTitle"
      :listed="listed"
      @close="close"
    />
  </ScreenWindow>
</template>

<style scoped>
/* Headings of two lines keep their height as they follow the cursor. */
:deep(th) {
  height: 2.4rem;
  line-height: 1.1;
}
:deep(.table) {
  scroll-padding-top: 2.6rem;
}
</style>
