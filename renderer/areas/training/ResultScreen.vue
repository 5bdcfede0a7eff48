<script setup lang="ts">
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { useEditor } from '../program/editor';
import GradeResult from './grading/GradeResult.vue';
import { useTraining } from './training';

const [station, training, editor] = [useStation(), useTraining(), useEditor()];

function close(): void {
  if (training.isChecking) void station.ask({ kind: 'cancelGrading' });
  training.showExercise();
}
</script>

<template>
  <GradeResult
    v-if="training.graded || training.isChecking"
    :graded="training.graded"
    :keys="{
      1: { label: 'trainingKeys.edit', press: () => training.edit() },
      8: { label: 'trainingKeys.leave', press: training.leave },
    }"
    @close="close"
    @open="editor.open($event.file, $event.line)"
  />
  <ScreenWindow v-else :title="t('softkeys.trainingResult')">
    <p>{{ t('training.notChecked') }}</p>
  </ScreenWindow>
</template>

<style scoped>
p {
  margin: 0.7rem;
  color: var(--text-dim);
}
</style>
