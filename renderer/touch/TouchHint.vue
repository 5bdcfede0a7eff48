<script setup lang="ts">
import { shallowRef } from 'vue';
import { useEventListener } from '../widgets/event-listener';
import { useFingers } from './fingers';

const HOLD_MS = 450;
const SLIP_PX = 12;

/** A resting finger shows what a resting mouse would: the tooltip, or all of a text that is cut. */
const hint = shallowRef<{ text: string; yPx: number }>();
const fingers = useFingers();
let press: { target: Element; xPx: number; yPx: number; isLong: boolean } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function textOf(target: Element): string {
  const clipped = target.closest('.clipped');
  const whole = clipped && clipped.scrollWidth > clipped.clientWidth ? clipped.textContent : '';
  const tooltip = target.closest('[title]')?.getAttribute('title');
  return [...new Set([whole.trim(), tooltip])].filter(Boolean).join('\n');
}

function forget(): void {
  clearTimeout(timer);
  press = undefined;
}

function hold(): void {
  if (!press) return;
  press.isLong = true;
  const text = textOf(press.target);
  if (text) hint.value = { text, yPx: press.yPx };
}

// A key that has acted at once has used its touch up.
useEventListener('touchstart', ({ touches, target, defaultPrevented }) => {
  forget();
  const touch = touches.item(0);
  if (!touch || touches.length > 1 || defaultPrevented) return;
  press = { target: target as Element, xPx: touch.clientX, yPx: touch.clientY, isLong: false };
  timer = setTimeout(hold, HOLD_MS);
});

useEventListener('touchmove', ({ touches }) => {
  const { clientX = 0, clientY = 0 } = touches.item(0) ?? {};
  if (press && Math.hypot(clientX - press.xPx, clientY - press.yPx) > SLIP_PX) forget();
});

// The browser sends no click after a long press, but a firm press on a softkey is meant.
useEventListener('touchend', (event) => {
  const button = press?.isLong && !hint.value ? press.target.closest('button') : undefined;
  forget();
  if (!button || !event.cancelable) return;
  event.preventDefault();
  button.click();
});

useEventListener('touchcancel', forget);
useEventListener('pointerdown', () => (hint.value = undefined), true);
useEventListener('contextmenu', (event) => fingers.isTouching && event.preventDefault(), true);
</script>

<template>
  <p v-if="hint" class="hint" role="tooltip" :style="{ '--finger': `${hint.yPx}px` }">
    {{ hint.text }}
  </p>
</template>

<style scoped>
.hint {
  position: fixed;
  z-index: 90;
  /* Above the finger, unless that is at the top. */
  top: max(3.5rem, var(--finger) - 6rem);
  left: 50%;
  width: max-content;
  max-width: 36rem;
  margin: 0;
  padding: 0.5rem 0.8rem;
  border: 1px solid var(--cursor);
  border-radius: 0.25rem;
  background: var(--header);
  color: var(--header-text);
  overflow-wrap: anywhere;
  white-space: pre-line;
  pointer-events: none;
  translate: -50%;
}
</style>
