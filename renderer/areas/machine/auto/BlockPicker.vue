<script setup lang="ts">
import { computed, onMounted, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import type { Lines } from '../../../../core/editing/lines';
import type { DialectName } from '../../../../core/language/program-text';
import { t } from '../../../i18n';
import { colouredPieces } from '../../program/syntax-colours';

/** Only these are drawn, so the program may be of any length. */
const MOST_ROWS = 10;
const CHARACTERS_SHOWN = 200;
const WHEEL_ROWS = 3;

const props = defineProps<{ lines: Lines; line: number; dialect: DialectName | undefined }>();
const emit = defineEmits<{ move: [line: number] }>();

const list = useTemplateRef('list');
const first = ref(1);
/** Fewer on a touch screen, where each has to fit a finger. */
const rowCount = ref(MOST_ROWS);

function countRows(): void {
  if (!list.value) return;
  const leastRowPx = parseFloat(getComputedStyle(list.value).getPropertyValue('--row-size')) || 1;
  const fitting = Math.floor(list.value.clientHeight / leastRowPx);
  rowCount.value = Math.max(1, Math.min(fitting, MOST_ROWS));
}

watch(
  [() => props.line, () => props.lines, rowCount],
  ([line, { count }, shown]) => {
    const isFar = line < first.value - 1 || line > first.value + shown;
    const near = Math.min(line, Math.max(first.value, line - shown + 1));
    const centred = line - Math.floor(shown / 2);
    first.value = Math.max(1, Math.min(isFar ? centred : near, count - shown + 1));
  },
  { immediate: true },
);

const rows = computed(() =>
  Array.from({ length: Math.min(rowCount.value, props.lines.count) }, (_, row) => {
    const number = first.value + row;
    return {
      number,
      pieces: colouredPieces(props.lines.at(number).slice(0, CHARACTERS_SHOWN), props.dialect),
    };
  }),
);

function onKey(event: KeyboardEvent): void {
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -rowCount.value,
    PageDown: rowCount.value,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[event.key];
  if (step === undefined) return;
  event.preventDefault();
  emit('move', props.line + step);
}

/** Where the finger was when the cursor last moved. */
let draggedFromPx = 0;

/** A finger pulls the blocks past the cursor. */
function drag({ type, pointerType, clientY }: PointerEvent): void {
  if (type === 'pointerdown') draggedFromPx = clientY;
  if (pointerType !== 'touch' || !list.value) return;
  const rowPx = list.value.clientHeight / rowCount.value;
  const pulled = Math.trunc((draggedFromPx - clientY) / rowPx);
  if (pulled === 0) return;
  draggedFromPx -= pulled * rowPx;
  first.value = Math.max(1, Math.min(first.value + pulled, props.lines.count - rowCount.value + 1));
  emit('move', props.line + pulled);
}

const resizes = new ResizeObserver(countRows);
onMounted(() => {
  if (list.value) resizes.observe(list.value);
  list.value?.focus();
});
onScopeDispose(() => resizes.disconnect());
</script>

<template>
  <div
    ref="list"
    class="picker"
    role="listbox"
    tabindex="0"
    :aria-label="t('machine.search.target')"
    :style="{ '--rows': rowCount }"
    @keydown="onKey"
    @pointerdown="drag"
    @pointermove="drag"
    @wheel.passive="emit('move', line + WHEEL_ROWS * Math.sign($event.deltaY))"
  >
    <div
      v-for="{ number, pieces } in rows"
      :key="number"
      role="option"
      :aria-selected="number === line"
      @click="emit('move', number)"
    >
      <span class="number">{{ number }}</span>
      <span v-for="({ text, colour }, i) in pieces" :key="i" :style="{ color: colour }">{{
        text
      }}</span>
    </div>
  </div>
</template>

<style scoped>
.picker {
  display: grid;
  flex: 1;
  grid-template: repeat(var(--rows), minmax(0, 1fr)) / minmax(0, 1fr);
  min-height: 0;
  outline: none;
  touch-action: none;
  background: var(--field);
  font-family: var(--font-code);
  font-size: 0.88rem;
}
[role='option'] {
  display: flex;
  align-items: center;
  overflow: hidden;
  white-space: pre;
}
[aria-selected='true'] {
  background: var(--cursor);
}
/* The syntax colours are too faint on the cursor's. */
[aria-selected='true'] span {
  color: var(--text) !important;
}
.number {
  flex: none;
  min-width: 3rem;
  margin-right: 0.8rem;
  color: var(--text-dim);
  text-align: right;
}
</style>
