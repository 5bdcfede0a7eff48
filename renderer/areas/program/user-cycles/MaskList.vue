<script setup lang="ts">
import { computed } from 'vue';
import type { Library } from '../../../../core/user-cycles/library';
import { callsOf, titleOf } from '../../../../core/user-cycles/menus';
import { programPath } from '../../../format';
import { t } from '../../../i18n';
import DataTable from '../../../widgets/DataTable.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { useUserCycles } from './user-cycles';

const props = defineProps<{ library: Library }>();
/** The mask's index in the library. */
const cursor = defineModel<string>('cursor');
const emit = defineEmits<{ open: [] }>();

const cycles = useUserCycles();

const columns = computed(() => [
  { title: t('userCycles.mask') },
  { title: t('userCycles.calls'), widthRem: 12 },
  { title: t('userCycles.file'), widthRem: 16 },
]);

const rows = computed(() =>
  props.library.masks.map((mask, index) => ({
    key: String(index),
    cells: [titleOf(props.library, mask), callsOf(mask).join(', '), programPath(mask.file)].map(
      (text) => ({ text }),
    ),
  })),
);
</script>

<template>
  <ScreenWindow :title="t('userCycles.title')" data-testid="user-cycles">
    <template #title>
      <span v-if="cycles.problems.length > 0">{{
        t('userCycles.problemCount', cycles.problems.length)
      }}</span>
    </template>
    <p v-if="rows.length === 0">{{ t('userCycles.none') }}</p>
    <DataTable v-model:cursor="cursor" :columns="columns" :rows="rows" @open="emit('open')" />
  </ScreenWindow>
</template>

<style scoped>
p {
  margin: 0.7rem;
  color: var(--text-dim);
}
</style>
