<script setup lang="ts">
import { formatDuration } from '../../../core/data/duration';
import { STROKE } from '../../../core/kernel/status';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import type { Fitting, Viewport } from '../../widgets/plot/camera';
import type { PathPainter } from '../../widgets/plot/path-painter';
import PlotSurface from '../../widgets/plot/PlotSurface.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { useMachineView } from './machine-view';
import { PROJECTIONS, type ViewName } from './projection';

const FITTING: Fitting = { stepMm: 10, smallestSpanMm: 60, includesZero: true };

const props = defineProps<{ view: ViewName }>();

const [station, machineView] = [useStation(), useMachineView()];

function paint(painter: PathPainter, viewport: Viewport): void {
  const { zeroMm, tipMm, stroke } = station.status;
  const cuttingAtMm = stroke === STROKE.feed ? tipMm : undefined;
  painter.paintPath(station.trail, zeroMm, PROJECTIONS[props.view], viewport, cuttingAtMm);
  painter.paintTool(station.status);
}
</script>

<template>
  <ScreenWindow :title="t('machine.path')" is-idle>
    <template #title
      ><span data-testid="elapsed">{{ formatDuration(station.status.elapsedS) }}</span></template
    >
    <PlotSurface
      v-model="machineView.framing"
      :fitting="FITTING"
      :subject="[station.status, station.trail.revision.value, view]"
      @paint="paint"
    />
  </ScreenWindow>
</template>
