<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../i18n';
import { useOperations } from '../station/operations';
import { useStation } from '../station/station';

const [station, operations] = [useStation(), useOperations()];

const tabs = computed(() => {
  const { channels, alarms } = station.status;
  return channels.map(({ number, activity }) => ({
    number,
    activity,
    alarm: alarms.find(({ channel }) => channel === number)?.number,
  }));
});
</script>

<template>
  <div class="tabs">
    <button
      v-for="{ number, activity, alarm } in tabs"
      :key="number"
      :aria-pressed="number === station.channelNumber"
      :data-testid="`channel-${number}`"
      tabindex="-1"
      @mousedown.prevent
      @click="operations.selectChannel(number)"
    >
      <span class="lamp" :class="activity" />
      <b>{{ t('header.channelName', { number }) }}</b>
      <span v-if="tabs.length <= 2">{{ t(`header.channel.${activity}`) }}</span>
      <span v-if="alarm" class="alarm">{{ alarm }}</span>
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  font-family: var(--font-keys);
  font-size: 0.85rem;
}
button {
  display: flex;
  align-items: center;
  gap: 0.3rem;
  min-height: var(--row-size);
  padding: 0 0.5rem;
  border-left: 1px solid var(--gap);
}
[aria-pressed='true'] {
  background: var(--title);
  color: white;
}
b {
  font-weight: 600;
}
.lamp {
  width: 0.6rem;
  height: 0.6rem;
  border: 1px solid;
  border-radius: 50%;
}
.active {
  background: var(--good-on-dark);
}
.interrupted {
  background: var(--caution);
}
.alarm {
  padding: 0 0.25rem;
  background: var(--alarm);
  color: white;
  line-height: 1.1rem;
}
</style>
