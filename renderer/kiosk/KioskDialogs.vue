<script setup lang="ts">
import { computed, watch } from 'vue';
import { useNavigation } from '../frame/navigation';
import { t } from '../i18n';
import { useStation } from '../station/station';
import ModalDialog from '../widgets/ModalDialog.vue';
import DriveFileDialog from './DriveFileDialog.vue';
import { useKiosk } from './kiosk';
import SaveOnDriveDialog from './SaveOnDriveDialog.vue';

const [station, kiosk, navigation] = [useStation(), useKiosk(), useNavigation()];
const isUnstored = computed(() => station.status.alarms.some(({ id }) => id === 'dataNotStored'));

function leave(): void {
  kiosk.dismiss();
  void station.ask({ kind: 'leaveKiosk' });
}

// The screen that has asked for a file is gone then.
watch(() => navigation.area, kiosk.dismiss);
</script>

<template>
  <ModalDialog
    v-if="kiosk.question?.kind === 'leavingWanted'"
    :title="t('softkeys.kioskKeys.leave')"
    :text="t(isUnstored ? 'kiosk.leaveUnstored' : 'kiosk.leaveQuestion')"
    @accept="leave"
    @cancel="kiosk.dismiss"
  />
  <DriveFileDialog
    v-else-if="kiosk.question?.kind === 'fileWanted'"
    :extensions="kiosk.question.extensions"
    @close="kiosk.dismiss"
  />
  <SaveOnDriveDialog
    v-else-if="kiosk.question?.kind === 'fileToSave'"
    :name="kiosk.question.name"
    @close="kiosk.dismiss"
  />
</template>
