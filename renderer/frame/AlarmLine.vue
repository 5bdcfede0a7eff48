<script setup lang="ts">
import { computed } from 'vue';
import { noteText, t } from '../i18n';
import { useStation } from '../station/station';
import AppIcon from '../widgets/AppIcon.vue';
import { CLEARING_ICONS, locatedAlarmText } from './alarm-display';
import { useNavigation } from './navigation';

const [navigation, station] = [useNavigation(), useStation()];
const alarm = computed(() => station.status.alarms[0]);
const text = computed(() => {
  if (!alarm.value) return '';
  const { channel } = alarm.value;
  const located = locatedAlarmText(alarm.value);
  const namesChannel = channel !== undefined && station.status.channels.length > 1;
  return namesChannel ? t('diagnostics.inChannel', { channel, text: located }) : located;
});
</script>

<template>
  <div class="alarm-line" data-testid="alarm-line" role="status">
    <button
      v-if="alarm"
      class="alarm"
      :title="`${t(`diagnostics.clearedBy.${alarm.clearing}`)} ${t('diagnostics.openHelp')}`"
      @mousedown.prevent
      @click="navigation.show('diagnostics', 'alarms')"
    >
      <span class="number">{{ alarm.number }}</span>
      <AppIcon :name="CLEARING_ICONS[alarm.clearing]" />
      <span class="text">{{ text }}</span>
      <AppIcon v-if="station.status.alarms.length > 1" name="more" />
    </button>
    <span v-else-if="station.status.message" class="text message">{{
      noteText(station.status.message)
    }}</span>
  </div>
</template>

<style scoped>
.alarm-line {
  display: flex;
  align-items: center;
  margin: 0.15rem 0;
  overflow: hidden;
  background: var(--message-line);
  font-size: 0.9rem;
}
.alarm {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 0.4rem;
  height: 100%;
  background: white;
  color: var(--alarm);
  text-align: left;
}
.number {
  display: grid;
  align-self: stretch;
  place-items: center;
  padding: 0 0.5rem;
  background: var(--alarm);
  color: white;
  font-size: 1rem;
  font-weight: 600;
}
.text {
  display: -webkit-box;
  flex: 1;
  overflow: hidden;
  line-height: 1.15;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.message {
  padding: 0 0.6rem;
  color: var(--message);
}
</style>
