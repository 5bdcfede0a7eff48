<script setup lang="ts">
import type { Component } from 'vue';
import DiagnosticsArea from '../areas/diagnostics/DiagnosticsArea.vue';
import MachineArea from '../areas/machine/MachineArea.vue';
import ManagerArea from '../areas/manager/ManagerArea.vue';
import TransferDialogs from '../areas/manager/transfer/TransferDialogs.vue';
import ParameterArea from '../areas/parameter/ParameterArea.vue';
import ProgramArea from '../areas/program/ProgramArea.vue';
import SetupArea from '../areas/setup/SetupArea.vue';
import LessonGuide from '../areas/training/LessonGuide.vue';
import TrainingArea from '../areas/training/TrainingArea.vue';
import AreaMenu from './AreaMenu.vue';
import ChannelRows from './ChannelRows.vue';
import DialogLine from './DialogLine.vue';
import { useKeyboard } from './keyboard';
import { useNavigation, type Area } from './navigation';
import SoftkeyButton from './SoftkeyButton.vue';
import { useSoftkeyBars } from './softkeys';
import TopLine from './TopLine.vue';

const COMPONENTS: Record<Area, Component> = {
  machine: MachineArea,
  parameter: ParameterArea,
  program: ProgramArea,
  manager: ManagerArea,
  diagnostics: DiagnosticsArea,
  setup: SetupArea,
  training: TrainingArea,
};

const navigation = useNavigation();
const bars = useSoftkeyBars();
useKeyboard();
</script>

<template>
  <div class="screen">
    <TopLine class="top" />
    <div>
      <ChannelRows />
      <LessonGuide />
    </div>
    <main class="work">
      <component :is="COMPONENTS[navigation.area]" />
      <TransferDialogs />
      <AreaMenu v-if="navigation.isMenuOpen" />
    </main>
    <DialogLine />
    <nav class="vertical">
      <SoftkeyButton
        v-for="(key, i) in bars.vertical"
        :key="i"
        :data-softkey="`V${i + 1}`"
        :softkey="key"
      />
    </nav>
    <nav class="horizontal">
      <SoftkeyButton
        v-for="(key, i) in bars.horizontal"
        :key="i"
        :data-softkey="`H${i + 1}`"
        :softkey="key"
      />
    </nav>
  </div>
</template>

<style scoped>
.screen {
  display: grid;
  background: var(--key-bar);
  grid-template: 2.5rem auto minmax(0, 1fr) 1.7rem 3.2rem / minmax(0, 7fr) minmax(0, 1fr);
}
.top,
.horizontal {
  grid-column: 1 / 3;
}
.work {
  position: relative;
  display: grid;
  grid-area: 3 / 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  background: var(--gap);
}
.vertical {
  display: grid;
  grid-area: 2 / 2 / 5;
  grid-template: repeat(8, minmax(0, 1fr)) / minmax(0, 1fr);
}
.horizontal {
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(8, minmax(0, 1fr));
}
</style>
