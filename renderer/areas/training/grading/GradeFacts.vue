<script setup lang="ts">
import { computed } from 'vue';
import { formatDuration } from '../../../../core/data/duration';
import { cssColour } from '../../../../core/simulation/view/colours';
import type { Words } from '../../../../core/simulation/wording';
import { DEVIATION_COLOURS, type Graded } from '../../../../core/training/grading/grade';
import { PENALTY } from '../../../../core/training/grading/score';
import {
  deviationHeading,
  deviationPosition,
  deviationSize,
} from '../../../../core/training/grading/wording';
import { alarmText, t } from '../../../i18n';
import { placeText } from '../../../simulation/wording';

/** An alarm, a finding or a deviation. */
export interface Fault {
  readonly cause: object;
  readonly heading: string;
  readonly texts: readonly string[];
  readonly colour?: string;
  readonly place: { readonly file: string; readonly line: number } | undefined;
}

const props = defineProps<{ graded: Graded }>();
const selected = defineModel<Fault>();
const emit = defineEmits<{ open: [] }>();

const words: Words = (key, parameters = {}) => t(`grading.${key}`, parameters);

const faults = computed((): Fault[] => {
  const { grade, file, picture } = props.graded;
  const alarms = (grade.alarm ? [grade.alarm] : []).map((alarm) => ({
    cause: alarm,
    heading: `${placeText(alarm, file)}: ${alarm.number}`,
    texts: [alarmText(alarm)],
    place: { file: alarm.file ?? file, line: alarm.line ?? 1 },
  }));
  const findings = grade.findings.map((finding) => ({
    cause: finding,
    heading: placeText(finding, file),
    texts: [t(`simulation.findings.${finding.kind}`)],
    place: finding,
  }));
  const deviations = grade.deviations.map((deviation) => ({
    cause: deviation,
    heading: deviationHeading(deviation, words),
    texts: [
      deviationSize(deviation, words),
      deviationPosition(deviation, picture.job.technology),
      ...(deviation.cutBy ? [words('cutBy', { place: placeText(deviation.cutBy, file) })] : []),
    ],
    colour: cssColour(DEVIATION_COLOURS[deviation.kind]),
    place: deviation.cutBy,
  }));
  return [...alarms, ...findings, ...deviations];
});
</script>

<template>
  <div class="facts" data-testid="grade">
    <p class="verdict" :class="{ good: graded.grade.hasPassed }" role="status">
      <b>{{ words(graded.grade.hasPassed ? 'passed' : 'notPassed') }}</b>
      {{ words('score', { score: graded.grade.score }) }}
    </p>
    <dl>
      <dt>{{ words('time') }}</dt>
      <dd>{{ formatDuration(graded.grade.seconds) }}</dd>
      <dt>{{ words('modelTime') }}</dt>
      <dd>{{ formatDuration(graded.grade.modelSeconds) }}</dd>
    </dl>
    <div class="scrolling" tabindex="0">
      <button
        v-for="(fault, i) in faults"
        :key="i"
        :style="{ borderLeftColor: fault.colour }"
        :aria-pressed="fault.cause === selected?.cause"
        @click="selected = fault"
        @dblclick="emit('open')"
      >
        <b>{{ fault.heading }}</b>
        <span v-for="text in fault.texts" :key="text">{{ text }}</span>
      </button>
      <p v-if="graded.grade.deviations.length === 0">
        {{ words('allRight', { tolerance: graded.picture.toleranceMm }) }}
      </p>
      <p v-if="graded.grade.findings.length === 0">{{ t('simulation.noFindings') }}</p>
      <p v-if="!graded.grade.hasPassed" class="rule">{{ words('rule', PENALTY) }}</p>
    </div>
  </div>
</template>

<style scoped>
.facts {
  display: flex;
  flex-direction: column;
  font-size: 0.85rem;
}
.scrolling {
  flex: 1;
}
p,
dl,
button {
  margin: 0;
  padding: 0.25rem 0.5rem;
}
.verdict {
  padding: 0.5rem;
  background: var(--alarm);
  color: var(--field);
  font-size: 1.1rem;
}
.verdict b {
  font-size: 1.35rem;
}
.good {
  background: var(--good);
}
dl {
  display: grid;
  grid-template-columns: 1fr auto;
  border-bottom: 1px solid var(--rule);
}
dd {
  margin: 0;
}
button {
  width: 100%;
  border-bottom: 1px solid var(--rule);
  border-left: 0.3rem solid var(--caution);
  background: var(--field);
  text-align: left;
  overflow-wrap: anywhere;
}
button[aria-pressed='true'] {
  background: var(--cursor);
}
button,
b,
span {
  display: block;
}
b {
  font-weight: 600;
}
.rule {
  color: var(--text-dim);
  font-size: 0.75rem;
}
</style>
