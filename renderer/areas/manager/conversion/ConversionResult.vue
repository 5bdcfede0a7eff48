<script setup lang="ts">
import { computed } from 'vue';
import type { Alarm, Note } from '../../../../core/data/alarms';
import type { Refusal } from '../../../../core/kernel/refusal';
import type {
  ConversionReport,
  ConversionTarget,
} from '../../../../core/kernel/requests/conversion';
import { fileName } from '../../../format';
import { alarmRemedy, alarmText, noteText, refusalText, t } from '../../../i18n';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { colouredPieces } from '../../program/syntax-colours';
import { useEditor } from '../../program/editor';

const props = defineProps<{
  kind: ConversionTarget['kind'];
  report: ConversionReport | undefined;
  refusal: Refusal | undefined;
  isRunning: boolean;
}>();

interface Finding {
  readonly tone: 'alarm' | 'caution' | 'good';
  readonly text: string;
  readonly place?: Alarm | Note;
}

function findingsOf({ alarm, differences, warnings, lineCount }: ConversionReport): Finding[] {
  const noted = (tone: Finding['tone']) => (note: Note) => ({
    tone,
    text: noteText(note),
    place: note,
  });
  const all = [...differences.map(noted('alarm')), ...warnings.map(noted('caution'))];
  if (alarm)
    return [
      {
        tone: 'alarm',
        text: `${alarm.number} ${alarmText(alarm)}. ${alarmRemedy(alarm)}`,
        place: alarm,
      },
      ...all,
    ];
  if (differences.length > 0) return all;
  return [{ tone: 'good', text: t(`conversion.done.${props.kind}`, { count: lineCount }) }, ...all];
}

const findings = computed((): Finding[] => {
  if (props.refusal) return [{ tone: 'alarm', text: refusalText(props.refusal) }];
  return props.report ? findingsOf(props.report) : [];
});
const hiddenCount = computed(() =>
  props.report ? props.report.lineCount - props.report.firstLines.length : 0,
);
const dialect = computed(() => (props.kind === 'convert' ? 'sinumerik' : 'system800'));
</script>

<template>
  <ScreenWindow :title="t('conversion.result')" is-idle>
    <p v-if="findings.length === 0">
      {{ t(isRunning ? 'conversion.running' : 'conversion.notYet') }}
    </p>
    <ul v-else class="scrolling" data-testid="conversion-findings">
      <li v-for="({ tone, text, place }, i) in findings" :key="i" :class="tone">
        <button v-if="place?.file" type="button" @click="useEditor().open(place.file, place.line)">
          {{ fileName(place.file) }}:{{ place.line }}
        </button>
        {{ text }}
      </li>
    </ul>
    <div
      v-if="report?.lineCount"
      class="scrolling lines"
      tabindex="0"
      data-testid="conversion-text"
    >
      <div v-for="(line, i) in report.firstLines" :key="i">
        <span
          v-for="(piece, k) in colouredPieces(line, dialect)"
          :key="k"
          :style="{ color: piece.colour }"
          >{{ piece.text }}</span
        >
      </div>
      <p v-if="hiddenCount > 0">{{ t('conversion.moreLines', { count: hiddenCount }) }}</p>
    </div>
  </ScreenWindow>
</template>

<style scoped>
p {
  margin: 0.7rem;
  color: var(--text-dim);
}
ul {
  flex: none;
  max-height: 45%;
  margin: 0;
  padding: 0.3rem;
  list-style: none;
}
li {
  margin: 0.15rem 0;
  padding: 0.15rem 0.4rem;
  border-left: 0.3rem solid var(--good);
  overflow-wrap: anywhere;
}
.alarm {
  border-color: var(--alarm);
  color: var(--alarm);
}
.caution {
  border-color: var(--caution);
}
button {
  padding: 0;
  border: none;
  background: none;
  color: inherit;
  font: inherit;
  text-decoration: underline;
  cursor: pointer;
}
.lines {
  flex: 1;
  min-height: 0;
  padding: 0.2rem 0.5rem;
  background: var(--field);
  font-family: var(--font-code);
  font-size: 0.85rem;
  white-space: pre;
}
</style>
