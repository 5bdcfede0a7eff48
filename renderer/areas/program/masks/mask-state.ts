import { computed, shallowRef, watch, type Ref } from 'vue';
import {
  entryFields,
  withInput,
  type Entry,
  type EntryField,
  type Part,
} from '../../../../core/masks/entry';
import type { Problem } from '../../../../core/masks/problems';
import type { Workplace } from '../../../../core/masks/technology';
import { blamedField } from '../../../../core/masks/trial';
import type { EditedProgram } from '../input-screens';
import { resumedEntry, useMaskComingBack } from './coming-back';
import { useTrialRun, type Verdict } from './trial-run';

export interface Input {
  readonly part: Part;
  readonly id: string;
  readonly text: string;
}

export function keyOf({ part, id }: Pick<EntryField, 'part' | 'id'>): string {
  return `${part} ${id}`;
}

/** Of values that do not fit together, the one to mark is that whose typing has brought the alarm up. */
function useSuspect(verdict: Ref<Verdict | undefined>, lastTyped: () => string | undefined) {
  const suspect = shallowRef<string>();
  watch(
    verdict,
    (now, before) => {
      const isOwn = (before && !before.alarm) || suspect.value === lastTyped();
      if (!now?.alarm) suspect.value = undefined;
      else if (isOwn) suspect.value = lastTyped();
      else if (now.alarm.id !== before?.alarm?.id) suspect.value = undefined;
    },
    { flush: 'sync' },
  );
  return suspect;
}

/** The values of an open mask, and what is wrong with them. */
export function useMaskState(first: Entry, program: EditedProgram, place: Workplace) {
  const taken = shallowRef(resumedEntry(first));
  /** It counts for the checks and the graphic at once, but rows come and go only when it is taken. */
  const typing = shallowRef<Input>();
  const entry = computed(() => {
    const input = typing.value;
    return input ? withInput(taken.value, input.part, input.id, input.text) : taken.value;
  });
  useMaskComingBack(first, entry, program);
  let lastTyped: string | undefined;
  const { verdict, firstVerdict, settled } = useTrialRun(entry, program, place);

  const liveFields = computed(() => entryFields(entry.value, program.lines));
  const hasOwnProblem = computed(() => liveFields.value.some(({ problem }) => problem));
  const alarm = computed(() => (hasOwnProblem.value ? undefined : verdict.value?.alarm));
  const suspect = useSuspect(verdict, () => lastTyped);
  const blamed = computed(() => {
    if (!alarm.value) return undefined;
    const typed = liveFields.value.find((field) => keyOf(field) === suspect.value);
    return typed ?? blamedField(alarm.value, entry.value, liveFields.value);
  });

  function problemOf(key: string): Problem | undefined {
    if (alarm.value && blamed.value && keyOf(blamed.value) === key)
      return { id: 'alarm', alarm: alarm.value };
    return liveFields.value.find((field) => keyOf(field) === key)?.problem;
  }

  const fields = computed(() =>
    entryFields(taken.value, program.lines).map((field) => {
      const isTyped = typing.value !== undefined && keyOf(typing.value) === keyOf(field);
      const text = isTyped ? (typing.value?.text ?? '') : field.text;
      return { ...field, text, isTyped, problem: problemOf(keyOf(field)) };
    }),
  );

  function take(): void {
    taken.value = entry.value;
    typing.value = undefined;
  }

  function type(input: Input): void {
    if (typing.value && keyOf(typing.value) !== keyOf(input)) take();
    typing.value = input;
    lastTyped = keyOf(input);
  }

  function pick(input: Input): void {
    type(input);
    take();
    lastTyped = undefined;
  }

  /** What a reopened call had wrong before does not keep the user from changing something else. */
  const firstFields = first.origin ? entryFields(first, program.lines) : [];
  const isInherited = (field: EntryField) =>
    firstFields.some(
      (old) => old.problem && keyOf(old) === keyOf(field) && old.text === field.text,
    );

  return {
    entry,
    fields,
    verdict,
    /** An alarm that no field has caused, such as a missing feed. */
    notice: computed(() => (blamed.value ? undefined : alarm.value)),
    /** It cannot be written. */
    invalid: computed(() => liveFields.value.find((field) => field.problem && !isInherited(field))),
    /** It can be written, but the kernel would stop there. */
    doubtful: computed(() => {
      const isOld = first.origin && firstVerdict.value?.alarm?.id === alarm.value?.id;
      return isOld ? undefined : blamed.value;
    }),
    type,
    pick,
    take,
    discard: () => (typing.value = undefined),
    settled,
  };
}

export type ShownField = ReturnType<typeof useMaskState>['fields']['value'][number];
