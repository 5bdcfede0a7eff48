<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { fixed } from '../../../format';
import { useSoftkeys, type Softkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { signalText } from '../../../station/driven-axes';
import CurveKey from '../../../widgets/curves/CurveKey.vue';
import CurvePlot from '../../../widgets/curves/CurvePlot.vue';
import { curveColour, type PlotMark, type Span } from '../../../widgets/curves/curves';
import { useZoom } from '../../../widgets/curves/zoom';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import FootNote from '../FootNote.vue';
import { sampleAt } from './recording';
import { useTrace } from './trace';

const FEWEST_STEPS_SHOWN = 10;
const KEY_ZOOM = 2;
/** An arrow key moves the cursor by this share of the plot, or by one sample with Shift. */
const KEY_SHARE = 0.01;
const KEY_DIRECTIONS: Readonly<Partial<Record<string, number>>> = { ArrowLeft: -1, ArrowRight: 1 };

const props = defineProps<{ softkeys: Softkeys }>();

const trace = useTrace();
const stepS = computed(() => trace.recording?.stepS ?? 0);
const timesS = computed(() => trace.recording?.timesS ?? []);
const isEmpty = computed(() => timesS.value.length < 2);
/** Without it the cursor follows the newest sample. */
const pointedS = ref<number>();

function wholeSpan(): Span {
  const [firstS, lastS] = [timesS.value[0] ?? 0, timesS.value.at(-1) ?? 0];
  const durationS = trace.recording?.settings.durationS ?? 0;
  return [firstS, trace.isRunning ? firstS + durationS : lastS];
}

const { span, zoom, pan, reveal, isZoomed } = useZoom(
  wholeSpan,
  () => FEWEST_STEPS_SHOWN * stepS.value,
);
const sampleOf = (timeS: number) => (trace.recording ? sampleAt(trace.recording, timeS) : 0);
const cursorSample = computed(() => sampleOf(pointedS.value ?? Infinity));
const cursorS = computed(() => timesS.value[cursorSample.value] ?? 0);
const marks = computed<PlotMark[]>(() => [
  { at: cursorS.value, kind: 'cursor' },
  ...(trace.recording?.triggerSample ? [{ at: 0, kind: 'place' } as const] : []),
]);

const lines = computed(() =>
  (trace.recording?.settings.lines ?? []).map((line, index) => ({
    ...line,
    name: trace.nameOf(line),
    unit: trace.unitOf(line),
    colour: curveColour(index),
    values: trace.recording?.values[index] ?? [],
  })),
);

const diagrams = computed(() => {
  const keyOf = (line: (typeof lines.value)[number]) => `${trace.diagramOf(line)} ${line.unit}`;
  const keys = [...new Set(lines.value.map(keyOf))].sort();
  return keys.map((key) => ({ key, curves: lines.value.filter((line) => keyOf(line) === key) }));
});

/** Within the part that is shown. */
const extremes = computed(() =>
  lines.value.map(({ signal, values }) => {
    const shown = values.slice(sampleOf(span.value[0]), sampleOf(span.value[1]) + 1);
    return [Math.min(...shown), Math.max(...shown)].map((value) => signalText(signal, value));
  }),
);

const stateText = computed(() => {
  const { state, count } = trace.recording ?? {};
  const step = Number((stepS.value * 1000).toFixed(3));
  return state ? t(`signalTrace.states.${state}`, { count, step }) : '';
});

/** The plot follows a cursor that leaves it. */
function moveCursor(event: KeyboardEvent): void {
  const direction = KEY_DIRECTIONS[event.key];
  if (!direction) return;
  event.preventDefault();
  const [from, to] = span.value;
  const wayS = event.shiftKey ? stepS.value : Math.max(stepS.value, (to - from) * KEY_SHARE);
  pointedS.value = cursorS.value + direction * wayS;
  reveal(cursorS.value);
}

const zoomAtCursor = (factor: number) => zoom(factor, pointedS.value);

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    ...props.softkeys,
    4: { label: 'zoomIn', isDisabled: isEmpty.value, press: () => zoomAtCursor(KEY_ZOOM) },
    5: { label: 'zoomOut', isDisabled: !isZoomed.value, press: () => zoomAtCursor(1 / KEY_ZOOM) },
    6: { label: 'scope.showAll', isDisabled: !isZoomed.value, press: () => zoom(0) },
  }),
});

const plots = useTemplateRef('plots');
onMounted(() => plots.value?.focus());
</script>

<template>
  <ScreenWindow :title="t('signalTrace.title')">
    <template #title
      ><span data-testid="trace-state">{{ stateText }}</span></template
    >
    <div
      ref="plots"
      class="plots"
      role="group"
      tabindex="0"
      :aria-label="t('signalTrace.plot')"
      @keydown="moveCursor"
    >
      <CurvePlot
        v-for="({ key, curves }, index) in isEmpty ? [] : diagrams"
        :key="key"
        :across="timesS"
        :curves="curves"
        :span="span"
        :marks="marks"
        :unit="curves[0]?.unit ?? ''"
        :across-label="index === diagrams.length - 1 ? t('signalTrace.time') : undefined"
        @point="pointedS = $event"
        @zoom="zoom"
        @pan="pan"
      />
    </div>
    <FootNote v-if="isEmpty">
      {{ t(trace.isRunning ? 'signalTrace.waiting' : 'signalTrace.empty') }}
    </FootNote>
    <table v-else data-testid="trace-values">
      <thead>
        <tr>
          <th class="name">{{ t('signalTrace.signal') }}</th>
          <th>{{ t('signalTrace.atCursor', { time: fixed(cursorS) }) }}</th>
          <th>{{ t('signalTrace.least') }}</th>
          <th>{{ t('signalTrace.greatest') }}</th>
          <th class="unit" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, colour, signal, values, unit }, index) in lines" :key="index">
          <td class="name clipped"><CurveKey :colour="colour" />{{ name }}</td>
          <td>{{ signalText(signal, values[cursorSample] ?? 0) }}</td>
          <td v-for="(text, side) in extremes[index]" :key="side">{{ text }}</td>
          <td class="unit">{{ unit }}</td>
        </tr>
      </tbody>
    </table>
  </ScreenWindow>
</template>

<style scoped>
.plots {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  outline: none;
  background: var(--plot);
}
.plots > :last-child {
  flex-basis: 2.2rem;
}
.plots > :not(:last-child) {
  border-bottom: 1px solid var(--rule);
}
table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
  font-size: 0.88rem;
  font-variant-numeric: tabular-nums;
}
th {
  background: var(--status-rows);
  font-weight: 500;
}
th,
td {
  height: 1.25rem;
  padding: 0 0.5rem;
  text-align: right;
}
.name {
  width: 20rem;
  text-align: left;
}
.unit {
  width: 4.6rem;
  color: var(--text-dim);
  text-align: left;
}
</style>
