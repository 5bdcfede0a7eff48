import { describe, expect, test } from 'vitest';
import { linesOf } from '../../editing/lines';
import { textFor } from '../../testing/language-files';
import { missingTexts, pictureFaults } from '../../testing/mask-faults';
import { variantsOf } from '../../testing/mask-runs';
import { short, trace } from '../../testing/run';
import { formOf } from '../draft';
import { editOf, withInput } from '../entry';
import { newDraft } from '../new-draft';
import { reopenedNotationEntry } from '../notation-entry';
import { TNC_MASKS } from './masks';
import { HEIDENHAIN_NOTATION as NOTATION } from './notation';

function tried(draft) {
  const form = formOf(draft);
  const { before, execution, end } = NOTATION.trialBlocks(draft.mask, form);
  const text = [...before, ...draft.mask.blocks(form), ...execution, ...end].join('\n');
  const { alarm, moves } = trace(text, { dialect: 'heidenhain', isLenient: true });
  expect(alarm, text).toBeUndefined();
  const cuts = moves.filter(({ kind }) => kind !== 'rapid');
  return { depth: Math.min(...cuts.map(({ to }) => short(to.Z))), feed: cuts[0].feed };
}

function retranslated(written, line, inputs) {
  const text = linesOf(written);
  const opened = reopenedNotationEntry(NOTATION, NOTATION.callAt(text, line), text);
  const entry = Object.entries(inputs).reduce(
    (last, input) => withInput(last, 'call', ...input),
    opened,
  );
  return editOf(entry, text, line).lines.join('\n');
}

describe.each([...TNC_MASKS])('cycle %i', (_, mask) => {
  const variants = variantsOf(mask).map(({ draft }) => draft);

  test('each variant has its texts, and a legible picture with each dimension', () => {
    const faults = variants.flatMap((draft) => [...pictureFaults(draft), ...missingTexts(draft)]);
    expect([...new Set(faults)]).toEqual([]);
  });

  test('each variant cuts, and is read back as it was written', () => {
    for (const draft of variants) {
      const lines = mask.blocks(formOf(draft));
      expect(tried(draft).depth).toBeLessThan(0);
      expect(
        NOTATION.callAt(linesOf(`L X+0\n${lines.join('\n')}\nQ1=5`), lines.length + 1),
      ).toMatchObject({
        mask,
        args: draft.args,
        first: 2,
        count: lines.length,
      });
    }
  });

  test('in an inch program its defaults go as deep and as fast', () => {
    const { depth, feed } = tried(newDraft(mask, false));
    expect(tried(newDraft(mask, false, 25.4))).toEqual({
      depth: expect.closeTo(depth, 1),
      feed: expect.closeTo(feed, -1),
    });
  });
});

test('each mask has a softkey with a text', () => {
  const keys = Object.values(NOTATION.menus).flat();
  const variants = keys.flatMap((key) => key.variants);
  expect(new Set(variants.map(({ mask }) => mask))).toEqual(new Set(TNC_MASKS.values()));
  expect([...keys, ...variants].filter(({ label }) => !textFor(`softkeys.${label}`))).toEqual([]);
});

test('retranslation changes only the values that were entered', () => {
  const written = [
    '12 CYCL DEF 200 BOHREN ~',
    '  Q200=+2 ;SICHERHEITS-ABST. ~',
    '  Q201 = -7,5;TIEFE ~',
    '  Q206=FAUTO Q202=+Q3 ~',
    '  Q210=0 Q203=+0 Q204=50',
  ].join('\n');
  expect(retranslated(written, 3, {})).toBe(written);
  expect(retranslated(written, 3, { Q201: '-9.25', Q202: '4' })).toBe(
    written.replace('-7,5', '-9,25').replace('+Q3', '4'),
  );
  expect(retranslated(written, 1, { Q211: '1' })).toMatch(
    /Q204=50 ~\n {2}Q211=1 +;DWELL TIME AT DEPTH$/,
  );
});

test('an older cycle keeps its words and block numbers', () => {
  const bodies = [
    'TASCHENFRAESEN',
    'ABST2',
    'TIEFE-10',
    'ZUSTLG4 F80',
    'X80',
    'Y40',
    'F100 DR+ ;grob',
  ];
  const written = bodies.map((body, i) => `${i + 5} CYCL DEF 4.${i} ${body}`).join('\n');
  const inputs = {
    SETUP: 'Q1',
    FPLNG: '90',
    AXIS: 'tncAlongSecond',
    DR: 'tncClockwise',
    RADIUS: '6',
  };
  expect(
    retranslated(written, 7, inputs)
      .replace(/^\d+ CYCL DEF 4.\d /gm, '')
      .split('\n'),
  ).toEqual([
    'TASCHENFRAESEN',
    'ABST Q1',
    'TIEFE-10',
    'ZUSTLG4 F90',
    'Y80',
    'X40',
    'F100 DR- RADIUS 6 ;grob',
  ]);
  expect(NOTATION.callAt(linesOf(`${written}\nCYCL CALL`), 8)).toBeUndefined();
});

test('a field takes a parameter or a kind of feed, and no formula', () => {
  const ids = ['-Q5', 'FMAX', 'fu0.1', 'Q1+2', 'R1'].map(
    (text) => NOTATION.argumentAlarm(text)?.id,
  );
  expect(ids).toEqual([undefined, undefined, undefined, 'syntax', 'syntax']);
});
