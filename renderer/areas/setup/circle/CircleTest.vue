<script setup lang="ts">
import { computed, ref } from 'vue';
import { MECHANICS_FAMILY } from '../../../../core/data/mechanics';
import { CIRCLE_PLANES } from '../../../../core/kernel/requests/scope';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { useDrivenAxes } from '../../../station/driven-axes';
import { useFollowing } from '../../../station/following';
import { useStation } from '../../../station/station';
import DataTable from '../../../widgets/DataTable.vue';
import { useFieldGroup } from '../../../widgets/field-group';
import InputForm from '../../../widgets/InputForm.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { useCycleStart } from '../../machine/jog-form';
import { useCircleData } from './circle-data';
import { circleFormRows } from './circle-form';
import { useCircleTest } from './circle-test';
import CircleFigures from './CircleFigures.vue';
import { DIVISION_SIZES_UM, fittingSize } from './polar-scale';
import PolarPlot from './PolarPlot.vue';

const [station, dialogLine] = [useStation(), useDialogLine()];
const [test, axes] = [useCircleTest(), useDrivenAxes()];
const commitFields = useFieldGroup();
const follow = useFollowing(test.read);
const cursor = ref<string>();
const chosenSize = ref<number>();

const numbersIn = (plane: string) =>
  [...plane].flatMap((name) => axes.memory.value.machine.axis(name)?.number ?? []);
const planes = computed(() => CIRCLE_PLANES.filter((plane) => numbersIn(plane).length === 2));
const formRows = computed(() => circleFormRows(test, planes.value));
const data = useCircleData(axes, () => numbersIn(test.settings.plane));

/** The plot names the axes of the run that it shows. */
const shown = computed(() => test.latest?.settings ?? test.settings);
const size = computed(
  () => chosenSize.value ?? fittingSize([test.latest?.trace ?? [], test.previous?.trace ?? []]),
);

const isPerfect = computed(
  () => Object.keys(axes.memory.value.family(MECHANICS_FAMILY)).length === 0,
);

const state = computed(() => {
  const { latest } = test;
  if (latest?.state === 'running') return 'running';
  if (data.isPending.value) return 'pending';
  if (!latest) return 'none';
  if (latest.state === 'brokenOff') return 'brokenOff';
  if (!latest.isSteady) return 'unsteady';
  return isPerfect.value ? 'perfect' : 'whole';
});

useCycleStart(async () => {
  if (await commitFields()) await test.start();
  await follow();
});

async function activate(): Promise<void> {
  if ((await commitFields()) && (await station.ask({ kind: 'activateMachineData' })).isOk)
    dialogLine.tell(t('machineData.activated'));
}

function zoomKey(label: string, step: number) {
  const next = size.value + step;
  return { label, isDisabled: !DIVISION_SIZES_UM[next], press: () => (chosenSize.value = next) };
}

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: isPerfect.value && {
      label: 'scope.wear',
      press: () => station.ask({ kind: 'setCondition', condition: 'worn' }),
    },
    3: { label: 'setupKeys.setActive', press: activate },
    4: zoomKey('zoomIn', -1),
    5: zoomKey('zoomOut', 1),
    6: {
      label: 'scope.autoScale',
      isSelected: chosenSize.value === undefined,
      press: () => (chosenSize.value = chosenSize.value === undefined ? size.value : undefined),
    },
  }),
});
</script>

<template>
  <div class="circle-test">
    <ScreenWindow class="result" :title="t('circleTest.title')">
      <template #title>{{ t(`circleTest.positions.${test.judged}`) }}</template>
      <PolarPlot
        :settings="shown"
        :latest="test.latest"
        :previous="test.previous"
        :division-um="DIVISION_SIZES_UM[size] ?? 1"
      />
      <CircleFigures :plane="shown.plane" :latest="test.latest" :previous="test.previous" />
    </ScreenWindow>
    <ScreenWindow :title="t('circleTest.settings')" is-idle>
      <InputForm class="scrolling" :rows="formRows" />
    </ScreenWindow>
    <ScreenWindow class="data" :title="t('circleTest.data')" is-idle>
      <DataTable v-model:cursor="cursor" :columns="data.columns.value" :rows="data.rows.value" />
    </ScreenWindow>
    <p class="note" :class="state" data-testid="circle-state">
      {{ t(`circleTest.states.${state}`) }}
    </p>
  </div>
</template>

<style scoped>
.circle-test {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr) 23rem;
  column-gap: 0.15rem;
  min-height: 0;
  background: var(--gap);
}
.result {
  grid-row: span 2;
}
.circle-test :deep(.form) {
  gap: 0.15rem;
  padding: 0.3rem 0.4rem;
  font-size: 0.95rem;
}
.circle-test :deep(label) {
  grid-template-columns: 6.4rem minmax(0, 1fr) 3.6rem;
}
.circle-test :deep(label:has(select)) {
  grid-template-columns: 6.4rem minmax(0, 1fr) 0;
}
.circle-test :deep(label > .box) {
  height: 1.6rem;
}
.data :deep(:is(td, th)) {
  height: 1.6rem;
  font-family: var(--font-keys);
}
.data :deep(td) {
  height: max(1.6rem, var(--row-size));
}
/* The form alone would take all the room that the screen keyboard leaves. */
.with-keyboard .circle-test {
  grid-template-rows: repeat(2, minmax(0, 1fr)) auto;
}
.note {
  grid-column: span 2;
  margin: 0;
  padding: 0.2rem 0.5rem;
  border-top: 1px solid var(--rule);
  background: var(--field);
  font-size: 0.9rem;
}
.pending,
.unsteady,
.brokenOff {
  background: var(--caution);
}
</style>
