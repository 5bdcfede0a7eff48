<script setup lang="ts">
import { computed } from 'vue';
import { GROUP } from '../../../../core/language/g-functions';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';

const SELECTED = [
  'motion',
  'plane',
  'radiusCompensation',
  'workOffset',
  'pathMode',
  'units',
  'distanceMode',
  'feedType',
  'accelerationProfile',
  'diameter',
] as const;

const props = defineProps<{ showsAll?: boolean }>();

const station = useStation();

const rows = computed(() =>
  station.status.gFunctions.flatMap(({ group, name }) => {
    if (props.showsAll) return { group, name, meaning: '' };
    const selected = SELECTED.find((one) => GROUP[one] === group);
    return selected ? { group, name, meaning: t(`machine.groups.${selected}`) } : [];
  }),
);
</script>

<template>
  <ScreenWindow :title="t(showsAll ? 'softkeys.allGFunctions' : 'softkeys.gFunctions')" is-idle>
    <div class="scrolling groups" :class="{ all: showsAll }">
      <div v-for="{ group, name, meaning } in rows" :key="group" class="row">
        <span class="group">{{ group }}:</span>
        <span class="clipped name">{{ name }}</span>
        <span v-if="meaning" class="clipped meaning">{{ meaning }}</span>
      </div>
    </div>
  </ScreenWindow>
</template>

<style scoped>
.groups {
  display: grid;
  grid-auto-rows: 1.35rem;
  padding: 0.3rem 0.5rem;
  font-size: 0.95rem;
}
.all {
  grid-template-columns: repeat(auto-fill, minmax(6rem, 1fr));
  grid-auto-rows: 1rem;
  font-family: var(--font-keys);
  font-size: 0.8rem;
}
.row {
  display: flex;
  gap: 0.3rem;
}
.group {
  flex: none;
  width: 1.6em;
  color: var(--text-dim);
  text-align: right;
}
.name {
  flex: none;
  width: 4.6rem;
  font-weight: 600;
}
.all .name {
  flex: initial;
}
.meaning {
  font-family: var(--font-keys);
  color: var(--text-dim);
}
</style>
