<script setup lang="ts">
import { ref } from 'vue';
import type { Trainee } from '../../../core/kernel/requests/training';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import ModalDialog from '../../widgets/ModalDialog.vue';
import { textRow } from '../manager/text-row';

/** Without a trainee it adds one. */
const { trainee = undefined } = defineProps<{ trainee?: Trainee }>();
const emit = defineEmits<{ stored: []; cancel: [] }>();

const station = useStation();
const name = ref(trainee?.name ?? '');
const row = () => textRow(t('training.name'), name);

async function store(): Promise<void> {
  const reply = await (trainee
    ? station.ask({ kind: 'renameTrainee', id: trainee.id, name: name.value })
    : station.ask({ kind: 'addTrainee', name: name.value }));
  if (reply.isOk) emit('stored');
}
</script>

<template>
  <ModalDialog
    :title="t(`softkeys.trainingKeys.${trainee ? 'rename' : 'add'}`)"
    :text="trainee ? undefined : t('training.askName')"
    :rows="[row()]"
    @accept="store"
    @cancel="emit('cancel')"
  />
</template>
