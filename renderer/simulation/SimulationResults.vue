<script setup lang="ts">
import { computed } from 'vue';
import type { Alarm } from '../../core/data/alarms';
import { formatDuration } from '../../core/data/duration';
import type { Finding } from '../../core/simulation/inspection';
import type { Job } from '../../core/simulation/job';
import type { Report } from '../../core/simulation/report';
import { cssColour, toolColour } from '../../core/simulation/view/colours';
import { blankText } from '../../core/simulation/wording';
import { alarmText, t } from '../i18n';
import { placeText, words } from './wording';

const props = defineProps<{
  job: Job;
  file: string;
  report: Report;
  alarm: Alarm | undefined;
  selected: Finding | undefined;
}>();
const emit = defineEmits<{
  select: [finding: Finding];
  open: [place: { file?: string; line?: number }];
}>();

/** A moment before the first tool would read as no tool for no time. */
const tools = computed(() =>
  props.report.tools.filter(({ tool, seconds }) => tool >= 0 || Math.round(seconds) > 0),
);
</script>

<template>
  <div class="results scrolling" data-testid="simulation-results" @mousedown.prevent>
    <button v-if="alarm" class="finding" @click="emit('open', alarm)">
      <b>{{ placeText(alarm, file) }}: {{ alarm.number }}</b> {{ alarmText(alarm) }}
    </button>
    <p v-else-if="report.findings.length === 0" class="good">{{ t('simulation.noFindings') }}</p>
    <button
      v-for="(finding, i) in report.findings"
      :key="i"
      class="finding"
      :aria-pressed="finding === selected"
      @click="emit('select', finding)"
      @dblclick="emit('open', finding)"
    >
      <b>{{ placeText(finding, file) }}</b> {{ words(`findings.${finding.kind}`) }}
    </button>
    <p v-for="notice in report.notices" :key="notice" class="notice">
      {{ words(`notices.${notice}`) }}
    </p>
    <p class="row total">
      <span>{{ words('sheet.time') }}</span><span>{{ formatDuration(report.seconds) }}</span>
    </p>
    <p v-for="{ tool, name, seconds } in tools" :key="tool" class="row">
      <i v-if="tool >= 0" :style="{ background: cssColour(toolColour(job, tool)) }" />
      <span class="clipped">{{ name || t('masks.noTool') }}</span><span>{{
        formatDuration(seconds)
      }}</span>
    </p>
    <p class="blank">{{ blankText(report.blank, words) }}</p>
  </div>
</template>

<style scoped>
.results {
  flex: 1;
  font-size: 0.8rem;
}
p,
.finding {
  min-height: var(--row-size);
  margin: 0;
  padding: 0.15rem 0.4rem;
}
.finding {
  display: block;
  width: 100%;
  border-bottom: 1px solid var(--rule);
  border-left: 0.25rem solid var(--alarm);
  background: var(--field);
  text-align: left;
  overflow-wrap: anywhere;
}
.finding[aria-pressed='true'] {
  background: var(--cursor);
}
b,
.total,
.good {
  font-weight: 600;
}
b {
  display: block;
}
.good {
  padding: 0.4rem;
  border-left: 0.25rem solid;
  background: var(--field);
  color: var(--good);
}
.notice {
  background: var(--typing);
}
.row {
  display: flex;
  align-items: center;
  gap: 0.35rem;
}
.row :last-child {
  margin-left: auto;
}
.total,
.blank {
  margin-top: 0.4rem;
}
.blank {
  color: var(--text-dim);
}
i {
  flex: none;
  width: 0.7rem;
  height: 0.7rem;
}
</style>
