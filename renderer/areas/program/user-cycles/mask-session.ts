import { computed, ref, shallowRef } from 'vue';
import { Dialog, type DialogHost, type Outcome } from '../../../../core/user-cycles/dialog';
import { fieldViews } from '../../../../core/user-cycles/field-view';
import type { Form } from '../../../../core/user-cycles/form';
import type { Library } from '../../../../core/user-cycles/library';
import type { Writing } from '../../../../core/user-cycles/program-edits';
import { textOf, type Value } from '../../../../core/user-cycles/values';
import { useDialogLine } from '../../../frame/dialog-line';
import { t } from '../../../i18n';
import { fieldName, placedProblemText, problemText } from './wording';

export type MaskSession = ReturnType<typeof maskSession>;

/** A dialog as the window sees it. `onEnd` is called when its last mask has ended. */
export function maskSession(library: Library, host: DialogHost, onEnd: () => void) {
  const dialogLine = useDialogLine();
  const dialog = new Dialog(library, host);
  const form = shallowRef<Form>();
  /** What has been typed and not yet taken. */
  const typed = shallowRef<{ name: string; text: string }>();
  const hasEntries = ref(false);
  const focusedName = ref('');
  /** A new object each time the cursor is to move. */
  const wantedField = shallowRef<{ name: string }>();
  const question = shallowRef<Writing & { key: string }>();

  const words = { no: t('userCycles.no'), yes: t('userCycles.yes') };
  const fields = computed(() => (form.value ? fieldViews(form.value, words) : []));
  const preview = computed(() => (form.value ? dialog.preview() : []));

  function tell({ problem, message, field, isRefused }: Outcome): void {
    const view = fields.value.find(({ name, isEditable }) => name === field && isEditable);
    if (problem && view) {
      const text = problemText(problem);
      dialogLine.complain(t('userCycles.atField', { name: fieldName(view), text }));
      wantedField.value = { name: view.name };
    } else if (problem) {
      const text = placedProblemText(problem);
      dialogLine.complain(isRefused ? t('userCycles.notDone', { text }) : text);
    } else if (message !== undefined) dialogLine.tell(message);
  }

  /** The result is false if the event was refused. */
  function show(outcome: Outcome): boolean {
    const before = form.value;
    form.value = dialog.form;
    const wanted = textOf(form.value?.properties.FOC).toUpperCase();
    const hasMoved = form.value?.properties.FOC !== before?.properties.FOC;
    if (wanted && hasMoved && wanted !== focusedName.value) wantedField.value = { name: wanted };
    tell(outcome);
    if (!form.value && !outcome.isRefused) onEnd();
    return !outcome.isRefused;
  }

  function take(): boolean {
    const { name, text } = typed.value ?? {};
    typed.value = undefined;
    if (name === undefined || text === undefined) return true;
    const outcome = dialog.enter(name, text);
    // A refusal stands at its field, and does not pull the cursor back there.
    return show(outcome.field ? { isRefused: true } : outcome);
  }

  function press(key: string, isConfirmed = false): boolean {
    take();
    const outcome = dialog.press(key, isConfirmed);
    question.value = outcome.question && { ...outcome.question, key };
    return show(outcome);
  }

  return {
    dialog,
    form,
    fields,
    preview,
    typed,
    hasEntries,
    focusedName,
    wantedField,
    question,
    show,
    take,
    press,
    type(name: string, text: string): void {
      hasEntries.value = true;
      typed.value = { name, text };
    },

    choose(name: string, value: Value): boolean {
      hasEntries.value = true;
      return show(dialog.choose(name, value));
    },

    /** The result is false when no mask is left. */
    leave(): boolean {
      typed.value = undefined;
      const outcome = dialog.leave();
      if (dialog.form) show(outcome);
      return dialog.form !== undefined;
    },

    dropQuestion: () => void (question.value = undefined),

    /** Brings the field's last good value back. The result is false if there was nothing to undo. */
    discard(name: string): boolean {
      const field = form.value?.fields.get(name);
      const isChanged = typed.value !== undefined || field?.refused !== undefined;
      typed.value = undefined;
      if (field?.refused) show(dialog.choose(name, field.properties.VAL));
      return isChanged;
    },

    focus(name: string): void {
      focusedName.value = name;
      if (form.value) show(dialog.focus(name));
    },
  };
}
