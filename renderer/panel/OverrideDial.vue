<script setup lang="ts" generic="Notch extends number">
import { computed } from 'vue';
import { toDegrees } from '../../core/geometry/angle';
import { t } from '../i18n';
import PanelKey from './PanelKey.vue';

const SWEEP_DEG = 270;
const KEY_STEPS: Readonly<Partial<Record<string, number>>> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
};

const props = defineProps<{ label: string; notches: readonly Notch[]; percent: Notch }>();
const emit = defineEmits<{ turn: [percent: Notch] }>();

const last = computed(() => props.notches.length - 1);
const index = computed(() => props.notches.indexOf(props.percent));

function angleDeg(notch: number): number {
  return SWEEP_DEG * (notch / last.value - 0.5);
}

function turnTo(notch: number): void {
  const percent = props.notches[Math.min(Math.max(Math.round(notch), 0), last.value)];
  if (percent !== undefined && percent !== props.percent) emit('turn', percent);
}

function point(event: PointerEvent): void {
  if (event.buttons === 0) return;
  const dial = event.currentTarget as Element;
  dial.setPointerCapture(event.pointerId);
  const { left, top, width, height } = dial.getBoundingClientRect();
  const [right, up] = [event.clientX - left - width / 2, top + (height * 50) / 88 - event.clientY];
  const pointedDeg = toDegrees(Math.atan2(right, up));
  // Neither the hub nor the gap at the bottom may throw the dial from 0 to its highest notch.
  if (Math.hypot(right, up) < height / 6 || Math.abs(pointedDeg) > SWEEP_DEG / 2 + 20) return;
  turnTo((pointedDeg / SWEEP_DEG + 0.5) * last.value);
}
</script>

<template>
  <div class="dial">
    <span class="name">{{ label }}</span>
    <svg
      viewBox="-50 -50 100 88"
      role="slider"
      tabindex="0"
      :aria-label="t('panel.override', { name: label })"
      :aria-valuenow="percent"
      :aria-valuemin="notches[0]"
      :aria-valuemax="notches[last]"
      @pointerdown="point"
      @pointermove="point"
      @wheel.prevent="turnTo(index - Math.sign($event.deltaY))"
      @keydown="turnTo(index + (KEY_STEPS[$event.key] ?? 0))"
    >
      <path
        v-for="(notch, i) in notches"
        :key="notch"
        :d="notch === 100 ? 'M0-38V-50' : 'M0-40V-46'"
        :class="{ passed: i <= index }"
        :transform="`rotate(${angleDeg(i)})`"
      />
      <circle r="33" />
      <path class="pointer" d="M0-22V-32" :transform="`rotate(${angleDeg(index)})`" />
      <text y="8">{{ percent }}%</text>
    </svg>
    <PanelKey
      label="−"
      :aria-label="t('panel.lower', { name: label })"
      @click="turnTo(index - 1)"
    />
    <PanelKey
      label="+"
      :aria-label="t('panel.raise', { name: label })"
      @click="turnTo(index + 1)"
    />
  </div>
</template>

<style scoped>
.dial {
  display: grid;
  grid-template: auto minmax(0, 1fr) max(1.3rem, var(--key-size)) / repeat(2, minmax(0, 1fr));
  gap: 0 0.2rem;
  line-height: 1;
}
.dial .key {
  font-size: 1rem;
}
.name,
svg {
  grid-column: 1 / 3;
  width: 100%;
  text-align: center;
}
svg {
  height: 100%;
  cursor: pointer;
  touch-action: none;
}
path {
  stroke: var(--softkey-hover);
  stroke-width: 3.5;
}
.passed {
  stroke: var(--cursor);
}
.pointer {
  stroke: white;
  stroke-width: 5;
}
circle {
  fill: #11151a;
  stroke: var(--softkey-hover);
  stroke-width: 2;
}
text {
  fill: white;
  font-size: 21px;
  text-anchor: middle;
}
.paged .dial {
  grid-template: auto minmax(0, 1fr) / var(--step-key) minmax(0, 1fr) var(--step-key);
  gap: 0.15rem 0.1rem;
  padding-top: 0.2rem;
}
.paged .name {
  grid-column: 1 / 4;
}
.paged svg {
  grid-area: 2 / 2;
}
.paged .dial .key {
  grid-row: 2;
}
</style>
