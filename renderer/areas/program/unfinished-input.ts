import { defineStore } from 'pinia';
import { nextTick, onUnmounted, shallowReactive, watch } from 'vue';
import { useDialogLine } from '../../frame/dialog-line';
import { t } from '../../i18n';
import { useEditor } from './editor';
import { useInputScreens, type EditedProgram, type InputScreen } from './input-screens';

interface Unfinished {
  readonly screen: InputScreen;
  readonly cursorLine: number;
  /** Whether the program is still what the entries were made for. */
  fits(): boolean;
}

const keptValues = new WeakMap<InputScreen, Map<string, unknown>>();

/** Leaving a program closes its mask or contour. One with entries waits here, and comes back with the program. */
export const useUnfinishedInput = defineStore('unfinishedInput', () => {
  const [screens, editor, dialogLine] = [useInputScreens(), useEditor(), useDialogLine()];
  const byFile = shallowReactive(new Map<string, Unfinished>());

  async function bringBack(program: EditedProgram | undefined): Promise<void> {
    const waiting = program && byFile.get(program.file);
    if (!waiting) return;
    if (!waiting.fits()) {
      byFile.delete(program.file);
      keptValues.delete(waiting.screen);
      return dialogLine.complain(t('manager.editor.maskOutdated'));
    }
    // New blocks go below the cursor.
    editor.wantedLine = waiting.cursorLine;
    await nextTick();
    if (screens.program !== program || screens.shown) return;
    byFile.delete(program.file);
    screens.open(waiting.screen);
  }

  watch(() => screens.program, bringBack, { flush: 'post' });
  return { byFile };
});

/** A value that the shown screen finds again when it comes back. */
export function keptWithScreen<Value>(name: string, make: () => Value): Value {
  const { shown } = useInputScreens();
  if (!shown) return make();
  const values = keptValues.get(shown) ?? new Map<string, unknown>();
  keptValues.set(shown, values);
  if (!values.has(name)) values.set(name, make());
  return values.get(name) as Value;
}

/**
 * For the component of an input screen. It comes back unless the user has closed it, or entered nothing.
 * One that knows its place by line numbers also needs the program's text to be the same.
 */
export function useComingBack(
  program: EditedProgram,
  hasEntries: () => boolean,
  { needsSameText = true } = {},
): void {
  const [screens, editor, unfinished] = [useInputScreens(), useEditor(), useUnfinishedInput()];
  const [screen, { file }] = [screens.shown, program];
  const textNow = () => editor.programs.find((open) => open.file === file)?.currentText;
  let { cursorLine } = program;
  // A user's mask may write, and stay open.
  watch(
    () => program.cursorLine,
    (line) => (cursorLine = line),
  );
  onUnmounted(() => {
    if (!screen || screens.shown === screen) return;
    if (screens.program === program || !hasEntries()) return void keptValues.delete(screen);
    const text = textNow();
    const fits = () => !needsSameText || textNow() === text;
    unfinished.byFile.set(file, { screen, cursorLine, fits });
  });
}
