<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import type { ShownLesson } from '../../../core/kernel/requests/training';
import { t } from '../../i18n';
import AppIcon from '../../widgets/AppIcon.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import StepText from './StepText.vue';
import { useTraining, worded } from './training';

defineProps<{ lesson: ShownLesson }>();

const training = useTraining();
const list = useTemplateRef('list');

onMounted(() => list.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }));
</script>

<template>
  <ScreenWindow :title="worded(lesson.title)">
    <template #title>
      <span class="clipped">{{ training.trainee?.name }}</span>
    </template>
    <ol ref="list" class="scrolling" tabindex="0" :aria-label="t('softkeys.trainingSteps')">
      <li
        v-for="({ id, text }, i) in lesson.steps"
        :key="id"
        :aria-current="i === training.stepIndex ? 'step' : undefined"
      >
        <span class="mark">
          <AppIcon v-if="i < training.stepIndex" name="accept" />
          <template v-else>{{ i + 1 }}</template>
        </span>
        <StepText :text="text" />
      </li>
    </ol>
  </ScreenWindow>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
  font-size: 0.92rem;
}
li {
  display: grid;
  grid-template-columns: 2.2rem 1fr;
  padding: 0.3rem 0.5rem 0.3rem 0;
  border-bottom: 1px solid var(--rule);
}
li[aria-current] {
  background: var(--lesson-paper);
}
.mark {
  font-weight: 600;
  text-align: center;
}
.icon {
  color: var(--good);
  stroke-width: 3;
}
</style>
