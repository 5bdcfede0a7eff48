<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Trainee } from '../../../core/kernel/requests/training';
import { useNavigation } from '../../frame/navigation';
import { useSoftkeys } from '../../frame/softkeys';
import { currentLanguage, t } from '../../i18n';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import type { TableCell, TableRow } from '../../widgets/fields';
import ModalDialog from '../../widgets/ModalDialog.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { stateText, useCourses, type CourseEntry } from './courses';
import NameDialog from './NameDialog.vue';
import { useTraining, worded } from './training';

const WIDTH_REM = { name: 8, done: 3.6, course: 2.5 };

const [station, training, navigation] = [useStation(), useTraining(), useNavigation()];
const courses = useCourses();
const dialog = ref<'add' | 'rename' | 'remove'>();
const cursor = ref(training.trainee && String(training.trainee.id));

const trainees = computed(() =>
  training.trainees.toSorted((a, b) => a.name.localeCompare(b.name, currentLanguage())),
);
const current = computed(
  () => trainees.value.find(({ id }) => String(id) === cursor.value) ?? trainees.value[0],
);

const columns = computed(() => [
  { title: t('training.columns.trainee') },
  { title: t('training.columns.done'), widthRem: WIDTH_REM.done, isNumeric: true },
  ...courses.value.map(({ group, number, title }) => ({
    title: t(`training.shortGroups.${group}`, { number }),
    hint: worded(title),
    widthRem: WIDTH_REM.course,
    isNumeric: true,
  })),
]);
const leastWidth = computed(
  () => `${WIDTH_REM.name + WIDTH_REM.done + WIDTH_REM.course * courses.value.length}rem`,
);

function cellOf({ progress }: Trainee, entry: CourseEntry): TableCell {
  const own = progress[entry.key];
  const hint = `${worded(entry.title)}: ${stateText(entry, own)}`;
  if (!own) return { hint };
  if (own.bestScore !== undefined)
    return { hint, text: String(own.bestScore), tone: own.isDone ? undefined : 'caution' };
  return own.isDone ? { hint, icon: 'accept' } : { hint, text: '…' };
}

function rowOf(trainee: Trainee): TableRow {
  const done = courses.value.filter(({ key }) => trainee.progress[key]?.isDone);
  return {
    key: String(trainee.id),
    isActive: trainee.id === training.trainee?.id,
    cells: [
      { text: trainee.name, hint: trainee.name },
      { text: `${done.length}/${courses.value.length}` },
      ...courses.value.map((entry) => cellOf(trainee, entry)),
    ],
  };
}

async function choose(): Promise<void> {
  if (!current.value) return;
  const reply = await station.ask({ kind: 'chooseTrainee', id: current.value.id });
  if (reply.isOk) navigation.show('training', 'trainingLessons');
}

async function remove({ id }: Trainee): Promise<void> {
  dialog.value = undefined;
  await station.ask({ kind: 'removeTrainee', id });
}

function onNamed(): void {
  if (dialog.value === 'add') cursor.value = String(training.trainee?.id);
  dialog.value = undefined;
}

useSoftkeys({
  level: 'screen',
  vertical() {
    const asking = (name: 'add' | 'rename' | 'remove') => ({
      label: `trainingKeys.${name}`,
      opensSubmenu: true,
      isDisabled: name !== 'add' && !current.value,
      press: () => (dialog.value = name),
    });
    return {
      1: { label: 'trainingKeys.choose', isDisabled: !current.value, press: choose },
      3: asking('rename'),
      4: asking('remove'),
      6: asking('add'),
    };
  },
});
</script>

<template>
  <ScreenWindow :title="t('training.classTitle')">
    <DataTable
      v-if="current"
      v-model:cursor="cursor"
      class="list"
      :style="{ '--least-width': leastWidth }"
      :columns="columns"
      :rows="trainees.map(rowOf)"
      @open="choose"
    />
    <p>{{ t(current ? 'training.classKey' : 'training.noTrainees') }}</p>
    <ModalDialog
      v-if="dialog === 'remove' && current"
      :title="t('softkeys.trainingKeys.remove')"
      :text="t('training.confirmRemove', { name: current.name })"
      @accept="remove(current)"
      @cancel="dialog = undefined"
    />
    <NameDialog
      v-else-if="dialog"
      :trainee="dialog === 'rename' ? current : undefined"
      @stored="onNamed"
      @cancel="dialog = undefined"
    />
  </ScreenWindow>
</template>

<style scoped>
.list {
  flex: 1;
}
.list :deep(table) {
  min-width: var(--least-width);
}
p {
  margin: 0.4rem 0.6rem;
  color: var(--text-dim);
  font-size: 0.9rem;
}
</style>
