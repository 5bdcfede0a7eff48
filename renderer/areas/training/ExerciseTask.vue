<script setup lang="ts">
import { useTemplateRef } from 'vue';
import type { Course, ExerciseSheet } from '../../../core/kernel/requests/training';
import { blankText } from '../../../core/simulation/wording';
import { useSoftkeys, type Softkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { words } from '../../simulation/wording';
import AppIcon from '../../widgets/AppIcon.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { toolIcon, toolSizeText } from '../parameter/tool-display';
import ExerciseDrawing from './ExerciseDrawing.vue';
import { worded } from './training';

const props = defineProps<{
  course: Course;
  exercise: ExerciseSheet;
  furtherKeys: () => Softkeys;
}>();

const drawing = useTemplateRef('drawing');

useSoftkeys({
  level: 'screen',
  vertical: () => ({ ...drawing.value?.softkeys(), ...props.furtherKeys() }),
});
</script>

<template>
  <ScreenWindow :title="worded(exercise.title)">
    <div class="sheet">
      <ExerciseDrawing ref="drawing" :course="course" :exercise="exercise" />
      <div class="scrolling facts" tabindex="0">
        <div>
          <p class="task">{{ worded(exercise.task) }}</p>
          <p>{{ t('training.exercise.tolerance', { mm: exercise.toleranceMm }) }}</p>
          <h3>{{ t('training.exercise.blank') }}</h3>
          <p>{{ blankText(exercise.blank, words) }}</p>
        </div>
        <div>
          <h3>{{ t('training.exercise.tools') }}</h3>
          <p v-for="{ number, name, edges } in exercise.tools" :key="number" class="tool">
            <AppIcon :name="toolIcon(edges[1]?.type ?? 0)" />
            <span>{{ name }}</span>
            <span>{{ toolSizeText(edges[1] ?? {}) }}</span>
          </p>
        </div>
      </div>
    </div>
  </ScreenWindow>
</template>

<style scoped>
.sheet {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 14.5rem;
  min-height: 0;
}
.facts {
  padding: 0.4rem 0.5rem;
  border-left: 1px solid var(--gap);
  font-size: 0.88rem;
  overflow-wrap: anywhere;
}
h3 {
  margin: 0.5rem 0 0.1rem;
  font-size: inherit;
  font-weight: 600;
}
p {
  margin: 0;
}
.task {
  margin-bottom: 0.3rem;
  white-space: pre-line;
}
.tool {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 0.25rem;
}
/* Beside the drawing, the text would take a third of a small panel's width. */
@media (max-aspect-ratio: 4/3) {
  .sheet {
    grid-template: minmax(0, 1fr) 6rem / minmax(0, 1fr);
  }
  .facts {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 13rem;
    column-gap: 0.8rem;
    border-top: 1px solid var(--gap);
    border-left: 0;
  }
  h3:first-child {
    margin-top: 0;
  }
}
</style>
