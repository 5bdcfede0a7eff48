<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { SINGLE_BLOCK_KINDS } from '../../../../core/kernel/controls';
import { PROGRAM_CONTROLS } from '../../../frame/program-controls';
import { t } from '../../../i18n';
import { useOperations } from '../../../station/operations';
import { useStation } from '../../../station/station';
import { focusNextField } from '../../../widgets/field-group';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';

const [station, operations] = [useStation(), useOperations()];
const list = useTemplateRef('list');

async function onSwitch(event: Event, control: string): Promise<void> {
  const box = event.target as HTMLInputElement;
  const isSet = box.checked;
  if (!(await operations.setControls({ [control]: isSet }))) box.checked = !isSet;
}

onMounted(() => list.value?.querySelector('input')?.focus());
</script>

<template>
  <ScreenWindow :title="t('machine.programControl')">
    <div
      ref="list"
      class="scrolling"
      @keydown.down.prevent="focusNextField(list, 1)"
      @keydown.up.prevent="focusNextField(list, -1)"
    >
      <label v-for="{ control, tag } in PROGRAM_CONTROLS" :key="control">
        <input
          type="checkbox"
          :checked="station.status.controls[control]"
          @change="onSwitch($event, control)"
        />
        <b>{{ tag }}</b>
        {{ t(`machine.controls.${control}`) }}
      </label>
      <h3>{{ t('machine.singleBlockStops') }}</h3>
      <label v-for="kind in SINGLE_BLOCK_KINDS" :key="kind">
        <input
          type="radio"
          name="singleBlockKind"
          :checked="station.status.controls.singleBlockKind === kind"
          @change="operations.setControls({ singleBlockKind: kind })"
        />
        <b>SB{{ kind }}</b>
        {{ t(`machine.controls.SB${kind}`) }}
      </label>
    </div>
  </ScreenWindow>
</template>

<style scoped>
label {
  display: grid;
  grid-template-columns: 1.2rem 2.2rem 1fr;
  align-items: center;
  gap: 0.4rem;
  min-height: var(--row-size);
  padding: 0.18rem 0.7rem;
  font-size: 0.9rem;
}
label:focus-within {
  background: var(--cursor);
}
input {
  width: 1rem;
  height: 1rem;
  outline: none;
}
b {
  font-weight: 600;
}
h3 {
  margin: 0.2rem 0 0;
  padding: 0.25rem 0.7rem 0.1rem;
  border-top: 1px solid var(--rule);
  color: var(--text-dim);
  font-size: 0.85rem;
  font-weight: 400;
}
</style>
