<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import PathPlot from '../../../widgets/PathPlot.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { VIEWS } from '../../machine/projection';
import { useEditorView } from './editor-view';
import type { Pane } from './pane';

const props = defineProps<{ pane: Pane }>();

const [station, editorView] = [useStation(), useEditorView()];
const plot = useTemplateRef('plot');
const views = computed(() => VIEWS[station.preset]);
const view = computed(
  () => views.value.find((name) => name === editorView.pathView) ?? views.value[0],
);
const preview = computed(() => props.pane.model.preview.value);

const remark = computed(() => {
  const { alarm, isCutShort, isThinned } = preview.value ?? {};
  if (alarm) return t('editor.path.stopped', { line: alarm.programLine });
  if (isCutShort) return t('editor.path.cutShort');
  return isThinned ? t('editor.path.thinned') : '';
});

function nextView(): void {
  editorView.pathView = views.value[(views.value.indexOf(view.value) + 1) % views.value.length];
}

function pick(line: number): void {
  props.pane.goTo(line);
  props.pane.view.focus();
}

defineExpose({
  nextView,
  zoomBy: (factor: number) => plot.value?.zoomBy(factor),
  autozoom: () => plot.value?.autozoom(),
});
</script>

<template>
  <ScreenWindow :title="t('machine.path')" is-idle>
    <template #title>
      <span class="clipped remark">{{ remark }}</span>
      <button v-if="views.length > 1" tabindex="-1" @mousedown.prevent @click="nextView">
        {{ t(`softkeys.${view}View`) }}
      </button>
    </template>
    <PathPlot
      ref="plot"
      data-testid="editor-plot"
      :preview="preview"
      :view="view"
      :selected-line="pane.cursorLine.value"
      @pick="pick"
    />
  </ScreenWindow>
</template>

<style scoped>
.remark {
  flex: 1;
  font-weight: 400;
}
button {
  padding: 0 0.5rem;
  border-radius: 0.15rem;
  background: var(--softkey);
  color: var(--softkey-text);
  font-weight: 400;
}
</style>
