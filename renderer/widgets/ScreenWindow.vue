<script setup lang="ts">
const ENDS_IN_PATH = /\/\S+\.\w+$/;

defineProps<{ title: string; isIdle?: boolean }>();
</script>

<template>
  <section class="window" :aria-label="title">
    <h2 :class="{ idle: isIdle }">
      <span class="clipped" :class="{ path: ENDS_IN_PATH.test(title) }"
        ><bdi>{{ title }}</bdi></span
      >
      <slot name="title" />
    </h2>
    <slot />
  </section>
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  background: var(--window);
}
h2 {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: space-between;
  gap: 0.6rem;
  height: 1.5rem;
  margin: 0;
  padding: 0 0.5rem;
  background: var(--title-gloss), var(--title);
  color: white;
  font-size: 0.9rem;
  font-weight: 600;
  white-space: nowrap;
}
/* A path that is too long loses its start, and keeps the program's name. */
.path {
  direction: rtl;
}
.idle {
  background: var(--title-gloss), var(--title-idle);
}
</style>
