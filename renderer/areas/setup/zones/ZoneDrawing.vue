<script setup lang="ts">
import { computed } from 'vue';
import { MM_PER_INCH } from '../../../../core/data/units';
import { boundsOf, flattened, type Chain } from '../../../../core/geometry/chains';
import { radiusOf } from '../../../../core/geometry/element';
import type { Plane } from '../../../../core/geometry/plane';
import { add, ORIGIN, subtract, type Vec3 } from '../../../../core/geometry/vector';
import { intoPlane } from '../../../../core/monitoring/zones/zone';
import { useStation } from '../../../station/station';
import { useLengthUnit } from '../../../widgets/length-unit';
import type { ShownZone } from './zones';

const [WIDTH, HEIGHT, MARGIN] = [400, 460, 46];
const LEAST_SPAN_MM = 100;
const MOST_GRID_LINES = 7;

const props = defineProps<{
  zones: readonly ShownZone[];
  selected: ShownZone;
  plane: Plane;
  /** The contour element under the cursor. */
  element: number | undefined;
}>();

const [station, lengths] = [useStation(), useLengthUnit()];

const carrier = computed(() => intoPlane(props.plane, station.status.zones.carrierMm));
const tip = computed(() =>
  subtract(carrier.value, intoPlane(props.plane, station.status.tool?.offsetMm ?? ORIGIN)),
);

const shown = computed(() =>
  props.zones
    .filter(({ shape }) => shape.outline.length > 0 && shape.plane === props.plane)
    .map((zone) => ({ zone, box: boundsOf(flattened(zone.shape.outline)) })),
);

function originOf({ shape }: ShownZone): Vec3 {
  return shape.isToolRelated ? carrier.value : ORIGIN;
}

const view = computed(() => {
  const corners = shown.value.flatMap(({ zone, box }) =>
    [box.low, box.high].map((corner) => add(corner, originOf(zone))),
  );
  const { low, high } = boundsOf([ORIGIN, carrier.value, tip.value, ...corners]);
  const fit = (pixels: number, spanMm: number) =>
    (pixels - 2 * MARGIN) / Math.max(spanMm, LEAST_SPAN_MM);
  const scale = Math.min(fit(WIDTH, high.x - low.x), fit(HEIGHT, high.y - low.y));
  return { scale, x: (low.x + high.x) / 2, y: (low.y + high.y) / 2 };
});

function pixelOf(point: Vec3, origin = ORIGIN) {
  const { scale, x, y } = view.value;
  const at = add(point, origin);
  return { x: WIDTH / 2 + (at.x - x) * scale, y: HEIGHT / 2 - (at.y - y) * scale };
}

function pathOf(chain: Chain, origin: Vec3): string {
  const steps = chain.map((element, index) => {
    const [from, to] = [pixelOf(element.from, origin), pixelOf(element.to, origin)];
    const radius = radiusOf(element) * view.value.scale;
    const flags = `${Number(Math.abs(element.sweepRad) > Math.PI)} ${Number(element.sweepRad < 0)}`;
    const stroke = element.centre ? `A${radius} ${radius} 0 ${flags}` : 'L';
    return `${index === 0 ? `M${from.x} ${from.y}` : ''}${stroke} ${to.x} ${to.y}`;
  });
  return steps.join('');
}

const figures = computed(() =>
  shown.value.map(({ zone, box }) => {
    const { name, shape } = zone;
    const { inForce, violated } = station.status.zones;
    const around = shape.isOutside ? `M-9 -9H${WIDTH + 9}V${HEIGHT + 9}H-9Z` : '';
    return {
      name,
      path: `${around}${pathOf(shape.outline, originOf(zone))}Z`,
      label: pixelOf({ ...box.low, y: box.high.y }, originOf(zone)),
      classes: {
        tool: shape.isToolRelated,
        idle: !inForce.includes(name),
        violated: violated.includes(name),
        selected: name === props.selected.name,
      },
    };
  }),
);

const marked = computed(() => {
  const element = props.selected.shape.outline[props.element ?? -1];
  const origin = originOf(props.selected);
  return element && { path: pathOf([element], origin), end: pixelOf(element.to, origin) };
});

