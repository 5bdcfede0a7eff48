import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useStation } from './station';

const STILL_AFTER_MS = 1500;
const INPUTS = ['keydown', 'pointerdown', 'pointerup', 'wheel', 'resize'] as const;

/** Whether operator and machine have both left off. What looks again and again then does so seldom. */
export const useStillness = defineStore('stillness', () => {
  const isStill = ref(false);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let restingStatus = '';

  function stir(): void {
    isStill.value = false;
    clearTimeout(timer);
    timer = setTimeout(() => (isStill.value = true), STILL_AFTER_MS);
  }

  for (const name of INPUTS) addEventListener(name, stir, { capture: true, passive: true });
  useStation().onEvent((event) => {
    if (event.kind !== 'status' || event.status.channel === 'active') return stir();
    // The kernel sends its status after each request, also after one that only reads.
    const status = JSON.stringify(event.status);
    if (status !== restingStatus) stir();
    restingStatus = status;
  });
  stir();
  return { isStill, stir };
});
