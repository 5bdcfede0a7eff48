<script setup lang="ts">
import { computed, ref, shallowRef, watch, watchEffect } from 'vue';
import type { Pointer } from '../../../core/training/lesson';
import type { Facts } from '../../../core/training/lesson-checks';
import { useStillness } from '../../station/stillness';
import { targetOf, type Target } from './pointing';

/** Fields and layout change without a word to any store, so the ring looks again this often. */
const LOOK_INTERVAL_MS = 120;
const STILL_INTERVAL_MS = 1200;

const props = defineProps<{ pointers: readonly Pointer[]; facts: Facts }>();

const stillness = useStillness();
const isDim = ref(false);
const target = shallowRef<Target>();
const box = shallowRef<Readonly<Record<string, string>>>();
/** A form scrolls to its cursor, and the screen keyboard takes its room: both may hide the target. */
let seen: { focus: Element | null; heightPx: number | undefined } | undefined;

function look(): void {
  const found = targetOf(props.pointers, props.facts);
  const before = target.value;
  const [focus, heightPx] = [document.activeElement, document.querySelector('main')?.clientHeight];
  const hasShifted = focus !== seen?.focus || heightPx !== seen.heightPx;
  seen = { focus, heightPx };
  if (hasShifted || found?.element !== before?.element || found?.value !== before?.value) {
    target.value = found;
    if (!found?.element.matches('.view-line')) found?.element.scrollIntoView({ block: 'nearest' });
  }
  const rect = found?.element.getBoundingClientRect();
  const work = found?.element.closest('main')?.getBoundingClientRect();
  const place = rect && {
    left: `${rect.left}px`,
    top: `${rect.top}px`,
    // A line of the editor may be wider than its window.
    width: `${Math.min(rect.right, work?.right ?? Infinity) - rect.left}px`,
    height: `${rect.height}px`,
  };
  if (JSON.stringify(place) !== JSON.stringify(box.value)) box.value = place;
}

/** Any animation keeps the compositor busy, so a ring that waits blinks by itself. */
function blink(): void {
  isDim.value = !isDim.value;
  look();
}

watchEffect((onCleanup) => {
  const timer = stillness.isStill
    ? setInterval(blink, STILL_INTERVAL_MS)
    : setInterval(look, LOOK_INTERVAL_MS);
  onCleanup(() => clearInterval(timer));
});
watch(() => props.pointers, look, { immediate: true, flush: 'post' });

const value = computed(() => target.value?.value);
/** In the work area the full ring would hide the lines above and below. */
const isAmongText = computed(() => Boolean(target.value?.element.closest('main')));
</script>

<template>
  <Teleport to="body">
    <div
      v-if="box"
      class="ring"
      :class="{ still: stillness.isStill, dim: isDim, thin: isAmongText }"
      data-testid="lesson-ring"
      :data-value="value"
      :style="box"
    />
  </Teleport>
</template>

<style scoped>
.ring {
  position: fixed;
  z-index: 90;
  border-radius: 0.25rem;
  outline: 0.22rem solid var(--lesson-ring);
  box-shadow:
    0 0 0 0.34rem var(--housing),
    inset 0 0 0 0.1rem white;
  pointer-events: none;
}
.ring::after {
  content: '';
  position: absolute;
  inset: -0.62rem;
  border: 0.3rem solid var(--lesson-ring);
  border-radius: 0.7rem;
  /* In steps, so that a panel without a graphics card draws only a few frames. */
  animation: pulse 1.2s steps(4) infinite;
}
.thin {
  outline-width: 0.12rem;
  box-shadow: none;
}
.thin::after {
  inset: -0.1rem -0.5rem;
  border-width: 0 0.4rem;
  border-radius: 0.3rem;
}
.still::after {
  animation: none;
}
@media (prefers-reduced-motion: no-preference) {
  .still.dim::after {
    opacity: 0;
  }
}
@keyframes pulse {
  to {
    opacity: 0;
  }
}
@media (prefers-reduced-motion: reduce) {
  .ring::after {
    animation: none;
  }
}
</style>