/** Lines at round values of the unit that is shown. */
const grid = computed(() => {
  const mmPerUnit = station.status.controls.showsInch ? MM_PER_INCH : 1;
  const { scale } = view.value;
  const least = HEIGHT / scale / mmPerUnit / MOST_GRID_LINES;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const linesAlong = (key: 'x' | 'y', pixels: number) => {
    const first = Math.ceil((view.value[key] - pixels / 2 / scale) / mmPerUnit / step);
    return Array.from({ length: MOST_GRID_LINES + 1 }, (_, i) => (first + i) * step)
      .map((value) => ({
        text: String(Number(value.toPrecision(6))),
        at: pixelOf({ ...ORIGIN, [key]: value * mmPerUnit })[key],
      }))
      .filter(({ at }) => at > MARGIN / 2 && at < pixels - MARGIN / 2);
  };
  return { across: linesAlong('x', WIDTH), up: linesAlong('y', HEIGHT) };
});

const marks = computed(() => ({
  zero: pixelOf(ORIGIN),
  carrier: pixelOf(carrier.value),
  tip: pixelOf(tip.value),
}));
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" role="img">
    <svg :width="WIDTH" :height="HEIGHT">
      <g class="grid">
        <g v-for="{ at, text } in grid.across" :key="`x${text}`">
          <path :d="`M${at} 0V${HEIGHT}`" />
          <text :x="at + 3" :y="HEIGHT - 4">{{ text }}</text>
        </g>
        <g v-for="{ at, text } in grid.up" :key="`y${text}`">
          <path :d="`M0 ${at}H${WIDTH}`" />
          <text x="3" :y="at - 3">{{ text }}</text>
        </g>
      </g>
      <g v-for="figure in figures" :key="figure.name" class="zone" :class="figure.classes">
        <path :d="figure.path" />
        <text :x="figure.label.x + 3" :y="figure.label.y - 4">{{ figure.name }}</text>
      </g>
      <g v-if="marked" class="marked">
        <path :d="marked.path" />
        <circle :cx="marked.end.x" :cy="marked.end.y" r="4" />
      </g>
      <g class="point" :transform="`translate(${marks.zero.x} ${marks.zero.y})`">
        <circle r="6" />
        <path d="M-10 0H10M0 -10V10" />
        <text x="-20" y="18">M</text>
      </g>
      <path
        class="cutter"
        :d="`M${marks.carrier.x} ${marks.carrier.y}L${marks.tip.x} ${marks.tip.y}`"
      />
      <g class="point" :transform="`translate(${marks.carrier.x} ${marks.carrier.y})`">
        <circle r="5" />
        <text x="8" y="-6">F</text>
      </g>
      <circle class="tip" :cx="marks.tip.x" :cy="marks.tip.y" r="3" />
      <text x="4" y="18">↑ {{ plane.ordinate.toUpperCase() }} [{{ lengths.name }}]</text>
      <text :x="WIDTH - 4" :y="HEIGHT - 24" text-anchor="end">
        {{ plane.abscissa.toUpperCase() }} →
      </text>
    </svg>
  </svg>
</template>

<style scoped>
svg {
  flex: 1;
  min-height: 0;
  background: white;
  font-size: 17px;
}
text {
  fill: var(--text);
}
.grid path {
  stroke: #dfe4ea;
}
.grid text {
  fill: var(--text-dim);
  font-size: 15px;
}
.zone {
  color: #c77700;
}
.zone.tool {
  color: #1769aa;
}
.zone.violated {
  color: #d11a1a;
}
.zone path {
  fill: currentColor;
  fill-opacity: 0.28;
  fill-rule: evenodd;
  stroke: currentColor;
}
.zone.idle path {
  fill-opacity: 0.08;
  stroke-dasharray: 5 3;
}
.zone.selected path {
  stroke-width: 2.5;
}
.zone text {
  fill: currentColor;
  font-weight: 600;
}
.marked path {
  fill: none;
  stroke: var(--text);
  stroke-width: 3;
}
.point circle,
.point path {
  fill: none;
  stroke: var(--text);
}
.cutter {
  stroke: #55606b;
  stroke-width: 4;
}
.tip {
  fill: #d11a1a;
}
</style>
