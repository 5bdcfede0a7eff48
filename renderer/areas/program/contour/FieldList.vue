<script setup lang="ts">
import { useTemplateRef } from 'vue';
import MaskChoice from '../masks/MaskChoice.vue';
import MaskForm from '../masks/MaskForm.vue';
import type { Choice, Typing } from './form';

type Shown = Typing['shown']['value'][number];

const props = defineProps<{ typing: Typing }>();

const form = useTemplateRef('form');

function selectionOf(id: string, { meaning, meanings }: Choice) {
  return { id, label: 'depthMode', meaning, meanings };
}

function pick(choice: Choice, meaning: string): void {
  props.typing.take();
  choice.pick(meaning);
}

/** The keys are those of the cycle masks. */
function onKey(event: KeyboardEvent, { id, toggle, isPending }: Shown): void {
  const input = event.target as HTMLInputElement;
  if (event.key === 'Escape' && isPending) props.typing.discard(id);
  else if (['Clear', 'Insert'].includes(event.key) && toggle) {
    const { meanings, meaning } = toggle;
    pick(toggle, meanings[meanings.indexOf(meaning) + 1] ?? meanings[0] ?? meaning);
  } else if (event.key === 'ArrowRight' && input.selectionStart === input.value.length && toggle)
    (input.nextElementSibling as HTMLElement).focus();
  else return;
  event.preventDefault();
}

function focusValue({ target }: Event): void {
  ((target as HTMLElement).previousElementSibling as HTMLElement).focus();
}

function focus(id: string | undefined): void {
  const index = props.typing.shown.value.findIndex((field) => field.id === id);
  form.value?.focus(Math.max(0, index));
}

defineExpose({ focus });
</script>

<template>
  <MaskForm ref="form" @take="typing.take">
    <div
      v-for="field in typing.shown.value"
      :key="field.id"
      class="contour-row"
      :class="{ invalid: field.problem, wide: field.choice || field.isText }"
    >
      <label :for="`contour-${field.id}`" :title="field.name">
        <b v-if="field.short">{{ field.short }}</b> {{ field.name }}
      </label>
      <MaskChoice
        v-if="field.choice"
        :id="`contour-${field.id}`"
        class="main"
        :aria-label="field.name"
        :data-param="field.id"
        :selection="selectionOf(field.id, field.choice)"
        :wording="field.choice.wording"
        @pick="pick(field.choice, $event)"
      />
      <input
        v-else
        :id="`contour-${field.id}`"
        class="main"
        :class="{ typing: field.isTyped }"
        :data-param="field.id"
        :value="field.text"
        :data-numeric="!field.isText"
        :placeholder="field.solved"
        :aria-invalid="field.problem !== undefined"
        maxlength="200"
        spellcheck="false"
        autocomplete="off"
        @focus="($event.target as HTMLInputElement).select()"
        @input="typing.type(field.id, ($event.target as HTMLInputElement).value)"
        @blur="typing.take"
        @keydown="onKey($event, field)"
      />
      <MaskChoice
        v-if="field.toggle"
        is-short
        :aria-label="`${field.short} ${field.toggle.meanings.map(field.toggle.wording).join('/')}`"
        :data-param="`${field.id}_MODE`"
        :selection="selectionOf(`${field.id}_MODE`, field.toggle)"
        :wording="field.toggle.wording"
        @pick="pick(field.toggle, $event)"
        @keydown.left.prevent="focusValue"
      />
      <span v-else-if="field.unit" class="unit clipped">{{ field.unit }}</span>
      <p v-if="field.problem" role="alert">{{ field.problem }}</p>
    </div>
  </MaskForm>
</template>

<style scoped src="../mask-fields.css"></style>

<style scoped>
.contour-row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 5.2rem 4.9rem;
  align-items: center;
  padding: 0.1rem 0.4rem;
  font-size: 0.86rem;
}
.wide .main {
  grid-column: span 2;
  text-align: left;
}
label,
.unit {
  font-family: var(--font-keys);
  color: var(--text-dim);
}
label {
  line-height: 1;
}
b {
  display: inline-block;
  min-width: 1.1rem;
  color: var(--text);
  font-family: var(--font-text);
  font-weight: 600;
}
.unit {
  padding-left: 0.3rem;
}
input,
select {
  height: 1.45rem;
  min-height: var(--row-size);
}
input {
  padding: 0 0.3rem;
  text-align: right;
}
input::placeholder {
  /* The slant of the last digit needs room. */
  padding-right: 0.1rem;
  color: var(--text-dim);
  font-style: italic;
}
.contour-row :focus {
  background-color: var(--cursor);
}
.contour-row .typing {
  background-color: var(--typing);
}
.contour-row.invalid .main {
  border-color: var(--alarm);
  background-color: var(--invalid);
}
p {
  grid-column: 1 / -1;
  margin: 0.1rem 0;
  color: var(--alarm);
  font-size: 0.8rem;
  overflow-wrap: anywhere;
}
</style>
