<script setup lang="ts">
import { ref } from 'vue';
import type { RunningLesson } from '../../../core/kernel/requests/training';
import { useScreens, type ScreenKey } from '../../frame/screens';
import { useSoftkeys, type Softkeys } from '../../frame/softkeys';
import ExerciseTask from './ExerciseTask.vue';
import TargetPart from './grading/TargetPart.vue';
import ResultScreen from './ResultScreen.vue';
import StartAgainDialog from './StartAgainDialog.vue';
import StepList from './StepList.vue';
import { useTraining } from './training';

const props = defineProps<{ running: RunningLesson }>();

const STEPS = { slot: 1, name: 'trainingSteps', icon: 'training' } as const;
const EXERCISE = { slot: 2, name: 'trainingExercise', icon: 'partDrawing' } as const;
const RESULT = { slot: 3, name: 'trainingResult', icon: 'accept' } as const;
const TARGET = { slot: 4, name: 'targetPart', icon: 'simulation' } as const;

const training = useTraining();
const isStartingAgain = ref(false);

function screenKeys(): [ScreenKey<string>, ...ScreenKey<string>[]] {
  const { steps, exercise } = props.running.lesson;
  if (!exercise) return [STEPS];
  return steps.length > 0 ? [STEPS, EXERCISE, RESULT, TARGET] : [EXERCISE, RESULT, TARGET];
}

const screen = useScreens('training', screenKeys());

/** Slots 1 to 4 are left to the picture. */
function lessonKeys(): Softkeys {
  return {
    5: training.exercise && { label: 'trainingKeys.edit', press: () => training.edit() },
    6: training.exercise && {
      label: 'trainingKeys.check',
      isDisabled: training.isChecking,
      press: training.check,
    },
    7: {
      label: 'trainingKeys.startAgain',
      opensSubmenu: true,
      press: () => (isStartingAgain.value = true),
    },
    8: { label: 'trainingKeys.leave', press: training.leave },
  };
}

useSoftkeys({ level: 'area', vertical: lessonKeys });
</script>

<template>
  <div class="lesson">
    <StepList v-if="screen === 'trainingSteps' || !training.exercise" :lesson="running.lesson" />
    <ExerciseTask
      v-else-if="screen === 'trainingExercise'"
      :course="running.course"
      :exercise="training.exercise"
      :further-keys="lessonKeys"
    />
    <TargetPart
      v-else-if="screen === 'targetPart'"
      :course="running.course"
      @close="training.showExercise()"
    />
    <ResultScreen v-else />
    <StartAgainDialog
      v-if="isStartingAgain"
      :course="running.course"
      :title="running.lesson.title"
      @close="isStartingAgain = false"
    />
  </div>
</template>

<style scoped>
.lesson {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
</style>
