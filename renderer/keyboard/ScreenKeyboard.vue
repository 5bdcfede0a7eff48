<script setup lang="ts">
import { computed, onScopeDispose, ref } from 'vue';
import { t } from '../i18n';
import AppIcon from '../widgets/AppIcon.vue';
import { useEventListener } from '../widgets/event-listener';
import { vFitText } from '../widgets/fit-text';
import { changeSign, pressKey } from './key-presses';
import { COLUMNS, rowsOf, type PadKey, type PadName } from './pads';
import { useScreenKeyboard } from './screen-keyboard';

const FIRST_REPEAT_MS = 500;
const REPEAT_MS = 70;

const keyboard = useScreenKeyboard();
const isLowerCase = ref(false);
const keys = computed(() => rowsOf(keyboard.pad, isLowerCase.value).flat());
let repetition: ReturnType<typeof setTimeout> | undefined;

const isCommand = ({ name }: PadKey) => name.length > 1;
const nameOf = (key: PadKey) => (isCommand(key) ? t(`touch.keys.${key.name}`) : key.name);
/** What stands on a key is part of its name, for those who say it aloud. */
const labelOf = (key: PadKey) =>
  key.face && isCommand(key) ? `${nameOf(key)} (${key.face})` : nameOf(key);

function release(): void {
  clearTimeout(repetition);
}

function repeatAfter(delayMs: number, sends: string): void {
  repetition = setTimeout(() => {
    pressKey(sends, true);
    repeatAfter(REPEAT_MS, sends);
  }, delayMs);
}

function press({ name, sends, repeats }: PadKey): void {
  release();
  if (sends) pressKey(sends);
  else if (name === 'case') isLowerCase.value = !isLowerCase.value;
  else if (name === 'sign') changeSign();
  else keyboard.pad = name as PadName;
  if (sends && repeats) repeatAfter(FIRST_REPEAT_MS, sends);
}

for (const type of ['pointerup', 'pointercancel'] as const) useEventListener(type, release, true);
useEventListener('blur', release);
onScopeDispose(release);
</script>

<template>
  <!-- It never takes the focus, so the cursor stays in its field. -->
  <div
    class="keyboard"
    role="group"
    :aria-label="t('touch.keyboard')"
    :data-pad="keyboard.pad"
    :style="{ '--columns': COLUMNS }"
    @mousedown.prevent
    @touchstart.prevent
  >
    <button
      v-for="(key, i) in keys"
      :key="i"
      v-fit-text
      tabindex="-1"
      :class="{
        command: isCommand(key),
        worded: !key.icon && key.face !== key.name,
        digit: /^[\d.]$/.test(key.name),
        input: key.name === 'input',
      }"
      :style="{ gridColumn: `span ${key.columns}` }"
      :aria-label="labelOf(key)"
      :aria-pressed="key.name === 'case' ? isLowerCase : undefined"
      @pointerdown="press(key)"
    >
      <AppIcon v-if="key.icon" :name="key.icon" />
      <span v-else>{{ key.face ?? nameOf(key) }}</span>
    </button>
  </div>
</template>

<style scoped>
.keyboard {
  /* Above the editor's hints. */
  z-index: 60;
  display: grid;
  grid-auto-rows: var(--keyboard-row);
  grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
  background: var(--key-bar);
  touch-action: none;
}
/* The gap between two keys is part of them, so no touch is lost in it. */
button {
  overflow: hidden;
  border: 0.11rem solid var(--key-bar);
  border-radius: 0.35rem;
  background: var(--window);
  color: var(--text);
  font-size: max(1.05rem, 17px);
  line-height: 1;
  white-space: nowrap;
}
span {
  font-size: calc(1em * var(--fit, 1));
}
.digit {
  background: var(--field);
  font-weight: 600;
}
.command {
  background: var(--softkey);
  color: var(--softkey-text);
}
.worded {
  font-family: var(--font-keys);
  font-size: 0.84rem;
  font-weight: 500;
}
.input {
  background: var(--caution);
  color: var(--text);
  font-size: 1rem;
}
button:active,
[aria-pressed='true'] {
  background: var(--softkey-selected);
  color: white;
}
</style>
