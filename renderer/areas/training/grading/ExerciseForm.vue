<script setup lang="ts">
import { computed, onScopeDispose, ref } from 'vue';
import type { ExerciseDraft } from '../../../../core/kernel/requests/grading';
import { TOLERANCE_MM, wordingIn, type Exercise } from '../../../../core/training/exercise';
import { programPath } from '../../../format';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys, type Softkeys } from '../../../frame/softkeys';
import { currentLanguage, t } from '../../../i18n';
import { useStation } from '../../../station/station';
import { useFieldGroup } from '../../../widgets/field-group';
import { keep, numberField, type FormRow } from '../../../widgets/fields';
import InputForm from '../../../widgets/InputForm.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { textRow } from '../../manager/text-row';
import SetupNote from '../../setup/SetupNote.vue';
import ProgramChoice from './ProgramChoice.vue';

const props = defineProps<{ stored?: { name: string; exercise: Exercise } }>();
const emit = defineEmits<{ saved: [name: string]; cancel: [] }>();

const [station, dialogLine, commitFields] = [useStation(), useDialogLine(), useFieldGroup()];
const before = props.stored?.exercise;
const language = currentLanguage();
const title = ref(before ? wordingIn(before.title, language) : '');
const task = ref(before ? wordingIn(before.task, language) : '');
const toleranceMm = ref(before?.toleranceMm ?? TOLERANCE_MM.usual);
const tools = ref('usedTools');
const files = ref<Pick<ExerciseDraft, 'solution' | 'start'>>({});
const choosing = ref<'solution' | 'start'>();
const isSaving = ref(false);

function setTolerance(wantedMm: number): boolean {
  const { smallest, largest } = TOLERANCE_MM;
  const isUsable = wantedMm >= smallest && wantedMm <= largest;
  if (isUsable) toleranceMm.value = wantedMm;
  else dialogLine.complain(t('grading.teacher.toleranceRange', { smallest, largest }));
  return isUsable;
}

const rows = computed((): FormRow[] => {
  const choices = ['usedTools', 'allTools'].map((value) => ({
    value,
    label: t(`grading.teacher.${value}`),
  }));
  const commit = keep((value: string) => (tools.value = value));
  const toolRow = {
    field: { name: t('grading.teacher.tools'), text: tools.value, choices, commit },
  };
  return [
    textRow(t('grading.teacher.exerciseTitle'), title),
    {
      field: numberField(t('grading.teacher.tolerance'), toleranceMm.value, setTolerance),
      unit: 'mm',
    },
    // A stored exercise keeps its tools until it gets another solution.
    ...(before && !files.value.solution ? [] : [toolRow]),
  ];
});

function nameOf(which: 'solution' | 'start'): string | undefined {
  const file = files.value[which];
  if (file === undefined) return before?.[which]?.[0]?.name;
  return file === null ? undefined : programPath(file);
}

function take(file: string): void {
  if (choosing.value) files.value[choosing.value] = file;
  choosing.value = undefined;
}

async function save(): Promise<void> {
  if (!(await commitFields())) return;
  const draft = {
    language,
    title: title.value,
    task: task.value,
    toleranceMm: toleranceMm.value,
    givesAllTools: tools.value === 'allTools',
    ...files.value,
  };
  isSaving.value = true;
  dialogLine.tell(t('grading.teacher.checking'));
  const reply = await station.ask({ kind: 'saveExercise', name: props.stored?.name, draft });
  isSaving.value = false;
  if (reply.isOk) emit('saved', reply.value);
}

onScopeDispose(() => {
  if (isSaving.value) void station.ask({ kind: 'cancelGrading' });
});

const cancel = () => emit('cancel');
useSoftkeys({
  level: 'screen',
  vertical: (): Softkeys => ({
    1: { label: 'chooseSolution', opensSubmenu: true, press: () => (choosing.value = 'solution') },
    2: { label: 'chooseStart', opensSubmenu: true, press: () => (choosing.value = 'start') },
    3: nameOf('start') !== undefined && {
      label: 'removeStart',
      press: () => (files.value.start = null),
    },
    7: { label: 'cancel', icon: 'cancel', press: cancel },
    8: { label: 'accept', icon: 'accept', isDisabled: isSaving.value, press: save },
  }),
  recall: () => cancel,
});
</script>

<template>
  <ScreenWindow :title="t(`grading.teacher.${stored ? 'editTitle' : 'newTitle'}`)">
    <InputForm :rows="rows" />
    <div class="rest">
      <span>{{ t('grading.teacher.solution') }}</span>
      <button class="clipped" data-testid="solution" @click="choosing = 'solution'">
        {{ nameOf('solution') ?? t('grading.teacher.notChosen') }}
      </button>
      <span>{{ t('grading.teacher.start') }}</span>
      <button class="clipped" @click="choosing = 'start'">
        {{ nameOf('start') ?? t('grading.teacher.noStart') }}
      </button>
      <label for="exercise-task">{{ t('grading.teacher.task') }}</label>
      <textarea id="exercise-task" v-model="task" maxlength="10000" spellcheck="false" />
    </div>
    <SetupNote>{{ t('grading.teacher.hint') }}</SetupNote>
    <ProgramChoice
      v-if="choosing"
      :title="t(`grading.teacher.${choosing}`)"
      @chosen="take"
      @cancel="choosing = undefined"
    />
  </ScreenWindow>
</template>

<style scoped>
.rest {
  display: grid;
  flex: 1;
  grid-template: 1.8rem 1.8rem minmax(0, 1fr) / 8rem minmax(0, 1fr);
  gap: 0.3rem 0.5rem;
  min-height: 0;
  margin-top: -0.4rem;
  padding: 0 0.7rem;
}
span,
label {
  padding-top: 0.25rem;
}
button,
textarea {
  padding: 0.2rem 0.35rem;
  border: 1px solid var(--title-idle);
  background: var(--field);
  color: inherit;
  font: inherit;
  text-align: left;
  resize: none;
}
textarea:focus {
  outline: none;
  background: var(--typing);
}
</style>
