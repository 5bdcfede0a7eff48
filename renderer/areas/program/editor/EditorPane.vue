<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import { mayBeProgram } from '../../../../core/kernel/folders';
import { fileName, programPath } from '../../../format';
import { t } from '../../../i18n';
import '../../../keyboard/completion-list.css';
import { useStillness } from '../../../station/stillness';
import { useFingers } from '../../../touch/fingers';
import { useEventListener } from '../../../widgets/event-listener';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { useEditor } from '../editor';
import { SYNTAX_COLOURS } from '../syntax-colours';
import { useLineMarks } from './line-marks';
import { EDITOR_OPTIONS, monaco } from './monaco';
import type { OpenProgram } from './open-program';
import { usePane, type Pane } from './pane';
import { usePaneInput } from './pane-input';
import { modelOf } from './program-model';
import './text-marks.css';

const COLOUR_VARIABLES = Object.fromEntries(
  Object.entries(SYNTAX_COLOURS).map(([kind, colour]) => [`--token-${kind}`, colour]),
);

const TOUCHED_LINE_PX = 24;

/** It shows one program for as long as it lives. */
const props = defineProps<{ program: OpenProgram; isActive: boolean; isSearching: boolean }>();
const emit = defineEmits<{ ready: [pane: Pane]; gone: [pane: Pane]; chooseDialect: [] }>();

const [editor, fingers, stillness] = [useEditor(), useFingers(), useStillness()];
const container = useTemplateRef('container');
const pane = shallowRef<Pane>();

const state = computed(() => {
  const lock = pane.value?.lock.value;
  if (lock) return lock.state;
  if (props.program.hasFailed) return t('manager.editor.waiting');
  if (props.program.isGone) return t('manager.editor.gone');
  return t(props.program.isUnstored ? 'editor.unstored' : 'editor.stored');
});

function fontOptions() {
  const style = getComputedStyle(document.documentElement);
  const fontSize = parseFloat(style.fontSize) * 0.95;
  return {
    fontFamily: style.getPropertyValue('--font-code'),
    fontSize,
    // With 0 Monaco chooses.
    lineHeight: fingers.isTouchScreen ? Math.max(TOUCHED_LINE_PX, fontSize * 1.35) : 0,
  };
}

// Watchers that are made in a hook end with the component.
onMounted(() => {
  if (!container.value) return;
  const model = modelOf(props.program);
  const view = monaco.editor.create(container.value, {
    ...EDITOR_OPTIONS,
    ...fontOptions(),
    cursorBlinking: stillness.isStill ? 'solid' : 'blink',
    model: model.text,
    folding: model.isNc,
    readOnlyMessage: { value: t('editor.locked') },
  });
  view.restoreViewState(model.viewState);
  const created = usePane(view, model);
  usePaneInput(created);
  useLineMarks(created, () => props.isSearching);
  watch(created.isLocked, (readOnly) => view.updateOptions({ readOnly }), { immediate: true });
  watch(
    () => props.program.dialect,
    (dialect) => model.isNc && monaco.editor.setModelLanguage(model.text, dialect),
    { immediate: true },
  );
  pane.value = created;
  emit('ready', created);
  void document.fonts
    .load(`1em ${fontOptions().fontFamily}`)
    .then(() => monaco.editor.remeasureFonts());
});

const updateFont = () => pane.value?.view.updateOptions(fontOptions());
useEventListener('resize', updateFont);
watch(() => fingers.isTouchScreen, updateFont);
// A blinking caret costs a panel without a graphics card most of its idle time.
watch(
  () => stillness.isStill,
  (isStill) => pane.value?.view.updateOptions({ cursorBlinking: isStill ? 'solid' : 'blink' }),
);
onBeforeUnmount(() => {
  if (!pane.value) return;
  const { view, model } = pane.value;
  model.viewState = view.saveViewState();
  emit('gone', pane.value);
  view.dispose();
});
</script>

<template>
  <ScreenWindow
    :title="(editor.programs.length > 1 ? fileName : programPath)(program.file)"
    :is-idle="!isActive"
    :style="COLOUR_VARIABLES"
  >
    <template #title>
      <span v-if="isActive" class="state">
        <button
          v-if="mayBeProgram(program.file)"
          data-testid="editor-dialect"
          tabindex="-1"
          @mousedown.prevent
          @click="emit('chooseDialect')"
        >
          {{ t(`dialects.names.${program.dialect}`) }}
        </button>
        <span data-testid="editor-state">{{ state }}</span>
        <span data-testid="cursor-line">{{ pane?.cursorLine.value }}</span>
      </span>
    </template>
    <div ref="container" class="monaco" />
  </ScreenWindow>
</template>

<style scoped>
.state {
  display: flex;
  gap: 0.7rem;
  flex: none;
  font-weight: 400;
}
button {
  padding: 0 0.5rem;
  border-radius: 0.15rem;
  background: rgb(255 255 255 / 20%);
  color: inherit;
  font-size: 0.8rem;
}
.monaco {
  flex: 1;
  min-height: 0;
}
</style>
