<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import type { ProgramEntry } from '../../core/kernel/api';
import type { Drive } from '../../core/kernel/requests/manager';
import { VOLUME_ICONS, volumeLabel } from '../areas/manager/drives';
import WideDialog from '../areas/manager/transfer/WideDialog.vue';
import { sizeText } from '../format';
import { t } from '../i18n';
import { useStation } from '../station/station';
import DataTable from '../widgets/DataTable.vue';
import type { TableRow } from '../widgets/fields';
import type { IconName } from '../widgets/icons';
import { usePresentDrives } from './present-drives';

interface Line {
  readonly entry: ProgramEntry;
  readonly depth: number;
  readonly icon: IconName;
}

const props = defineProps<{ extensions: readonly string[] }>();
const emit = defineEmits<{ close: [] }>();

const [station, drives] = [useStation(), usePresentDrives()];
const openFolders = shallowRef<readonly string[]>([]);
const lines = shallowRef<readonly Line[]>([]);
const cursor = ref<string>();
const chosen = computed(
  () => lines.value.find(({ entry }) => entry.file === cursor.value) ?? lines.value[0],
);

function isWanted({ name, children }: ProgramEntry): boolean {
  if (children || props.extensions.length === 0) return true;
  return props.extensions.some((extension) => name.toLowerCase().endsWith(extension));
}

function linesBelow({ children = [] }: ProgramEntry, depth: number): Line[] {
  return children
    .filter(isWanted)
    .flatMap((entry): Line[] => [
      { entry, depth, icon: entry.children ? 'folder' : 'dataFile' },
      ...linesBelow(entry, depth + 1),
    ]);
}

async function linesOf({ name: volume }: Drive): Promise<Line[]> {
  const opened = [...openFolders.value];
  const reply = await station.ask({ kind: 'listVolume', volume, openFolders: opened });
  const root = reply.isOk ? reply.value.entries[0] : undefined;
  if (!root) return [];
  const entry = { ...root, name: volumeLabel(volume) };
  return [{ entry, depth: 0, icon: VOLUME_ICONS[volume] }, ...linesBelow(root, 1)];
}

watch([drives, openFolders], async (_now, _before, onCleanup) => {
  let isOutdated = false;
  onCleanup(() => (isOutdated = true));
  const read = await Promise.all((drives.value ?? []).map(linesOf));
  if (!isOutdated) lines.value = read.flat();
});

const columns = computed(() => [
  { title: t('kiosk.name') },
  { title: t('kiosk.size'), widthRem: 7, isNumeric: true },
]);
const rows = computed(() =>
  lines.value.map(({ entry, depth, icon }): TableRow => ({
    key: entry.file,
    cells: [
      { text: entry.name, icon, indent: depth },
      { text: entry.children ? '' : sizeText(entry.bytes) },
    ],
  })),
);

/** A folder opens or closes, and a file is taken. */
async function accept(): Promise<void> {
  if (!chosen.value) return;
  const { file, children } = chosen.value.entry;
  if (children) {
    const others = openFolders.value.filter((folder) => folder !== file);
    openFolders.value = others.length < openFolders.value.length ? others : [...others, file];
    return;
  }
  emit('close');
  await station.ask({ kind: 'giveFile', file });
}

// A drive is always open.
const isDisabled = computed(() => !chosen.value?.depth);
</script>

<template>
  <WideDialog
    :title="t('kiosk.chooseFile')"
    :text="drives?.length === 0 ? t('kiosk.noDrive') : ''"
    :keys="{ 8: { label: 'ok', icon: 'accept', isDisabled, press: accept } }"
    @cancel="emit('close')"
  >
    <DataTable
      v-if="chosen"
      v-model:cursor="cursor"
      :columns="columns"
      :rows="rows"
      @open="accept"
    />
  </WideDialog>
</template>
