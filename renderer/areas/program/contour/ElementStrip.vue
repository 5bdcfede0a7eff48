<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { itemAt } from '../../../../core/contour-editor/contour';
import type { Draft } from '../../../../core/contour-editor/draft';
import { directionDeg } from '../../../../core/contour-editor/figures';
import { startDirection } from '../../../../core/geometry/element';
import { t } from '../../../i18n';
import AppIcon from '../../../widgets/AppIcon.vue';
import type { IconName } from '../../../widgets/icons';

const props = defineProps<{ draft: Draft; index: number }>();
const emit = defineEmits<{ select: [index: number] }>();

/** Of an imported contour's thousands, only those around the cursor are listed. */
const REACH = 60;

const strip = useTemplateRef('strip');

function entryOf(index: number) {
  const { contour, solution, problems } = props.draft;
  const { kind, sense, transition } = itemAt(contour.steps, index);
  const { element, isDetermined } = itemAt(solution.steps, index);
  const arcIcon = sense < 0 ? 'cw' : 'ccw';
  const isLine = kind !== 'start' && kind !== 'arc';
  const icon: IconName = isLine ? 'arrow' : kind === 'arc' ? arcIcon : 'workOffset';
  const corner: IconName = transition.kind === 'rounding' ? 'rounding' : 'chamfer';
  const isUnchosen = solution.forks.some(({ step, isPicked }) => step === index && !isPicked);
  const openState = isDetermined && !isUnchosen ? 'determined' : 'open';
  return {
    index,
    kind,
    icon,
    corner: transition.sizeMm > 0 ? corner : undefined,
    turnDeg: isLine ? -directionDeg(startDirection(element)) : 0,
    state: problems.some(({ step }) => step === index) ? 'wrong' : openState,
  };
}

const entries = computed(() => {
  const first = Math.max(0, props.index - REACH);
  const end = Math.min(props.draft.contour.steps.length, props.index + REACH);
  return Array.from({ length: end - first }, (_, i) => entryOf(first + i));
});

watch(
  () => props.index,
  () => strip.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <ol
    ref="strip"
    class="scrolling"
    role="listbox"
    :aria-label="t('contour.elements')"
    tabindex="-1"
    @mousedown.prevent
  >
    <li
      v-for="entry in entries"
      :key="entry.index"
      role="option"
      :data-state="entry.state"
      :aria-selected="entry.index === index"
      :aria-label="t(`contour.kinds.${entry.kind}`, { number: entry.index })"
      @click="emit('select', entry.index)"
    >
      <small>{{ entry.index || '' }}</small>
      <AppIcon :name="entry.icon" :style="{ rotate: `${entry.turnDeg}deg` }" />
      <AppIcon v-if="entry.corner" class="corner" :name="entry.corner" />
    </li>
  </ol>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
  background: var(--window);
}
li {
  display: flex;
  align-items: center;
  gap: 0.1rem;
  height: 1.7rem;
  min-height: var(--row-size);
  border-bottom: 1px solid var(--rule);
  cursor: pointer;
}
small {
  min-width: 1.1rem;
  font-size: 0.66rem;
  text-align: right;
}
li .corner {
  font-size: 0.7rem;
}
[data-state='open'] svg {
  opacity: 0.4;
}
[aria-selected='true'] {
  background: var(--cursor);
  color: var(--text);
}
[data-state='wrong'] {
  color: var(--alarm);
  box-shadow: inset 0.2rem 0 var(--alarm);
}
</style>
