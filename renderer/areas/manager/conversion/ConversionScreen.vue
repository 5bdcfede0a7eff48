<script setup lang="ts">
import { computed, onUnmounted, ref, shallowRef, watch } from 'vue';
import type { ResultOf } from '../../../../core/kernel/api';
import { LONGEST_PROGRAM_NAME, splitName } from '../../../../core/kernel/program-names';
import type { Reply } from '../../../../core/kernel/refusal';
import type { ConversionTarget } from '../../../../core/kernel/requests/conversion';
import { nearestStem } from '../../../../core/kernel/transfer/tape-names';
import { fileName, programPath } from '../../../format';
import { useDialogLine } from '../../../frame/dialog-line';
import { useSoftkeys, type Softkey } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import { useFieldGroup } from '../../../widgets/field-group';
import { markField, keep, type FormRow } from '../../../widgets/fields';
import InputForm from '../../../widgets/InputForm.vue';
import ModalDialog from '../../../widgets/ModalDialog.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import { useEditor } from '../../program/editor';
import { useProgramTree } from '../program-tree';
import { textRow } from '../text-row';
import ConversionResult from './ConversionResult.vue';
import { usePostForm } from './post-form';

type Kind = ConversionTarget['kind'];

const ENDINGS = { convert: '_840D.MPF', flatten: '_FLAT.NGC', post: '_POST.NC' };

const { file } = defineProps<{ file: string }>();
const emit = defineEmits<{ close: [] }>();

const [station, dialogLine, postForm] = [useStation(), useDialogLine(), usePostForm()];
const commitFields = useFieldGroup();
const kind = ref<Kind>('convert');
const name = ref('');
const isLenient = ref(false);
const skipsMarkedBlocks = ref(false);
const outcome = shallowRef<Reply<ResultOf<'convertProgram'>>>();
/** The request that is under way. */
const running = shallowRef<object>();
const isAsking = ref(false);

const target = computed((): ConversionTarget | undefined => {
  if (kind.value === 'post') return postForm.target.value;
  return kind.value === 'flatten'
    ? { kind: 'flatten' }
    : { kind: 'convert', isLenient: isLenient.value };
});
const report = computed(() => (outcome.value?.isOk ? outcome.value.value : undefined));
const refusal = computed(() => {
  if (outcome.value && !outcome.value.isOk) return outcome.value.refusal;
  return kind.value === 'post' ? postForm.refusal.value : undefined;
});

function markRow(label: string, mark: typeof isLenient): FormRow {
  return {
    field: markField(
      t(label),
      mark.value,
      keep((isSet: boolean) => (mark.value = isSet)),
    ),
  };
}

const rows = computed(() => [
  ...(kind.value === 'post' ? postForm.rows.value : []),
  ...(kind.value === 'convert' ? [markRow('conversion.lenient', isLenient)] : []),
  markRow('conversion.skip', skipsMarkedBlocks),
  textRow(t('conversion.name'), name),
]);

function suggestName(): void {
  const ending = ENDINGS[kind.value];
  const stem = nearestStem(splitName(fileName(file)).stem);
  name.value = stem.slice(0, LONGEST_PROGRAM_NAME - ending.indexOf('.')) + ending;
}

function dropResult(): void {
  if (running.value) void station.askQuietly({ kind: 'cancelConversion' });
  outcome.value = running.value = undefined;
}

async function start(): Promise<void> {
  if (!(await commitFields()) || !target.value) return;
  const request = {
    kind: 'convertProgram',
    file,
    target: target.value,
    skipsMarkedBlocks: skipsMarkedBlocks.value,
  } as const;
  outcome.value = undefined;
  running.value = request;
  const reply = await station.askQuietly(request);
  if (running.value !== request) return;
  running.value = undefined;
  outcome.value = reply;
}

async function save(replaces: boolean): Promise<void> {
  if (!(await commitFields()) || !report.value) return;
  const typed = name.value.trim();
  name.value = splitName(typed).type ? typed : typed + ENDINGS[kind.value].replace(/^[^.]*/, '');
  const reply = await station.ask({
    kind: 'storeConversion',
    id: report.value.id,
    name: name.value,
    replaces,
  });
  isAsking.value = !reply.isOk && reply.refusal.id === 'nameTaken';
  if (isAsking.value) dialogLine.clear();
  if (!reply.isOk) return;
  useEditor().forget(reply.value);
  await useProgramTree().refresh(reply.value);
  emit('close');
  dialogLine.tell(t('transfer.saved', { name: programPath(reply.value) }));
}

function kindKey(own: Kind): Softkey {
  return {
    label: `conversionKeys.${own}`,
    isSelected: kind.value === own,
    press: () => (kind.value = own),
  };
}

function lastKey(): Softkey {
  if (!report.value?.lineCount)
    return {
      label: 'conversionKeys.start',
      icon: 'accept',
      isDisabled: !!running.value,
      press: start,
    };
  const label = report.value.differences.length > 0 ? 'saveAnyway' : 'save';
  return { label: `conversionKeys.${label}`, icon: 'accept', press: () => save(false) };
}

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    1: kindKey('convert'),
    2: kindKey('flatten'),
    3: kindKey('post'),
    7: {
      label: 'cancel',
      icon: 'cancel',
      press: () => (running.value ? dropResult() : emit('close')),
    },
    8: lastKey(),
  }),
  recall: () => () => emit('close'),
});

watch(kind, suggestName, { immediate: true });
watch(() => JSON.stringify([target.value, skipsMarkedBlocks.value]), dropResult, { flush: 'sync' });
onUnmounted(dropResult);
</script>

<template>
  <div class="conversion">
    <ScreenWindow :title="t(`conversion.titles.${kind}`, { name: fileName(file) })">
      <div class="scrolling">
        <p>{{ t(`conversion.about.${kind}`) }}</p>
        <InputForm
          :key="kind"
          class="rows"
          :rows="rows"
          @completed="report?.lineCount ? save(false) : start()"
        />
      </div>
    </ScreenWindow>
    <ConversionResult :kind="kind" :report="report" :refusal="refusal" :is-running="!!running" />
    <ModalDialog
      v-if="isAsking"
      :title="t('softkeys.conversionKeys.save')"
      :text="t('transfer.replace', { name })"
      @accept="save(true)"
      @cancel="isAsking = false"
    />
  </div>
</template>

<style scoped>
.conversion {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 5fr);
  gap: 0.12rem;
}
p {
  margin: 0.7rem 0.7rem 0;
  color: var(--text-dim);
}
.rows :deep(label) {
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 0;
}
/* The names of post-processors are long. */
.rows :deep(select) {
  font-family: var(--font-keys);
  font-size: 0.9rem;
}
</style>
