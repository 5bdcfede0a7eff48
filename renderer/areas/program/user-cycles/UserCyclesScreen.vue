<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, shallowRef } from 'vue';
import { pressOf } from '../../../../core/user-cycles/form';
import type { Library } from '../../../../core/user-cycles/library';
import { keysOf } from '../../../../core/user-cycles/menus';
import type { Section } from '../../../../core/user-cycles/syntax';
import { writtenCallAt } from '../../../../core/user-cycles/written-call';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import ModalDialog from '../../../widgets/ModalDialog.vue';
import { useEditor } from '../editor';
import { useInputScreens, type EditedProgram } from '../input-screens';
import { keptWithScreen, useComingBack } from '../unfinished-input';
import { dialogHost } from './dialog-host';
import { maskSession, type MaskSession } from './mask-session';
import MaskList from './MaskList.vue';
import ProblemList from './ProblemList.vue';
import { useUserCycles } from './user-cycles';
import { formBars, putKey, startBars, type Bars } from './user-softkeys';
import UserMask from './UserMask.vue';
import { placedProblemText } from './wording';

/** With a line, it retranslates the call that stands there. */
const props = defineProps<{ program: EditedProgram; line?: number }>();

const [screens, editor, cycles] = [useInputScreens(), useEditor(), useUserCycles()];
const dialogLine = useDialogLine();
const edited = keptWithScreen('program', () => shallowRef(props.program));
edited.value = props.program;
const host = dialogHost(edited);
/** It stays as it was read for as long as the screen is open. */
const library = keptWithScreen('library', () => shallowRef<Library>());
const session = keptWithScreen('session', () => shallowRef<MaskSession>());
const listCursor = ref<string>();
const showsProblems = ref(false);
let isOpen = true;

const form = computed(() => session.value?.form.value);
const question = computed(() => session.value?.question.value);
const listedMask = computed(() => library.value?.masks[Number(listCursor.value ?? 0)]);

function start(section: Section, key?: string): void {
  if (!library.value) return;
  dialogLine.clear();
  const started = maskSession(library.value, host, screens.close);
  const isStarted = started.show(started.dialog.open(section)) && (!key || started.press(key));
  session.value = isStarted ? started : undefined;
}

function retranslate(from: Library, line: number): void {
  const call = writtenCallAt(from, props.program.lines, line);
  if (call && 'mask' in call) {
    session.value = maskSession(from, host, screens.close);
    if (session.value.show(session.value.dialog.retranslate(call))) return;
  } else if (call) dialogLine.complain(placedProblemText(call));
  screens.close();
}

/** One level up: to the calling mask, to the list, or to the program. */
function leave(): void {
  dialogLine.clear();
  if (session.value?.leave()) return;
  if (session.value && props.line === undefined) session.value = undefined;
  else screens.close();
}

async function edit({ file, line }: { file: string; line: number }): Promise<void> {
  screens.close();
  await editor.open(file, line);
}

function listBars(from: Library): Bars {
  const mask = listedMask.value;
  const isDisabled = cycles.problems.length === 0;
  const ownKeys = {
    5: { label: 'userOpenMask', isDisabled: !mask, press: () => mask && start(mask) },
    6: { label: 'userEditFile', isDisabled: !mask, press: () => mask && edit(mask) },
    7: { label: 'userProblems', isDisabled, press: () => (showsProblems.value = true) },
    8: { label: 'back', press: screens.close },
  };
  return startBars(from, host, ownKeys, start);
}

const bars = computed((): Bars => {
  if (!form.value) return library.value ? listBars(library.value) : formBars([], leave);
  const keys = keysOf(form.value);
  const own = formBars(keys, (name) => session.value?.press(name));
  if (!keys.some(({ role, isDisabled }) => role === 'cancel' && !isDisabled))
    putKey(own.vertical, { label: 'back', press: leave }, [8, 7]);
  return own;
});

useSoftkeys({
  level: 'dialog',
  horizontal: () => bars.value.horizontal,
  vertical: () => bars.value.vertical,
  recall: () =>
    form.value && pressOf(form.value, 'RECALL') ? () => session.value?.press('RECALL') : leave,
});

useComingBack(props.program, () => session.value?.hasEntries.value ?? false);

onMounted(async () => {
  if (session.value) return;
  // The program in the editor may itself be a .com file.
  await editor.store();
  await cycles.refresh();
  if (!isOpen) return;
  library.value = cycles.library;
  if (props.line !== undefined) retranslate(cycles.library, props.line);
});
onUnmounted(() => (isOpen = false));
</script>

<template>
  <div class="user-cycles">
    <UserMask
      v-if="session && form?.section.kind === 'mask'"
      :key="`${form.section.file} ${form.section.line}`"
      :session="session"
      :form="form"
      @problems="showsProblems = true"
      @leave="leave"
    />
    <MaskList
      v-else-if="library"
      v-model:cursor="listCursor"
      :library="library"
      @open="listedMask && start(listedMask)"
      @keydown.esc.prevent="leave"
    />
    <ProblemList
      v-if="showsProblems"
      :from="form?.section ?? listedMask"
      @open="edit"
      @close="showsProblems = false"
    />
    <ModalDialog
      v-if="question?.doubt"
      class="question"
      :title="t('userCycles.questionTitle')"
      :text="
        [
          placedProblemText(question.doubt),
          t('userCycles.question'),
          ...question.code.slice(0, 8),
        ].join('\n\n')
      "
      @accept="session?.press(question.key, true)"
      @cancel="session?.dropQuestion()"
    />
  </div>
</template>

<style scoped>
.user-cycles {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  background: var(--window);
}
.question :deep(p) {
  white-space: pre-line;
}
</style>
