<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import type { ProgramEntry } from '../../../core/kernel/api';
import { isPictureFile } from '../../../core/kernel/folders';
import { programPath } from '../../format';
import { refusalText, t } from '../../i18n';
import { useStation } from '../../station/station';
import ScreenWindow from '../../widgets/ScreenWindow.vue';
import { colouredPieces } from '../program/syntax-colours';

const props = defineProps<{ entry: ProgramEntry | undefined }>();

const station = useStation();
const shown = shallowRef<{ lines?: readonly string[]; picture?: string; note?(): string }>({});

async function contentOf(file: string | undefined): Promise<typeof shown.value> {
  if (file === undefined) return { note: () => t('manager.nothingToPreview') };
  const kind = isPictureFile(file) ? 'readPicture' : 'readStart';
  const reply = await station.askQuietly({ kind, file });
  if (!reply.isOk) return { note: () => refusalText(reply.refusal) };
  return typeof reply.value === 'string' ? { picture: reply.value } : { lines: reply.value };
}

watch(
  [() => props.entry?.file, () => props.entry?.changedAtMs],
  async ([file]) => {
    const content = await contentOf(file);
    if (file === props.entry?.file) shown.value = content;
  },
  { immediate: true },
);
</script>

<template>
  <ScreenWindow
    :title="
      entry ? t('manager.previewOf', { name: programPath(entry.file) }) : t('manager.preview')
    "
    is-idle
  >
    <p v-if="shown.note">{{ shown.note() }}</p>
    <img v-else-if="shown.picture" :src="shown.picture" :alt="entry?.name" />
    <div
      v-else
      :key="entry?.file"
      class="scrolling lines"
      tabindex="0"
      data-testid="program-preview"
    >
      <div v-for="(line, i) in shown.lines" :key="i">
        <span
          v-for="(piece, k) in colouredPieces(line, entry?.dialect)"
          :key="k"
          :style="{ color: piece.colour }"
          >{{ piece.text }}</span
        >
      </div>
    </div>
  </ScreenWindow>
</template>

<style scoped>
.lines {
  flex: 1;
  padding: 0.2rem 0.5rem;
  background: var(--field);
  font-family: var(--font-code);
  font-size: 0.9rem;
  white-space: pre;
}
.lines div {
  min-height: 1.25em;
}
p {
  margin: 0.7rem;
  color: var(--text-dim);
}
img {
  flex: 1;
  min-height: 0;
  object-fit: scale-down;
}
</style>
