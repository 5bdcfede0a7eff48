<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import { LEVEL_NEEDED } from '../../core/data/rights';
import { refusalText, t } from '../i18n';
import ScreenKeyboard from '../keyboard/ScreenKeyboard.vue';
import { useStation } from '../station/station';
import ScreenWindow from '../widgets/ScreenWindow.vue';
import { useKiosk } from './kiosk';

const [station, kiosk] = [useStation(), useKiosk()];
const field = useTemplateRef('field');
const isOpen = ref(false);
const [password, complaint] = [ref(''), ref('')];

async function open(): Promise<void> {
  password.value = complaint.value = '';
  isOpen.value = true;
  await nextTick();
  field.value?.focus();
}

async function leave(): Promise<void> {
  const typed = password.value;
  password.value = '';
  const entered = typed && (await station.askQuietly({ kind: 'setPassword', password: typed }));
  const reply =
    entered && !entered.isOk ? entered : await station.askQuietly({ kind: 'leaveKiosk' });
  if (reply.isOk) return;
  // That refusal would send the operator to Setup, which is out of reach.
  const isTooLow = reply.refusal.id === 'needsServicePassword';
  complaint.value = isTooLow ? t('refusals.wrongPassword') : refusalText(reply.refusal);
}
</script>

<template>
  <!-- The way out when the station is down. The page may have no screen then, so it brings its own keys. -->
  <button v-if="kiosk.isKiosk" class="key" @click="open">
    {{ t('softkeys.kioskKeys.leave') }}
  </button>
  <Teleport v-if="isOpen" to="body">
    <ScreenWindow class="exit" :title="t('softkeys.kioskKeys.leave')">
      <div class="form">
        <label>
          {{ t('access.password') }} ({{ t(`access.names.${LEVEL_NEEDED.leaveKiosk}`) }})
          <input
            ref="field"
            v-model="password"
            type="password"
            autocomplete="off"
            @keydown.enter.prevent="leave"
          />
        </label>
        <button class="key" @click="isOpen = false">{{ t('softkeys.cancel') }}</button>
        <button class="key" @mousedown.prevent @click="leave">{{ t('softkeys.ok') }}</button>
        <p role="status">{{ complaint }}</p>
      </div>
      <ScreenKeyboard />
    </ScreenWindow>
  </Teleport>
</template>

<style scoped>
.exit {
  position: fixed;
  z-index: 101;
  inset: 0;
}
.form {
  flex: 1;
  padding: 2rem 1rem;
  text-align: center;
}
input,
.key {
  min-height: 40px;
  margin-left: 0.6rem;
  padding: 0 1rem;
}
input {
  border: 1px solid var(--title-idle);
  background: var(--field);
}
.key {
  background: var(--softkey);
  color: var(--softkey-text);
}
p {
  color: var(--alarm);
}
</style>
