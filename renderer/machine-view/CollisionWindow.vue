<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Request } from '../../core/kernel/api';
import type { AreaView } from '../../core/kernel/collision/model-view';
import { AREA_STATES, type AreaState } from '../../core/monitoring/collision/model-variables';
import { MONITORED_MODES } from '../../core/monitoring/collision/monitoring';
import { useSoftkeys, type Softkey } from '../frame/softkeys';
import { alarmText, t } from '../i18n';
import { useStation } from '../station/station';
import DataTable from '../widgets/DataTable.vue';
import { markField, type TableCell, type TableRow } from '../widgets/fields';
import InputField from '../widgets/InputField.vue';
import ModalDialog from '../widgets/ModalDialog.vue';
import ScreenWindow from '../widgets/ScreenWindow.vue';
import { useModelMirror } from './model-mirror';

const emit = defineEmits<{ close: [] }>();

const [station, model] = [useStation(), useModelMirror()];
const cursor = ref<string>();
const isAsking = ref(false);

const sent = async (request: Request) => (await station.ask(request)).isOk;

const switches = computed(() =>
  MONITORED_MODES.map((mode) =>
    markField(t('collision.switch', { mode }), model.value?.switches[mode] ?? false, (isOn) =>
      sent({ kind: 'switchCollisionAvoidance', mode, isOn }),
    ),
  ),
);

const hasSignals = computed(() => model.value?.areas.some(({ signal }) => signal));

const columns = computed(() => [
  { title: t('collision.columns.area'), widthRem: 8 },
  { title: t('collision.columns.type'), widthRem: 6.2 },
  { title: t('collision.columns.state'), widthRem: 6.5, isStart: true },
  { title: t('collision.columns.monitored'), widthRem: 5.5 },
  ...(hasSignals.value ? [{ title: t('collision.columns.signal'), widthRem: 3 }] : []),
  { title: t('collision.columns.partners') },
]);

function signalCell({ name, signal }: AreaView): TableCell {
  if (!signal) return {};
  const title = t('collision.signal', { ...signal, answered: Number(signal.isAnswered) });
  const store = (isSet: boolean) => sent({ kind: 'setProtectionAreaSignal', name, isSet });
  return { hint: title, field: markField(title, signal.isSet, store) };
}

function rowOf(area: AreaView): TableRow {
  const { name, type, state, isMonitored, partners, signal } = area;
  const states = AREA_STATES.filter((value) => value !== 'P' || signal || state === 'P');
  const field = {
    name: t('collision.stateOf', { name }),
    text: state,
    choices: states.map((value) => ({ value, label: t(`collision.states.${value}`) })),
    commit: (text: string) =>
      sent({ kind: 'setProtectionAreaState', name, state: text as AreaState }),
  };
  const { first, second } = model.value?.collision ?? {};
  const cells: TableCell[] = [
    { text: name, ...([first, second].includes(name) && { tone: 'alarm' }) },
    { text: t(`collision.types.${type}`) },
    { field },
    { text: t(isMonitored ? 'collision.yes' : 'collision.no') },
    ...(hasSignals.value ? [signalCell(area)] : []),
    { text: partners.join(', ') },
  ];
  return { key: name, cells };
}

/** The state of an area that is in no pair means nothing. */
const rows = computed(
  () => model.value?.areas.filter(({ partners }) => partners.length > 0).map(rowOf) ?? [],
);

function allKey(label: string, isOn: boolean): Softkey {
  async function press(): Promise<void> {
    for (const mode of MONITORED_MODES)
      await sent({ kind: 'switchCollisionAvoidance', mode, isOn });
  }
  return { label, press };
}

async function restore(): Promise<void> {
  await sent({ kind: 'restoreStandardModel' });
  isAsking.value = false;
}

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: allKey('collisionAllOn', true),
    2: allKey('collisionAllOff', false),
    5: {
      label: 'standardModel',
      isDisabled: !model.value?.isChanged,
      press: () => (isAsking.value = true),
    },
    8: { label: 'back', press: () => emit('close') },
  }),
});
</script>

<template>
  <ScreenWindow :title="t('collision.title')">
    <div class="switches">
      <label v-for="field in switches" :key="field.name">
        <span class="mark"><InputField :field="field" /></span>{{ field.name }}
      </label>
    </div>
    <p v-if="model?.fault" class="fault">{{ alarmText(model.fault) }}</p>
    <p v-else-if="model?.awaitsActivation">{{ t('collision.awaitsActivation') }}</p>
    <DataTable v-model:cursor="cursor" :columns="columns" :rows="rows" />
    <ModalDialog
      v-if="isAsking"
      :title="t('softkeys.standardModel')"
      :text="t('collision.restoreQuestion')"
      @accept="restore"
      @cancel="isAsking = false"
    />
  </ScreenWindow>
</template>

<style scoped>
.switches,
label {
  display: flex;
  align-items: center;
}
.switches {
  flex: none;
  gap: 1.6rem;
  padding: 0.5rem;
}
.mark {
  width: 1.8rem;
  height: max(1.6rem, var(--row-size));
  margin-right: 0.4rem;
}
p {
  margin: 0 0.7rem 0.5rem;
}
.fault {
  color: var(--alarm);
}
</style>
