<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import type { Lines } from '../../../../core/editing/lines';
import type { DialectName } from '../../../../core/language/program-text';
import { t } from '../../../i18n';
import { colouredPieces } from '../../program/syntax-colours';

/** Only these are drawn, so the program may be of any length. */
const ROWS = 10;
const CHARACTERS_SHOWN = 200;
const WHEEL_ROWS = 3;
const STEPS: Readonly<Partial<Record<string, number>>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -ROWS,
  PageDown: ROWS,
  Home: -Infinity,
  End: Infinity,
};

const props = defineProps<{ lines: Lines; line: number; dialect: DialectName | undefined }>();
const emit = defineEmits<{ move: [line: number] }>();

const list = useTemplateRef('list');
const first = ref(1);

watch(
  [() => props.line, () => props.lines],
  ([line, { count }]) => {
    const isFar = line < first.value - 1 || line > first.value + ROWS;
    const near = Math.min(line, Math.max(first.value, line - ROWS + 1));
    first.value = Math.max(1, Math.min(isFar ? line - ROWS / 2 : near, count - ROWS + 1));
  },
  { immediate: true },
);

const rows = computed(() =>
  Array.from({ length: Math.min(ROWS, props.lines.count) }, (_, row) => {
    const number = first.value + row;
    return {
      number,
      pieces: colouredPieces(props.lines.at(number).slice(0, CHARACTERS_SHOWN), props.dialect),
    };
  }),
);

function onKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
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
  const rowPx = list.value.clientHeight / ROWS;
  const pulled = Math.trunc((draggedFromPx - clientY) / rowPx);
  if (pulled === 0) return;
  draggedFromPx -= pulled * rowPx;
  first.value = Math.max(1, Math.min(first.value + pulled, props.lines.count - ROWS + 1));
  emit('move', props.line + pulled);
}

onMounted(() => list.value?.focus());
</script>

<template>
  <div
    ref="list"
    class="picker"
    role="listbox"
    tabindex="0"
    :aria-label="t('machine.search.target')"
    :style="{ '--rows': ROWS }"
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
.number {
  flex: none;
  min-width: 3rem;
  margin-right: 0.8rem;
  color: var(--text-dim);
  text-align: right;
}
</style>
