<script setup lang="ts">
import { onUnmounted } from 'vue';
import { fileName } from '../../format';
import { t } from '../../i18n';
import ModalDialog from '../../widgets/ModalDialog.vue';
import { useEditor } from '../program/editor';
import { useTraining, type HeldSwitch } from './training';

defineProps<{ held: HeldSwitch }>();

const [training, editor] = [useTraining(), useEditor()];
const dismiss = () => (training.heldSwitch = undefined);
onUnmounted(dismiss);
</script>

<template>
  <ModalDialog
    :title="t('training.unfinishedTitle')"
    :text="t('training.unfinishedQuestion', { name: fileName(held.file) })"
    :keys="{ 1: { label: 'trainingKeys.edit', press: () => editor.open(held.file) } }"
    @accept="held.goOn"
    @cancel="dismiss"
  />
</template>
