<script setup lang="ts">
/** It fills its parent. A screen puts the exposed `softkeys()` (slots 1 to 4) into a bar of its own. */
import { blankText } from '../../../core/simulation/wording';
import type { Exercise } from '../../../core/training/exercise';
import type { Softkeys } from '../../frame/softkeys';
import { words } from '../../simulation/wording';

defineProps<{ exercise: Exercise }>();
defineExpose({ softkeys: (): Softkeys => ({}) });
</script>

<template>
  <figure class="exercise-drawing">{{ blankText(exercise.blank, words) }}</figure>
</template>
