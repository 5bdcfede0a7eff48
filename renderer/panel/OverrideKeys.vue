<script setup lang="ts">
import { computed } from 'vue';
import { FEED_OVERRIDES, SPINDLE_OVERRIDES, TIME_LAPSES } from '../../core/kernel/controls';
import { t } from '../i18n';
import { useOperations } from '../station/operations';
import { useStation } from '../station/station';
import OverrideDial from './OverrideDial.vue';
import PanelKey from './PanelKey.vue';
import StopStartKeys from './StopStartKeys.vue';

const [station, operations] = [useStation(), useOperations()];
const controls = computed(() => station.switches.controls);

function stepTimeLapse(step: 1 | -1): void {
  const timeLapse = TIME_LAPSES[TIME_LAPSES.indexOf(controls.value.timeLapse) + step];
  if (timeLapse) void operations.setControls({ timeLapse });
}
</script>

<template>
  <div class="overrides">
    <OverrideDial
      data-key="spindleOverride"
      :label="t('panel.spindle')"
      :notches="SPINDLE_OVERRIDES"
      :percent="controls.spindleOverridePercent"
      @turn="operations.setControls({ spindleOverridePercent: $event })"
    />
    <StopStartKeys
      subject="spindle"
      :is-stopped="controls.isSpindleStopped"
      @change="operations.setControls({ isSpindleStopped: $event })"
    />
    <OverrideDial
      data-key="feedOverride"
      :label="t('panel.feed')"
      :notches="FEED_OVERRIDES"
      :percent="controls.feedOverridePercent"
      @turn="operations.setControls({ feedOverridePercent: $event })"
    />
    <StopStartKeys
      subject="feed"
      :is-stopped="controls.isFeedStopped"
      @change="operations.setControls({ isFeedStopped: $event })"
    />
  </div>
  <div class="time-lapse">
    <PanelKey
      data-key="slower"
      label="−"
      :aria-label="t('panel.slower')"
      @click="stepTimeLapse(-1)"
    />
    <span
      >{{ t('panel.timeLapse') }} <b>×{{ controls.timeLapse }}</b></span
    >
    <PanelKey
      data-key="faster"
      label="+"
      :aria-label="t('panel.faster')"
      @click="stepTimeLapse(1)"
    />
  </div>
</template>

<style scoped>
.overrides {
  display: grid;
  grid-auto-flow: column;
  grid-template: minmax(0, 5.2fr) minmax(0, 1.8fr) / repeat(2, minmax(0, 1fr));
  gap: 0.4rem 0.5rem;
}
.time-lapse {
  display: grid;
  grid-template: minmax(0, 1fr) / var(--step-key) minmax(0, 1fr) var(--step-key);
  text-align: center;
  white-space: nowrap;
}
.time-lapse > span {
  align-self: center;
}
.time-lapse .key {
  font-size: 1.1rem;
}
b {
  color: white;
  font-size: 0.9rem;
  font-weight: 500;
}
.paged .overrides {
  flex: 6;
  grid-template: repeat(2, minmax(0, 2fr) minmax(0, 1fr)) / minmax(0, 1fr);
  gap: 0.2rem;
}
.paged .time-lapse {
  flex: 1;
  white-space: normal;
}
</style>
