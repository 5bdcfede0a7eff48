<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import DataTable from '../../widgets/DataTable.vue';
import ScreenWindow from '../../widgets/ScreenWindow.vue';

const station = useStation();
const versions = shallowRef<Readonly<Record<string, string>>>({});
void station.ask({ kind: 'readVersions' }).then((reply) => {
  if (reply.isOk) versions.value = reply.value;
});

const columns = computed(() => [
  { title: t('diagnostics.version.component'), widthRem: 14 },
  { title: t('diagnostics.version.title') },
]);

const rows = computed(() => {
  const { preset, channels, axes } = station.status;
  return Object.entries({
    ...versions.value,
    machine: t(`setup.presets.${preset}`),
    channels: String(channels.length),
    axes: axes.map(({ name }) => name).join(' '),
  }).map(([key, text]) => ({ key, cells: [{ text: t(`diagnostics.version.${key}`) }, { text }] }));
});
</script>

<template>
  <ScreenWindow :title="t('diagnostics.version.title')">
    <DataTable :columns="columns" :rows="rows" />
  </ScreenWindow>
</template>
