import { onMounted, onScopeDispose, ref } from 'vue';
import type { TableRow } from './fields';

/** About so many cells can be laid out, or inputs be made, in one frame of a panel PC. */
const CELLS_IN_A_FRAME = 80;
const FIELDS_IN_A_FRAME = 30;
/** Each instalment goes through the whole table, so a long one takes no more than these. */
const MOST_INSTALMENTS = 12;

/**
 * How many of a table's first rows are shown, and how many have their inputs. So that its softkey answers
 * at once, a full table begins with its top rows as text, and gets the rest over the next frames.
 */
export function useReadyRows(rows: readonly TableRow[]) {
  const fieldCount = rows.flatMap(({ cells }) => cells.filter(({ field }) => field)).length;
  const instalments = Math.min(Math.ceil(fieldCount / FIELDS_IN_A_FRAME), MOST_INSTALMENTS);
  const topRows = Math.ceil(CELLS_IN_A_FRAME / (rows[0]?.cells.length ?? 1));
  const shown = ref(rows.length > topRows ? topRows : Infinity);
  const withInputs = ref(instalments > 1 ? 0 : Infinity);
  let frame = 0;

  function grow(): void {
    if (shown.value < Infinity) shown.value = Infinity;
    else withInputs.value += Math.ceil(rows.length / Math.max(instalments, 1));
    if (withInputs.value >= rows.length) withInputs.value = Infinity;
    else frame = requestAnimationFrame(grow);
  }

  // The first callback still comes before the first frame.
  onMounted(() => (frame = requestAnimationFrame(() => (frame = requestAnimationFrame(grow)))));
  onScopeDispose(() => cancelAnimationFrame(frame));
  return { shown, withInputs };
}
