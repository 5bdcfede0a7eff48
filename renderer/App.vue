<script setup lang="ts">
import { useDrives } from './areas/manager/drives';
import { useEditor } from './areas/program/editor';
import OperatorScreen from './frame/OperatorScreen.vue';
import OutageExit from './kiosk/OutageExit.vue';
import ControlPanel from './panel/ControlPanel.vue';
import { usePreferences } from './station/preferences';
import { useStation } from './station/station';
import TouchHint from './touch/TouchHint.vue';

const station = useStation();
const preferences = usePreferences();
const editor = useEditor();
// Every area names the programs on a drive by its label.
useDrives();

async function connect(): Promise<void> {
  const file = await station.start();
  if (file !== undefined) await editor.open(file);
}

void connect();
station.onEvent(({ kind }) => kind === 'fileOffered' && void connect());
</script>

<template>
  <div
    v-if="station.isReady && preferences.isKnown"
    class="station"
    @dragover.prevent
    @drop.prevent
  >
    <OperatorScreen />
    <ControlPanel v-if="preferences.current.isPanelShown" />
    <TouchHint />
  </div>
  <p v-if="station.outage" class="lost" role="alert">{{ station.outage }}<OutageExit /></p>
</template>

<style scoped>
.station {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
  height: 100%;
}
.lost {
  position: fixed;
  z-index: 100;
  inset: 0 0 auto;
  margin: 0;
  padding: 0.6rem;
  background: var(--alarm);
  color: white;
  text-align: center;
}
</style>
