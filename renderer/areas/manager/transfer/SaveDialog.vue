<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { fileTypeOf } from '../../../../core/data/data-sections';
import { isInNc, isWorkpiece } from '../../../../core/kernel/folders';
import { nameRefusal, splitName } from '../../../../core/kernel/program-names';
import type { TapeContent } from '../../../../core/kernel/requests/transfer';
import { nearestStem } from '../../../../core/kernel/transfer/tape-names';
import { fileName, programPath } from '../../../format';
import { useDialogLine } from '../../../frame/dialog-line';
import { refusalText, t } from '../../../i18n';
import { base64Of, bytesOf, download } from '../../../local-files';
import { useStation } from '../../../station/station';
import { keep, type FormRow } from '../../../widgets/fields';
import ModalDialog from '../../../widgets/ModalDialog.vue';
import { useEditor } from '../../program/editor';
import { sectionRows } from './section-rows';
import { useStoredEntries } from './stored-entries';
import { useTransfer, type TransferDialog } from './transfer';

const { wanted } = defineProps<{
  wanted: Extract<TransferDialog, { kind: 'saveData' | 'saveArchive' }>;
}>();

const COMPUTER = '';

const [station, transfer, dialogLine] = [useStation(), useTransfer(), useDialogLine()];
const entries = useStoredEntries();
const isData = wanted.kind === 'saveData';
const title = computed(() => t(`softkeys.transferKeys.${isData ? 'saveData' : 'createArchive'}`));
const sections = reactive(new Set(wanted.kind === 'saveData' ? wanted.sections : []));
const stem = ref(wanted.kind === 'saveArchive' ? archiveStem(wanted.content) : 'SETUP');
const folder = ref(isData ? 'MPF.DIR' : COMPUTER);
const isAsking = ref(false);
const type = computed(() => (isData ? fileTypeOf([...sections]) : 'ARC'));
const name = computed(() => `${stem.value}.${type.value}`);

function archiveStem({ files: [first, ...others] }: TapeContent): string {
  return first && others.length === 0 ? nearestStem(splitName(fileName(first)).stem) : 'STATION';
}

/** An archive among the programs would become a part of the next one. */
const places = computed(() => {
  const isPlace = (file: string) =>
    !isInNc(file) || (isData && (file === 'MPF.DIR' || isWorkpiece(file)));
  const folders = (entries.value ?? []).filter(({ file, children }) => children && isPlace(file));
  return [
    ...folders.map(({ file }) => ({ value: file, label: programPath(`${file}/`).slice(0, -1) })),
    { value: COMPUTER, label: t('transfer.computer') },
  ];
});

function takeName(typed: string): boolean {
  const own = typed.trim().replace(/\.[A-Z]{3}$/i, '');
  const refusal = nameRefusal(own);
  if (refusal) dialogLine.complain(refusalText(refusal));
  else stem.value = own.toUpperCase();
  return !refusal;
}

const rows = computed((): FormRow[] => [
  {
    field: { name: t('transfer.name'), text: stem.value, commit: takeName },
    unit: `.${type.value}`,
  },
  {
    field: {
      name: t('transfer.place'),
      text: folder.value,
      choices: places.value,
      commit: keep((value) => (folder.value = value)),
    },
  },
  ...(isData ? sectionRows(sections) : []),
]);

async function written(): Promise<{ base64: string; leftOut: readonly string[] } | undefined> {
  if (wanted.kind === 'saveArchive') {
    const reply = await station.ask({ kind: 'writeArchive', content: wanted.content });
    return reply.isOk ? reply.value : undefined;
  }
  const reply = await station.ask({ kind: 'writeDataFile', sections: [...sections] });
  const base64 = reply.isOk ? await base64Of(new File([reply.value], name.value)) : undefined;
  return base64 === undefined ? undefined : { base64, leftOut: [] };
}

async function store(base64: string, replaces: boolean): Promise<boolean> {
  const place = { folder: folder.value, name: name.value };
  const reply = await station.ask({ kind: 'importProgram', ...place, base64, replaces });
  isAsking.value = !reply.isOk && reply.refusal.id === 'nameTaken';
  if (isAsking.value) dialogLine.clear();
  if (!reply.isOk) return false;
  useEditor().forget(reply.value);
  dialogLine.tell(t('transfer.saved', { name: programPath(reply.value) }));
  return true;
}

async function save(replaces: boolean): Promise<void> {
  if (isData && sections.size === 0) return dialogLine.complain(t('transfer.chooseData'));
  const content = await written();
  if (!content) return;
  if (folder.value === COMPUTER) download(name.value, new Blob([bytesOf(content.base64)]));
  else if (!(await store(content.base64, replaces))) return;
  const names = content.leftOut.map(fileName).join(', ');
  if (names) dialogLine.tell(t('transfer.leftOut', { names }));
  transfer.close();
}
</script>

<template>
  <ModalDialog
    v-if="isAsking"
    :title="title"
    :text="t('transfer.replace', { name })"
    @accept="save(true)"
    @cancel="isAsking = false"
  />
  <ModalDialog
    v-else
    class="with-sections"
    :title="title"
    :rows="rows"
    @accept="save(false)"
    @cancel="transfer.close"
  />
</template>
