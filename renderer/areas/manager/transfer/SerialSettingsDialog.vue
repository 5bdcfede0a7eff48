<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import {
  SERIAL_CHOICES,
  TIMEOUT_S,
  type SerialSettings,
} from '../../../../core/kernel/transfer/serial-settings';
import { useDialogLine } from '../../../frame/dialog-line';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import { keep, numberField, type FormRow } from '../../../widgets/fields';
import ModalDialog from '../../../widgets/ModalDialog.vue';
import { choiceText } from './serial';

const props = defineProps<{ settings: SerialSettings }>();
const emit = defineEmits<{ close: [] }>();

const station = useStation();
const draft = reactive({ ...props.settings });
const ports = ref<readonly string[]>([]);

function choiceRow(name: keyof typeof SERIAL_CHOICES): FormRow {
  const values: readonly (string | number)[] = SERIAL_CHOICES[name];
  const choose = (text: string) =>
    Object.assign(draft, { [name]: values.find((value) => String(value) === text) });
  return {
    field: {
      name: t(`transfer.serial.${name}`),
      text: String(draft[name]),
      choices: values.map((value) => ({ value: String(value), label: choiceText(name, value) })),
      commit: keep(choose),
    },
  };
}

function takeTimeout(seconds: number): boolean {
  const isInRange = seconds >= TIMEOUT_S.min && seconds <= TIMEOUT_S.max;
  if (isInRange) draft.timeoutS = Math.round(seconds);
  else useDialogLine().complain(t('refusals.outOfRange', TIMEOUT_S));
  return isInRange;
}

const rows = computed((): FormRow[] => [
  {
    field: {
      name: t('transfer.serial.port'),
      text: draft.port,
      commit: keep((text) => (draft.port = text.trim())),
    },
  },
  ...(Object.keys(SERIAL_CHOICES) as (keyof typeof SERIAL_CHOICES)[]).map(choiceRow),
  { field: numberField(t('transfer.serial.timeoutS'), draft.timeoutS, takeTimeout, 0), unit: 's' },
]);

async function accept(): Promise<void> {
  if ((await station.ask({ kind: 'setSerial', settings: { ...draft } })).isOk) emit('close');
}

void station.ask({ kind: 'listSerialPorts' }).then((reply) => {
  if (reply.isOk) ports.value = reply.value;
});
</script>

<template>
  <ModalDialog
    :title="t('softkeys.transferKeys.settings')"
    :rows="rows"
    @accept="accept"
    @cancel="emit('close')"
  >
    <p :class="{ clipped: ports.length > 0 }" :title="ports.join(', ')">
      {{
        ports.length > 0
          ? t('transfer.serial.foundPorts', { names: ports.join(', ') })
          : t('transfer.serial.noPortsFound')
      }}
    </p>
  </ModalDialog>
</template>

<style scoped>
p {
  margin: 0 0.7rem 0.5rem;
  color: var(--text-dim);
  font-size: 0.9rem;
}
</style>
