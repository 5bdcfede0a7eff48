<script setup lang="ts">
import { onMounted, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import { t } from '../../i18n';
import { pinchListeners } from '../../touch/pinch';
import type { Fitting, Viewport } from './camera';
import { FITTED, panned, zoomed, type Framing } from './framing';
import { PathPainter } from './path-painter';

const WHEEL_ZOOM = 1.2;
/** A pointer that has moved no further was tapped, not dragged. */
const TAP_PX = 4;

const props = defineProps<{
  fitting: Fitting;
  /** What is drawn. Any change of it draws again. */
  subject: readonly unknown[];
}>();
const framing = defineModel<Framing>({ required: true });
const emit = defineEmits<{
  paint: [painter: PathPainter, viewport: Viewport];
  tap: [painter: PathPainter, xPx: number, yPx: number];
}>();

const plot = useTemplateRef('plot');
const gridMm = ref(10);
let painter: PathPainter | undefined;
let frame = 0;
let lastPointer = { x: 0, y: 0 };
let draggedPx = 0;

function paint(): void {
  frame = 0;
  if (!painter || !plot.value?.clientHeight) return;
  const widthPx = Math.round(plot.value.clientWidth * devicePixelRatio);
  const heightPx = Math.round(plot.value.clientHeight * devicePixelRatio);
  emit('paint', painter, { widthPx, heightPx, ...framing.value });
  gridMm.value = painter.gridMm;
  if (painter.isBehind) requestPaint();
}

function requestPaint(): void {
  frame ||= requestAnimationFrame(paint);
}

function drag({ type, buttons, isPrimary, clientX: x, clientY: y }: PointerEvent): void {
  if (!isPrimary) return;
  const height = plot.value?.clientHeight;
  const [across, down] = [x - lastPointer.x, y - lastPointer.y];
  if (type === 'pointerdown') draggedPx = 0;
  else if (buttons !== 0 && height) {
    draggedPx += Math.hypot(across, down);
    if (draggedPx > TAP_PX) framing.value = panned(framing.value, across / height, down / height);
  }
  lastPointer = { x, y };
}

function tap({ offsetX, offsetY }: MouseEvent): void {
  if (painter && draggedPx <= TAP_PX)
    emit('tap', painter, offsetX * devicePixelRatio, offsetY * devicePixelRatio);
}

function zoomAt(factor: number, { clientX, clientY }: { clientX: number; clientY: number }): void {
  if (!plot.value) return;
  const { left, top, width, height } = plot.value.getBoundingClientRect();
  const fixed = { x: (clientX - left - width / 2) / height, y: (clientY - top) / height - 0.5 };
  framing.value = zoomed(framing.value, factor, fixed);
}

// The first finger drags the drawing, so it grows about that one.
const pinching = pinchListeners(({ factor }) =>
  zoomAt(factor, { clientX: lastPointer.x, clientY: lastPointer.y }),
);

const resizes = new ResizeObserver(requestPaint);
watch(() => [props.subject, framing.value], requestPaint);
onMounted(() => {
  if (!plot.value) return;
  const [pathPen, markPen] = [...plot.value.querySelectorAll('canvas')].map((canvas) =>
    canvas.getContext('2d'),
  );
  if (pathPen && markPen) painter = new PathPainter(pathPen, markPen, props.fitting);
  resizes.observe(plot.value);
});
onScopeDispose(() => {
  resizes.disconnect();
  cancelAnimationFrame(frame);
});
</script>

<template>
  <div
    ref="plot"
    class="plot"
    v-on="pinching"
    @mousedown.prevent
    @pointerdown="drag"
    @pointermove="drag"
    @click="tap"
    @dblclick="framing = FITTED"
    @wheel.prevent="zoomAt(WHEEL_ZOOM ** -Math.sign($event.deltaY), $event)"
  >
    <canvas data-testid="path" role="img" :aria-label="t('machine.path')" />
    <canvas />
    <p class="legend">
      <span class="rapid">{{ t('machine.rapid') }}</span>
      <span class="feed">{{ t('machine.feed') }}</span>
      <span>{{ t('machine.grid', { size: gridMm }) }}</span>
    </p>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  flex: 1;
  background: var(--plot);
  cursor: grab;
  touch-action: none;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
.legend {
  position: absolute;
  right: 0;
  bottom: 0;
  display: flex;
  gap: 0.8rem;
  margin: 0;
  padding: 0.1rem 0.4rem;
  background: color-mix(in srgb, var(--plot) 70%, transparent);
  color: var(--text-dim);
  font-size: 0.75rem;
  pointer-events: none;
}
.rapid::before,
.feed::before {
  content: '';
  display: inline-block;
  width: 0.9rem;
  height: 0.15rem;
  margin-right: 0.25rem;
  background: var(--plot-feed);
  vertical-align: middle;
}
.rapid::before {
  background: var(--plot-rapid);
}
</style>
