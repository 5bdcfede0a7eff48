import { onScopeDispose, type Ref } from 'vue';
import type { Entry } from '../../../../core/masks/entry';
import type { EditedProgram } from '../input-screens';
import { useComingBack } from '../unfinished-input';

const lastEntries = new WeakMap<Entry, Entry>();

/** What a mask that began with `first` held when its program was left. */
export function resumedEntry(first: Entry): Entry {
  return lastEntries.get(first) ?? first;
}

/** A half-filled mask outlasts a look at another area, while the lines that it writes to stay as they are. */
export function useMaskComingBack(first: Entry, entry: Ref<Entry>, program: EditedProgram): void {
  const written = first.origin ?? { first: program.cursorLine, count: 1 };
  const imprintOf = ({ lines }: EditedProgram) => {
    const texts = Array.from({ length: written.count }, (_, i) => lines.at(written.first + i));
    return [lines.count, ...texts].join('\n');
  };
  const imprint = imprintOf(program);
  onScopeDispose(() => lastEntries.set(first, entry.value));
  useComingBack(
    program,
    () => resumedEntry(first) !== first,
    (now) => imprintOf(now) === imprint,
  );
}
