<script setup lang="ts">
import { t } from '../i18n';
import { useStation } from '../station/station';
import { pressAtOnce } from '../touch/press-at-once';

const station = useStation();

function toggle(): void {
  void station.ask({ kind: 'emergencyStop', isPressed: !station.switches.isEmergencyStopped });
}
</script>

<template>
  <button
    data-key="emergencyStop"
    :aria-label="t('panel.emergencyStop')"
    :title="t('panel.emergencyStop')"
    :aria-pressed="station.switches.isEmergencyStopped"
    @mousedown.prevent
    @touchstart="pressAtOnce"
    @click="toggle"
  >
    <svg viewBox="-50 -50 100 100" aria-hidden="true">
      <circle r="49" fill="#f5c400" />
      <circle :r="station.switches.isEmergencyStopped ? 34 : 37" cy="3" fill="#0005" />
      <circle
        :r="station.switches.isEmergencyStopped ? 31 : 36"
        :fill="station.switches.isEmergencyStopped ? '#8e1015' : '#d8232a'"
      />
      <path
        d="M-19 0A19 19 0 0 1 13-13M13-22v9H4M19 0A19 19 0 0 1-13 13M-13 22v-9h9"
        fill="none"
        stroke="#fffc"
        stroke-width="3"
        stroke-linecap="round"
      />
    </svg>
  </button>
</template>

<style scoped>
button,
svg {
  display: block;
  width: var(--emergency-size);
  height: var(--emergency-size);
  margin: auto;
  border-radius: 50%;
}
</style>
