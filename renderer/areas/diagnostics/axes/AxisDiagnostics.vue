<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { HIGHEST_DRIVEN_TIME_LAPSE } from '../../../../core/kernel/drives/drives';
import type { AxisService } from '../../../../core/kernel/scope/axis-service';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { useDrivenAxes } from '../../../station/driven-axes';
import { usePolling } from '../../../station/polling';
import { useStation } from '../../../station/station';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import FootNote from '../FootNote.vue';
import { NO_VALUE, overviewRowsOf, serviceRowsOf, type StateName } from './service-rows';
import StateLamp from './StateLamp.vue';

const [station, axes] = [useStation(), useDrivenAxes()];
const { answer } = usePolling(() => ({ kind: 'readAxisService' }) as const);
const isOverview = ref(true);
const chosen = ref(0);

const all = computed(() => answer.value?.value ?? []);
const axis = computed(() => all.value.at(chosen.value % all.value.length));
const overview = computed(() => all.value.map((own) => overviewRowsOf(own, axes)));
const stateNames = computed(() => Object.keys(axis.value?.states ?? {}) as StateName[]);
const isTooFast = computed(() => station.status.controls.timeLapse > HIGHEST_DRIVEN_TIME_LAPSE);

const COUNTS = {
  channel: ({ channel }: AxisService) => channel ?? NO_VALUE,
  activeEncoder: ({ activeEncoder }: AxisService) => activeEncoder + 1,
  parameterSet: ({ parameterSet }: AxisService) => parameterSet + 1,
};

function open(index: number): void {
  chosen.value = index;
  isOverview.value = false;
}

const list = useTemplateRef('list');
watch(list, () => list.value?.focus());

const showOverview = () => (isOverview.value = true);

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: !isOverview.value && { label: 'setupKeys.nextAxis', press: () => chosen.value++ },
    2: !isOverview.value && { label: 'setupKeys.previousAxis', press: () => chosen.value-- },
    4: { label: 'scope.overview', isSelected: isOverview.value, press: showOverview },
    5: { label: 'scope.oneAxis', isSelected: !isOverview.value, press: () => open(chosen.value) },
  }),
  recall: () => (isOverview.value ? undefined : showOverview),
});
</script>

<template>
  <ScreenWindow :title="t(isOverview ? 'axisService.overview' : 'axisService.oneAxis')">
    <template v-if="axis && !isOverview" #title>
      AX{{ axis.number }}: {{ axes.nameOf(axis.number) }}
    </template>
    <div v-if="isOverview" ref="list" class="scrolling whole" tabindex="0">
      <table>
        <thead>
          <tr>
            <th class="names">{{ t('axisService.signal') }}</th>
            <th v-for="({ number }, index) in all" :key="number" class="numeric">
              <button @click="open(index)">
                {{ axes.nameOf(number) }} [{{ axes.unitOf(number, 'setPosition') }}]
              </button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ name }, row) in overview[0]" :key="name">
            <td>{{ name }}</td>
            <td v-for="(rows, i) in overview" :key="i" class="numeric" :title="rows[row]?.unit">
              {{ rows[row]?.text }}
            </td>
          </tr>
          <tr v-for="name in stateNames" :key="name">
            <td>{{ t(`axisService.states.${name}`) }}</td>
            <td v-for="{ number, states } in all" :key="number" class="numeric">
              <StateLamp :name="name" :holds="states[name]" />
            </td>
          </tr>
          <tr>
            <td>{{ t('axisService.channel') }}</td>
            <td v-for="own in all" :key="own.number" class="numeric">{{ COUNTS.channel(own) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <div v-else-if="axis" class="halves">
      <div ref="list" class="scrolling" tabindex="0">
        <table>
          <thead>
            <tr>
              <th>{{ t('axisService.signal') }}</th>
              <th class="numeric value">{{ t('axisService.value') }}</th>
              <th class="unit">{{ t('axisService.unit') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ name, text, unit } in serviceRowsOf(axis, axes)" :key="name">
              <td>{{ name }}</td>
              <td class="numeric">{{ text }}</td>
              <td class="unit">{{ unit }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <div class="scrolling">
        <table>
          <thead>
            <tr>
              <th>{{ t('axisService.state') }}</th>
              <th class="lamps" />
            </tr>
          </thead>
          <tbody>
            <tr v-for="name in stateNames" :key="name">
              <td>{{ t(`axisService.states.${name}`) }}</td>
              <td class="numeric"><StateLamp :name="name" :holds="axis.states[name]" /></td>
            </tr>
            <tr v-for="(countOf, name) in COUNTS" :key="name">
              <td>{{ t(`axisService.${name}`) }}</td>
              <td class="numeric">{{ countOf(axis) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </div>
    <FootNote v-if="isTooFast">
      {{ t('axisService.tooFast', { limit: HIGHEST_DRIVEN_TIME_LAPSE }) }}
    </FootNote>
  </ScreenWindow>
</template>

<style scoped>
.whole,
.halves {
  flex: 1;
  min-height: 0;
}
.halves {
  display: grid;
  grid-template-columns: 1fr 15.5rem;
  gap: 0.5rem;
}
.scrolling {
  outline: none;
}
table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
  font-size: 0.92rem;
  font-variant-numeric: tabular-nums;
}
th {
  position: sticky;
  top: 0;
  background: var(--status-rows);
  font-weight: 500;
  text-align: left;
}
th,
td {
  height: 1.6rem;
  padding: 0 0.35rem;
  overflow: hidden;
  border-bottom: 1px solid var(--rule);
  text-overflow: ellipsis;
  white-space: nowrap;
}
td:first-child {
  font-family: var(--font-keys);
  line-height: 1.05;
  white-space: normal;
}
td.numeric {
  border-left: 1px solid var(--rule);
  background: var(--field);
}
.numeric {
  text-align: right;
}
th button {
  min-height: var(--row-size);
}
.names {
  width: 11.5rem;
}
.value {
  width: 6.2rem;
}
.unit {
  width: 5rem;
  color: var(--text-dim);
}
.lamps {
  width: 3.8rem;
}
</style>
