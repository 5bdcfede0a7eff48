<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue';
import type { Selection } from '../../../../core/masks/fields';
import { t } from '../../../i18n';
import type { ShownField } from './mask-state';
import MaskChoice from './MaskChoice.vue';
import { fieldName, problemText } from './wording';

const props = defineProps<{
  field: ShownField;
  short: string;
  unit: string;
  /** The tools to pick from, or the names to suggest. */
  offers: readonly string[];
  /** What an empty choice of tool means. */
  noTool: string;
}>();
const emit = defineEmits<{
  type: [text: string];
  pick: [id: string, text: string];
  take: [];
  discard: [];
}>();

const id = useId();
const input = useTemplateRef('input');
const toggle = useTemplateRef('toggle');

/** A longer text, such as a contour's two labels, gets a line of its own. */
const LETTERS_BESIDE_NAME = 18;
const isLongText = computed(
  () => props.field.isText && props.field.text.length > LETTERS_BESIDE_NAME,
);

const selection = computed((): Selection | undefined => {
  const { list, text, label } = props.field;
  if (list !== 'tools') return props.field.selection;
  const meanings = [...new Set(['', ...props.offers, text])];
  return { id: props.field.id, label, meaning: text, meanings };
});

function onKey(event: KeyboardEvent): void {
  const { selectionStart, value } = event.target as HTMLInputElement;
  if (event.key === 'Escape' && props.field.isTyped) emit('discard');
  else if (['Clear', 'Insert'].includes(event.key) && toggle.value) toggle.value.step(1);
  else if (event.key === 'ArrowRight' && selectionStart === value.length && toggle.value)
    (toggle.value.$el as HTMLElement).focus();
  else return;
  event.preventDefault();
}
</script>

<template>
  <div
    class="row"
    :class="{ invalid: field.problem }"
    :data-field="field.id"
    :data-geometric="field.isGeometric"
  >
    <label :for="id" class="short">{{ short }}</label>
    <label :for="id" class="name" :class="{ 'of-choice': selection }">{{
      fieldName(field.label)
    }}</label>
    <MaskChoice
      v-if="selection"
      :id="id"
      class="main wide"
      :selection="selection"
      :wording="field.list ? (name) => name || noTool : undefined"
      :data-param="field.parameter"
      :aria-invalid="field.problem !== undefined"
      @pick="emit('pick', field.id, $event)"
    />
    <input
      v-else
      :id="id"
      ref="input"
      class="main"
      :class="{ wide: field.isText, long: isLongText, typing: field.isTyped }"
      :value="field.text"
      :data-numeric="!field.isText"
      :data-param="field.parameter"
      :aria-invalid="field.problem !== undefined"
      :list="offers.length > 0 ? `${id}-offers` : undefined"
      maxlength="200"
      spellcheck="false"
      autocomplete="off"
      @focus="input?.select()"
      @input="emit('type', input?.value ?? '')"
      @blur="emit('take')"
      @keydown="onKey"
    />
    <datalist v-if="!selection && offers.length > 0" :id="`${id}-offers`">
      <option v-for="name in offers" :key="name" :value="name" />
    </datalist>
    <MaskChoice
      v-if="field.toggle"
      ref="toggle"
      class="toggle"
      is-short
      :selection="field.toggle"
      :data-param="field.toggle.id.split('.')[0]"
      :title="t('masks.toggleHint')"
      @pick="emit('pick', field.toggle.id, $event)"
      @keydown.left.prevent="input?.focus()"
    />
    <span v-else-if="!selection && !field.isText" class="unit">{{ unit }}</span>
    <p v-if="field.problem" class="problem" role="alert">{{ problemText(field.problem) }}</p>
  </div>
</template>

<style scoped src="../mask-fields.css"></style>

<style scoped>
.row {
  display: grid;
  grid-template-columns: 2.7rem minmax(0, 1fr) 2rem 5.5rem 4.5rem;
  align-items: center;
  padding: 0.03rem 0.4rem;
  font-size: 0.84rem;
}
.short {
  font-weight: 600;
}
.name {
  grid-column: span 2;
  color: var(--text-dim);
  font-family: var(--font-keys);
  /* A long name takes a second line. */
  line-height: 1;
}
.name:has(+ .wide) {
  grid-column: span 1;
}
input,
select {
  height: 1.2rem;
  min-height: var(--row-size);
  text-overflow: ellipsis;
}
input {
  padding: 0 0.3rem;
}
input:not(.wide) {
  text-align: right;
}
.wide {
  grid-column: span 3;
}
.long {
  grid-column: 2 / -1;
}
.toggle {
  border-left: 0;
}
.unit {
  padding-left: 0.3rem;
  color: var(--text-dim);
  font-family: var(--font-keys);
  white-space: nowrap;
}
.row :focus {
  background-color: var(--cursor);
}
.row .typing {
  background-color: var(--typing);
}
.row.invalid .main {
  border-color: var(--alarm);
  background-color: var(--invalid);
}
.problem {
  grid-column: 1 / -1;
  margin: 0.1rem 0;
  color: var(--alarm);
  font-size: 0.8rem;
  text-align: right;
  overflow-wrap: anywhere;
}
</style>
