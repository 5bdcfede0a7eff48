<script setup lang="ts">
import { toDegrees, wrapDegrees } from '../../core/geometry/angle';
import { t } from '../i18n';
import { useStation } from '../station/station';
import { useHandwheel } from './handwheel';
import PanelKey from './PanelKey.vue';
import { ClickCounter } from './wheel-clicks';

const MARKS = 20;
const CLICK_DEG = 360 / MARKS;
const KEY_CLICKS: Readonly<Partial<Record<string, number>>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};

const [station, handwheel] = [useStation(), useHandwheel()];
const counter = new ClickCounter();
let lastDeg: number | undefined;

function grip(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  lastDeg = undefined;
  drag(event);
}

function drag(event: PointerEvent): void {
  const wheel = event.currentTarget as Element;
  if (!wheel.hasPointerCapture(event.pointerId)) return;
  const { left, top, width, height } = wheel.getBoundingClientRect();
  const [right, up] = [event.clientX - left - width / 2, top + height / 2 - event.clientY];
  // Across the hub the angle would jump by half a turn.
  const deg = Math.hypot(right, up) < width / 6 ? undefined : toDegrees(Math.atan2(right, up));
  if (deg !== undefined && lastDeg !== undefined)
    handwheel.turn(counter.add((wrapDegrees(deg - lastDeg + 180) - 180) / CLICK_DEG));
  lastDeg = deg;
}
</script>

<template>
  <div class="handwheel">
    <svg
      viewBox="-50 -50 100 100"
      role="spinbutton"
      :tabindex="handwheel.isUsable ? 0 : -1"
      :aria-label="t('panel.handwheel')"
      :aria-valuenow="handwheel.position"
      :aria-disabled="!handwheel.isUsable"
      @pointerdown="grip"
      @pointermove="drag"
      @wheel.prevent="handwheel.onWheel"
      @keydown="handwheel.turn(KEY_CLICKS[$event.key] ?? 0)"
    >
      <circle class="rim" r="48" />
      <g :transform="`rotate(${handwheel.position * CLICK_DEG})`">
        <path
          v-for="mark in MARKS"
          :key="mark"
          d="M0-38V-47"
          :transform="`rotate(${mark * CLICK_DEG})`"
        />
        <circle class="hub" r="34" />
        <circle class="knob" :class="{ live: handwheel.axis }" cy="-19" r="10" />
      </g>
    </svg>
    <span>{{ t('panel.handwheel') }}</span>
    <div class="axes">
      <PanelKey
        v-for="name in station.switches.axisNames"
        :key="name"
        :label="name"
        :aria-label="t('panel.handwheelAxis', { name })"
        :is-lit="handwheel.axis === name"
        :disabled="!handwheel.isUsable"
        @click="handwheel.toggleAxis(name)"
      />
    </div>
  </div>
</template>

<style scoped>
.handwheel {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 3.2rem minmax(0, 1fr);
  gap: 0.1rem 0.43rem;
}
svg {
  grid-row: 1 / 3;
  align-self: center;
  width: 100%;
  border-radius: 50%;
  outline: none;
  cursor: grab;
  touch-action: none;
}
svg:focus-visible .rim {
  stroke: var(--cursor);
  stroke-width: 4;
}
svg[aria-disabled='true'] {
  opacity: 0.35;
  cursor: default;
}
.rim {
  fill: #aab6c1;
}
path {
  stroke: #11151a;
  stroke-width: 3;
}
.hub {
  fill: #11151a;
}
.knob {
  fill: #d5dae0;
}
.live {
  fill: var(--cursor);
}
.axes {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 0.2rem;
}
.axes .key {
  padding-top: 0.3rem;
}
.paged .handwheel {
  flex: 1;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: 0.2rem;
  text-align: center;
}
.paged svg {
  grid-row: 2;
  justify-self: center;
  height: 100%;
}
.paged .axes {
  grid-auto-flow: row;
  grid-auto-rows: var(--row);
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
</style>
