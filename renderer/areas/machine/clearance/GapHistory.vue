<script setup lang="ts">
import { computed } from 'vue';
import { HISTORY_S, type ClearanceSample } from '../../../../core/kernel/clearance/readings';
import { t } from '../../../i18n';

/** A nozzle that is further off is travelling, and would flatten the curves. */
const WIDEST_GAP_MM = 3;

const props = defineProps<{ samples: readonly ClearanceSample[] }>();

const range = computed(() => {
  const values = props.samples.flatMap(({ gapMm = 0, offsetMm }) => [
    Math.min(gapMm, WIDEST_GAP_MM),
    offsetMm,
  ]);
  return { low: Math.floor(Math.min(-1, ...values)), high: Math.ceil(Math.max(2, ...values)) };
});

function percentOf(valueMm: number): number {
  const { low, high } = range.value;
  return (100 * (high - valueMm)) / (high - low);
}

function pointsOf(name: 'gapMm' | 'offsetMm'): string {
  const endS = props.samples.at(-1)?.atS ?? 0;
  return props.samples
    .flatMap(({ atS, [name]: valueMm }) =>
      valueMm === undefined
        ? []
        : `${100 - (100 * (endS - atS)) / HISTORY_S},${percentOf(valueMm)}`,
    )
    .join(' ');
}
</script>

<template>
  <figure>
    <figcaption>
      <span>{{ t('clearance.history', { seconds: HISTORY_S }) }}</span>
      <span class="gap">{{ t('clearance.values.gap') }}</span>
      <span class="offset">{{ t('clearance.values.offset') }}</span>
    </figcaption>
    <div class="chart">
      <span
        v-for="valueMm in [range.low, 0, range.high]"
        :key="valueMm"
        :style="{ top: `${percentOf(valueMm)}%` }"
        >{{ valueMm }}</span
      >
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <polyline class="zero" :points="`0,${percentOf(0)} 100,${percentOf(0)}`" />
        <polyline class="offset" :points="pointsOf('offsetMm')" />
        <polyline class="gap" :points="pointsOf('gapMm')" />
      </svg>
    </div>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  margin: 0;
  border-top: 1px solid var(--rule);
  background: var(--plot);
  color: var(--text-dim);
  font-size: 0.75rem;
}
figcaption {
  display: flex;
  gap: 1rem;
  padding: 0.1rem 0.5rem 0.1rem 1.8rem;
}
.chart {
  position: relative;
  flex: 1;
  margin: 0 0.5rem 0.6rem 1.8rem;
  border: 1px solid var(--plot-grid);
}
.chart span {
  position: absolute;
  right: 100%;
  padding-right: 0.3rem;
  transform: translateY(-50%);
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
polyline {
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.8;
  vector-effect: non-scaling-stroke;
}
.zero {
  color: var(--rule);
  stroke-width: 1;
}
.gap {
  color: var(--good);
}
.offset {
  color: var(--title);
}
</style>
