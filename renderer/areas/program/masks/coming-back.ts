import { onScopeDispose, type Ref } from 'vue';
import type { Entry } from '../../../../core/masks/entry';
import type { EditedProgram } from '../input-screens';
import { useComingBack } from '../unfinished-input';

const lastEntries = new WeakMap<Entry, Entry>();

/** What a mask that began with `first` held when its program was left. */
export function resumedEntry(first: Entry): Entry {
  return lastEntries.get(first) ?? first;
}

/** A half-filled mask outlasts a look at another area. */
export function useMaskComingBack(first: Entry, entry: Ref<Entry>, program: EditedProgram): void {
  onScopeDispose(() => lastEntries.set(first, entry.value));
  useComingBack(program, () => resumedEntry(first) !== first);
}
