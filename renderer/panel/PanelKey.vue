<script setup lang="ts">
import { pressAtOnce } from '../touch/press-at-once';
import AppIcon from '../widgets/AppIcon.vue';
import { vFitText } from '../widgets/fit-text';
import type { IconName } from '../widgets/icons';

/** A key without `isLit` has no lamp. */
const {
  isLit = undefined,
  icon = undefined,
  colour = undefined,
} = defineProps<{ label: string; icon?: IconName; isLit?: boolean; colour?: 'green' | 'red' }>();
</script>

<template>
  <button
    v-fit-text
    class="key"
    :class="colour"
    :aria-pressed="isLit"
    @mousedown.prevent
    @touchstart="pressAtOnce"
  >
    <span v-if="isLit !== undefined" class="lamp" :class="{ lit: isLit }" />
    <AppIcon v-if="icon" class="symbol" :name="icon" />
    <span v-if="label" class="label">{{ label }}</span>
  </button>
</template>

<style scoped>
.key {
  position: relative;
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 0.05rem;
  min-width: 0;
  min-height: 0;
  border-radius: 0.25rem;
  background: #d5dae0;
  box-shadow: inset 0 -0.15rem 0 #0003;
  color: var(--text);
  font-family: var(--font-keys);
  font-size: 0.78rem;
  font-weight: 500;
  line-height: 1;
}
.key:enabled:active {
  box-shadow: inset 0 0.15rem 0.2rem #0006;
  filter: brightness(0.9);
}
.key:disabled {
  opacity: 0.3;
}
.green {
  background: var(--good);
  color: white;
}
.red {
  background: #c22a2f;
  color: white;
}
.label {
  font-size: calc(1em * var(--fit, 1));
}
[data-hides-icon] .symbol {
  display: none;
}
.symbol {
  font-size: 0.9rem;
}
.lamp {
  position: absolute;
  top: 0.15rem;
  left: 0.15rem;
  width: 0.38rem;
  height: 0.38rem;
  border-radius: 50%;
  background: #0004;
}
.lit {
  background: #ffd21f;
  box-shadow:
    0 0 0 1px #0007,
    0 0 0.4rem 0.1rem #ffd21f;
}
</style>
