<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import { boundsOf } from '../../../../core/data/blank';
import type { Component } from '../../../../core/geometry/vector';
import type { Obstacle } from '../../../../core/kernel/workshop/workshop-record';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import type { FormRow } from '../../../widgets/fields';
import InputForm from '../../../widgets/InputForm.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import type { HelpPictureName } from './help-pictures';
import HelpPicture from './HelpPicture.vue';
import { useMeasuring } from './measuring';
import MachineSight from './MachineSight.vue';

const PartSight = defineAsyncComponent(() => import('./PartSight.vue'));

defineProps<{
  title: string;
  picture: HelpPictureName;
  rows: readonly FormRow[];
  hint: string;
  result?: string | undefined;
  /** Where the operator is guided to. */
  goal: Obstacle;
}>();

const [station, measuring] = [useStation(), useMeasuring()];

/** A blank has an allowance, so its faces are seldom to be called 0. */
const faces = computed(() => {
  const blank = station.record.workshop?.clamped?.blank;
  if (!blank) return [];
  const { low, high } = boundsOf(blank);
  const axes: Component[] = measuring.isLathe ? ['z'] : ['x', 'y', 'z'];
  const shown = (mm: number) => Number(measuring.shown(mm / measuring.mmPerUnit));
  return axes.map(
    (axis) => `${axis.toUpperCase()}\u00a0${shown(low[axis])}\u00a0…\u00a0${shown(high[axis])}`,
  );
});
</script>

<template>
  <ScreenWindow :title="title">
    <div class="columns">
      <div class="help">
        <HelpPicture :name="picture" :saved="measuring.workshop.savedPoints" />
        <p>{{ hint }}</p>
      </div>
      <div class="fields">
        <InputForm :rows="rows" />
        <p v-if="result" class="result" data-testid="measured">{{ result }}</p>
        <p v-if="goal === 'stock' && faces.length > 0" class="faces" data-testid="blank-faces">
          {{ t('workshop.faces', { values: faces.join(', ') }) }}
        </p>
      </div>
      <MachineSight :goal="goal">
        <template v-if="measuring.showsPart" #default><PartSight /></template>
      </MachineSight>
    </div>
    <slot />
  </ScreenWindow>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 24fr) 17rem minmax(0, 42fr);
  min-height: 0;
}
.help {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
  padding: 0.4rem;
  border-right: 1px solid var(--rule);
}
p {
  margin: 0;
  color: var(--text-dim);
  font-size: 0.8rem;
  line-height: 1.2;
}
.fields {
  display: flex;
  flex-direction: column;
  overflow-y: auto;
}
.fields > * {
  flex: none;
}
.faces {
  margin-top: auto;
  padding: 0.4rem;
}
.fields :deep(.form) {
  grid-template-columns: fit-content(7.5rem) minmax(0, 1fr) 1.7rem;
  align-items: center;
  gap: 0.15rem 0.3rem;
  padding: 0.4rem;
}
.fields :deep(label) {
  /* The names share a column that is as wide as the longest. */
  display: contents;
  font-size: 0.9rem;
}
.fields :deep(label:has(select) .box) {
  grid-column: 2 / 4;
}
.fields :deep(label:has(select) .unit) {
  display: none;
}
.fields :deep(label > .box) {
  height: 1.45rem;
}
.result {
  padding: 0 0.4rem;
  color: var(--text);
  font-size: 0.9rem;
  font-weight: 600;
}
</style>
