<script setup lang="ts">
import {
  computed,
  defineAsyncComponent,
  nextTick,
  ref,
  shallowRef,
  useTemplateRef,
  watch,
} from 'vue';
import { itemAt, type Step } from '../../../../core/contour-editor/contour';
import { draftOf, isQuick, obstacleOf } from '../../../../core/contour-editor/draft';
import { nearestIndex } from '../../../../core/contour-editor/dxf/selection';
import { withRoute } from '../../../../core/contour-editor/edits';
import { nameFault } from '../../../../core/contour-editor/placing';
import { LIMITS } from '../../../../core/data/limits';
import { distance, type Vec3 } from '../../../../core/geometry/vector';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import ModalDialog from '../../../widgets/ModalDialog.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import type { EditedProgram } from '../input-screens';
import ContourDrawing from './ContourDrawing.vue';
import { useElementKeys } from './element-keys';
import ElementStrip from './ElementStrip.vue';
import FieldList from './FieldList.vue';
import { useTyping } from './form';
import { editsOf, isAsItWas } from './opening';
import { sceneOf } from './scene';
import type { Session } from './session';
import { fieldIdOf, stepFields } from './step-fields';
import { useZoom } from './zoom';

const DxfImport = defineAsyncComponent(() => import('./DxfImport.vue'));

const props = defineProps<{ program: EditedProgram; session: Session }>();
const emit = defineEmits<{ close: [] }>();

const START_REACH_PX = 9;

const dialogLine = useDialogLine();
const { draft, contour, index, filing, isChanged, select, change } = props.session;
const typing = useTyping(computed(() => stepFields(props.session, props.program.lines)));
const { zoom, zoomKeys } = useZoom();
const [fieldList, chooser] = [useTemplateRef('fieldList'), useTemplateRef('chooser')];
const dxfFile = shallowRef<File>();
const asksToDiscard = ref(false);

const { question, keys } = useElementKeys(props.session, {
  afterTyping,
  dropTyping: typing.discardAll,
  importDxf: () => chooser.value?.click(),
});

const scene = computed(() => {
  const { value: preview } = typing.preview;
  if (!preview || !isQuick(draft.value)) return sceneOf(draft.value, index.value, question.value);
  return sceneOf(draftOf(preview), index.value);
});

const kind = computed(() => itemAt(contour.value.steps, index.value).kind);
const title = computed(() => {
  const isNamed = props.session.origin || filing.value.place === 'behindEnd';
  return t('contour.title', { name: isNamed ? filing.value.name : '' });
});

const state = computed(() => {
  const fork = question.value;
  if (fork) return t('contour.question', { shown: fork.shown + 1, count: fork.options.length });
  const obstacle = obstacleOf(draft.value);
  if (!obstacle) return t('contour.determined');
  const name = t(`contour.kinds.${itemAt(contour.value.steps, obstacle.step).kind}`, {
    number: obstacle.step,
  });
  return t(`contour.obstacles.${obstacle.kind}`, { name, limit: LIMITS.contourElements });
});

async function focusField(id?: string): Promise<void> {
  await nextTick();
  fieldList.value?.focus(id);
}

watch([index, () => contour.value.steps.length], () => focusField());

function afterTyping(act: () => void): void {
  typing.take();
  const refused = typing.refusedField.value;
  if (refused === undefined) return act();
  dialogLine.complain(t('contour.mendFirst'));
  void focusField(refused);
}

function goTo(step: number): void {
  afterTyping(() => select(step));
}

function pick(point: Vec3, mmPerPixel: number): void {
  const { solution, outline } = draft.value;
  const start = itemAt(solution.steps, 0).element.to;
  if (distance(point, start) < START_REACH_PX * mmPerPixel) return goTo(0);
  const elements = outline.pieces.map(({ element }) => element);
  goTo(outline.pieces[nearestIndex(elements, point)]?.step ?? 0);
}

async function refuse(reason: string, step: number, field?: string): Promise<void> {
  select(step);
  dialogLine.complain(reason);
  // After the cursor has gone to the step's first field.
  await nextTick();
  await focusField(field);
}

