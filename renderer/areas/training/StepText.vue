<script setup lang="ts">
import type { Wording } from '../../../core/training/exercise';
import { partsOf } from '../../../core/training/lesson';
import { t } from '../../i18n';
import { worded } from './training';

defineProps<{ text: Wording }>();
</script>

<template>
  <span>
    <template v-for="(part, i) in partsOf(worded(text))" :key="i">
      <b v-if="part.kind === 'name'">{{ t(part.text) }}</b>
      <code v-else-if="part.kind === 'code'">{{ part.text }}</code>
      <template v-else>{{ part.text }}</template>
    </template>
  </span>
</template>

<style scoped>
b {
  font-weight: 600;
}
code {
  padding: 0 0.2em;
  border-radius: 0.15rem;
  background: var(--field);
  box-shadow: 0 0 0 1px var(--rule);
  font-family: var(--font-code);
  font-size: 0.95em;
  white-space: nowrap;
}
</style>
