<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ShownLesson } from '../../../core/kernel/requests/training';
import { useNavigation } from '../../frame/navigation';
import { t } from '../../i18n';
import AppIcon from '../../widgets/AppIcon.vue';
import { scoreText } from './courses';
import PointerRing from './PointerRing.vue';
import StepText from './StepText.vue';
import { useTicking } from './ticking';
import { useTraining, worded } from './training';

const props = defineProps<{ lesson: ShownLesson }>();

const [training, navigation] = [useTraining(), useNavigation()];
const facts = useTicking();
const isFolded = ref(false);

const count = computed(() => props.lesson.steps.length);
/** The task itself stands beside the drawing, so the editor keeps its room. */
const isAtExercise = computed(() => !training.step && training.exercise !== undefined);

const keys = computed(() => {
  if (training.step) return training.step.done ? [] : [{ text: 'next', press: training.tick }];
  const leave = { text: 'leave', press: training.leave };
  if (!isAtExercise.value) return [leave];
  const other =
    navigation.area === 'training'
      ? { text: 'program', press: () => training.edit() }
      : { text: 'drawing', press: training.showExercise };
  const check = { text: 'check', press: training.check };
  return training.progress?.isDone ? [other, check, leave] : [other, check];
});
</script>

<template>
  <section
    class="guide"
    :class="{ slim: isFolded || isAtExercise }"
    :aria-label="t('training.guide.name')"
    data-testid="lesson-guide"
  >
    <button class="badge" @mousedown.prevent @click="navigation.show('training', 'trainingSteps')">
      <span>{{ t('training.guide.badge') }}</span>
      <b v-if="training.step" data-testid="lesson-step">{{ training.stepIndex + 1 }}/{{ count }}</b>
      <AppIcon v-else :name="isAtExercise ? 'partDrawing' : 'accept'" />
    </button>
    <p :key="training.stepIndex" :class="{ ticked: training.stepIndex > 0 }" role="status">
      <StepText v-if="training.step" :text="training.step.text" />
      <span v-else-if="training.exercise">
        <b>{{ worded(training.exercise.title) }}</b> · {{ training.trainee?.name }}
        <template v-if="scoreText(training.progress)">
          · {{ t('training.columns.bestScore') }} {{ scoreText(training.progress) }}
        </template>
      </span>
      <span v-else>{{ t('training.guide.finished') }}</span>
    </p>
    <button
      v-for="{ text, press } in keys"
      :key="text"
      class="key"
      @mousedown.prevent
      @click="press"
    >
      {{ t(`training.guide.${text}`) }}
    </button>
    <button
      v-if="!isAtExercise"
      class="fold"
      :aria-label="t(isFolded ? 'training.guide.unfold' : 'training.guide.fold')"
      :aria-expanded="!isFolded"
      @mousedown.prevent
      @click="isFolded = !isFolded"
    >
      <AppIcon :name="isFolded ? 'unfoldGuide' : 'foldGuide'" />
    </button>
    <span v-if="training.step" class="bar" :style="{ scale: `${training.stepIndex / count} 1` }" />
    <PointerRing
      v-if="training.step && training.step.point.length > 0"
      :pointers="training.step.point"
      :facts="facts"
    />
  </section>
</template>

<style scoped>
.guide {
  position: relative;
  display: flex;
  min-height: 3.7rem;
  border-bottom: 0.2rem solid var(--gap);
  background: var(--lesson-paper);
  font-size: 0.92rem;
  line-height: 1.2;
}
.slim {
  min-height: calc(max(var(--key-size), 1.8rem) + 0.2rem);
}
button {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: center;
  min-width: max(var(--key-size), 1.8rem);
}
.badge {
  flex-direction: column;
  gap: 0 0.4rem;
  padding: 0 0.45rem;
  background: var(--lesson);
  color: white;
  font-family: var(--font-keys);
}
.slim .badge {
  flex-direction: row;
}
p {
  display: flex;
  flex: 1;
  align-items: center;
  min-width: 0;
  margin: 0;
  padding: 0.1rem 0.5rem;
}
.slim p > span {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
b {
  font-weight: 600;
}
.ticked {
  animation: ticked 0.9s steps(6);
}
@keyframes ticked {
  from {
    background: var(--good-on-dark);
  }
}
.key {
  align-self: center;
  min-height: max(var(--key-size), 1.8rem);
  margin-right: 0.2rem;
  padding: 0 0.8rem;
  border-radius: 0.2rem;
  background: var(--lesson);
  color: white;
  font-family: var(--font-keys);
  font-weight: 500;
}
.bar {
  position: absolute;
  inset: auto 0 -0.2rem;
  height: 0.2rem;
  background: var(--good);
  transform-origin: left;
}
</style>
