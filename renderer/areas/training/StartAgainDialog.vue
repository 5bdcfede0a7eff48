<script setup lang="ts">
import type { Course } from '../../../core/kernel/requests/training';
import type { Wording } from '../../../core/training/exercise';
import { t } from '../../i18n';
import ModalDialog from '../../widgets/ModalDialog.vue';
import { useTraining, worded } from './training';

defineProps<{ course: Course; title: Wording }>();
const emit = defineEmits<{ cancel: [] }>();

const training = useTraining();
</script>

<template>
  <ModalDialog
    :title="t('softkeys.trainingKeys.startAgain')"
    :text="t('training.confirmStartAgain', { title: worded(title) })"
    @accept="training.start(course, true)"
    @cancel="emit('cancel')"
  />
</template>
