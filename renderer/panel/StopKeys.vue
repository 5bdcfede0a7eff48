<script setup lang="ts">
import { useNavigation } from '../frame/navigation';
import { t } from '../i18n';
import { useOperations } from '../station/operations';
import EmergencyStop from './EmergencyStop.vue';
import PanelKey from './PanelKey.vue';

/** What stays of the control panel while it is hidden. */
const [navigation, operations] = [useNavigation(), useOperations()];
</script>

<template>
  <aside class="stop-keys" :aria-label="t('touch.stopKeys')">
    <PanelKey data-key="menuSelect" :label="t('panel.menuSelect')" @click="navigation.toggleMenu" />
    <PanelKey
      data-key="cancelAlarm"
      :label="t('panel.alarmCancel')"
      @click="operations.cancelAlarm"
    />
    <PanelKey data-key="reset" :label="t('panel.reset')" @click="operations.reset" />
    <PanelKey
      data-key="cycleStop"
      colour="red"
      :label="t('panel.cycleStop')"
      @click="operations.cycleStop"
    />
    <EmergencyStop />
  </aside>
</template>

<style scoped>
.stop-keys {
  --emergency-size: max(2.3rem, var(--key-size));
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(4, 3.4rem) auto;
  gap: 0.2rem;
  padding: 1px 0.2rem;
}
</style>
