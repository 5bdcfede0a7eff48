<script setup lang="ts">
/** It fills its parent. A screen puts the exposed `softkeys()` (slots 1 to 4) into a bar of its own. */
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { Refusal } from '../../../core/kernel/refusal';
import type { Course, ExerciseSheet } from '../../../core/kernel/requests/training';
import { drawingOf } from '../../../core/training/drawing/drawing-of';
import type { PartShape } from '../../../core/training/drawing/shape/shape';
import { wordingIn } from '../../../core/training/exercise';
import type { Softkeys } from '../../frame/softkeys';
import { i18n, refusalText, t } from '../../i18n';
import { gesturesFor } from '../../simulation/gestures';
import { useStation } from '../../station/station';
import { FITTED, KEY_ZOOM, panned, zoomed } from '../../widgets/plot/framing';
import { saveDrawing } from './drawing-file';
import DrawingSheet from './DrawingSheet.vue';

const props = defineProps<{ course: Course; exercise: ExerciseSheet }>();

const station = useStation();
const box = useTemplateRef('box');
const shape = shallowRef<PartShape>();
const refusal = shallowRef<Refusal>();
const framing = shallowRef(FITTED);

void station.ask({ kind: 'readPartShape', course: { ...props.course } }).then((reply) => {
  if (reply.isOk) shape.value = reply.value;
  else refusal.value = reply.refusal;
});

const title = computed(() => wordingIn(props.exercise.title, i18n.global.locale.value));
const drawing = computed(() => {
  const heading = { title: title.value, toleranceMm: props.exercise.toleranceMm };
  return shape.value && drawingOf(shape.value, heading, (key, values = {}) => t(key, values));
});

const viewBox = computed(() => {
  if (!drawing.value) return undefined;
  const { left, top, right, bottom } = drawing.value.frame;
  const { zoom, pan } = framing.value;
  const [width, height] = [(right - left) / zoom, (bottom - top) / zoom];
  // A pan counts in heights of the window, which may be higher than the sheet needs.
  const { clientWidth = 0, clientHeight = 0 } = box.value ?? {};
  const shownHeight = Math.max(height, (width * clientHeight) / (clientWidth || 1));
  const x = (left + right - width) / 2 - pan.x * shownHeight;
  const y = (top + bottom - height) / 2 - pan.y * shownHeight;
  return `${x} ${y} ${width} ${height}`;
});

const view = {
  zoom: (factor: number, fixed = FITTED.pan) =>
    (framing.value = zoomed(framing.value, factor, fixed)),
  pan: (x: number, y: number) => (framing.value = panned(framing.value, x, y)),
  autozoom: () => (framing.value = FITTED),
  canTurn: { value: false },
  turn: () => undefined,
};
const gestures = gesturesFor(view, () => undefined);

function save(): void {
  const sheet = box.value?.querySelector('svg');
  if (sheet && drawing.value) saveDrawing(sheet, drawing.value.frame, title.value);
}

function softkeys(): Softkeys {
  const isDisabled = !drawing.value;
  return {
    1: { label: 'autozoom', isDisabled, press: view.autozoom },
    2: { label: 'zoomIn', isDisabled, press: () => view.zoom(KEY_ZOOM) },
    3: { label: 'zoomOut', isDisabled, press: () => view.zoom(1 / KEY_ZOOM) },
    4: { label: 'saveDrawing', isDisabled, press: save },
  };
}

defineExpose({ softkeys });
</script>

<template>
  <figure
    ref="box"
    class="exercise-drawing"
    tabindex="0"
    :aria-label="t('drawing.picture')"
    :aria-busy="!drawing && !refusal"
    v-on="gestures"
  >
    <DrawingSheet v-if="drawing" :drawing :viewBox />
    <p v-else>{{ refusal ? refusalText(refusal) : t('drawing.waiting') }}</p>
  </figure>
</template>

<style scoped>
.exercise-drawing {
  position: relative;
  display: grid;
  flex: 1;
  place-items: center;
  width: 100%;
  min-width: 0;
  height: 100%;
  min-height: 0;
  margin: 0;
  overflow: hidden;
  outline: none;
  background: var(--field);
  color: var(--text-dim);
  cursor: grab;
  touch-action: none;
}

.exercise-drawing:focus-visible {
  outline: 0.15rem solid var(--cursor);
}

svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
</style>
