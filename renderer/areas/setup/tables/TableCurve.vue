<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { trueErrorOf, type TableView } from '../../../../core/kernel/scope/table-view';
import type { TableCurve } from '../../../../core/monitoring/compensation/table-curve';
import { fixed } from '../../../format';
import { t } from '../../../i18n';
import { signalText, type DrivenAxes } from '../../../station/driven-axes';
import { usePolling } from '../../../station/polling';
import CurveKey from '../../../widgets/curves/CurveKey.vue';
import CurvePlot from '../../../widgets/curves/CurvePlot.vue';
import { curveColour, type PlotMark, type Span } from '../../../widgets/curves/curves';
import { useZoom } from '../../../widgets/curves/zoom';

/** The true error is drawn at about so many places, also between the table's points. */
const SMOOTH_PLACES = 400;
const MOST_DOTS = 80;

const props = defineProps<{
  view: TableView;
  curve: TableCurve;
  axes: DrivenAxes;
  /** The point under the list's cursor. */
  point: number | undefined;
}>();

const { answer } = usePolling(() => ({ kind: 'readAxisService' }) as const);
/** In mm or degrees, whatever unit the table is written in. */
const inputUnit = computed(() => props.view.sag?.mmPerInputUnit ?? 1);
const positionOf = (point: number) =>
  (props.curve.start + point * props.curve.step) * inputUnit.value;
const wholeSpan = (): Span => [positionOf(0), props.curve.end * inputUnit.value];
const { span, zoom, pan, reveal } = useZoom(wholeSpan, () => props.curve.step * inputUnit.value);
const pointed = ref<number>();

watch(
  () => props.point,
  (point) => {
    pointed.value = point === undefined ? undefined : positionOf(point);
    if (pointed.value !== undefined) reveal(pointed.value);
  },
);

const input = computed(() =>
  answer.value?.value.find(({ number }) => number === props.view.inputAxis),
);
const present = computed(() => {
  const position = input.value?.signals.setPosition;
  const [start, end] = wholeSpan();
  if (position === undefined || !props.curve.isModulo) return position;
  return position - Math.floor((position - start) / (end - start)) * (end - start);
});

const plotted = computed(() => {
  const { curve, view, axes } = props;
  const { weight = 1, mmPerOutputUnit = 1 } = view.sag ?? {};
  const parts = Math.ceil(SMOOTH_PLACES / curve.values.length);
  const length = (curve.values.length - 1) * parts + 1;
  const across = Array.from({ length }, (_, place) =>
    Math.min(positionOf(place / parts), wholeSpan()[1]),
  );
  const tableAt = (position: number) =>
    weight * mmPerOutputUnit * curve.valueAt(position / inputUnit.value);
  const errorAt = trueErrorOf(axes.memory.value, view);
  const table = {
    name: t('compensationTables.tableValue'),
    colour: curveColour(0),
    hasPoints: curve.values.length <= MOST_DOTS,
    isDashed: false,
    valueAt: tableAt,
    values: across.map((position, place) => (place % parts === 0 ? tableAt(position) : null)),
  };
  const error = {
    name: t('compensationTables.trueError'),
    colour: curveColour(1),
    isDashed: true,
    valueAt: errorAt,
    values: across.map(errorAt),
  };
  return { across, curves: error.values.some((value) => value !== 0) ? [table, error] : [table] };
});

const marks = computed(() =>
  [
    { at: present.value, kind: 'place' },
    { at: pointed.value, kind: 'cursor' },
  ].filter((mark): mark is PlotMark => mark.at !== undefined),
);

const readings = computed(() =>
  marks.value.map(({ at, kind }) => {
    const placeKey = input.value?.states.isReferenced ? 'present' : 'unreferenced';
    const parameters = { axis: props.axes.nameOf(props.view.inputAxis), position: fixed(at) };
    return {
      kind,
      name: t(`compensationTables.${kind === 'place' ? placeKey : 'pointed'}`, parameters),
      texts: plotted.value.curves.map(({ valueAt }) => signalText('sag', valueAt(at))),
    };
  }),
);

const labelOf = (axis: number) =>
  `${props.axes.nameOf(axis)} [${props.axes.unitOf(axis, 'setPosition')}]`;
</script>

<template>
  <CurvePlot
    :across="plotted.across"
    :curves="plotted.curves"
    :span="span"
    :marks="marks"
    :unit="labelOf(view.outputAxis)"
    :across-label="labelOf(view.inputAxis)"
    @point="pointed = $event"
    @zoom="zoom"
    @pan="pan"
  />
  <div class="readings" data-testid="table-readings">
    <div class="heading">
      <span />
      <span v-for="{ name, colour, isDashed } in plotted.curves" :key="name">
        <CurveKey :colour="colour" :is-dashed="isDashed" />{{ name }}
      </span>
    </div>
    <div v-for="{ kind, name, texts } in readings" :key="kind">
      <span>
        <CurveKey
          :colour="kind === 'place' ? 'var(--good)' : 'var(--plot-lit)'"
          :is-dashed="kind === 'place'"
        />{{ name }}
      </span>
      <span v-for="(text, index) in texts" :key="index">{{ text }}</span>
    </div>
  </div>
</template>

<style scoped>
.readings {
  height: 4rem;
  font-size: 0.88rem;
  font-variant-numeric: tabular-nums;
  line-height: 1.3rem;
}
.readings > div {
  display: flex;
  padding: 0 0.5rem;
}
.readings > div > :first-child {
  flex: 1;
}
.readings > div > :not(:first-child) {
  width: 7rem;
  text-align: right;
}
.heading {
  background: var(--status-rows);
}
</style>
