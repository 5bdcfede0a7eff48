<script setup lang="ts">
/** All that it shows is in attributes, so that a copy of it is a whole SVG file. */
import { useId } from 'vue';
import {
  PENS,
  type Drawing,
  type Label,
  type Pen,
} from '../../../core/training/drawing/sheet/drawing';
import { BASELINE, FONT_SIZE, LINE_HEIGHT } from '../../../core/training/drawing/sheet/lettering';

defineProps<{ drawing: Drawing }>();

const hatching = useId();
const STYLES: Readonly<Record<Pen, Record<string, string | number>>> = {
  hatch: { fill: `url(#${hatching})`, 'fill-rule': 'evenodd', stroke: 'none' },
  blank: { 'stroke-width': 0.5, 'stroke-dasharray': '9 2 1 2 1 2' },
  centre: { 'stroke-width': 0.5, 'stroke-dasharray': '10 2 1.5 2' },
  thin: { 'stroke-width': 0.55 },
  dashed: { 'stroke-width': 0.8, 'stroke-dasharray': '4 2.5' },
  outline: { 'stroke-width': 1.4, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' },
  solid: { fill: 'currentColor', stroke: 'none' },
};

function placeOf({ frame, isTurned }: Label): string {
  return isTurned
    ? `translate(${frame.left} ${frame.bottom}) rotate(-90)`
    : `translate(${frame.left} ${frame.top})`;
}
</script>

<template>
  <svg
    fill="none"
    stroke="currentColor"
    font-family="'IBM Plex Sans Condensed', 'Arial Narrow', sans-serif"
    font-weight="500"
    :font-size="FONT_SIZE"
    text-rendering="geometricPrecision"
  >
    <pattern
      :id="hatching"
      width="5"
      height="5"
      patternUnits="userSpaceOnUse"
      patternTransform="rotate(45)"
    >
      <path d="M2.5 0v5" stroke="currentColor" stroke-width="0.5" />
    </pattern>
    <path v-for="pen in PENS" :key="pen" :d="drawing.paths[pen]" v-bind="STYLES[pen]" />
    <g v-for="(label, i) in drawing.labels" :key="i" :transform="placeOf(label)">
      <rect
        class="paper"
        y="1"
        :width="label.width"
        :height="LINE_HEIGHT - 1.5"
        fill="white"
        stroke="none"
      />
      <template v-for="run in label.runs" :key="run.x">
        <path v-if="'sign' in run" :d="run.sign" :transform="`translate(${run.x})`" />
        <text
          v-else
          :x="run.x"
          :y="BASELINE"
          :textLength="run.width"
          lengthAdjust="spacingAndGlyphs"
          fill="currentColor"
          stroke="none"
          v-text="run.text"
        />
      </template>
    </g>
  </svg>
</template>

<style scoped>
svg {
  background: var(--field);
  color: var(--text);
  font-family: var(--font-keys);
}

.paper {
  fill: var(--field);
}
</style>
