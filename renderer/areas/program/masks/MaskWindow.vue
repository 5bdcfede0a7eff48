<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { contourCalledIn } from '../../../../core/contour-editor/sections';
import { editOf, planeOf, type Entry, type EntryField } from '../../../../core/masks/entry';
import { nameInPlane, pictureOf } from '../../../../core/masks/picture-of';
import { contoursIn } from '../../../../core/masks/program-names';
import type { Workplace } from '../../../../core/masks/technology';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys, type Softkey } from '../../../frame/softkeys';
import { alarmText, t } from '../../../i18n';
import { useEventListener } from '../../../widgets/event-listener';
import PathPlot from '../../../widgets/PathPlot.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { namedContourScreen } from '../contour/screens';
import { useInputScreens, type EditedProgram } from '../input-screens';
import SelectToolDialog from '../SelectToolDialog.vue';
import FieldHelp from './FieldHelp.vue';
import { useGraphicView } from './graphic-view';
import HelpPicture from './HelpPicture.vue';
import { keyOf, useMaskState } from './mask-state';
import MaskForm from './MaskForm.vue';
import MaskRow from './MaskRow.vue';
import { useOffers } from './offers';
import { problemText, unitText } from './wording';

const props = defineProps<{
  program: EditedProgram;
  place: Workplace;
  first: Entry;
  variantKeys?: readonly Softkey[];
}>();
const emit = defineEmits<{ accepted: [entry: Entry] }>();

const [screens, dialogLine] = [useInputScreens(), useDialogLine()];
const state = useMaskState(props.first, props.program, props.place);
const { entry, fields, verdict, notice } = state;
const { mask } = props.first.call;
const graphic = useGraphicView(mask);
const offersOf = useOffers(mask, props.program, props.place);

const form = useTemplateRef('form');
const focusKey = ref('');
const showsHelp = ref(false);
const isPickingTool = ref(false);

const title = computed(() => t(`titles.${mask.call.name}`));
/** A mask of ordinary blocks has no name in the program. */
const callName = computed(() =>
  mask.blocks && !props.first.call.notation ? title.value : mask.call.name,
);
const focused = computed(() => fields.value.find((field) => keyOf(field) === focusKey.value));
const focusInCall = computed(() => (focused.value?.part === 'call' ? focused.value.id : ''));
const plane = computed(() => planeOf(entry.value, props.place.plane));
const marks = computed(() => pictureOf(entry.value.call, focusInCall.value, plane.value));
const edit = computed(() => editOf(entry.value, props.program.lines, props.program.cursorLine));
const toolField = computed(() =>
  focused.value?.list === 'tools'
    ? focused.value
    : fields.value.find(({ list }) => list === 'tools'),
);

const shortOf = ({ short = '' }: EntryField) => nameInPlane(entry.value.call, plane.value, short);

function noToolOf({ part }: EntryField): string {
  const { tool } = props.place;
  return part === 'technology' && tool ? t('masks.keepTool', { tool }) : t('masks.noTool');
}

function focusField(key: string): void {
  form.value?.focus(fields.value.findIndex((field) => keyOf(field) === key));
}

function pickTool(name: string): void {
  isPickingTool.value = false;
  if (toolField.value) state.pick({ ...toolField.value, text: name });
}

/** A reopened CYCLE62 leads on to its contour, as long as nothing in the mask would be lost. */
const calledContour = computed(() => {
  const name =
    props.first.origin && entry.value === props.first
      ? contourCalledIn(edit.value.lines[0] ?? '')
      : undefined;
  return name && contoursIn(props.program.lines).includes(name.toUpperCase()) ? name : undefined;
});

function editContour(): void {
  if (calledContour.value) screens.open(namedContourScreen(calledContour.value));
}

/** The lines at which Accept has stopped once. A second Accept writes them. */
let insistedOn: string | undefined;

function refuse(field: EntryField, hint = ''): void {
  focusField(keyOf(field));
  const problem = fields.value.find((shown) => keyOf(shown) === keyOf(field))?.problem;
  dialogLine.complain(`${hint} ${problem ? problemText(problem) : ''}`.trim());
}

async function accept(): Promise<void> {
  state.take();
  const shown = screens.shown;
  const { first, count, lines } = edit.value;
  const isUnchanged =
    count === lines.length && lines.every((line, i) => line === props.program.lines.at(first + i));
  if (props.first.origin && isUnchanged) return screens.close();
  if (props.program.isLocked) return dialogLine.complain(t('editor.locked'));
  await state.settled();
  if (screens.shown !== shown) return;
  const written = edit.value.lines.join('\n');
  if (state.invalid.value) return refuse(state.invalid.value);
  if (written === '') return dialogLine.complain(t('masks.nothingToWrite'));
  if (state.doubtful.value && insistedOn !== written) {
    insistedOn = written;
    return refuse(state.doubtful.value, t('masks.acceptAgain'));
  }
  props.program.apply([edit.value]);
  emit('accepted', entry.value);
  screens.close();
}

