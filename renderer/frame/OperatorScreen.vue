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
import ScreenKeyboard from '../keyboard/ScreenKeyboard.vue';
import { useScreenKeyboard } from '../keyboard/screen-keyboard';
import ChoiceList from '../touch/ChoiceList.vue';
import KioskDialogs from '../kiosk/KioskDialogs.vue';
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
const screenKeyboard = useScreenKeyboard();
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
      <ChoiceList />
      <KioskDialogs />
      <AreaMenu v-if="navigation.isMenuOpen" />
    </main>
    <ScreenKeyboard v-if="screenKeyboard.isShown" class="typing-keys" />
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
  grid-template-columns: minmax(0, 7fr) minmax(0, 1fr);
  /* The keyboard takes its room from the work area alone, so no softkey moves under the finger. */
  grid-template-rows:
    max(2.5rem, var(--key-size) + 2px) auto minmax(0, 1fr) auto var(--dialog-row)
    var(--softkey-row);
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
.typing-keys {
  grid-area: 4 / 1;
}
.vertical {
  display: grid;
  grid-area: 2 / 2 / 6;
  grid-template: repeat(8, minmax(0, 1fr)) / minmax(0, 1fr);
}
.horizontal {
  display: grid;
  grid-row: 6;
  grid-template: minmax(0, 1fr) / repeat(8, minmax(0, 1fr));
}
</style>
