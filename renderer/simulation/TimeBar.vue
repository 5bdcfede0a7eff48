<script setup lang="ts">
import { computed } from 'vue';
import { formatDuration } from '../../core/data/duration';
import type { Finding } from '../../core/simulation/inspection';
import type { Job } from '../../core/simulation/job';
import { cssColour, toolColour } from '../../core/simulation/view/colours';
import { momentAt, moveAt } from '../../core/simulation/timeline';
import { t } from '../i18n';

const props = defineProps<{
  job: Job;
  durationS: number;
  timeS: number;
  speed: number;
  findings: readonly Finding[];
}>();
const emit = defineEmits<{ scrub: [timeS: number] }>();

const STEPS = 1000;
const COLOUR_SAMPLES = 200;

/** Each stretch has the colour of its tool. */
const background = computed(() => {
  const { job, durationS } = props;
  if (durationS === 0) return undefined;
  const stops = Array.from({ length: COLOUR_SAMPLES }, (_, i) => {
    const { tool } = job.stance(
      moveAt(job, momentAt(job, ((i + 0.5) * durationS) / COLOUR_SAMPLES)),
    );
    const [from, to] = [i, i + 1].map((sample) => (100 * sample) / COLOUR_SAMPLES);
    return `${tool < 0 ? 'var(--gap)' : cssColour(toolColour(job, tool))} ${from}% ${to}%`;
  });
  return `linear-gradient(to right, ${stops.join()})`;
});

function scrub({ target }: Event): void {
  emit('scrub', (Number((target as HTMLInputElement).value) * props.durationS) / STEPS);
}
</script>

<template>
  <div class="time-bar">
    <span data-testid="simulated-time">{{ formatDuration(timeS) }}</span>
    <div class="track" :style="{ background }">
      <i
        v-for="({ point }, i) in findings"
        :key="i"
        :style="{ left: `${(100 * job.timeS(point)) / (durationS || 1)}%` }"
      />
      <input
        type="range"
        :max="STEPS"
        :value="(STEPS * timeS) / (durationS || 1)"
        :aria-label="t('simulation.timeBar')"
        @input="scrub"
      />
    </div>
    <span>×{{ speed }}</span>
  </div>
</template>

<style scoped>
.time-bar {
  display: grid;
  grid-template-columns: 3.8rem minmax(0, 1fr) 3rem;
  align-items: center;
  gap: 0.5rem;
  height: max(1.9rem, var(--row-size));
  padding: 0 0.5rem;
  font-size: 0.9rem;
}
.track {
  position: relative;
  height: 0.6rem;
  background: var(--gap);
}
i {
  position: absolute;
  top: -0.3rem;
  width: 0.2rem;
  height: 1.2rem;
  background: var(--alarm);
}
input {
  position: absolute;
  inset: 50% -0.35rem auto;
  width: calc(100% + 0.7rem);
  height: max(1.9rem, var(--row-size));
  translate: 0 -50%;
  touch-action: none;
  outline: none;
  appearance: none;
  cursor: pointer;
}
input::-webkit-slider-thumb {
  width: 0.7rem;
  height: 1.4rem;
  border: 1px solid white;
  border-radius: 0.15rem;
  background: var(--housing);
  appearance: none;
}
input:focus::-webkit-slider-thumb {
  background: #e08c00;
}
</style>
