<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { ProgramEntry } from '../../../core/kernel/api';
import { isCallableByName, nameRefusal, splitName } from '../../../core/kernel/program-names';
import type { EntryProperties } from '../../../core/kernel/requests/manager';
import { dateText, programPath, timeText } from '../../format';
import { currentLanguage, refusalText, t } from '../../i18n';
import { useStation } from '../../station/station';
import ModalDialog from '../../widgets/ModalDialog.vue';
import { byteText } from './byte-text';

const LINE_ENDS: Readonly<Record<string, string>> = { '\n': 'LF', '\r\n': 'CR LF', '\r': 'CR' };

const props = defineProps<{ entry: ProgramEntry }>();
const emit = defineEmits<{ close: []; chooseDialect: [] }>();

const { file, name, changedAtMs, children, dialect } = props.entry;
const dialectKey = { label: 'dialect', opensSubmenu: true, press: () => emit('chooseDialect') };
const properties = shallowRef<EntryProperties>();

/** What a real control would say to this name. */
function nameNote(): string | undefined {
  const { stem, type } = splitName(name);
  const refusal = nameRefusal(stem);
  if (refusal) return refusalText(refusal);
  return type === 'SPF' && !isCallableByName(stem)
    ? t('manager.needsCall', { name: stem })
    : undefined;
}

const facts = computed(() => {
  if (!properties.value) return [];
  const { path, bytes, fileCount, isComplete, isReadOnly, text } = properties.value;
  const counted = (value: string) => (isComplete ? value : t('manager.atLeast', { value }));
  return Object.entries({
    place: programPath(file),
    path,
    size: counted(byteText(bytes)),
    files: children && counted(String(fileCount)),
    lines: text?.lineCount?.toLocaleString(currentLanguage()),
    dialect: dialect && t(`dialects.names.${dialect}`),
    encoding:
      text &&
      `${text.encoding.toUpperCase().replace(/^UTF(?=\d)/, 'UTF-')}, ${LINE_ENDS[text.lineEnd]}`,
    changed: `${dateText(changedAtMs)} ${timeText(changedAtMs)}`,
    access: t(isReadOnly ? 'manager.readOnly' : 'manager.writable'),
    name: text && nameNote(),
  }).filter(([, value]) => value !== undefined);
});

void useStation()
  .ask({ kind: 'readProperties', file })
  .then((reply) => (reply.isOk ? (properties.value = reply.value) : emit('close')));
</script>

<template>
  <ModalDialog
    :title="t('manager.propertiesTitle', { name })"
    :keys="{ 1: dialect && dialectKey, 7: false }"
    @accept="emit('close')"
    @cancel="emit('close')"
  >
    <dl>
      <template v-for="[fact, value] in facts" :key="fact">
        <dt>{{ t(`manager.facts.${fact}`) }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
  </ModalDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 0.35rem 1rem;
  margin: 0.7rem;
}
dt {
  color: var(--text-dim);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
