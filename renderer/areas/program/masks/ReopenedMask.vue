<script setup lang="ts">
import type { Entry } from '../../../../core/masks/entry';
import type { Workplace } from '../../../../core/masks/technology';
import type { EditedProgram } from '../input-screens';
import { keptWithScreen } from '../unfinished-input';
import MaskWindow from './MaskWindow.vue';
import { workplaceOf } from './screens';

const props = defineProps<{
  program: EditedProgram;
  line: number;
  entryAt: (place: Workplace) => Entry;
}>();

const place = workplaceOf(props.program, props.line);
const first = keptWithScreen('first', () => props.entryAt(place));
</script>

<template>
  <MaskWindow :program="program" :place="place" :first="first" />
</template>
