<script setup lang="ts">
/** A finished part in the simulation's picture. It takes the vertical softkeys 2 to 6 for its views, and 8. */
import { onScopeDispose, ref, shallowRef } from 'vue';
import type { Vec3 } from '../../../../core/geometry/vector';
import type { PartPicture } from '../../../../core/training/grading/grade';
import { jobOf } from '../../../../core/training/grading/plain-job';
import { useSoftkeys, type Softkeys } from '../../../frame/softkeys';
import { useStockView } from '../../../simulation/stock-view';
import StockPicture from '../../../simulation/StockPicture.vue';
import { takeStudio } from '../../../simulation/studio';

const props = defineProps<{
  /** It is read once. */
  picture: PartPicture;
  mark?: Vec3;
  /** Further vertical softkeys. */
  keys?: Softkeys;
}>();
const emit = defineEmits<{ close: [] }>();

const { studio, end } = takeStudio();
const job = shallowRef(jobOf(props.picture.job));
const reader = { studio, job };
const view = useStockView(job.value.technology, false);
view.showsFixture.value = false;
const isReady = ref(false);
void studio.show(props.picture).then(() => (isReady.value = true));
onScopeDispose(end);

const close = () => emit('close');
useSoftkeys({
  level: 'screen',
  vertical: () =>
    view.verticalKeys({
      2: view.viewKey('section'),
      8: { label: 'back', press: close },
      ...props.keys,
    }),
  recall: () => view.recall() ?? close,
});
</script>

<template>
  <StockPicture
    v-if="isReady"
    :reader="reader"
    :view="view"
    :moment="Infinity"
    :shows-tool="false"
    :is-playing="false"
    :marks="mark ? [mark] : []"
  >
    <slot />
  </StockPicture>
</template>
