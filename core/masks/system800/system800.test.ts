import { describe, expect, test } from 'vitest';
import { linesOf } from '../../editing/lines';
import { textFor } from '../../testing/language-files';
import { missingTexts, pictureFaults } from '../../testing/mask-faults';
import { variantsOf } from '../../testing/mask-runs';
import { trace } from '../../testing/run';
import { formOf } from '../draft';
import { editOf, withInput } from '../entry';
import { reopenedNotationEntry } from '../notation-entry';
import { SYSTEM_800_NOTATION as NOTATION, TAPE_MASKS } from './notation';

const CONTOUR = 'L100\nX24 Z-10\nX40 Z-14\nM17';

function retranslated(written, line, inputs) {
  const text = linesOf(written);
  const opened = reopenedNotationEntry(NOTATION, NOTATION.callAt(text, line), text);
  const entry = Object.entries(inputs).reduce(
    (last, input) => withInput(last, 'call', ...input),
    opened,
  );
  return editOf(entry, text, line).lines.join('\n');
}

describe.each(TAPE_MASKS.map((mask) => [mask.call.name, mask]))('%s', (_, mask) => {
  const variants = variantsOf(mask).map(({ draft }) => draft);

  test('each variant has its texts, and a legible picture with each dimension', () => {
    const faults = variants.flatMap((draft) => [...pictureFaults(draft), ...missingTexts(draft)]);
    expect([...new Set(faults)]).toEqual([]);
  });

  test('each variant is read back as it was written', () => {
    for (const draft of variants) {
      const lines = mask.blocks(formOf(draft));
      const call = NOTATION.callAt(linesOf(`G0 X0\n${lines.join('\n')}\nG0 Z5`), 2);
      expect(call).toEqual({ mask, args: draft.args, first: 2, count: lines.length });
    }
  });

  test('its defaults cut', () => {
    const form = formOf(variants[0]);
    const { before, execution, end } = NOTATION.trialBlocks(mask, form);
    const text = [...before, ...mask.blocks(form), ...execution, ...end, CONTOUR].join('\n');
    const machine = mask.call.family === 'turning' ? 'lathe' : 'mill';
    const { alarm, moves } = trace(text, { dialect: 'system800', machine, isLenient: true });
    expect(alarm, text).toBeUndefined();
    expect(moves.some(({ kind, to }) => kind !== 'rapid' && to.Z < -5)).toBe(true);
  });
});

test('each mask has a softkey with a text', () => {
  const keys = Object.values(NOTATION.menus).flat();
  const variants = keys.flatMap((key) => key.variants);
  expect(new Set(variants.map(({ mask }) => mask))).toEqual(new Set(TAPE_MASKS));
  expect([...keys, ...variants].filter(({ label }) => !textFor(`softkeys.${label}`))).toEqual([]);
});

test('retranslation changes only the values that were entered', () => {
  const written = 'N10 r02 = 1. R03=R50-2 (R3=9 was too deep) LF\nN20 X5 R10=8 L82 P1 LF';
  expect(retranslated(written, 1, {})).toBe(written);
  expect(retranslated(written, 2, { R3: '-7', R4: '0.5', R2: '' })).toBe(
    'N10 R03=-7 (R3=9 was too deep) LF\nN20 X5 R10=8 R4=0.5 L82 P1 LF',
  );
  expect(retranslated(written, 2, { CALL: 'tapeModal' })).toBe(written.replace('L82 P1', 'G82'));
});

test("a pattern's blocks open the pattern or its drilling cycle, by the line", () => {
  const written = 'R2=1 R3=-6 R10=5\nR22=0 R23=0 R24=12 R27=4\nR28=82 L900';
  const names = [1, 2, 3].map((line) => NOTATION.callAt(linesOf(written), line).mask.call.name);
  expect(names).toEqual(['L82', 'L900', 'L900']);
  expect(retranslated(written, 1, { R4: '2' })).toBe(written.replace('L900', 'R4=2 L900'));
});

test('other blocks are no calls, and a field takes a formula', () => {
  const text = linesOf('R1=5\nL12 P2\nG0 X1 (L81)');
  expect([1, 2, 3].map((line) => NOTATION.callAt(text, line))).toEqual(Array(3).fill(undefined));
  const ids = ['-R5*2', 'SIN(3)'].map((argument) => NOTATION.argumentAlarm(argument)?.id);
  expect(ids).toEqual([undefined, 'syntax']);
});
