<script setup lang="ts">
import { computed } from 'vue';
import { programPath } from '../../format';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { colouredPieces } from '../program/syntax-colours';

const station = useStation();
const block = computed(() => station.status.block);
const hasFailed = computed(() => station.status.stopReason === 'alarm');
</script>

<template>
  <ScreenWindow
    :title="block ? programPath(block.file) : t('header.noProgram')"
    is-idle
    data-testid="blocks"
  >
    <div v-if="block" class="listing">
      <div
        v-for="(text, i) in block.lines"
        :key="i"
        class="block"
        :class="{ failed: hasFailed }"
        :aria-current="block.firstLine + i === block.line"
      >
        <span
          v-for="(piece, k) in colouredPieces(text, block.dialect)"
          :key="k"
          :style="{ color: piece.colour }"
          >{{ piece.text }}</span
        >
      </div>
    </div>
    <p v-else>{{ t('machine.chooseProgram') }}</p>
  </ScreenWindow>
</template>

<style scoped>
.listing {
  flex: 1;
  overflow: hidden;
  background: var(--field);
  font-family: var(--font-code);
  font-size: 0.88rem;
}
.block {
  height: 1.35rem;
  padding: 0 0.3rem;
  overflow: hidden;
  border-left: 0.25rem solid transparent;
  line-height: 1.35rem;
  text-overflow: ellipsis;
  white-space: pre;
}
[aria-current='true'] {
  height: auto;
  min-height: 1.35rem;
  border-color: var(--title);
  background: var(--running);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
[aria-current='true'].failed {
  border-color: var(--alarm);
  /* Paler than a refused field, so that the coloured words stay legible. */
  background: color-mix(in srgb, var(--invalid), var(--field));
}
p {
  margin: 0.7rem;
  color: var(--text-dim);
}
</style>
