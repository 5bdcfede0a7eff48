<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Course } from '../../../../core/kernel/requests/training';
import type { PartPicture } from '../../../../core/training/grading/grade';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import PartView from './PartView.vue';
import WorkNote from './WorkNote.vue';

const props = defineProps<{ course: Course }>();
const emit = defineEmits<{ close: [] }>();

const picture = shallowRef<PartPicture>();
void useStation()
  .ask({ kind: 'showTarget', course: { ...props.course } })
  .then((reply) => (reply.isOk ? (picture.value = reply.value) : emit('close')));
</script>

<template>
  <ScreenWindow :title="t('grading.target')">
    <PartView v-if="picture" :picture="picture" @close="emit('close')" />
    <WorkNote v-else :text="t('simulation.work.cutting')" @cancel="emit('close')" />
  </ScreenWindow>
</template>
