<script setup lang="ts">
import { computed, onScopeDispose, ref, watch } from 'vue';
import { useMachineView } from '../areas/machine/machine-view';
import { useDialogLine } from '../frame/dialog-line';
import { useNavigation } from '../frame/navigation';
import { t } from '../i18n';
import { useStation } from '../station/station';
import { useEventListener } from '../widgets/event-listener';
import PanelKey from './PanelKey.vue';

const DIRECTIONS = [1, -1] as const;

const [station, machineView, dialogLine] = [useStation(), useMachineView(), useDialogLine()];
const navigation = useNavigation();
const isRapid = ref(false);
const jogFunction = computed(() => station.switches.jogFunction);
let isHeld = false;

function hold(event: PointerEvent | KeyboardEvent, axis: string, direction: 1 | -1): void {
  // A key that has been released for the operator stays so until it is pressed anew.
  const isPress = event instanceof KeyboardEvent ? !event.repeat : event.button === 0;
  if (!isPress || isHeld || station.mode !== 'JOG') return;
  // A finger's pointer is captured, and would never be seen to leave the key.
  if (event instanceof PointerEvent)
    (event.target as Element).releasePointerCapture(event.pointerId);
  isHeld = true;
  dialogLine.clear();
  void station.ask({ kind: 'startJog', axis, direction, isRapid: isRapid.value });
}

/** On a page the axes stand three abreast, each with plus above minus. */
function pagedPlace(index: number, direction: 1 | -1): string {
  return `${2 * Math.floor(index / 3) + (direction > 0 ? 1 : 2)} / ${(index % 3) + 1}`;
}

function release(): void {
  if (isHeld) void station.ask({ kind: 'stopJog' });
  isHeld = false;
}

// Wherever the finger or the focus goes, the axis stops.
for (const type of ['pointerup', 'pointercancel', 'keyup'] as const)
  useEventListener(type, release, true);
useEventListener('blur', release);
useEventListener('pagehide', release);
document.addEventListener('visibilitychange', release);
watch(
  [() => station.mode, jogFunction, () => station.channelNumber, () => navigation.area],
  release,
);
onScopeDispose(() => {
  document.removeEventListener('visibilitychange', release);
  release();
});
</script>

<template>
  <div
    class="axis-keys"
    :style="{
      '--axes': station.switches.axisNames.length,
      '--bands': Math.ceil(station.switches.axisNames.length / 3),
    }"
  >
    <template v-for="(name, index) in station.switches.axisNames" :key="name">
      <PanelKey
        v-for="direction in DIRECTIONS"
        :key="direction"
        class="axis"
        :style="{ '--paged-place': pagedPlace(index, direction) }"
        :data-key="`${direction > 0 ? '+' : '-'}${name}`"
        :label="`${direction > 0 ? '+' : '−'}${name}`"
        :disabled="station.mode !== 'JOG'"
        @pointerdown="hold($event, name, direction)"
        @keydown.space="hold($event, name, direction)"
        @keydown.enter="hold($event, name, direction)"
        @pointerleave="release"
        @blur="release"
        @contextmenu.prevent
      />
    </template>
    <PanelKey
      class="rapid"
      data-key="rapid"
      icon="rapid"
      label=""
      :aria-label="t('panel.rapid')"
      :title="t('panel.rapid')"
      :is-lit="isRapid"
      :disabled="station.mode !== 'JOG'"
      @click="isRapid = !isRapid"
    />
    <PanelKey
      class="system"
      data-key="system"
      :label="t('panel.systemKey')"
      :aria-label="t('panel.system')"
      :is-lit="machineView.showsMachineValues"
      @click="machineView.toggleSystem"
    />
  </div>
</template>

<style scoped>
.axis-keys {
  display: grid;
  grid-auto-flow: column;
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(var(--axes), minmax(0, 1fr)) 2.5rem;
  gap: 0.2rem;
  touch-action: none;
}
.axis-keys .axis {
  font-size: 0.9rem;
}
.axis-keys .system {
  font-size: 0.6rem;
  white-space: pre-line;
}
.paged .axis-keys {
  --rows: calc(2 * var(--bands) + 1);
  flex: var(--rows);
  grid-template: repeat(var(--rows), minmax(0, 1fr)) / repeat(3, minmax(0, 1fr));
}
.paged .axis {
  grid-area: var(--paged-place);
  font-size: 1.2rem;
}
.paged .rapid {
  grid-area: -2 / 1 / -1 / 3;
}
.paged .system {
  grid-area: -2 / 3;
  font-size: 0.78rem;
}
</style>
