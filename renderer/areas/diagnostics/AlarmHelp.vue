<script setup lang="ts">
import { computed } from 'vue';
import type { Alarm } from '../../../core/data/alarms';
import { programPath } from '../../format';
import { CLEARING_ICONS } from '../../frame/alarm-display';
import { alarmHelpOf } from '../../frame/alarm-help';
import { alarmText, t } from '../../i18n';
import AppIcon from '../../widgets/AppIcon.vue';

const props = defineProps<{ alarm: Alarm }>();
const help = computed(() => alarmHelpOf(props.alarm));
</script>

<template>
  <dl data-testid="alarm-help">
    <dt class="heading">{{ alarm.number }}</dt>
    <dd class="heading">{{ alarmText(alarm) }}</dd>
    <template v-if="alarm.file">
      <dt>{{ t('diagnostics.place') }}</dt>
      <dd>
        {{ t('diagnostics.fileAndLine', { file: programPath(alarm.file), line: alarm.line }) }}
      </dd>
    </template>
    <template v-for="(text, part) in help" :key="part">
      <dt>{{ t(`diagnostics.${part}`) }}</dt>
      <dd><AppIcon v-if="part === 'goOn'" :name="CLEARING_ICONS[alarm.clearing]" /> {{ text }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  flex: none;
  grid-template-columns: minmax(5rem, auto) minmax(0, 1fr);
  gap: 0.35rem 0.5rem;
  max-height: 60%;
  margin: 0;
  padding: 0.7rem 0.8rem;
  overflow-y: auto;
  border-top: 1px solid var(--rule);
  background: var(--field);
  font-size: 0.95rem;
  user-select: text;
}
dt {
  color: var(--text-dim);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
}
.heading {
  color: var(--alarm);
  font-weight: 600;
}
</style>
