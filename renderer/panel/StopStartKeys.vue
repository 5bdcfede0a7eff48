<script setup lang="ts">
import { t } from '../i18n';
import PanelKey from './PanelKey.vue';

defineProps<{ subject: 'spindle' | 'feed'; isStopped: boolean }>();
const emit = defineEmits<{ change: [isStopped: boolean] }>();
</script>

<template>
  <div class="pair">
    <PanelKey
      :data-key="`${subject}Stop`"
      colour="red"
      :label="t('panel.stop')"
      :aria-label="t(`panel.${subject}Stop`)"
      :is-lit="isStopped"
      @click="emit('change', true)"
    />
    <PanelKey
      :data-key="`${subject}Start`"
      colour="green"
      :label="t('panel.start')"
      :aria-label="t(`panel.${subject}Start`)"
      :is-lit="!isStopped"
      @click="emit('change', false)"
    />
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 0.2rem;
}
.pair .key {
  padding-top: 0.4rem;
  font-size: 0.7rem;
}
</style>
