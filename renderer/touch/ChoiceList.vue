<script setup lang="ts">
import { nextTick, shallowRef, useTemplateRef } from 'vue';
import { chooseOption } from '../keyboard/key-presses';
import { useEventListener } from '../widgets/event-listener';
import ScreenWindow from '../widgets/ScreenWindow.vue';
import { useFingers } from './fingers';

/** It stands in for the browser's own list of a choice, whose rows are too low for a finger. */
const select = shallowRef<HTMLSelectElement>();
const list = useTemplateRef('list');
const fingers = useFingers();

async function open(event: MouseEvent): Promise<void> {
  const { target } = event;
  if (!fingers.isTouching || !(target instanceof HTMLSelectElement)) return;
  event.preventDefault();
  target.focus();
  // Some get their choices only with the focus.
  await nextTick();
  select.value = target;
  await nextTick();
  list.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
}

function choose(index: number): void {
  if (select.value?.isConnected) chooseOption(select.value, index);
  select.value = undefined;
}

function closeFromOutside({ target }: Event): void {
  const isWithin = target instanceof Element && target.closest('.choices');
  if (!isWithin) select.value = undefined;
}

useEventListener('mousedown', (event) => void open(event), true);
useEventListener('pointerdown', closeFromOutside, true);
useEventListener('keydown', closeFromOutside, true);
</script>

<template>
  <div v-if="select" class="choices" @mousedown.prevent @click.self="select = undefined">
    <ScreenWindow class="box" :title="select.ariaLabel ?? ''">
      <div ref="list" class="scrolling" role="listbox" :aria-label="select.ariaLabel ?? undefined">
        <button
          v-for="option in [...select.options]"
          :key="option.index"
          role="option"
          :aria-selected="option.selected"
          :disabled="option.disabled"
          @click="choose(option.index)"
        >
          {{ option.text }}
        </button>
      </div>
    </ScreenWindow>
  </div>
</template>

<style scoped>
.choices {
  position: absolute;
  z-index: 25;
  inset: 0;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  place-items: center;
  background: #0005;
}
.box {
  width: 22rem;
  max-height: 96%;
  border: 0.12rem solid var(--title);
}
button {
  display: block;
  width: 100%;
  min-height: max(2.2rem, 40px);
  padding: 0 0.7rem;
  border-bottom: 1px solid var(--rule);
  background: var(--field);
  text-align: left;
}
[aria-selected='true'] {
  background: var(--cursor);
}
</style>
