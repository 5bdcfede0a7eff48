import { computed, ref, shallowRef } from 'vue';
import { BYTES_PER_MB, LIMITS } from '../../../../core/data/limits';
import type { ExerciseEntry } from '../../../../core/kernel/requests/grading';
import { exerciseFileText } from '../../../../core/training/exercise';
import { useDialogLine } from '../../../frame/dialog-line';
import { t } from '../../../i18n';
import { download } from '../../../local-files';
import { useStation } from '../../../station/station';
import { uploadOf } from '../../manager/upload';

/** The station's exercises, and what a teacher does with the one under the cursor. */
export function useStoredExercises() {
  const [station, dialogLine] = [useStation(), useDialogLine()];
  const entries = shallowRef<readonly ExerciseEntry[]>();
  const cursor = ref<string>();
  const current = computed(
    () => entries.value?.find(({ name }) => name === cursor.value) ?? entries.value?.[0],
  );

  async function list(): Promise<void> {
    const reply = await station.ask({ kind: 'listExercises' });
    if (reply.isOk) entries.value = reply.value;
  }

  async function read() {
    const name = current.value?.name ?? '';
    const reply = await station.ask({ kind: 'readExercise', name });
    return reply.isOk ? { name, exercise: reply.value } : undefined;
  }

  async function noteSaved(name: string): Promise<void> {
    await list();
    cursor.value = name;
    dialogLine.tell(t('grading.teacher.saved', { name }));
  }

  async function remove(): Promise<void> {
    await station.ask({ kind: 'deleteExercise', name: current.value?.name ?? '' });
    await list();
  }

  async function exportFile(): Promise<void> {
    const stored = await read();
    if (!stored) return;
    const content = new Blob([exerciseFileText(stored.exercise)], { type: 'application/json' });
    download(`${stored.name}.json`, content);
  }

  async function importFile(file: File): Promise<void> {
    const { name } = file;
    const limit = LIMITS.exerciseBytes / BYTES_PER_MB;
    if (file.size > LIMITS.exerciseBytes)
      return dialogLine.complain(t('refusals.fileTooLarge', { name, limit }));
    const base64 = await uploadOf(file);
    if (base64 === undefined) return;
    dialogLine.tell(t('grading.teacher.checking'));
    const reply = await station.ask({ kind: 'importExercise', name, base64 });
    if (reply.isOk) await noteSaved(reply.value);
  }

  void list();
  return { entries, cursor, current, read, noteSaved, remove, exportFile, importFile };
}
