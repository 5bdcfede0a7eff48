<script setup lang="ts">
import { computed, onMounted, onScopeDispose, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { boundsOf } from '../../core/data/blank';
import type { Vec3 } from '../../core/geometry/vector';
import type { SetUp } from '../../core/simulation/set-up';
import { Camera } from '../../core/simulation/view/camera';
import type { Shot } from '../../core/simulation/view/scene';
import type { Spot } from '../../core/simulation/view/studio';
import { t } from '../i18n';
import { gesturesFor } from './gestures';
import type { JobReader } from './job-reader';
import StockMarks from './StockMarks.vue';
import type { StockViewState } from './stock-view';

/** While anything moves, frames have few pixels. At rest one is drawn finer than the screen, for smooth edges. */
const PIXELS = { moving: 260_000, resting: 2_400_000 };
const REST_MS = 160;
/** How long the worker cuts before it shows how far it has come. */
const PATIENCE_MS = { playing: 60, jumping: 1000 };

const props = defineProps<{
  reader: Pick<JobReader, 'studio' | 'job'>;
  view: StockViewState;
  moment: number;
  showsTool: boolean;
  isPlaying: boolean;
  marks?: readonly Vec3[];
}>();
const emit = defineEmits<{ reached: [moment: number]; spot: [spot: Spot | undefined] }>();

const [box, canvas] = [useTemplateRef('box'), useTemplateRef('canvas')];
const size = shallowRef({ width: 0, height: 0 });
const setUp = shallowRef<SetUp>();
/** It tells tests and the benchmark when a picture is complete. */
const state = ref<'busy' | 'shown' | 'resting'>('busy');
const frameCount = ref(0);
let isStale = true;
let isDrawing = false;
let restTimer: ReturnType<typeof setTimeout> | undefined;

function shotWith(pixels: number, mostScale: number): Shot {
  const { width, height } = size.value;
  const scale = Math.min(mostScale * devicePixelRatio, Math.sqrt(pixels / (width * height)));
  const { viewpoint, showsPath, showsFixture } = props.view;
  return {
    viewpoint: viewpoint.value,
    width: Math.round(width * scale),
    height: Math.round(height * scale),
    pathWidth: showsPath.value ? Math.max(1, Math.round(scale)) : 0,
    showsTool: props.showsTool,
    showsFixture: showsFixture.value,
  };
}

/** The result is false while there is more to cut. */
async function draw(shot: Shot): Promise<boolean> {
  const wanted = Math.min(props.moment, Math.max(props.reader.job.value.count - 1, 0));
  const patienceMs = PATIENCE_MS[props.isPlaying ? 'playing' : 'jumping'];
  const frame = await props.reader.studio.frame(shot, wanted, patienceMs);
  if (!frame) canvas.value?.getContext('2d')?.reset();
  if (!frame || !canvas.value) return true;
  if (canvas.value.width !== shot.width || canvas.value.height !== shot.height)
    Object.assign(canvas.value, { width: shot.width, height: shot.height });
  canvas.value.getContext('2d')?.putImageData(new ImageData(frame.pixels, shot.width), 0, 0);
  if (JSON.stringify(frame.setUp) !== JSON.stringify(setUp.value)) setUp.value = frame.setUp;
  frameCount.value++;
  emit('reached', frame.moment);
  return Math.abs(frame.moment - wanted) < 1e-6;
}

/** One frame is under way at a time, and the next takes the latest wishes. */
async function catchUp(isResting: boolean): Promise<void> {
  if (isDrawing || size.value.width * size.value.height === 0) return;
  isDrawing = true;
  if (isResting) await draw(shotWith(PIXELS.resting, 2));
  const hasRested = isResting && !isStale;
  while (isStale) {
    isStale = false;
    if (!(await draw(shotWith(PIXELS.moving, 1)))) isStale = true;
  }
  isDrawing = false;
  if (setUp.value) state.value = hasRested ? 'resting' : 'shown';
  clearTimeout(restTimer);
  if (!hasRested) restTimer = setTimeout(() => catchUp(true), REST_MS);
}

function invalidate(): void {
  isStale = true;
  state.value = 'busy';
  void catchUp(false);
}

const { viewpoint, showsPath, showsFixture } = props.view;
watch(
  [
    () => props.moment,
    () => props.showsTool,
    props.reader.job,
    viewpoint,
    showsPath,
    showsFixture,
    size,
  ],
  invalidate,
);

const camera = computed(() => {
  const { width, height } = size.value;
  const { technology } = props.reader.job.value;
  return (
    setUp.value &&
    new Camera(viewpoint.value, technology, boundsOf(setUp.value.blank), width, height)
  );
});

const gestures = gesturesFor(props.view, async (x, y) => {
  const shot = shotWith(PIXELS.resting, 2);
  emit('spot', await props.reader.studio.spotAt(shot, x * shot.width, y * shot.height));
});

const resizes = new ResizeObserver(() => {
  if (box.value) size.value = { width: box.value.clientWidth, height: box.value.clientHeight };
});
onMounted(() => {
  if (box.value) resizes.observe(box.value);
  box.value?.focus();
});
onScopeDispose(() => {
  resizes.disconnect();
  clearTimeout(restTimer);
});
defineExpose({ canvas });
</script>

<template>
  <div
    ref="box"
    class="stock"
    tabindex="0"
    data-testid="stock"
    :data-state="state"
    :data-frames="frameCount"
    v-on="gestures"
  >
    <canvas ref="canvas" role="img" :aria-label="t('simulation.picture')" />
    <StockMarks v-if="camera" :camera="camera" :points="marks ?? []" />
    <slot />
  </div>
</template>

<style scoped>
.stock {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  outline: none;
  background: var(--plot);
  cursor: grab;
  touch-action: none;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
