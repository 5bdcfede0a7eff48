<script setup lang="ts">
import { computed } from 'vue';
import { COMPONENTS, ORIGIN, type Vec3 } from '../../core/geometry/vector';
import type { Camera } from '../../core/simulation/view/camera';

/** The work zero with its axes, and the points that have been clicked. */
const props = defineProps<{ camera: Camera; points: readonly Vec3[] }>();

const AXIS_PX = 30;
const CORNER_PX = 48;
/** In a higher picture the marks grow with it. */
const USUAL_HEIGHT_PX = 420;

const scale = computed(() => Math.max(1, props.camera.height / USUAL_HEIGHT_PX));
const zero = computed(() => props.camera.toPicture(ORIGIN));
const marks = computed(() => props.points.map((point) => props.camera.toPicture(point)));
const axes = computed(() =>
  COMPONENTS.map((axis) => ({
    axis,
    x: props.camera.right[axis] * AXIS_PX,
    y: -props.camera.up[axis] * AXIS_PX,
  })).filter(({ x, y }) => Math.hypot(x, y) > AXIS_PX / 5),
);
</script>

<template>
  <svg aria-hidden="true">
    <g
      :transform="`translate(0 ${camera.height}) scale(${scale}) translate(${CORNER_PX} ${-CORNER_PX})`"
    >
      <!-- The pale edge keeps the axes readable in front of a dark chuck. -->
      <line v-for="{ axis, x, y } in axes" :key="axis" class="edge" :x2="x" :y2="y" />
      <template v-for="{ axis, x, y } in axes" :key="axis">
        <line :x2="x" :y2="y" />
        <text :x="x * 1.3" :y="y * 1.3">{{ axis.toUpperCase() }}</text>
      </template>
    </g>
    <g :transform="`translate(${zero.x} ${zero.y}) scale(${scale})`">
      <circle r="5.5" class="zero" />
      <path d="M0 0V-5.5A5.5 5.5 0 0 1 5.5 0zM0 0V5.5A5.5 5.5 0 0 1 -5.5 0z" />
    </g>
    <polyline class="measure" :points="marks.map(({ x, y }) => `${x},${y}`).join(' ')" />
    <circle v-for="({ x, y }, i) in marks" :key="i" class="mark" :cx="x" :cy="y" :r="4.5 * scale" />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: var(--text);
  pointer-events: none;
}
line,
.zero,
.mark {
  stroke: var(--text);
  stroke-width: 1.3;
}
.edge,
text {
  stroke: var(--plot);
  stroke-width: 3.5;
  stroke-linecap: round;
  stroke-linejoin: round;
  paint-order: stroke;
}
text {
  font-size: 12px;
  font-weight: 600;
  text-anchor: middle;
  dominant-baseline: central;
}
.zero {
  fill: white;
}
.mark {
  fill: var(--cursor);
}
.measure {
  fill: none;
  stroke: #e06a00;
  stroke-width: 2;
}
</style>
