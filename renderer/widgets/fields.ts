import type { HTMLAttributes } from 'vue';
import { fixed, parseNumber } from '../format';
import { useDialogLine } from '../frame/dialog-line';
import { t } from '../i18n';
import type { IconName } from './icons';

/** An input. `commit` says whether the value was taken, and puts the reason in the dialog line if not. */
export interface Field {
  /** Its name for screen readers and tooltips. */
  readonly name: string;
  readonly text: string;
  readonly isNumeric?: boolean;
  /** With these it is a choice, and `text` is the chosen value. */
  readonly choices?: readonly { readonly value: string; readonly label: string }[];
  /** A choice in a narrow column shows this in place of its label. */
  readonly icon?: IconName;
  /** It is a check box, and `text` is 1 or 0. */
  readonly isMark?: boolean;
  commit(text: string): boolean | Promise<boolean>;
}

export interface FormRow {
  readonly field: Field;
  readonly unit?: string;
}

export interface TableColumn {
  readonly title: string;
  /** In rem; a column without it shares what is left. */
  readonly widthRem?: number;
  readonly isNumeric?: boolean;
  /** Of a column that shares what is left. With less room the table scrolls sideways. */
  readonly leastRem?: number;
  /** A long text takes a second line, and is not cut off. */
  readonly wraps?: boolean;
  /** It is shown in place of the title. */
  readonly icon?: IconName;
  /** What a short title stands for. */
  readonly hint?: string;
  /** The cursor starts in this column. */
  readonly isStart?: boolean;
}

export interface TableCell {
  readonly text?: string;
  readonly icon?: IconName;
  readonly indent?: number;
  readonly tone?: 'alarm' | 'caution';
  /** What its icon means. */
  readonly hint?: string;
  readonly field?: Field;
}

export interface TableRow {
  readonly key: string;
  readonly cells: readonly TableCell[];
  /** The active tool, offset or program. */
  readonly isActive?: boolean;
  /** Further classes, attributes and listeners of the row. */
  readonly attributes?: HTMLAttributes;
}

export function numberField(
  name: string,
  value: number,
  store: (value: number) => boolean | Promise<boolean>,
  decimals = 3,
): Field {
  return {
    name,
    text: fixed(value, decimals),
    isNumeric: true,
    commit(text) {
      const typed = parseNumber(text);
      if (typed !== undefined) return store(typed);
      useDialogLine().complain(t('fields.notANumber', { text }));
      return false;
    },
  };
}

export function markField(
  name: string,
  isSet: boolean,
  store: (isSet: boolean) => boolean | Promise<boolean>,
): Field {
  return { name, text: isSet ? '1' : '0', isMark: true, commit: (text) => store(text === '1') };
}

/** For a form's own values, which take whatever is entered. */
export function keep<Value>(store: (value: Value) => unknown): (value: Value) => true {
  return (value) => {
    store(value);
    return true;
  };
}
