import { defineAsyncComponent } from 'vue';
import { PRESETS } from '../../../../core/data/preset';
import { editingOf } from '../../../../core/editing/dialects/registry';
import { findCall } from '../../../../core/masks/call-text';
import { reopenedEntry, type Entry } from '../../../../core/masks/entry';
import type { MaskVariant } from '../../../../core/masks/notation';
import { reopenedNotationEntry } from '../../../../core/masks/notation-entry';
import { NOTATIONS } from '../../../../core/masks/notations';
import { findMask } from '../../../../core/masks/registry';
import { surroundingsOf } from '../../../../core/masks/surroundings';
import type { Workplace } from '../../../../core/masks/technology';
import { useStation } from '../../../station/station';
import type { EditedProgram, InputScreen, Retranslator } from '../input-screens';

const MaskScreen = defineAsyncComponent(() => import('./MaskScreen.vue'));
const ReopenedMask = defineAsyncComponent(() => import('./ReopenedMask.vue'));

export function workplaceOf({ lines, file, dialect }: EditedProgram, line: number): Workplace {
  const { preset, technology, record } = useStation();
  const surroundings = surroundingsOf(lines, line, PRESETS[preset], !/\.SPF$/i.test(file));
  const mmPerUnit = editingOf(dialect)?.mmPerUnit?.(lines) ?? surroundings.mmPerUnit;
  // The other dialects have one unit for lengths and feeds.
  const mmPerFeedUnit = NOTATIONS[dialect] ? mmPerUnit : surroundings.mmPerFeedUnit;
  return { ...surroundings, mmPerUnit, mmPerFeedUnit, technology, tools: record.data.tools };
}

/** For a new call. The first variant is shown, unless `shown` names another. */
export function maskScreen(variants: readonly MaskVariant[], shown = 0): InputScreen {
  return { component: MaskScreen, props: { variants, shown } };
}

/** `entryAt` is called when the screen opens, since the editor asks for it at each move of the cursor. */
export function reopenedMaskScreen(
  line: number,
  entryAt: (place: Workplace) => Entry,
): InputScreen {
  return { component: ReopenedMask, props: { line, entryAt } };
}

export const maskAt: Retranslator = (program, line) => {
  const call = findCall(program.lines.at(line), (name) => findMask(name) !== undefined);
  const mask = call && findMask(call.name.toUpperCase());
  if (!mask) return undefined;
  return reopenedMaskScreen(line, ({ mmPerUnit }) => reopenedEntry(mask, call, line, mmPerUnit));
};

export const notationMaskAt: Retranslator = ({ dialect, lines }, line) => {
  const notation = NOTATIONS[dialect];
  const call = notation?.callAt(lines, line);
  if (!notation || !call) return undefined;
  return reopenedMaskScreen(call.first, ({ mmPerUnit }) =>
    reopenedNotationEntry(notation, call, lines, mmPerUnit),
  );
};
