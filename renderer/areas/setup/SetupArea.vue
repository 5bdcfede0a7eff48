<script setup lang="ts">
import { useNavigation } from '../../frame/navigation';
import { useScreens } from '../../frame/screens';
import AccessLevels from './AccessLevels.vue';
import BackupScreen from './backup/BackupScreen.vue';
import CircleTest from './circle/CircleTest.vue';
import DisplaySettings from './DisplaySettings.vue';
import InstructorScreens from './instructor/InstructorScreens.vue';
import MachineData from './MachineData.vue';
import MachineType from './MachineType.vue';
import ProgrammingSettings from './ProgrammingSettings.vue';
import CompensationTables from './tables/CompensationTables.vue';

const navigation = useNavigation();
const screen = useScreens('setup', [
  { slot: 2, name: 'machineType', icon: 'machine' },
  { slot: 1, name: 'machineData', icon: 'machineData' },
  { slot: 3, name: 'programming', icon: 'program' },
  { slot: 5, name: 'password', icon: 'accessKey' },
  { slot: 6, name: 'setupBackup', icon: 'stationBackup' },
  { slot: 7, name: 'compensationTables', icon: 'compensationTables' },
  { slot: 8, name: 'circleTest', icon: 'circleTest' },
  { slot: 4, name: 'instructor', icon: 'instructor' },
  { slot: 9, name: 'display', icon: 'language' },
]);
</script>

<template>
  <MachineType v-if="screen === 'machineType'" />
  <MachineData
    v-else-if="screen === 'machineData'"
    @back="navigation.show('setup', 'machineType')"
  />
  <AccessLevels v-else-if="screen === 'password'" />
  <BackupScreen v-else-if="screen === 'setupBackup'" />
  <CompensationTables v-else-if="screen === 'compensationTables'" />
  <CircleTest v-else-if="screen === 'circleTest'" />
  <InstructorScreens
    v-else-if="screen === 'instructor'"
    @back="navigation.show('setup', 'machineType')"
  />
  <DisplaySettings
    v-else-if="screen === 'display'"
    @back="navigation.show('setup', 'machineType')"
  />
  <ProgrammingSettings v-else />
</template>
