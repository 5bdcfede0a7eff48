<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { loadedAhead } from '../../frame/loaded-ahead';
import { useStation } from '../../station/station';
import OverstoreWindow from './auto/OverstoreWindow.vue';
import ProgramControlWindow from './auto/ProgramControlWindow.vue';
import FinishThreadWindow from './FinishThreadWindow.vue';
import AuxiliaryWindow from './info/AuxiliaryWindow.vue';
import GFunctionsWindow from './info/GFunctionsWindow.vue';
import LevelsWindow from './info/LevelsWindow.vue';
import TimesWindow from './info/TimesWindow.vue';
import { useJogForm } from './jog-form';
import PositionForm from './jog/PositionForm.vue';
import ReferenceWindow from './jog/ReferenceWindow.vue';
import ReposWindow from './jog/ReposWindow.vue';
import ToolSpindleForm from './jog/ToolSpindleForm.vue';
import { useMachineView } from './machine-view';
import MeasuringPane from './measuring/MeasuringPane.vue';
import PathWindow from './PathWindow.vue';
import type { ViewName } from './projection';
import SettingsWindow from './SettingsWindow.vue';

const BlockSearchWindow = loadedAhead(() => import('./auto/BlockSearchWindow.vue'));
const RecordingWindow = loadedAhead(() => import('../../simulation/RecordingWindow.vue'));
const MachineModelWindow = defineAsyncComponent(
  () => import('../../machine-view/MachineModelWindow.vue'),
);
const CollisionWindow = defineAsyncComponent(
  () => import('../../machine-view/CollisionWindow.vue'),
);
const ClearanceWindow = defineAsyncComponent(() => import('./clearance/ClearanceWindow.vue'));
const AxisPairsWindow = defineAsyncComponent(() => import('./clearance/AxisPairsWindow.vue'));

defineProps<{ view: ViewName }>();

const [station, machineView, jogForm] = [useStation(), useMachineView(), useJogForm()];
</script>

<template>
  <ToolSpindleForm v-if="jogForm.name === 'toolSpindle'" @close="machineView.close" />
  <PositionForm v-else-if="jogForm.name === 'position'" @close="machineView.close" />
  <MeasuringPane v-else-if="jogForm.name" :form="jogForm.name" @close="machineView.close" />
  <GFunctionsWindow v-else-if="machineView.pane === 'gFunctions'" />
  <GFunctionsWindow v-else-if="machineView.pane === 'allGFunctions'" shows-all />
  <AuxiliaryWindow v-else-if="machineView.pane === 'auxiliary'" />
  <TimesWindow v-else-if="machineView.pane === 'times'" />
  <LevelsWindow v-else-if="machineView.pane === 'levels'" />
  <ProgramControlWindow v-else-if="machineView.pane === 'programControl'" />
  <OverstoreWindow v-else-if="machineView.pane === 'overstore'" />
  <BlockSearchWindow
    v-else-if="machineView.pane === 'blockSearch' && station.selectedProgram"
    :file="station.selectedProgram"
  />
  <SettingsWindow v-else-if="machineView.pane === 'settings'" />
  <MachineModelWindow v-else-if="machineView.pane === 'machineModel'" @close="machineView.close" />
  <CollisionWindow
    v-else-if="machineView.pane === 'collisionAvoidance'"
    @close="machineView.close"
  />
  <ClearanceWindow v-else-if="machineView.pane === 'clearance'" @close="machineView.close" />
  <AxisPairsWindow v-else-if="machineView.pane === 'axisPairs'" @close="machineView.close" />
  <FinishThreadWindow v-else-if="machineView.pane === 'finishThread'" @close="machineView.close" />
  <RecordingWindow
    v-else-if="machineView.pane === 'largePath' && machineView.showsPart"
    @path-only="machineView.showsPart = false"
    @close="machineView.close"
  />
  <PathWindow v-else-if="machineView.pane === 'largePath'" :view="view" />
  <ReferenceWindow v-else-if="station.switches.jogFunction === 'REF'" />
  <ReposWindow v-else-if="station.switches.jogFunction === 'REPOS'" />
  <PathWindow v-else :view="view" />
</template>
