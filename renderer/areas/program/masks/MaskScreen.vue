<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { isModal, newEntry, type Entry } from '../../../../core/masks/entry';
import { enteredAll } from '../../../../core/masks/fields';
import { newDraft } from '../../../../core/masks/new-draft';
import type { MaskVariant } from '../../../../core/masks/notation';
import { newNotationEntry } from '../../../../core/masks/notation-entry';
import { NOTATIONS } from '../../../../core/masks/notations';
import type { Softkey } from '../../../frame/softkeys';
import { useStation } from '../../../station/station';
import type { EditedProgram } from '../input-screens';
import { keptWithScreen } from '../unfinished-input';
import MaskWindow from './MaskWindow.vue';
import { workplaceOf } from './screens';

const props = defineProps<{
  program: EditedProgram;
  variants: readonly MaskVariant[];
  shown: number;
}>();

const station = useStation();
const place = workplaceOf(props.program, props.program.cursorLine + 1);
const index = keptWithScreen('variant', () => ref(props.shown));

/** Values last apart for each softkey, signature and unit. */
function memoryKey({ call }: Pick<Entry, 'call'>): string {
  const presets = Object.values(props.variants[index.value]?.presets ?? {});
  const inchKind = place.mmPerFeedUnit === 1 ? 'G70' : 'inch';
  const unit = call.mmPerUnit === 1 ? 'mm' : inchKind;
  const signature = call.isOperate ? 'operate' : 'classic';
  return [call.mask.call.name, ...presets, place.technology, signature, unit].join(' ');
}

function entryOf({ mask, presets = {} }: MaskVariant): Entry {
  const { signature, lastValues } = station.programming;
  const isBar = mask.call.name === 'WORKPIECE' && place.technology === 'turning';
  const suggested = newDraft(mask, signature === 'operate', place.mmPerUnit, place.mmPerFeedUnit);
  const fresh = enteredAll(suggested, isBar ? { shape: 'cylinder' } : presets);
  const last = lastValues[memoryKey({ call: fresh })] ?? {};
  const args = Object.entries(fresh.args).map(([name, first]) => [name, last[name] ?? first]);
  const draft = enteredAll({ ...fresh, args: Object.fromEntries(args) }, presets);
  const notation = NOTATIONS[props.program.dialect];
  if (notation) return newNotationEntry(notation, draft);
  return newEntry(draft, last.MCALL === '1', props.program.lines, place);
}

const first = keptWithScreen('first', () =>
  shallowRef(entryOf(props.variants[index.value] as MaskVariant)),
);

function remember(entry: Entry): void {
  // A repetition names a pattern of this program only.
  if (entry.call.mask.call.name === 'REPETITION') return;
  const values = { ...entry.call.args, MCALL: isModal(entry) ? '1' : '0' };
  void station.changeProgramming({ lastValues: { [memoryKey(entry)]: values } });
}

const variantKeys = computed((): Softkey[] =>
  props.variants.map((variant, i) => ({
    label: variant.label,
    isSelected: i === index.value,
    press() {
      if (i === index.value) return;
      index.value = i;
      first.value = entryOf(variant);
    },
  })),
);
</script>

<template>
  <MaskWindow
    :key="index"
    :program="program"
    :place="place"
    :first="first"
    :variant-keys="variants.length > 1 ? variantKeys : []"
    @accepted="remember"
  />
</template>
