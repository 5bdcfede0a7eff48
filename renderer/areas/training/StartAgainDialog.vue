<script setup lang="ts">
import type { Course } from '../../../core/kernel/requests/training';
import type { Wording } from '../../../core/training/exercise';
import { t } from '../../i18n';
import ModalDialog from '../../widgets/ModalDialog.vue';
import { useTraining, worded } from './training';

const props = defineProps<{ course: Course; title: Wording }>();
const emit = defineEmits<{ close: [] }>();

const training = useTraining();

function start(): void {
  emit('close');
  void training.start(props.course, true);
}
</script>

<template>
  <ModalDialog
    :title="t('softkeys.trainingKeys.startAgain')"
    :text="t('training.confirmStartAgain', { title: worded(title) })"
    @accept="start"
    @cancel="emit('close')"
  />
</template>
