<script setup lang="ts">
import { computed } from 'vue';
import type { Lines } from '../../../../core/editing/lines';
import type { DialectName } from '../../../../core/language/program-text';
import { colouredPieces } from '../syntax-colours';

/** The line that is being simulated, between its neighbours. */
const props = defineProps<{ text: Lines; dialect: DialectName; line: number; isPicked: boolean }>();
const emit = defineEmits<{ open: [] }>();

const SHOWN_CHARACTERS = 200;

const rows = computed(() =>
  [-1, 0, 1].map((offset) => {
    const line = props.line + offset;
    const isThere = props.line > 0 && line >= 1 && line <= props.text.count;
    return {
      offset,
      number: isThere ? line : '',
      pieces: colouredPieces(
        isThere ? props.text.at(line).slice(0, SHOWN_CHARACTERS) : '',
        props.dialect,
      ),
    };
  }),
);
</script>

<template>
  <div class="lines" @mousedown.prevent @dblclick="emit('open')">
    <p
      v-for="{ offset, number, pieces } in rows"
      :key="offset"
      class="clipped"
      :class="{ current: offset === 0, picked: isPicked }"
      :data-testid="offset === 0 ? 'simulated-line' : undefined"
    >
      <span class="number">{{ number }}</span>
      <span v-for="({ text: piece, colour }, i) in pieces" :key="i" :style="{ color: colour }">{{
        piece
      }}</span>
    </p>
  </div>
</template>

<style scoped>
.lines {
  background: var(--field);
  font-family: var(--font-code);
  font-size: 0.82rem;
}
p {
  height: 1.15rem;
  margin: 0;
  white-space: pre;
}
.number {
  display: inline-block;
  min-width: 3.2rem;
  padding-right: 0.7rem;
  color: var(--text-dim);
  text-align: right;
}
.current {
  background: var(--running);
}
.current.picked {
  background: var(--cursor);
}
/* The syntax colours are too faint on the cursor's. */
.current.picked span {
  color: var(--text) !important;
}
</style>
