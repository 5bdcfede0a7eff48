<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';
import type { Notation } from '../../../../core/contour-editor/contour';
import { directionDeg } from '../../../../core/contour-editor/figures';
import { addressOf, isDiameter, unitOf } from '../../../../core/contour-editor/notation';
import { directionAt, lengthOf, pointAlong } from '../../../../core/geometry/element';
import type { Vec3 } from '../../../../core/geometry/vector';
import { t } from '../../../i18n';
import { fromPixels, gridValues, pathOf, toPixels, viewportOf, type Scene } from './scene';

const props = defineProps<{ scene: Scene; notation: Notation; isTurning: boolean; zoom: number }>();
const emit = defineEmits<{ pick: [point: Vec3, mmPerPixel: number] }>();

const frame = useTemplateRef('frame');
const size = ref({ width: 400, height: 400 });
const resizes = new ResizeObserver(([entry]) => entry && (size.value = entry.contentRect));
onMounted(() => frame.value && resizes.observe(frame.value));
onBeforeUnmount(() => resizes.disconnect());

const view = computed(() =>
  viewportOf(props.scene, size.value.width, size.value.height, props.zoom),
);
const pixelsOf = (point: Vec3) => toPixels(view.value, point);
const zero = computed(() => pixelsOf(props.scene.zero));

/** The grid is labelled in the values of the fields, so a turned part's in diameters. */
function gridAlong(axis: 'x' | 'y') {
  const { width, height, pixelsPerMm } = view.value;
  const unit = unitOf(props.notation, axis === 'x' ? 'endX' : 'endY');
  const valueAt = (x: number, y: number) =>
    (fromPixels(view.value, x, y)[axis] - props.scene.zero[axis]) / unit;
  const pixelsPerUnit = pixelsPerMm * unit;
  // The margins keep the labels clear of each other and of the axes' names.
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const [first, last] = [valueAt(2 * rem, height - 1.4 * rem), valueAt(width - rem, 2 * rem)];
  return gridValues(first, last, pixelsPerUnit).map((value) => ({
    value,
    at: zero.value[axis] + (axis === 'x' ? 1 : -1) * value * pixelsPerUnit,
  }));
}

const columns = computed(() => gridAlong('x'));
const rows = computed(() => gridAlong('y'));

const axisName = (name: 'endX' | 'endY') =>
  addressOf(props.notation, name) + (isDiameter(props.notation, name, false) ? ' Ø' : '');

const arrow = computed(() => {
  const { current } = props.scene;
  if (!current) return undefined;
  const middle = pointAlong(current, lengthOf(current) / 2);
  const { x, y } = pixelsOf(middle);
  return `translate(${x} ${y}) rotate(${-directionDeg(directionAt(current, middle))})`;
});

function place(point: Vec3): string {
  const { x, y } = pixelsOf(point);
  return `translate(${x} ${y})`;
}

function pick({ clientX, clientY }: MouseEvent): void {
  const { left = 0, top = 0 } = frame.value?.getBoundingClientRect() ?? {};
  emit('pick', fromPixels(view.value, clientX - left, clientY - top), 1 / view.value.pixelsPerMm);
}
</script>

<template>
  <div ref="frame" class="frame" @mousedown.prevent @click="pick">
    <svg role="img" data-testid="contour-drawing" :aria-label="t('contour.drawing')">
      <g v-for="{ value, at } in columns" :key="`x${value}`">
        <path class="grid" :d="`M${at} 0V${view.height}`" />
        <text :x="at" :y="view.height - 5" text-anchor="middle">{{ value }}</text>
      </g>
      <g v-for="{ value, at } in rows" :key="`y${value}`">
        <path class="grid" :d="`M0 ${at}H${view.width}`" />
        <text x="4" :y="at - 3">{{ value }}</text>
      </g>
      <path class="axis" :class="{ spindle: isTurning }" :d="`M0 ${zero.y}H${view.width}`" />
      <path class="axis" :d="`M${zero.x} 0V${view.height}`" />
      <text class="name" :x="view.width - 5" :y="view.height" dy="-1.5em" text-anchor="end">
        {{ axisName('endX') }} →
      </text>
      <text class="name" x="4" y="1.1em">↑ {{ axisName('endY') }}</text>
      <g :transform="place(scene.zero)">
        <circle class="zero" r="6" />
        <path class="quarters" d="M0 0H6A6 6 0 0 0 0-6zM0 0H-6A6 6 0 0 0 0 6z" />
      </g>
      <template v-for="{ look, elements } in scene.layers" :key="look">
        <path
          v-if="elements.length > 0"
          class="contour"
          :class="look"
          :data-look="look"
          :d="pathOf(view, elements)"
        />
      </template>
      <circle
        v-for="(joint, i) in scene.joints"
        :key="i"
        class="joint"
        r="2"
        :transform="place(joint)"
      />
      <path
        v-if="scene.current?.centre"
        class="centre"
        d="M-6 0H6M0-6V6"
        :transform="place(scene.current.centre)"
      />
      <path v-if="arrow" class="lit" d="M7 0-5 5.5V-5.5z" :transform="arrow" />
      <path
        v-if="scene.start"
        class="start"
        :class="{ lit: scene.isStartLit }"
        d="M-4-4H4V4H-4z"
        :transform="place(scene.start)"
      />
    </svg>
  </div>
</template>

<style scoped>
.frame {
  --contour: #1d4fd0;
  --lit: #e06a00;
  position: relative;
  flex: 1;
  min-height: 0;
  background: var(--plot);
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: none;
}
text {
  fill: var(--text-dim);
  font-size: 0.68rem;
}
.name {
  fill: var(--text);
  font-size: 0.8rem;
  font-weight: 600;
}
.grid {
  stroke: var(--plot-grid);
}
.axis {
  stroke: var(--title-idle);
  stroke-width: 0.8;
}
.spindle {
  stroke-dasharray: 16 4 2 4;
}
.zero {
  fill: var(--plot);
  stroke: var(--text);
}
.quarters,
.joint {
  fill: var(--text);
}
.contour {
  stroke: var(--contour);
  stroke-width: 2.2;
  stroke-linecap: round;
}
.other {
  stroke: #8794a0;
  stroke-width: 1.2;
}
.rival {
  stroke: var(--plot-feed);
  stroke-width: 1.6;
}
.open {
  stroke-dasharray: 5 7;
}
.current {
  stroke: var(--lit);
  stroke-width: 3.2;
}
.centre {
  stroke: var(--lit);
  stroke-width: 1.4;
}
.start {
  fill: var(--contour);
}
.lit {
  fill: var(--lit);
}
</style>