function accept(): unknown {
  const { program, session } = props;
  if (isAsItWas(session)) return emit('close');
  if (program.isLocked) return dialogLine.complain(t('editor.locked'));
  const obstacle = obstacleOf(draft.value);
  if (obstacle) {
    const field = obstacle.kind === 'problem' && fieldIdOf(contour.value, obstacle.problem.field);
    select(obstacle.step);
    return refuse(state.value, obstacle.step, field || undefined);
  }
  if (filing.value.place === 'behindEnd' && nameFault(program.lines, filing.value.name))
    return refuse(t('contour.mendName'), 0, 'NAME');
  const edits = editsOf(session, program);
  if (!edits) return dialogLine.complain(t('contour.programChanged'));
  program.apply(edits);
  return emit('close');
}

function cancel(): void {
  typing.discardAll();
  if (isChanged.value && !isAsItWas(props.session)) asksToDiscard.value = true;
  else emit('close');
}

function undo(): void {
  const isTyping = typing.shown.value.some(({ isPending }) => isPending);
  typing.discardAll();
  if (!isTyping) props.session.undo();
}

function chooseFile(): void {
  dxfFile.value = chooser.value?.files?.[0];
  if (chooser.value) chooser.value.value = '';
}

function endImport(steps?: readonly Step[]): void {
  dxfFile.value = undefined;
  if (steps) change(withRoute(contour.value, steps), steps.length - 1);
  void focusField();
}

/** The page keys go from element to element, since the form is never longer than a page. */
function onKey(event: KeyboardEvent): void {
  if (dxfFile.value || asksToDiscard.value) return;
  const { key, ctrlKey } = event;
  if (key === 'PageUp' || key === 'PageDown') goTo(index.value + (key === 'PageUp' ? -1 : 1));
  else if (ctrlKey && (key === 'Home' || key === 'End')) goTo(key === 'Home' ? 0 : Infinity);
  else if (ctrlKey && key.toLowerCase() === 'z') undo();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

useSoftkeys({
  level: 'dialog',
  horizontal: () => ({
    1: {
      label: 'previousElement',
      isDisabled: index.value === 0,
      press: () => goTo(index.value - 1),
    },
    2: {
      label: 'nextElement',
      isDisabled: index.value === contour.value.steps.length - 1,
      press: () => goTo(index.value + 1),
    },
    4: { label: 'undo', isDisabled: !isChanged.value, press: undo },
    ...zoomKeys(),
  }),
  vertical: () => ({
    ...keys(),
    7: { label: 'cancel', icon: 'cancel', press: cancel },
    8: { label: 'accept', icon: 'accept', press: () => afterTyping(accept) },
  }),
  recall: () => cancel,
});
</script>

<template>
  <div class="contour-editor" data-testid="contour-editor" @keydown.capture="onKey">
    <DxfImport
      v-if="dxfFile"
      class="whole"
      :file="dxfFile"
      :notation="contour"
      :is-turning="session.isTurning"
      @end="endImport"
    />
    <template v-else>
      <ElementStrip :draft="draft" :index="index" @select="goTo" />
      <ScreenWindow :title="title" is-idle @mousedown.prevent>
        <ContourDrawing
          :scene="scene"
          :notation="contour"
          :is-turning="session.isTurning"
          :zoom="zoom"
          @pick="pick"
        />
        <p :class="{ asking: question }" data-testid="contour-state">{{ state }}</p>
      </ScreenWindow>
      <ScreenWindow :title="t(`contour.kinds.${kind}`, { number: index })">
        <FieldList ref="fieldList" :typing="typing" />
      </ScreenWindow>
    </template>
    <input ref="chooser" type="file" accept=".dxf" hidden @change="chooseFile" />
    <ModalDialog
      v-if="asksToDiscard"
      :title="title"
      :text="t('contour.discard')"
      @accept="emit('close')"
      @cancel="asksToDiscard = false"
    />
  </div>
</template>

<style scoped>
.contour-editor {
  --fields-width: 18rem;
  display: grid;
  grid-template: minmax(0, 1fr) / 4.1rem minmax(0, 1fr) var(--fields-width);
  gap: 0.12rem;
  background: var(--gap);
}
.whole {
  grid-column: 1 / -1;
}
p {
  min-height: 2.5rem;
  margin: 0;
  padding: 0.2rem 0.5rem;
  overflow: hidden;
  border-top: 1px solid var(--rule);
  font-size: 0.82rem;
}
.asking {
  background: var(--typing);
}
</style>
