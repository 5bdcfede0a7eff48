<script setup lang="ts">
import { computed, inject, nextTick, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import { useDialogLine } from '../frame/dialog-line';
import AppIcon from './AppIcon.vue';
import { FIELD_GROUP } from './field-group';
import type { Field } from './fields';

const LEAVING_KEYS = /^(Arrow|Page|Tab$|Home$|End$)/;

const props = defineProps<{ field: Field }>();
const emit = defineEmits<{ entered: [] }>();

const dialogLine = useDialogLine();
/** What has been typed and not yet taken. */
const draft = ref<string>();
const isRefused = ref(false);
const input = useTemplateRef('input');
const chosenLabel = computed(
  () => props.field.choices?.find(({ value }) => value === props.field.text)?.label,
);
/** A table's dozens of choices in every row would be slow to make and to remove. */
const hasHadFocus = ref(false);
const listedChoices = computed(() =>
  props.field.choices?.filter(({ value }) => hasHadFocus.value || value === props.field.text),
);
let pending: Promise<boolean> | undefined;
let isLeftByKey = false;

/** So that typing replaces the value. */
async function selectText(): Promise<void> {
  await nextTick();
  if (draft.value === undefined && document.activeElement === input.value) input.value?.select();
}

async function offer(text: string): Promise<boolean> {
  const isTaken = await props.field.commit(text);
  if (isTaken && isRefused.value) dialogLine.clear();
  isRefused.value = !isTaken;
  if (isTaken && draft.value === text) draft.value = undefined;
  pending = undefined;
  return isTaken;
}

/** The result is false while the field holds something that was refused. */
function commit(): Promise<boolean> {
  if (draft.value === undefined) return Promise.resolve(true);
  return (pending ??= offer(draft.value));
}

async function enter(): Promise<void> {
  dialogLine.clear();
  if (await commit()) emit('entered');
  else input.value?.select();
}

/** The cursor has moved on without waiting, and comes back to a value that is refused. */
async function leave(): Promise<void> {
  const comesBack = isLeftByKey;
  isLeftByKey = false;
  if (!(await commit()) && comesBack) input.value?.focus();
}

function noteKey({ key }: KeyboardEvent): void {
  isLeftByKey = LEAVING_KEYS.test(key);
}

/** The first click selects the value, and the second places the caret. */
function takeFocus(event: MouseEvent): void {
  if (document.activeElement === input.value) return;
  event.preventDefault();
  input.value?.focus();
}

async function choose(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement;
  if (!(await props.field.commit(select.value))) select.value = props.field.text;
}

async function mark(event: Event): Promise<void> {
  const box = event.target as HTMLInputElement;
  dialogLine.clear();
  if (!(await props.field.commit(box.checked ? '1' : '0'))) box.checked = props.field.text === '1';
}

function discard(event: KeyboardEvent): void {
  if (draft.value === undefined) return;
  event.preventDefault();
  draft.value = undefined;
  isRefused.value = false;
  dialogLine.clear();
}

function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

watch([() => props.field.text, draft], selectText);

const group = inject(FIELD_GROUP, undefined);
group?.add(commit);
onScopeDispose(() => group?.delete(commit));
</script>

<template>
  <span v-if="field.icon" class="field symbol" :title="chosenLabel">
    <AppIcon :name="field.icon" />
    <select
      class="unseen"
      :aria-label="field.name"
      :value="field.text"
      @focus="hasHadFocus = true"
      @change="choose"
      @keydown.enter.prevent="emit('entered')"
    >
      <option v-for="{ value, label } in listedChoices" :key="value" :value="value">
        {{ label }}
      </option>
    </select>
  </span>
  <select
    v-else-if="field.choices"
    class="field"
    :aria-label="field.name"
    :value="field.text"
    @change="choose"
    @keydown.enter.prevent="emit('entered')"
  >
    <option v-for="{ value, label } in field.choices" :key="value" :value="value">
      {{ label }}
    </option>
  </select>
  <span v-else-if="field.isMark" class="field symbol">
    <input
      type="checkbox"
      :aria-label="field.name"
      :checked="field.text === '1'"
      @change="mark"
      @keydown.enter.prevent="emit('entered')"
    />
  </span>
  <input
    v-else
    ref="input"
    class="field"
    :class="{ numeric: field.isNumeric, typing: draft !== undefined, refused: isRefused }"
    :aria-label="field.name"
    :aria-invalid="isRefused"
    :data-numeric="field.isNumeric"
    :value="draft ?? field.text"
    spellcheck="false"
    autocomplete="off"
    @focus="($event.target as HTMLInputElement).select()"
    @input="draft = valueOf($event)"
    @blur="leave"
    @mousedown="takeFocus"
    @keydown="noteKey"
    @keydown.enter.prevent="enter"
    @keydown.esc="discard"
  />
</template>

<style scoped>
.field {
  width: 100%;
  height: 100%;
  padding: 0 0.35rem;
  outline: none;
  background: var(--field);
  color: var(--text);
  text-overflow: ellipsis;
}
.numeric {
  text-align: right;
}
.symbol {
  --mark-size: max(13px, 0.8rem, 0.65 * var(--row-size));
  position: relative;
  display: grid;
  place-items: center;
  padding: 0;
}
.symbol input {
  width: var(--mark-size);
  height: var(--mark-size);
  margin: 0;
  outline: none;
  accent-color: var(--title);
}
.unseen {
  position: absolute;
  inset: 0;
  width: 100%;
  opacity: 0;
}
.field:focus-within {
  background: var(--cursor);
}
.field::selection {
  background: #e08c00;
}
.field.typing {
  background: var(--typing);
}
.field.refused {
  background: var(--invalid);
}
option {
  background: var(--field);
}
/* A finger may land anywhere in the field. */
.touch-screen .symbol input::before {
  content: '';
  position: absolute;
  inset: 0;
}
</style>
