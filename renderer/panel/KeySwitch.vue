<script setup lang="ts">
import { KEY_POSITIONS, type KeyPosition } from '../../core/data/rights';
import { useAccess } from '../areas/setup/access';
import { useDialogLine } from '../frame/dialog-line';
import { t } from '../i18n';
import { useStation } from '../station/station';

const DEGREES_A_POSITION = 40;
const FIRST_DEG = -60;
/** The keys that reach each position are told apart by their colour, as on the control. */
const KEY_COLOURS = ['#8a96a1', '#11151a', '#2fae5f', '#e0453c'];
const STEPS: Readonly<Partial<Record<string, number>>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

const [station, access, dialogLine] = [useStation(), useAccess(), useDialogLine()];

async function turnTo(position: KeyPosition | undefined): Promise<void> {
  if (position === undefined || !(await station.ask({ kind: 'turnKey', position })).isOk) return;
  const { level, passwordLevel } = access;
  if (passwordLevel) dialogLine.tell(t('access.overridden'));
  else dialogLine.tell(t('access.current', { level, name: t(`access.names.${level}`) }));
}

function onKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  void turnTo(KEY_POSITIONS[access.keyPosition + step]);
}
</script>

<template>
  <div class="switch" role="group" :aria-label="t('access.keySwitch')" @keydown="onKey">
    <button
      v-for="position in KEY_POSITIONS"
      :key="position"
      :aria-label="t('access.keyAt', { position })"
      :title="t('access.keyAt', { position })"
      :aria-pressed="position === access.keyPosition"
      @mousedown.prevent
      @click="turnTo(position)"
    >
      {{ position }}
    </button>
    <svg viewBox="-12 -12 24 24" aria-hidden="true">
      <circle r="11" fill="#c3ccd4" stroke="#667583" stroke-width="1.5" />
      <path
        d="M0-12 2.8-7V10h-5.6V-7z"
        :fill="KEY_COLOURS[access.keyPosition]"
        :style="{ rotate: `${FIRST_DEG + DEGREES_A_POSITION * access.keyPosition}deg` }"
      />
    </svg>
  </div>
</template>

<style scoped>
.switch {
  position: relative;
  display: flex;
  flex: none;
  width: max(5.5rem, 4 * var(--key-size));
  height: 3rem;
}
button {
  display: flex;
  flex: 1;
  align-items: flex-start;
  justify-content: center;
  padding: 0;
  background: none;
  color: var(--header-dim);
  font-size: 0.85rem;
  line-height: 1.1;
  cursor: pointer;
}
button:first-of-type,
button:last-of-type {
  padding-top: 0.6rem;
}
button[aria-pressed='true'] {
  color: var(--cursor);
  font-weight: 600;
}
svg {
  position: absolute;
  bottom: 0;
  left: calc(50% - 1rem);
  width: 2rem;
  height: 2rem;
  pointer-events: none;
}
path {
  transition: rotate 0.12s;
}
/* Two positions on each side of the lock, rising clockwise. */
.paged .switch {
  display: grid;
  grid-template:
    'b . c' var(--row)
    'a . d' var(--row) / 1fr 1fr 1fr;
  gap: 0.2rem;
  width: auto;
  height: auto;
  margin-top: 0.4rem;
}
.paged button {
  align-items: center;
  padding: 0;
  border: 1px solid var(--softkey-hover);
  border-radius: 0.25rem;
  font-size: 1.1rem;
}
.paged button:nth-of-type(1) {
  grid-area: a;
}
.paged button:nth-of-type(2) {
  grid-area: b;
}
.paged button:nth-of-type(3) {
  grid-area: c;
}
.paged button:nth-of-type(4) {
  grid-area: d;
}
.paged svg {
  inset: calc(50% - 1.5rem) calc(50% - 1.5rem);
  width: 3rem;
  height: 3rem;
}
</style>
