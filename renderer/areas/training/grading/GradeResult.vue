<script setup lang="ts">
/** The graded part beside its score. Without `graded` it waits, and its Cancel key gives `close`. */
import { computed, shallowRef, toRaw, watch } from 'vue';
import { cssColour } from '../../../../core/simulation/view/colours';
import {
  DEVIATION_COLOURS,
  type Deviation,
  type Graded,
} from '../../../../core/training/grading/grade';
import type { Softkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import GradeFacts, { type Fault } from './GradeFacts.vue';
import PartView from './PartView.vue';
import WorkNote from './WorkNote.vue';

const props = defineProps<{
  graded: Graded | undefined;
  /** Further vertical softkeys; slot 1 is free. */
  keys?: Softkeys;
}>();
const emit = defineEmits<{ close: []; open: [place: { file: string; line: number }] }>();

const selected = shallowRef<Fault>();
const count = shallowRef(0);
watch(
  () => props.graded,
  () => {
    selected.value = undefined;
    count.value++;
  },
);

const mark = computed(() => (selected.value?.cause as Partial<Deviation> | undefined)?.at);

function open(): void {
  if (selected.value?.place) emit('open', selected.value.place);
}

const ownKeys = computed((): Softkeys => ({
  7: { label: 'goToLine', isDisabled: !selected.value?.place, press: open },
  ...props.keys,
}));
</script>

<template>
  <ScreenWindow :title="t('grading.result')">
    <div v-if="graded" class="graded">
      <div class="part">
        <PartView
          :key="count"
          :picture="toRaw(graded).picture"
          :mark="mark"
          :keys="ownKeys"
          @close="emit('close')"
        >
          <ul v-if="graded.grade.deviations.length > 0" class="legend">
            <li v-for="(colour, kind) in DEVIATION_COLOURS" :key="kind">
              <i :style="{ background: cssColour(colour) }" />{{ t(`grading.${kind}`) }}
            </li>
          </ul>
        </PartView>
      </div>
      <GradeFacts v-model="selected" :graded="graded" @open="open" />
    </div>
    <WorkNote v-else :text="t('grading.working')" @cancel="emit('close')" />
  </ScreenWindow>
</template>

<style scoped>
.graded {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) min(17rem, 42%);
  min-height: 0;
}
.part {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--rule);
  background: var(--plot);
}
.legend {
  position: absolute;
  top: 0.4rem;
  left: 0.4rem;
  margin: 0;
  padding: 0.15rem 0.4rem;
  background: var(--field);
  font-size: 0.8rem;
  list-style: none;
  pointer-events: none;
}
i {
  display: inline-block;
  width: 0.7rem;
  height: 0.7rem;
  margin-right: 0.35rem;
}
</style>
