<script setup lang="ts">
import type uPlot from 'uplot';
import { computed, onMounted, onScopeDispose, shallowRef, useTemplateRef, watch } from 'vue';
import { pinchListeners } from '../../touch/pinch';
import type { PlotCurve, PlotMark, Span } from './curves';
import { loadUplot, optionsFor } from './uplot-setup';

const WHEEL_ZOOM = 1.3;
const LEAST_DRAG_PX = 6;

const props = defineProps<{
  /** Ascending, with one value of each curve for each. */
  across: readonly number[];
  curves: readonly PlotCurve[];
  span: Span;
  marks: readonly PlotMark[];
  unit: string;
  acrossLabel?: string;
}>();
const emit = defineEmits<{
  point: [at: number];
  zoom: [factor: number, at: number];
  pan: [share: number];
}>();

const host = useTemplateRef('host');
const plot = shallowRef<uPlot>();

const data = () => [props.across, ...props.curves.map(({ values }) => values)] as uPlot.AlignedData;
const shareOf = (at: number) => (at - props.span[0]) / (props.span[1] - props.span[0]);
const shownMarks = computed(() =>
  props.marks.filter(({ at }) => shareOf(at) >= 0 && shareOf(at) <= 1),
);

function placeOf({ clientX }: { clientX: number }): number {
  const left = plot.value?.over.getBoundingClientRect().left ?? 0;
  const at = plot.value?.posToVal(clientX - left, 'x') ?? 0;
  return Math.min(Math.max(at, props.span[0]), props.span[1]);
}

const pinching = pinchListeners((pinch) => {
  emit('zoom', pinch.factor, placeOf(pinch));
  if (plot.value) emit('pan', -pinch.shiftPx / plot.value.over.clientWidth);
});

/** As a zoom about the one place that the selection and the span have at the same share of their widths. */
function zoomToSelection(own: uPlot): void {
  const { left, width } = own.select;
  const spare = own.over.clientWidth - width;
  own.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  if (width < LEAST_DRAG_PX || spare <= 0) return;
  const factor = own.over.clientWidth / width;
  emit('zoom', factor, own.posToVal((left / spare) * own.over.clientWidth, 'x'));
}

async function build(): Promise<void> {
  const Plot = await loadUplot();
  if (!host.value?.clientHeight) return;
  const { curves, unit, acrossLabel } = props;
  const options = optionsFor(host.value, { curves, unit, acrossLabel }, () => props.span);
  plot.value?.destroy();
  plot.value = new Plot(
    { ...options, hooks: { setSelect: [zoomToSelection] } },
    data(),
    host.value,
  );
}

const look = () =>
  [
    props.unit,
    props.acrossLabel,
    ...props.curves.map(({ colour, hasPoints }) => [colour, hasPoints]),
  ].join();
watch(look, build);
watch(
  () => [props.across, props.curves, props.span],
  () => {
    if (plot.value?.series.length !== props.curves.length + 1) return;
    plot.value.setData(data(), false);
    plot.value.setScale('x', { min: props.span[0], max: props.span[1] });
  },
);

const resizes = new ResizeObserver(build);
onMounted(() => host.value && resizes.observe(host.value));
onScopeDispose(() => {
  resizes.disconnect();
  plot.value?.destroy();
});
</script>

<template>
  <div
    class="plot"
    v-on="pinching"
    @pointermove="$event.isPrimary && emit('point', placeOf($event))"
    @pointerdown="emit('point', placeOf($event))"
    @wheel.passive="emit('zoom', WHEEL_ZOOM ** -Math.sign($event.deltaY), placeOf($event))"
    @dblclick="emit('zoom', 0, span[0])"
  >
    <div ref="host" class="host" />
    <Teleport v-if="plot" :to="plot.over">
      <div
        v-for="{ at, kind } in shownMarks"
        :key="kind"
        class="mark"
        :class="kind"
        :style="{ left: `${100 * shareOf(at)}%` }"
      />
    </Teleport>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  background: var(--plot);
  touch-action: none;
}
.host {
  position: absolute;
  inset: 0;
}
.mark {
  position: absolute;
  height: 100%;
  pointer-events: none;
}
.cursor {
  border-left: 0.1rem solid var(--plot-lit);
}
.place {
  border-left: 0.1rem dashed var(--good);
}
</style>
