<script setup lang="ts">
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue';
import AppIcon from './AppIcon.vue';
import type { Field, TableColumn, TableRow } from './fields';
import InputField from './InputField.vue';
import { useReadyRows } from './ready-rows';

const PAGE_ROWS = 10;
const ROW_STEPS: Readonly<Partial<Record<string, number>>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
};
const END_STEPS: typeof ROW_STEPS = { Home: -Infinity, End: Infinity };

const props = defineProps<{ columns: readonly TableColumn[]; rows: readonly TableRow[] }>();
/** The key of the row under the cursor. */
const cursor = defineModel<string>('cursor');
const emit = defineEmits<{ open: []; close: [] }>();

const table = useTemplateRef('table');
const cursorIndex = computed(() =>
  Math.max(
    0,
    props.rows.findIndex(({ key }) => key === cursor.value),
  ),
);
const hasFields = computed(() => props.rows.some(({ cells }) => cells.some(({ field }) => field)));
const { shown: shownCount, withInputs: readyRows } = useReadyRows(props.rows);
const shownRows = computed(() =>
  cursorIndex.value < shownCount.value ? props.rows.slice(0, shownCount.value) : props.rows,
);
const leastWidthRem = computed(() =>
  props.columns.reduce((sum, { widthRem, leastRem }) => sum + (widthRem ?? leastRem ?? 0), 0),
);
/** The cursor keeps to this column as it moves up and down. */
let column = props.columns.findIndex(({ isStart }) => isStart);

function shownText({ text, choices, icon, isMark }: Field): string {
  if (icon || isMark) return '';
  return choices?.find(({ value }) => value === text)?.label ?? text;
}

function inputsOfCursorRow(): HTMLElement[] {
  const row = table.value?.querySelector('tbody')?.rows[cursorIndex.value];
  return [...(row?.querySelectorAll<HTMLElement>('input, select') ?? [])];
}

function columnOf(element: Element | null): number {
  return element?.closest('td')?.cellIndex ?? -1;
}

async function showCursor(): Promise<void> {
  await nextTick();
  const inputs = inputsOfCursorRow();
  if (!inputs.includes(document.activeElement as HTMLElement)) {
    const wanted = column;
    (inputs.find((input) => columnOf(input) >= wanted) ?? inputs.at(-1) ?? table.value)?.focus();
    column = wanted;
  }
  table.value?.querySelector('.cursor')?.scrollIntoView({ block: 'nearest' });
}

function moveDown(step: number): void {
  const index = Math.min(Math.max(cursorIndex.value + step, 0), props.rows.length - 1);
  cursor.value = props.rows[index]?.key;
}

/** Left and right change the field, unless they are needed within a text that is being typed. */
function moveAcross(event: KeyboardEvent, step: 1 | -1): void {
  const input = event.target as HTMLInputElement;
  const isWithinText =
    typeof input.selectionStart === 'number' && input.selectionStart === input.selectionEnd;
  if (isWithinText && input.selectionStart !== (step > 0 ? input.value.length : 0)) return;
  event.preventDefault();
  const inputs = inputsOfCursorRow();
  inputs[inputs.indexOf(input) + step]?.focus();
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const isInField = event.target !== table.value;
  const step = ROW_STEPS[key] ?? (event.ctrlKey || !isInField ? END_STEPS[key] : undefined);
  if (step) {
    event.preventDefault();
    moveDown(step);
  } else if (hasFields.value) {
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      moveAcross(event, key === 'ArrowRight' ? 1 : -1);
    else if (key === 'Enter' && !isInField) emit('open');
  } else if (key === 'Enter' || key === 'ArrowRight') emit('open');
  else if (key === 'ArrowLeft') emit('close');
}

function onFocus(event: FocusEvent, row: TableRow): void {
  column = columnOf(event.target as Element);
  cursor.value = row.key;
}

// The row under the cursor also changes when it is deleted.
watch(() => props.rows[cursorIndex.value]?.key, showCursor);
// A row that has had the cursor keeps its inputs.
watch(cursorIndex, () => (readyRows.value = Infinity));
onMounted(showCursor);
</script>

<template>
  <div ref="table" class="scrolling table" tabindex="0" @keydown="onKey">
    <table :class="{ listing: !hasFields }" :style="{ minWidth: `${leastWidthRem}rem` }">
      <thead>
        <tr>
          <th
            v-for="(heading, i) in columns"
            :key="i"
            :class="{ numeric: heading.isNumeric }"
            :style="{ width: heading.widthRem && `${heading.widthRem}rem` }"
            :title="heading.hint"
          >
            <AppIcon v-if="heading.icon" :name="heading.icon" />{{ heading.title }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, index) in shownRows"
          :key="row.key"
          v-bind="row.attributes"
          :class="{ cursor: index === cursorIndex, active: row.isActive }"
          :aria-selected="index === cursorIndex"
          @click="cursor = row.key"
          @dblclick="emit('open')"
          @focusin="onFocus($event, row)"
        >
          <td
            v-for="(cell, i) in row.cells"
            :key="i"
            :class="{ numeric: columns[i]?.isNumeric, input: cell.field }"
          >
            <InputField
              v-if="cell.field && (index < readyRows || index === cursorIndex)"
              :field="cell.field"
              @entered="moveDown(1)"
            />
            <div v-else-if="cell.field" class="clipped coming">{{ shownText(cell.field) }}</div>
            <div
              v-else-if="cell.text || cell.icon || cell.hint"
              class="clipped"
              :class="[cell.tone, { symbol: cell.icon && !cell.text, wraps: columns[i]?.wraps }]"
              :title="cell.hint"
              :style="{ paddingLeft: cell.indent && `${cell.indent * 1.3}rem` }"
            >
              <AppIcon v-if="cell.icon" :name="cell.icon" />
              {{ cell.text }}
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table {
  flex: 1;
  outline: none;
  scroll-padding-top: 2.5rem;
}
table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
  font-size: 0.95rem;
}
th {
  position: sticky;
  z-index: 1;
  top: 0;
  background: var(--status-rows);
  font-family: var(--font-keys);
  font-size: 0.9rem;
  font-weight: 500;
  text-align: left;
}
th,
td {
  height: 1.8rem;
  padding: 0 0.35rem;
  border: solid var(--rule);
  border-width: 0 1px 1px 0;
}
td {
  height: max(1.8rem, var(--row-size));
}
.input {
  padding: 0;
}
tr:not(.cursor) > .input {
  background: var(--field);
}
.coming {
  padding: 0 0.35rem;
}
.numeric {
  text-align: right;
}
.active {
  color: var(--good);
  font-weight: 600;
}
.symbol {
  text-overflow: clip;
}
.wraps {
  line-height: 1.05;
  white-space: normal;
}
.alarm {
  color: var(--alarm);
}
.caution .icon {
  fill: var(--caution);
  color: var(--text);
}
.cursor {
  background: var(--typing);
}
.cursor .alarm {
  color: color-mix(in srgb, var(--alarm) 65%, black);
}
.listing td {
  border-right-color: transparent;
}
.listing .cursor {
  background: var(--cursor);
  color: var(--text);
}
</style>
