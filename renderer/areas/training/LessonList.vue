<script setup lang="ts">
import { computed, ref } from 'vue';
import { useNavigation } from '../../frame/navigation';
import { useSoftkeys } from '../../frame/softkeys';
import { t } from '../../i18n';
import DataTable from '../../widgets/DataTable.vue';
import type { TableRow } from '../../widgets/fields';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { scoreText, stateText, useCourses, type CourseEntry } from './courses';
import NameDialog from './NameDialog.vue';
import StartAgainDialog from './StartAgainDialog.vue';
import { useTraining, worded } from './training';

const GROUP_ICONS = { milling: 'endMill', turning: 'insert', exercises: 'partDrawing' } as const;

const [training, navigation, courses] = [useTraining(), useNavigation(), useCourses()];
const dialog = ref<'add' | 'addAndStart' | 'startAgain'>();

const progressOf = ({ key }: CourseEntry) => training.trainee?.progress[key];
const current = computed(
  () => courses.value.find(({ key }) => key === training.cursor) ?? courses.value[0],
);

const columns = computed(() => [
  { title: t('training.columns.group'), widthRem: 9 },
  { title: t('training.columns.lesson'), wraps: true },
  { title: t('training.columns.state'), widthRem: 9 },
  { title: t('training.columns.bestScore'), widthRem: 6.5, isNumeric: true },
]);

function rowOf(entry: CourseEntry): TableRow {
  const { key, group, number, title } = entry;
  const progress = progressOf(entry);
  return {
    key,
    cells: [
      { icon: GROUP_ICONS[group], text: `${t(`training.groups.${group}`)} ${number}` },
      { text: worded(title) },
      { text: stateText(entry, progress), icon: progress?.isDone ? 'accept' : undefined },
      { text: scoreText(progress) },
    ],
  };
}

function showClass(): void {
  navigation.show('training', 'trainingClass');
}

async function start(): Promise<void> {
  dialog.value = training.trainee ? undefined : 'addAndStart';
  if (training.trainee && current.value) await training.start(current.value.course, false);
}

useSoftkeys({
  level: 'screen',
  vertical() {
    const isBegun = current.value !== undefined && progressOf(current.value) !== undefined;
    const asking = (name: 'add' | 'startAgain') => ({
      label: `trainingKeys.${name}`,
      opensSubmenu: true,
      press: () => (dialog.value = name),
    });
    return {
      1: { label: `trainingKeys.${isBegun ? 'resume' : 'start'}`, press: start },
      2: isBegun && asking('startAgain'),
      5: training.trainees.length > 0 && { label: 'trainingKeys.trainee', press: showClass },
      6: asking('add'),
    };
  },
});
</script>

<template>
  <ScreenWindow
    :title="
      training.trainee
        ? t('training.lessonsOf', { name: training.trainee.name })
        : t('softkeys.trainingLessons')
    "
  >
    <DataTable
      v-if="current"
      v-model:cursor="training.cursor"
      class="list"
      :columns="columns"
      :rows="courses.map(rowOf)"
      @open="start"
    />
    <p v-if="current">
      <b>{{ worded(current.title) }}</b>
      {{ worded(current.summary) }}
      <span>
        {{ current.stepCount > 0 ? t('training.guidedSteps', { count: current.stepCount }) : '' }}
        {{ current.hasExercise ? t('training.endsInExercise') : '' }}
      </span>
    </p>
    <StartAgainDialog
      v-if="dialog === 'startAgain' && current"
      :course="current.course"
      :title="current.title"
      @close="dialog = undefined"
    />
    <NameDialog
      v-else-if="dialog"
      @stored="dialog === 'add' ? (dialog = undefined) : start()"
      @cancel="dialog = undefined"
    />
  </ScreenWindow>
</template>

<style scoped>
.list {
  flex: 1;
}
p {
  display: grid;
  flex: none;
  align-content: start;
  min-height: 5.6rem;
  margin: 0;
  padding: 0.4rem 0.6rem;
  border-top: 1px solid var(--gap);
  overflow-wrap: anywhere;
}
b {
  font-weight: 600;
}
span {
  color: var(--text-dim);
}
</style>
