<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { useEditorView } from './editor-view';
import type { Pane } from './pane';
import { findNext, replaceAll, replaceOne } from './search';

const props = defineProps<{ pane: Pane }>();
const emit = defineEmits<{ close: [] }>();

const editorView = useEditorView();
const searchedInput = useTemplateRef('searched');
const replacementInput = useTemplateRef('replacement');

/** A selection within one line is what the operator looks for. */
function focus(): void {
  const { view, model } = props.pane;
  const selection = view.getSelection();
  if (selection && !selection.isEmpty() && selection.startLineNumber === selection.endLineNumber)
    editorView.searched = model.text.getValueInRange(selection);
  if (searchedInput.value) searchedInput.value.value = editorView.searched;
  searchedInput.value?.focus();
  searchedInput.value?.select();
}

useSoftkeys({
  level: 'screen',
  vertical() {
    const { pane } = props;
    const isEmpty = editorView.searched === '';
    const cannotReplace = isEmpty || pane.isLocked.value;
    return {
      1: {
        label: 'wholeWords',
        isSelected: editorView.searchesWholeWords,
        press: () => (editorView.searchesWholeWords = !editorView.searchesWholeWords),
      },
      2: { label: 'findPrevious', isDisabled: isEmpty, press: () => findNext(pane, false) },
      3: { label: 'findNext', isDisabled: isEmpty, press: () => findNext(pane, true) },
      5: { label: 'replace', isDisabled: cannotReplace, press: () => replaceOne(pane) },
      6: { label: 'replaceAll', isDisabled: cannotReplace, press: () => replaceAll(pane) },
      8: { label: 'back', press: () => emit('close') },
    };
  },
  recall: () => () => emit('close'),
});

onMounted(focus);
defineExpose({ focus });
</script>

<template>
  <div
    class="bar"
    role="search"
    @keydown.esc.prevent="emit('close')"
    @keydown.down.prevent="replacementInput?.focus()"
    @keydown.up.prevent="searchedInput?.focus()"
  >
    <label>
      <span>{{ t('editor.search.text') }}</span>
      <input
        ref="searched"
        v-model="editorView.searched"
        spellcheck="false"
        @keydown.enter.prevent="findNext(pane, !$event.shiftKey)"
      />
    </label>
    <label>
      <span>{{ t('editor.search.replacement') }}</span>
      <input
        ref="replacement"
        v-model="editorView.replacement"
        spellcheck="false"
        :disabled="pane.isLocked.value"
        @keydown.enter.prevent="replaceOne(pane)"
      />
    </label>
  </div>
</template>

<style scoped>
.bar,
label {
  display: flex;
  align-items: center;
  gap: 0.5rem;
}
.bar {
  gap: 1rem;
  padding: 0.3rem 0.5rem;
  background: var(--window);
  font-size: 0.9rem;
  white-space: nowrap;
}
label {
  flex: 1;
}
input {
  width: 100%;
  height: 1.7rem;
  min-height: var(--row-size);
  padding: 0 0.35rem;
  border: 1px solid var(--title-idle);
  outline: none;
  background: var(--field);
  font-family: var(--font-code);
}
input:focus {
  background: var(--typing);
}
</style>
