<script setup lang="ts">
import { computed } from 'vue';
import { useTraining } from '../areas/training/training';
import { t } from '../i18n';
import { useScreenKeyboard } from '../keyboard/screen-keyboard';
import { usePreferences } from '../station/preferences';
import AppIcon from '../widgets/AppIcon.vue';
import { useDialogLine } from './dialog-line';
import { useNavigation } from './navigation';
import { useSoftkeyBars } from './softkeys';

const [line, bars] = [useDialogLine(), useSoftkeyBars()];
const [keyboard, preferences] = [useScreenKeyboard(), usePreferences()];
const [navigation, training] = [useNavigation(), useTraining()];
const showsWay = computed(() => !line.text && !navigation.hasLookedAround && !training.running);
const isPanelShown = computed(() => preferences.current.isPanelShown);
const panelAction = computed(() => (isPanelShown.value ? 'hidePanel' : 'showPanel'));
</script>

<template>
  <div class="dialog-line" :class="{ complaint: line.isComplaint }">
    <button
      :aria-label="t('header.recall')"
      :disabled="!bars.recall"
      @mousedown.prevent
      @click="bars.recall?.()"
    >
      <AppIcon name="recall" />
    </button>
    <span class="clipped text" data-testid="dialog-line" role="status" :title="line.text">{{
      line.text
    }}</span>
    <span v-if="showsWay" class="clipped text way">{{ t('header.way') }}</span>
    <button
      class="switch"
      :aria-label="t('touch.keyboard')"
      :title="t('touch.keyboard')"
      :aria-pressed="keyboard.isShown"
      @mousedown.prevent
      @click="keyboard.toggle"
    >
      <AppIcon name="keyboard" />
    </button>
    <button
      class="switch"
      :data-key="panelAction"
      :aria-label="t(`touch.${panelAction}`)"
      :title="t(`touch.${panelAction}`)"
      @mousedown.prevent
      @click="preferences.change({ isPanelShown: !isPanelShown })"
    >
      <AppIcon :name="panelAction" />
    </button>
    <button
      data-key="extend"
      :aria-label="t('header.extend')"
      :disabled="!bars.canExtend"
      @mousedown.prevent
      @click="bars.extend"
    >
      <AppIcon name="extend" />
    </button>
  </div>
</template>

<style scoped>
.dialog-line {
  display: grid;
  grid-area: 5 / 1;
  grid-template: minmax(0, 1fr) / auto minmax(0, 1fr) auto auto auto;
  align-items: center;
  border-top: 1px solid var(--gap);
  background: var(--status-rows);
  font-size: 0.9rem;
}
.complaint {
  background: var(--invalid);
}
.text {
  grid-area: 1 / 2;
  padding: 0 0.4rem;
}
.way {
  color: var(--text-dim);
}
/* The line is high enough for two there. */
.large-keys .text {
  display: -webkit-box;
  font-size: min(1em, 16px);
  line-height: 1.15;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
button {
  width: max(2.4rem, var(--key-size));
  height: 100%;
  background: var(--softkey);
  box-shadow: var(--softkey-bevel);
  color: var(--softkey-text);
}
button:first-child {
  grid-area: 1 / 1;
}
button:disabled {
  visibility: hidden;
}
.switch {
  width: max(2rem, var(--key-size));
  background: none;
  color: var(--text-dim);
  font-size: max(1em, 16px);
}
.switch[aria-pressed='true'] {
  background: var(--softkey-selected);
  color: white;
}
</style>
