<script setup lang="ts">
import { computed } from 'vue';
import { FEED_OVERRIDES, MODES, SPINDLE_OVERRIDES, TIME_LAPSES } from '../../core/kernel/controls';
import { useNavigation } from '../frame/navigation';
import { t } from '../i18n';
import { useOperations } from '../station/operations';
import { useStation } from '../station/station';
import AxisKeys from './AxisKeys.vue';
import EmergencyStop from './EmergencyStop.vue';
import HandWheel from './HandWheel.vue';
import JogKeys from './JogKeys.vue';
import KeySwitch from './KeySwitch.vue';
import OverrideDial from './OverrideDial.vue';
import PanelKey from './PanelKey.vue';
import StopStartKeys from './StopStartKeys.vue';

const [station, navigation, operations] = [useStation(), useNavigation(), useOperations()];
const controls = computed(() => station.status.controls);

function stepTimeLapse(step: 1 | -1): void {
  const timeLapse = TIME_LAPSES[TIME_LAPSES.indexOf(controls.value.timeLapse) + step];
  if (timeLapse) void operations.setControls({ timeLapse });
}
</script>

<template>
  <aside class="panel" :aria-label="t('panel.name')">
    <div class="head">
      <div class="stack">
        <PanelKey
          data-key="menuSelect"
          icon="menu"
          :label="t('panel.menuSelect')"
          @click="navigation.toggleMenu"
        />
        <PanelKey
          data-key="cancelAlarm"
          icon="cancelAlarm"
          :label="t('panel.alarmCancel')"
          @click="operations.cancelAlarm"
        />
        <PanelKey
          v-if="station.status.channels.length > 1"
          icon="channel"
          :label="t('panel.channel')"
          @click="operations.nextChannel"
        />
      </div>
      <div class="locks">
        <EmergencyStop />
        <KeySwitch />
      </div>
    </div>
    <div class="row">
      <PanelKey
        v-for="mode in MODES"
        :key="mode"
        :data-key="mode"
        :icon="mode"
        :label="t(`softkeys.${mode}`)"
        :is-lit="station.mode === mode"
        @click="operations.setMode(mode)"
      />
    </div>
    <JogKeys />
    <AxisKeys />
    <HandWheel />
    <div class="row dials">
      <OverrideDial
        data-key="spindleOverride"
        :label="t('panel.spindle')"
        :notches="SPINDLE_OVERRIDES"
        :percent="controls.spindleOverridePercent"
        @turn="operations.setControls({ spindleOverridePercent: $event })"
      />
      <OverrideDial
        data-key="feedOverride"
        :label="t('panel.feed')"
        :notches="FEED_OVERRIDES"
        :percent="controls.feedOverridePercent"
        @turn="operations.setControls({ feedOverridePercent: $event })"
      />
    </div>
    <div class="row dials">
      <StopStartKeys
        subject="spindle"
        :is-stopped="controls.isSpindleStopped"
        @change="operations.setControls({ isSpindleStopped: $event })"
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
    <div class="row">
      <PanelKey data-key="reset" icon="reset" :label="t('panel.reset')" @click="operations.reset" />
      <PanelKey
        data-key="singleBlock"
        icon="singleBlock"
        :label="t('panel.singleBlock')"
        :is-lit="controls.isSingleBlock"
        @click="operations.toggleSingleBlock"
      />
    </div>
    <div class="row">
      <PanelKey
        colour="red"
        data-key="cycleStop"
        icon="cycleStop"
        :label="t('panel.cycleStop')"
        :is-lit="station.status.channel === 'interrupted'"
        @click="operations.cycleStop"
      />
      <PanelKey
        colour="green"
        data-key="cycleStart"
        icon="cycleStart"
        :label="t('panel.cycleStart')"
        :is-lit="station.status.channel === 'active'"
        @click="operations.cycleStart"
      />
    </div>
  </aside>
</template>

<style scoped>
.panel {
  display: grid;
  /* The shares are the rows' heights in rem on the lowest screen. */
  grid-template: 7.2fr 2.5fr 3.6fr 3.8fr 3.2fr 5.2fr 1.8fr 1.5fr 2.5fr 3.2fr / minmax(0, 1fr);
  gap: 0.4rem;
  padding: 0.35rem;
  border-left: 0.2rem solid #0d1013;
  background: #293037;
  color: var(--header-dim);
  font-family: var(--font-keys);
  font-size: 0.78rem;
}
.panel > * {
  min-height: 0;
}
.head,
.row,
.stack {
  display: grid;
  grid-auto-rows: minmax(0, 1fr);
  gap: 0.2rem;
}
.head {
  grid-template-columns: minmax(0, 1fr) 5.5rem;
}
.head .key {
  font-size: 0.7rem;
}
.locks {
  display: grid;
  grid-template: minmax(0, 1fr) 3rem / minmax(0, 1fr);
  gap: 0.1rem;
}
.row {
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
}
.dials {
  gap: 0.5rem;
}
.time-lapse {
  display: grid;
  grid-template-columns: 1.9rem 1fr 1.9rem;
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
</style>
