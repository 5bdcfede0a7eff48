<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { useDialogLine } from '../../frame/dialog-line';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import NewToolDialog from '../parameter/NewToolDialog.vue';
import ActualValues from './ActualValues.vue';
import BlockWindow from './BlockWindow.vue';
import { useMachineSoftkeys } from './machine-softkeys';
import { useMachineView } from './machine-view';
import MachinePane from './MachinePane.vue';
import MdaWindow from './MdaWindow.vue';
import ToolFeedSpindle from './ToolFeedSpindle.vue';

const [station, machineView, dialogLine] = [useStation(), useMachineView(), useDialogLine()];
const mda = useTemplateRef('mda');

/** The pending alarm about a tool that is still missing. */
const missingTool = computed(() => {
  const alarm = station.status.alarms.find(({ id }) => id === 'noSuchTool');
  const name = String(alarm?.parameters.tool);
  const isMissing = !station.record.data.tools.some((tool) => tool.name === name);
  return alarm && isMissing ? { name, raisedAtMs: alarm.raisedAtMs } : undefined;
});

const isEditingMda = computed(() => {
  const { channel, stopReason } = station.status;
  return station.mode === 'MDA' && (channel === 'reset' || stopReason === 'alarm');
});

/** The window that is open takes the place of the blocks too. */
const isWide = computed(
  () => station.mode === 'JOG' || ['blockSearch', 'collisionAvoidance'].includes(machineView.pane),
);

const isLarge = computed(() => machineView.pane === 'largePath');

/** These pictures take the whole height, beside the actual values. */
const isTall = computed(() => ['machineModel', 'clearance'].includes(machineView.pane));

const view = useMachineSoftkeys({
  offerTool: () => missingTool.value && (() => (machineView.answeredAlarmAtMs = 0)),
  clearMda: () => mda.value?.clear(),
  openMdaDialog: (dialog) => mda.value?.open(dialog),
});

function onToolCreated(): void {
  dialogLine.tell(t('machine.toolCreated'));
}
</script>

<template>
  <div class="machine" :class="{ large: isLarge, wide: isWide, tall: isTall }">
    <ActualValues class="values" :shows-machine-values="machineView.showsMachineValues" />
    <ToolFeedSpindle v-if="isWide || !(isTall || isLarge)" class="technology" />
    <MdaWindow
      v-if="isEditingMda && !isWide"
      ref="mda"
      :key="`MDA ${station.preset} ${station.record.data.channelNumber}`"
      class="blocks"
    />
    <BlockWindow v-else-if="!isWide" class="blocks" />
    <MachinePane :key="`${station.preset} ${station.channelNumber}`" class="pane" :view="view" />
    <NewToolDialog
      v-if="missingTool && missingTool.raisedAtMs !== machineView.answeredAlarmAtMs"
      :key="missingTool.name"
      :missing-name="missingTool.name"
      :on-created="onToolCreated"
      @cancel="machineView.answeredAlarmAtMs = missingTool.raisedAtMs"
    />
  </div>
</template>

<style scoped>
.machine {
  display: grid;
  grid-template: 12.6rem minmax(0, 1fr) / minmax(0, 50fr) minmax(0, 8fr) minmax(0, 42fr);
  gap: 0.15rem;
}
.values {
  grid-area: 1 / 1 / 2 / 3;
}
.technology {
  grid-area: 1 / 3;
}
.blocks {
  grid-area: 2 / 1;
}
.pane {
  grid-area: 2 / 2 / 3 / 4;
}
.wide .pane {
  grid-column: 1 / 4;
}
.tall {
  grid-template-columns: minmax(0, 40fr) minmax(0, 8fr) minmax(0, 52fr);
}
.tall .pane {
  grid-area: 1 / 2 / 3 / 4;
}
.tall .values {
  grid-area: 1 / 1;
}
.tall .values :deep(.axes) {
  font-size: 1.05rem;
}
.tall .values :deep(.to-go) {
  width: 5.6rem;
}
.tall .values :deep(.axis .to-go) {
  font-size: 0.95rem;
}
.tall .technology {
  grid-area: 2 / 1;
}
.large {
  grid-template: minmax(0, 1fr) 10rem / minmax(0, 50fr) minmax(0, 8fr) minmax(0, 42fr);
}
.large .pane {
  grid-area: 1 / 1 / 2 / 4;
}
.large .values {
  grid-area: 2 / 1;
}
.large .values :deep(.axes) {
  font-size: 1.05rem;
  line-height: 1;
}
.large .values :deep(.axis .to-go) {
  font-size: 0.95rem;
}
.large :is(.blocks, .technology) {
  grid-area: 2 / 2 / 3 / 4;
}
/* The screen keyboard leaves room for one row of windows: the one that is typed in, and the values. */
.with-keyboard .machine:has(> :is(.blocks, .pane):focus-within) {
  grid-template-rows: minmax(0, 1fr) 0;
  row-gap: 0;
}
.with-keyboard .machine > :is(.blocks, .pane):focus-within {
  z-index: 1;
  grid-area: 1 / 1 / 2 / 4;
}
.with-keyboard .machine:has(> .blocks:focus-within) > .blocks {
  grid-column: 1 / 3;
}
.with-keyboard .machine:has(> .blocks:focus-within) > .values {
  z-index: 1;
  grid-column: 3;
}
</style>
