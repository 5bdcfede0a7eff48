<script setup lang="ts">
import { t } from '../i18n';
import AppIcon from '../widgets/AppIcon.vue';
import { useDialogLine } from './dialog-line';
import { useSoftkeyBars } from './softkeys';

const [line, bars] = [useDialogLine(), useSoftkeyBars()];
</script>

<template>
  <div class="dialog-line" :class="{ complaint: line.isComplaint }">
    <button
      :aria-label="t('header.recall')"
      :disabled="!bars.recall"
      @mousedown.prevent
      @click="bars.recall?.()"
    >
      <AppIcon name="recall" />
    </button>
    <span class="clipped" data-testid="dialog-line" role="status" :title="line.text">{{
      line.text
    }}</span>
    <button
      :aria-label="t('header.extend')"
      :disabled="!bars.canExtend"
      @mousedown.prevent
      @click="bars.extend"
    >
      <AppIcon name="extend" />
    </button>
  </div>
</template>

<style scoped>
.dialog-line {
  display: grid;
  grid-area: 4 / 1;
  grid-template-columns: 2.4rem minmax(0, 1fr) 2.4rem;
  align-items: center;
  gap: 0.4rem;
  border-top: 1px solid var(--gap);
  background: var(--status-rows);
  font-size: 0.9rem;
}
.complaint {
  background: var(--invalid);
}
button {
  height: 100%;
  background: var(--softkey);
  box-shadow: var(--softkey-bevel);
  color: var(--softkey-text);
}
button:disabled {
  visibility: hidden;
}
</style>
