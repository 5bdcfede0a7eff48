<script setup lang="ts">
import { computed } from 'vue';
import { programPath } from '../format';
import { noteText, t } from '../i18n';
import { useStation } from '../station/station';
import AppIcon from '../widgets/AppIcon.vue';
import ChannelTabs from './ChannelTabs.vue';
import { activeTags } from './program-controls';

const CHANNEL_ICONS = { reset: 'reset', active: 'cycleStart', interrupted: 'cycleStop' } as const;

const station = useStation();

const tags = computed(() => activeTags(station.status.controls));
const dialect = computed(() => station.status.block?.dialect);
const hasChannels = computed(() => station.status.channels.length > 1);

const reason = computed(() => {
  const { stopReason, waitReason, awaitedChannels, warnings, hasFinished } = station.status;
  if (stopReason) return t(`header.stop.${stopReason}`);
  if (waitReason) return t(`header.wait.${waitReason}`, { channels: awaitedChannels.join(', ') });
  const warning = warnings.at(-1);
  if (warning) return noteText(warning);
  return hasFinished ? t('header.finished') : undefined;
});
</script>

<template>
  <div class="rows">
    <div class="program">
      <div class="clipped path" data-testid="selected-program">
        {{ station.selectedProgram ? programPath(station.selectedProgram) : t('header.noProgram') }}
      </div>
      <span v-if="dialect" class="tag dialect" data-testid="selected-dialect">{{
        t(`dialects.names.${dialect}`)
      }}</span>
      <ChannelTabs v-if="hasChannels" />
    </div>
    <div class="channel">
      <span class="state" :class="station.status.channel">
        <AppIcon :name="CHANNEL_ICONS[station.status.channel]" />
        <span data-testid="channel-state">{{ t(`header.channel.${station.status.channel}`) }}</span>
      </span>
      <span v-for="tag in tags" :key="tag" class="tag" data-testid="control-tag">{{ tag }}</span>
      <span v-if="reason" class="clipped reason" data-testid="stop-reason">{{ reason }}</span>
    </div>
  </div>
</template>

<style scoped>
.rows {
  background: var(--status-rows);
  font-size: 0.9rem;
  line-height: 1.4rem;
}
.program {
  display: flex;
  border-bottom: 1px solid var(--gap);
}
.path {
  flex: 1;
  align-self: center;
  padding: 0 0.5rem;
}
.channel {
  display: flex;
  align-items: center;
  gap: 0.3rem;
  height: 1.5rem;
}
.state {
  display: flex;
  flex: none;
  align-items: center;
  gap: 0.3rem;
  min-width: 7.5rem;
  height: 100%;
  padding: 0 0.5rem;
  font-weight: 600;
}
.active {
  background: var(--good);
  color: white;
}
.interrupted {
  background: var(--caution);
}
.tag {
  padding: 0 0.35rem;
  background: var(--title);
  color: white;
  font-size: 0.8rem;
  font-weight: 600;
  line-height: 1.15rem;
}
.dialect {
  flex: none;
  align-self: center;
  margin-right: 0.3rem;
}
.reason {
  margin-left: auto;
  padding: 0 0.5rem;
}
</style>
