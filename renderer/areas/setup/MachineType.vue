<script setup lang="ts">
import { computed, ref } from 'vue';
import { isPathAxisName, PRESET_NAMES, PRESETS } from '../../../core/data/preset';
import { version } from '../../../package.json';
import { useDialogLine } from '../../frame/dialog-line';
import { useNavigation } from '../../frame/navigation';
import { useSoftkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import { useKiosk } from '../../kiosk/kiosk';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import CurrentLevel from './CurrentLevel.vue';
import { useMachineData } from './machine-data';
import RestartDialog from './RestartDialog.vue';
import SetupNote from './SetupNote.vue';

const [station, navigation, dialogLine] = [useStation(), useNavigation(), useDialogLine()];
const data = useMachineData();
const isRestarting = ref(false);
const cursor = ref<string>(station.preset);

const columns = computed(() => [
  { title: t('setup.preset'), widthRem: 6 },
  { title: t('setup.machine'), wraps: true },
  { title: t('setup.axes'), widthRem: 8.5 },
]);

const rows = computed(() =>
  PRESET_NAMES.map((name) => ({
    key: name,
    isActive: name === station.preset,
    cells: [
      { text: name },
      { text: t(`setup.presets.${name}`) },
      { text: PRESETS[name].axes.filter(isPathAxisName).join(' ') },
    ],
  })),
);

async function activate(): Promise<void> {
  const preset = PRESET_NAMES.find((name) => name === cursor.value);
  if (preset && (await station.ask({ kind: 'changeMachine', preset })).isOk)
    navigation.show('machine');
}

const needsReferencing = computed(
  () => data.entered({ name: '$MC_REFP_NC_START_LOCK', channel: station.channelNumber }) !== 0,
);

async function switchReferencing(): Promise<void> {
  const isRequired = !needsReferencing.value;
  if ((await station.ask({ kind: 'setReferencing', isRequired })).isOk)
    dialogLine.tell(t(isRequired ? 'setup.referencingOn' : 'setup.referencingOff'));
}

const kiosk = useKiosk();
useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: { label: 'activate', isDisabled: cursor.value === station.preset, press: activate },
    2: { label: 'display', icon: 'language', press: () => navigation.show('setup', 'display') },
    3: {
      label: 'setupKeys.referencing',
      isSelected: needsReferencing.value,
      press: switchReferencing,
    },
    4: { label: 'setupKeys.restart', press: () => (isRestarting.value = true) },
    6: kiosk.leaveKey,
  }),
});
</script>

<template>
  <ScreenWindow :title="t('softkeys.machineType')">
    <template #title><CurrentLevel /></template>
    <DataTable v-model:cursor="cursor" :columns="columns" :rows="rows" @open="activate" />
    <label>
      <input type="checkbox" :checked="needsReferencing" @click.prevent="switchReferencing" />
      {{ t('setup.referencing') }}
    </label>
    <SetupNote>{{ t('setup.note') }}<br />{{ t('setup.about', { version }) }}</SetupNote>
  </ScreenWindow>
  <RestartDialog v-if="isRestarting" @close="isRestarting = false" />
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  min-height: var(--row-size);
  margin: 0.7rem 0.7rem 0;
}
input {
  width: 1.1rem;
  height: 1.1rem;
  margin: 0;
}
</style>
