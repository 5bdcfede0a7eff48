<script setup lang="ts">
import { computed } from 'vue';
import type { FieldView } from '../../../../core/user-cycles/field-view';
import type { MaskSession } from './mask-session';
import { fieldName, problemText } from './wording';

const props = defineProps<{ view: FieldView; session: MaskSession }>();

const draft = computed(() => {
  const typed = props.session.typed.value;
  return typed?.name === props.view.name ? typed.text : undefined;
});

const shared = computed(() => {
  const { view } = props;
  const problem = view.fault ?? view.warning;
  return {
    'data-param': view.writtenName,
    'data-numeric': view.isNumeric,
    'aria-label': fieldName(view),
    'aria-invalid': view.fault !== undefined,
    title: problem ? problemText(problem) : view.longText || view.text,
    class: { unknown: view.warning, numeric: view.isNumeric, typing: draft.value !== undefined },
  };
});

function choose(index: number): void {
  const { choices = [], name } = props.view;
  const choice = choices.at(index % choices.length);
  if (choice) props.session.choose(name, choice.value);
}

/** Space and the keypad's middle key are SELECT. Alt+Down opens the list. */
function onChoiceKey(event: KeyboardEvent): void {
  const isNext = [' ', 'Clear', 'ArrowRight'].includes(event.key);
  if (!isNext && event.key !== 'ArrowLeft') return;
  event.preventDefault();
  choose(props.view.chosenIndex + (isNext ? 1 : -1));
}

function onFocus({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement) target.select();
  props.session.focus(props.view.name);
}

function discard(event: KeyboardEvent): void {
  if (props.session.discard(props.view.name)) event.preventDefault();
}
</script>

<template>
  <select
    v-if="view.choices && view.isEditable"
    v-bind="shared"
    @focus="onFocus"
    @change="choose(($event.target as HTMLSelectElement).selectedIndex)"
    @keydown="onChoiceKey"
  >
    <option
      v-for="({ label }, index) in view.choices"
      :key="index"
      :selected="index === view.chosenIndex"
    >
      {{ label }}
    </option>
  </select>
  <input
    v-else
    v-bind="shared"
    :value="draft ?? view.text"
    :placeholder="view.warning && '?'"
    :readonly="!view.isEditable"
    :disabled="!view.takesFocus"
    spellcheck="false"
    autocomplete="off"
    @focus="onFocus"
    @input="session.type(view.name, ($event.target as HTMLInputElement).value)"
    @blur="session.take()"
    @keydown.esc="discard"
  />
</template>

<style scoped src="../mask-fields.css"></style>

<style scoped>
input,
select {
  text-overflow: ellipsis;
}
input {
  padding: 0 0.25em;
}
.numeric {
  text-align: right;
}
input:read-only {
  border-color: transparent;
  background: none;
}
input.unknown,
select.unknown {
  border: 1px dashed var(--text-dim);
}
input:focus,
select:focus {
  background-color: var(--cursor);
}
input.typing {
  background-color: var(--typing);
}
[aria-invalid='true']:not(.typing) {
  border-color: var(--alarm);
  background-color: var(--invalid);
}
</style>
