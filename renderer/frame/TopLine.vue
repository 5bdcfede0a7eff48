<script setup lang="ts">
import { onScopeDispose, ref } from 'vue';
import { dateText, timeText } from '../format';
import { t } from '../i18n';
import StopKeys from '../panel/StopKeys.vue';
import { usePreferences } from '../station/preferences';
import { useStation } from '../station/station';
import AppIcon from '../widgets/AppIcon.vue';
import AlarmLine from './AlarmLine.vue';
import { useNavigation } from './navigation';

const [navigation, station] = [useNavigation(), useStation()];
const preferences = usePreferences();

const nowMs = ref(Date.now());
const clock = setInterval(() => (nowMs.value = Date.now()), 5000);
onScopeDispose(() => clearInterval(clock));
</script>

<template>
  <header class="top-line">
    <button
      class="place"
      data-key="menuSelect"
      :title="t('panel.menuSelect')"
      @mousedown.prevent
      @click="navigation.toggleMenu"
    >
      <AppIcon class="symbol" :name="navigation.area" />
      <span data-testid="area">{{ t(`areas.${navigation.area}`) }}</span>
      <span class="mode">
        <AppIcon :name="station.switches.jogFunction ?? station.mode" />
        <span data-testid="mode">{{
          t(`softkeys.${station.switches.jogFunction ?? station.mode}`)
        }}</span>
      </span>
    </button>
    <AlarmLine />
    <time v-if="preferences.current.isPanelShown"
      >{{ dateText(nowMs) }}<br />{{ timeText(nowMs).slice(0, 5) }}</time
    >
    <StopKeys v-else />
  </header>
</template>

<style scoped>
.top-line {
  display: grid;
  grid-template: minmax(0, 1fr) / auto minmax(0, 1fr) minmax(12.5%, auto);
  background: var(--header);
  color: var(--header-text);
}
.place {
  display: flex;
  align-items: center;
  gap: 0.4rem;
  padding: 0 0.6rem 0 0.4rem;
  font-family: var(--font-keys);
}
.symbol {
  font-size: 1.4rem;
}
.mode {
  display: flex;
  flex-direction: column;
  align-items: center;
  width: 3rem;
  margin-left: 0.2rem;
  border-left: 1px solid var(--title-idle);
  padding-left: 0.5rem;
  color: var(--header-accent);
  font-size: 0.85rem;
  line-height: 1;
}
time {
  align-self: center;
  padding-right: 0.5rem;
  color: var(--header-dim);
  font-size: 0.8rem;
  line-height: 1.15;
  text-align: right;
}
</style>
