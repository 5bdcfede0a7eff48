<script setup lang="ts">
/** It stands in for a result that a thread is working on. */
import { useSoftkeys } from '../../../frame/softkeys';

defineProps<{ text: string }>();
const emit = defineEmits<{ cancel: [] }>();

const cancel = () => emit('cancel');
useSoftkeys({
  level: 'screen',
  vertical: () => ({ 7: { label: 'cancel', icon: 'cancel', press: cancel } }),
  recall: () => cancel,
});
</script>

<template>
  <p role="status">{{ text }} …</p>
</template>

<style scoped>
p {
  margin: auto;
  padding: 1rem;
  color: var(--text-dim);
  text-align: center;
}
</style>
