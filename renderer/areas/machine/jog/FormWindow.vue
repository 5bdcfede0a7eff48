<script setup lang="ts">
import ScreenWindow from '../../../widgets/ScreenWindow.vue';

defineProps<{ title: string; hint: string; blocks: string }>();
</script>

<template>
  <ScreenWindow :title="title">
    <div class="columns">
      <div class="scrolling"><slot /></div>
      <aside>
        <p>{{ hint }}</p>
        <pre data-testid="form-blocks">{{ blocks }}</pre>
      </aside>
    </div>
  </ScreenWindow>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 58fr) minmax(0, 42fr);
  min-height: 0;
}
.columns :deep(.form) {
  gap: 0.12rem;
  padding: 0.35rem 0.7rem;
}
.columns :deep(label:has(select)) {
  grid-template-columns: 9rem minmax(0, 14rem) 0;
}
.columns :deep(label > .box) {
  height: 1.4rem;
}
aside {
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--rule);
}
p {
  margin: 0.5rem;
  color: var(--text-dim);
  font-size: 0.85rem;
}
pre {
  flex: 1;
  margin: 0;
  padding: 0.3rem 0.5rem;
  background: var(--field);
  font-family: var(--font-code);
  font-size: 0.88rem;
  white-space: pre-wrap;
}
</style>
