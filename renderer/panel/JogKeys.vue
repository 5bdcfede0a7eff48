<script setup lang="ts">
import { JOG_INCREMENTS } from '../../core/kernel/controls';
import { t } from '../i18n';
import { useOperations } from '../station/operations';
import { useStation } from '../station/station';
import PanelKey from './PanelKey.vue';

const INCREMENTS = JOG_INCREMENTS.filter((increment) => increment !== 0);

const [station, operations] = [useStation(), useOperations()];
</script>

<template>
  <div class="jog-keys">
    <PanelKey
      v-for="name in ['REPOS', 'REF'] as const"
      :key="name"
      class="function"
      :data-key="name"
      :label="t(`panel.${name}`)"
      :is-lit="station.switches.jogFunction === name"
      @click="operations.toggleJogFunction(name)"
    />
    <PanelKey
      v-for="increment in INCREMENTS"
      :key="increment"
      :data-key="`INC${increment}`"
      :label="String(increment)"
      :title="t('panel.increment', { increment })"
      :is-lit="station.switches.controls.jogIncrement === increment"
      :disabled="station.mode !== 'JOG'"
      @click="operations.toggleIncrement(increment)"
    />
  </div>
</template>

<style scoped>
.jog-keys {
  display: grid;
  grid-template: repeat(2, minmax(0, 1fr)) / 3.43rem repeat(3, minmax(0, 1fr));
  gap: 0.2rem;
}
.jog-keys .key {
  padding-top: 0.3rem;
  font-size: 0.7rem;
}
.function {
  grid-column: 1;
}
.function + .function {
  grid-row: 2;
}
.paged .jog-keys {
  flex: 3;
  grid-template: repeat(3, minmax(0, 1fr)) / repeat(6, minmax(0, 1fr));
}
.paged .jog-keys .key {
  grid-area: auto / span 2;
  font-size: 0.85rem;
}
.paged .jog-keys .function {
  grid-area: 1 / span 3;
}
</style>
