import { onMounted, onScopeDispose, ref } from 'vue';
import type { TableRow } from './fields';

/** About so many inputs can be made in one frame of a panel PC. */
const FIELDS_IN_A_FRAME = 30;
/** Each instalment goes through the whole table, so a long one takes no more than these. */
const MOST_INSTALMENTS = 12;

/**
 * How many of a table's first rows have their inputs. A full table first shows its values as text,
 * so that its softkey answers at once, and gets its inputs over the next frames.
 */
export function useReadyRows(rows: readonly TableRow[]) {
  const fieldCount = rows.flatMap(({ cells }) => cells.filter(({ field }) => field)).length;
  const instalments = Math.min(Math.ceil(fieldCount / FIELDS_IN_A_FRAME), MOST_INSTALMENTS);
  const count = ref(instalments > 1 ? 0 : Infinity);
  let frame = 0;

  function grow(): void {
    count.value += Math.ceil(rows.length / instalments);
    if (count.value >= rows.length) count.value = Infinity;
    else frame = requestAnimationFrame(grow);
  }

  onMounted(() => {
    // The first callback still comes before the first frame.
    if (count.value === 0)
      frame = requestAnimationFrame(() => (frame = requestAnimationFrame(grow)));
  });
  onScopeDispose(() => cancelAnimationFrame(frame));
  return count;
}
