<script setup lang="ts">
import { computed } from 'vue';
import type { Tool } from '../../../core/data/tools';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import type { TableRow } from '../../widgets/fields';
import { toolIcon, toolSizeText, toolTypeChoices } from '../parameter/tool-display';
import ListDialog from './editor/ListDialog.vue';

const emit = defineEmits<{ select: [name: string]; cancel: [] }>();

const station = useStation();

const columns = computed(() => [
  { title: t('tools.name') },
  { title: t('tools.type'), widthRem: 8.5 },
  { title: t('editor.toolSize'), widthRem: 6, isNumeric: true },
]);

function rowOf({ name, number, edges }: Tool): TableRow {
  const edge = edges[1] ?? {};
  const { type = 0 } = edge;
  const typeName = toolTypeChoices(type, true).find(({ value }) => value === String(type))?.label;
  const size = toolSizeText(edge);
  const cells = [{ icon: toolIcon(type), text: name }, { text: typeName }, { text: size }];
  return { key: name, cells, isActive: number === station.toolInSpindle };
}

const rows = computed(() => station.record.data.tools.map(rowOf));
</script>

<template>
  <ListDialog
    :title="t('softkeys.selectTool')"
    :columns="columns"
    :rows="rows"
    :empty-text="t('editor.noTools')"
    @select="emit('select', $event)"
    @cancel="emit('cancel')"
  />
</template>
