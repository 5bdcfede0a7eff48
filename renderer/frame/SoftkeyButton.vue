<script setup lang="ts">
import { t } from '../i18n';
import AppIcon from '../widgets/AppIcon.vue';
import { vFitText } from '../widgets/fit-text';
import { useSoftkeyBars, type Softkey } from './softkeys';

defineProps<{ softkey: Softkey | undefined }>();

const bars = useSoftkeyBars();
</script>

<template>
  <!-- A softkey never takes the focus, so the cursor stays in its field. -->
  <button
    v-fit-text
    class="softkey"
    :class="{ blank: !softkey, selected: softkey?.isSelected, submenu: softkey?.opensSubmenu }"
    :data-label="softkey?.label"
    :disabled="!softkey || softkey.isDisabled"
    :aria-pressed="softkey?.isSelected"
    :aria-hidden="!softkey"
    tabindex="-1"
    @mousedown.prevent
    @click="bars.press(softkey)"
  >
    <template v-if="softkey">
      <AppIcon v-if="softkey.icon" :name="softkey.icon" :class="`is-${softkey.icon}`" />
      <span>{{ softkey.text ?? t(`softkeys.${softkey.label}`) }}</span>
    </template>
  </button>
</template>

<style scoped>
.softkey {
  position: relative;
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 0.25rem;
  margin: 0.06rem;
  padding: 0 0.15rem;
  overflow: hidden;
  border-radius: var(--softkey-corner);
  background: var(--softkey);
  box-shadow: var(--softkey-bevel);
  color: var(--softkey-text);
  font-family: var(--font-keys);
  font-size: calc(0.9rem * var(--fit, 1));
  font-weight: 500;
  line-height: 1.1;
  white-space: pre-line;
}
@media (hover: hover) {
  .softkey:enabled:not(.selected):hover {
    background: var(--softkey-hover);
  }
}
.icon + span {
  width: min-content;
}
/* These scripts may break after any character. */
.icon + span:is(:lang(zh), :lang(ja)),
[data-hides-icon] > .icon + span {
  width: auto;
}
/* The icon gives way before a word is broken for it. */
.softkey:not([data-hides-icon]) > .icon + span:lang(ja) {
  word-break: keep-all;
}
[data-hides-icon] > .icon {
  display: none;
}
.softkey:disabled {
  color: var(--softkey-disabled);
}
.blank {
  background: var(--softkey-blank);
}
.selected,
.softkey:enabled:active {
  background: var(--softkey-selected);
  color: white;
}
.submenu::after {
  content: '';
  position: absolute;
  right: 0.15rem;
  bottom: 0.2rem;
  border: 0.25rem solid transparent;
  border-right-width: 0;
  border-left: 0.35rem solid;
}
.softkey .is-accept {
  color: var(--softkey-accept);
  stroke-width: 3;
}
.selected .is-accept {
  color: inherit;
}
.softkey .is-cancel {
  color: var(--softkey-cancel);
  stroke-width: 3;
}
</style>
