<script setup lang="ts">
import { computed } from 'vue';
import type { ClearanceReading } from '../../../../core/kernel/requests/clearance';
import { openShareAt, surfaceAt } from '../../../../core/monitoring/clearance/sheet';
import { t } from '../../../i18n';

const [WIDTH, HEIGHT] = [480, 220];
const SPAN_MM = 240;
const TICK_MM = 50;
const THICKNESS = 7;
const LEAST_RANGE_MM = 3;
/** Of the picture's height, what the sheet's own rise and fall may take on either side of its middle. */
const WARP_SHARE = 0.3;
const SHEET_LEVEL = 0.62 * HEIGHT;
/** A nozzle that is far above stays in the picture. */
const HIGHEST_TIP = 34;

const props = defineProps<{ reading: ClearanceReading; along: 'x' | 'y' }>();

/** The nozzle stays in the middle, and the sheet passes under it. */
const profile = computed(() => {
  const { sheet, nozzle } = props.reading;
  const stepMm = SPAN_MM / WIDTH;
  return Array.from({ length: WIDTH + 1 }, (_, column) => {
    const wayMm = (column - WIDTH / 2) * stepMm;
    const x = nozzle.x + (props.along === 'x' ? wayMm : 0);
    const y = nozzle.y + (props.along === 'y' ? wayMm : 0);
    return { column, z: surfaceAt(sheet, x, y), isOpen: openShareAt(sheet, x, y, stepMm) > 0 };
  });
});

/** From the machine's Z to the picture. The scale depends on the sheet alone, so it does not pump. */
const rowOf = computed(() => {
  const { sheet, nozzle } = props.reading;
  const tilt = props.along === 'x' ? sheet.tiltX : sheet.tiltY;
  const rangeMm = Math.max(
    LEAST_RANGE_MM,
    sheet.sensorGap + sheet.waveHeight + (Math.abs(tilt) * SPAN_MM) / 2000,
  );
  const middleZ = surfaceAt({ ...sheet, waveHeight: 0 }, nozzle.x, nozzle.y);
  return (z: number) => SHEET_LEVEL - ((z - middleZ) / rangeMm) * WARP_SHARE * HEIGHT;
});

const metal = computed(() => {
  const pieces: string[][] = [[]];
  for (const { column, z, isOpen } of profile.value) {
    if (isOpen) pieces.push([]);
    else pieces.at(-1)?.push(`${column},${(rowOf.value(z) + THICKNESS / 2).toFixed(1)}`);
  }
  return pieces.flatMap((points) => (points.length > 1 ? `M${points.join('L')}` : [])).join('');
});

const ticks = computed(() => {
  const { sheet, nozzle } = props.reading;
  const middleMm = props.along === 'x' ? nozzle.x - sheet.zeroX : nozzle.y - sheet.zeroY;
  const first = Math.ceil((middleMm - SPAN_MM / 2) / TICK_MM);
  return Array.from({ length: Math.ceil(SPAN_MM / TICK_MM) }, (_, index) => {
    const atMm = (first + index) * TICK_MM + 0;
    return { atMm, column: WIDTH / 2 + ((atMm - middleMm) * WIDTH) / SPAN_MM };
  });
});

const tip = computed(() =>
  Math.min(HEIGHT, Math.max(HIGHEST_TIP, rowOf.value(props.reading.nozzle.z))),
);
const surface = computed(() => rowOf.value(props.reading.nozzle.z - (props.reading.gapMm ?? 0)));
const programmed = computed(() => rowOf.value(props.reading.nozzle.z - props.reading.offsetMm));
</script>

<template>
  <svg
    :viewBox="`0 0 ${WIDTH} ${HEIGHT}`"
    preserveAspectRatio="xMidYMid slice"
    role="img"
    :aria-label="t('clearance.section')"
  >
    <g v-for="{ atMm, column } in ticks" :key="atMm">
      <line class="grid" :x1="column" :x2="column" y1="0" :y2="HEIGHT" />
      <text :x="column + 3" :y="HEIGHT - 14">{{ along.toUpperCase() }}{{ atMm }}</text>
    </g>
    <path class="metal" :d="metal" :stroke-width="THICKNESS" />
    <line class="programmed" x1="0" :x2="WIDTH" :y1="programmed" :y2="programmed" />
    <text x="24" :y="programmed - 4">{{ t('clearance.programmed') }}</text>
    <text :x="WIDTH - 24" y="24" text-anchor="end">{{ t('clearance.stretched') }}</text>
    <line class="gap" :x1="WIDTH / 2" :x2="WIDTH / 2" :y1="tip" :y2="surface" />
    <g :transform="`translate(${WIDTH / 2} ${tip})`">
      <path class="head" :d="`M-26-34V-${HEIGHT}H26V-34z`" />
      <path
        class="nozzle"
        :class="{ touching: (reading.gapMm ?? 1) <= 0 }"
        d="M-4 0-18-24V-34H18V-24L4 0z"
      />
    </g>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  background: var(--plot);
}
text {
  fill: var(--text-dim);
  font-size: 12px;
  paint-order: stroke;
  stroke: var(--plot);
  stroke-width: 3;
}
.grid {
  stroke: var(--plot-grid);
}
.metal {
  fill: none;
  stroke: var(--title-idle);
}
.programmed {
  stroke: var(--title);
  stroke-dasharray: 6 4;
}
.gap {
  stroke: var(--plot-feed);
  stroke-width: 2.5;
}
.head {
  fill: var(--gap);
  stroke: var(--text-dim);
}
.nozzle {
  fill: var(--plot-lit);
  stroke: var(--text-dim);
}
.touching {
  fill: var(--alarm);
}
</style>