useSoftkeys({
  level: 'dialog',
  horizontal: () => ({
    1: {
      label: 'help',
      icon: 'help',
      isSelected: showsHelp.value,
      press: () => (showsHelp.value = !showsHelp.value),
    },
    ...(showsHelp.value ? {} : graphic.viewKeys()),
  }),
  vertical: () => ({
    1: toolField.value && {
      label: 'selectTool',
      opensSubmenu: true,
      press: () => (isPickingTool.value = true),
    },
    2: graphic.toggleKey(() => (showsHelp.value = false)),
    ...Object.fromEntries((props.variantKeys ?? []).map((key, i) => [i + 3, key])),
    ...(calledContour.value && { 6: { label: 'editContour', press: editContour } }),
    7: { label: 'cancel', icon: 'cancel', press: screens.close },
    8: { label: 'accept', icon: 'accept', press: accept },
  }),
  recall: () => screens.close,
});

useEventListener(
  'keydown',
  (event) => {
    if (event.key === 'F12') showsHelp.value = !showsHelp.value;
    else if (event.ctrlKey && event.key.toLowerCase() === 'g') graphic.toggle();
    else return;
    event.preventDefault();
  },
  true,
);
</script>

<template>
  <div
    class="mask"
    data-testid="mask"
    :data-cycle="mask.call.name"
    :data-settled="verdict?.entry === entry"
  >
    <ScreenWindow
      class="side"
      is-idle
      :title="graphic.isShown.value && !showsHelp ? t('softkeys.graphicView') : callName"
      @mousedown.prevent
    >
      <FieldHelp
        v-if="showsHelp && focused"
        class="pane"
        :field="focused"
        :short="shortOf(focused)"
        :unit="unitText(focused, entry, place)"
        :entry="entry"
      />
      <PathPlot
        v-else-if="graphic.isShown.value"
        class="pane"
        data-testid="graphic-view"
        :preview="verdict?.preview"
        :view="graphic.view.value"
      />
      <div v-else class="pane">
        <HelpPicture
          :marks="marks"
          :focus="focusInCall"
          :title="title"
          @pick="focusField(`call ${$event}`)"
        />
      </div>
      <p v-if="graphic.isShown.value && verdict?.isAlone" class="explanation">
        {{ t('masks.runAlone') }}
      </p>
      <p v-else-if="focused && !showsHelp" class="explanation" data-testid="field-explanation">
        <b>{{ shortOf(focused) }}</b> {{ t(`parameters.${focused.label}`) }}
      </p>
    </ScreenWindow>
    <ScreenWindow :title="title">
      <MaskForm ref="form" @take="state.take">
        <MaskRow
          v-for="(field, i) in fields"
          :key="keyOf(field)"
          :class="{
            'starts-part':
              i > 0 && fields[i - 1]?.part === 'technology' && field.part !== 'technology',
          }"
          :field="field"
          :short="shortOf(field)"
          :unit="unitText(field, entry, place)"
          :offers="offersOf(field)"
          :no-tool="noToolOf(field)"
          @focusin="focusKey = keyOf(field)"
          @type="(text) => state.type({ ...field, text })"
          @pick="(id, text) => state.pick({ ...field, id, text })"
          @take="state.take"
          @discard="state.discard"
        />
      </MaskForm>
      <p v-if="notice" class="notice" data-testid="mask-notice">
        {{ notice.number }} {{ alarmText(notice) }}
      </p>
    </ScreenWindow>
    <p class="result scrolling" tabindex="0" data-testid="mask-result" @mousedown.prevent>
      {{ edit.lines.join('  ↵ ') }}
    </p>
    <SelectToolDialog v-if="isPickingTool" @select="pickTool" @cancel="isPickingTool = false" />
  </div>
</template>

<style scoped>
.mask {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) 23.5rem;
  gap: 0 0.12rem;
  background: var(--gap);
}
.pane {
  flex: 1;
  min-height: 0;
}
p {
  margin: 0;
  padding: 0.2rem 0.5rem;
  font-size: 0.82rem;
}
.explanation {
  min-height: 3.6rem;
  max-height: 50%;
  overflow: hidden auto;
  border-top: 1px solid var(--rule);
}
b {
  font-weight: 600;
}
.starts-part {
  margin-top: 0.2rem;
  padding-top: 0.25rem;
  border-top: 1px solid var(--gap);
}
.notice {
  background: var(--typing);
}
.result {
  grid-column: 1 / -1;
  box-sizing: content-box;
  height: 2rem;
  padding-block: 0;
  overflow: hidden auto;
  line-height: 1rem;
  border-top: 1px solid var(--gap);
  background: var(--field);
  color: var(--text-dim);
  font-family: var(--font-code);
  font-size: 0.74rem;
  overflow-wrap: anywhere;
}
</style>
