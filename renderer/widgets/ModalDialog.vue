<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef } from 'vue';
import { useSoftkeys, type Softkeys } from '../frame/softkeys';
import { useFieldGroup } from './field-group';
import type { FormRow } from './fields';
import InputForm from './InputForm.vue';
import ScreenWindow from './ScreenWindow.vue';

const props = defineProps<{
  title: string;
  text?: string;
  rows?: readonly FormRow[];
  /** Further vertical softkeys. */
  keys?: Softkeys;
}>();
const emit = defineEmits<{ accept: []; cancel: [] }>();

const commitFields = useFieldGroup();

async function accept(): Promise<void> {
  if (await commitFields()) emit('accept');
}

function cancel(event?: KeyboardEvent): void {
  if (event?.defaultPrevented) return;
  event?.preventDefault();
  emit('cancel');
}

useSoftkeys({
  level: 'dialog',
  horizontal: () => ({}),
  vertical: () => ({
    7: { label: 'cancel', icon: 'cancel', press: () => cancel() },
    8: { label: 'ok', icon: 'accept', press: accept },
    ...props.keys,
  }),
  recall: () => () => cancel(),
});

const dialog = useTemplateRef('dialog');
const focusedBefore = document.activeElement as HTMLElement | null;
onMounted(() => {
  if (!dialog.value?.contains(document.activeElement)) dialog.value?.focus();
});
onUnmounted(() => focusedBefore?.focus());
</script>

<template>
  <div
    ref="dialog"
    class="backdrop"
    role="dialog"
    :aria-label="title"
    tabindex="-1"
    @keydown.esc="cancel"
  >
    <ScreenWindow class="box" :title="title">
      <p v-if="text">{{ text }}</p>
      <InputForm v-if="rows" :rows="rows" @completed="accept" />
      <slot />
    </ScreenWindow>
  </div>
</template>

<style scoped>
.backdrop {
  position: absolute;
  z-index: 20;
  inset: 0;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  place-items: center;
  outline: none;
  background: #20262c66;
}
.backdrop > .box {
  overflow-y: auto;
}
.box {
  max-height: 100%;
  width: 30rem;
  max-width: 95%;
  border: 0.12rem solid var(--title);
  box-shadow: 0 0.4rem 1.4rem #0007;
}
p {
  margin: 0.7rem;
  overflow-wrap: anywhere;
}
p:not(:last-child) {
  margin-bottom: 0;
}
</style>
