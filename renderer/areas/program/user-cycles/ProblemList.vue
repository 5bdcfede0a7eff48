<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue';
import type { Place } from '../../../../core/user-cycles/problems';
import { fileName } from '../../../format';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import DataTable from '../../../widgets/DataTable.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { useUserCycles } from './user-cycles';
import { placedProblemText, problemText } from './wording';

/** The cursor starts at the first problem from this place on. */
const props = defineProps<{ from: Place | undefined }>();
const emit = defineEmits<{ open: [place: Place]; close: [] }>();

const { problems } = useUserCycles();
const first = problems.findIndex(
  ({ file, line }) => file === props.from?.file && line >= props.from.line,
);
const cursor = ref<string | undefined>(String(Math.max(first, 0)));
const current = computed(() => problems[Number(cursor.value)]);

const columns = computed(() => [
  { title: t('userCycles.file'), widthRem: 10.5 },
  { title: t('userCycles.line'), widthRem: 3.4, isNumeric: true },
  { title: t('userCycles.problem') },
]);
const rows = computed(() =>
  problems.map((problem, index) => ({
    key: String(index),
    cells: [fileName(problem.file), String(problem.line), problemText(problem)].map((text) => ({
      text,
    })),
  })),
);

const open = () => current.value && emit('open', current.value);
const close = () => emit('close');

useSoftkeys({
  level: 'dialog',
  horizontal: () => ({}),
  vertical: () => ({ 1: { label: 'goToLine', press: open }, 8: { label: 'back', press: close } }),
  recall: () => close,
});

const focusedBefore = document.activeElement as HTMLElement | null;
onUnmounted(() => focusedBefore?.focus());
</script>

<template>
  <ScreenWindow
    class="problems"
    data-testid="user-problems"
    :title="t('userCycles.problemsTitle')"
    @keydown.esc.prevent="close"
  >
    <DataTable
      v-model:cursor="cursor"
      :columns="columns"
      :rows="rows"
      @open="open"
      @close="close"
    />
    <p v-if="current">{{ placedProblemText(current) }}</p>
  </ScreenWindow>
</template>

<style scoped>
.problems {
  position: absolute;
  z-index: 20;
  inset: 0;
}
p {
  min-height: 2.8rem;
  margin: 0;
  padding: 0.2rem 0.5rem;
  border-top: 1px solid var(--gap);
  font-size: 0.9rem;
  overflow-wrap: anywhere;
}
</style>
