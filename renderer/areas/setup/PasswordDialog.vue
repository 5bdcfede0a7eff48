<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { PASSWORD_LEVELS } from '../../../core/data/rights';
import { useDialogLine } from '../../frame/dialog-line';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import { focusNextField } from '../../widgets/field-group';
import ModalDialog from '../../widgets/ModalDialog.vue';
import { useAccess } from './access';

const props = defineProps<{ purpose: 'setPassword' | 'changePassword' }>();
const emit = defineEmits<{ close: [] }>();

const [station, access, dialogLine] = [useStation(), useAccess(), useDialogLine()];
const form = useTemplateRef('form');
const isChange = computed(() => props.purpose === 'changePassword');
const level = ref(access.passwordLevel ?? 3);
const levels = computed(() => PASSWORD_LEVELS.filter((own) => own >= (access.passwordLevel ?? 3)));
const [password, repeated] = [ref(''), ref('')];

const focusPassword = () => form.value?.querySelector('input')?.focus();
onMounted(focusPassword);

async function set(): Promise<boolean> {
  return (await station.ask({ kind: 'setPassword', password: password.value })).isOk;
}

async function change(): Promise<boolean> {
  if (password.value !== repeated.value) {
    dialogLine.complain(t('access.differs'));
    return false;
  }
  const request = { kind: 'changePassword', level: level.value, password: password.value } as const;
  const { isOk } = await station.ask(request);
  if (isOk) dialogLine.tell(t('access.changed'));
  return isOk;
}

async function accept(): Promise<void> {
  dialogLine.clear();
  const answer = isChange.value ? change() : set();
  password.value = repeated.value = '';
  if (await answer) emit('close');
  else focusPassword();
}

function advance(): void {
  if (!focusNextField(form.value, 1)) void accept();
}
</script>

<template>
  <ModalDialog :title="t(`softkeys.setupKeys.${purpose}`)" @accept="accept" @cancel="emit('close')">
    <div ref="form" class="form" @keydown.enter.prevent="advance">
      <label v-if="isChange">
        {{ t('access.title') }}
        <select v-model="level" :aria-label="t('access.level')">
          <option v-for="own in levels" :key="own" :value="own">
            {{ own }} {{ t(`access.names.${own}`) }}
          </option>
        </select>
      </label>
      <label>
        {{ t(isChange ? 'access.newPassword' : 'access.password') }}
        <input v-model="password" type="password" autocomplete="off" />
      </label>
      <label v-if="isChange">
        {{ t('access.repeated') }}
        <input v-model="repeated" type="password" autocomplete="off" />
      </label>
    </div>
  </ModalDialog>
</template>

<style scoped>
.form {
  display: grid;
  gap: 0.3rem;
  padding: 0.7rem;
}
label {
  display: grid;
  grid-template-columns: 8rem minmax(0, 14rem);
  align-items: center;
  gap: 0.5rem;
}
input,
select {
  height: 1.8rem;
  min-height: var(--row-size);
  padding: 0 0.35rem;
  border: 1px solid var(--title-idle);
  outline: none;
  background: var(--field);
  color: var(--text);
}
input:focus,
select:focus {
  background: var(--cursor);
}
</style>
