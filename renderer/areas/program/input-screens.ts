import { defineStore } from 'pinia';
import { markRaw, shallowRef, type Component } from 'vue';
import type { LineEdit, Lines } from '../../../core/editing/lines';
import type { DialectName } from '../../../core/language/program-text';

/** The program that has the cursor, as masks and the contour editor see it. */
export interface EditedProgram {
  readonly file: string;
  readonly lines: Lines;
  /** Reactive, as are `dialect`, `isLocked` and `lines`. */
  readonly cursorLine: number;
  readonly dialect: DialectName;
  readonly isLocked: boolean;
  /** One undo step. The cursor goes to the end of what the first edit wrote. */
  apply(edits: readonly LineEdit[]): void;
  focus(): void;
  /** Scrolls to that line, and leaves the cursor where it is. */
  reveal(line: number): void;
  /** There is none for a line that is scrolled out of sight. */
  elementOf(line: number): Element | undefined;
}

/** A window that covers the editor and writes into its program. Its component also gets `program`. */
export interface InputScreen {
  readonly component: Component;
  readonly props: Readonly<Record<string, unknown>>;
}

/** Gives the screen that has written this line, or could have. */
export type Retranslator = (program: EditedProgram, line: number) => InputScreen | undefined;

export const useInputScreens = defineStore('inputScreens', () => {
  /** The editor sets it. */
  const program = shallowRef<EditedProgram>();
  const shown = shallowRef<InputScreen>();

  function open(screen: InputScreen): void {
    if (program.value) shown.value = markRaw(screen);
  }

  function close(): void {
    shown.value = undefined;
    program.value?.focus();
  }

  return { program, shown, open, close };
});
