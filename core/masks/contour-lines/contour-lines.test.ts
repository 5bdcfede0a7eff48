import { expect, test } from 'vitest';
import { linesOf } from '../../editing/lines';
import { MILLING, TURNING } from '../../testing/contours';
import { textFor } from '../../testing/language-files';
import { selectionsOf } from '../../testing/mask-runs';
import { ends } from '../../testing/run';
import { changed, formOf } from '../draft';
import { fieldsOf } from '../fields';
import { newDraft } from '../new-draft';
import { pictureOf } from '../picture-of';
import { linesAround } from './line-blocks';
import { linesMask } from './lines-mask';
import { reopenedLines } from './reopened-lines';

const blocksOf = (draft) => draft.mask.blocks(formOf(draft));
const drafted = (technology, count, changes = {}) =>
  changed(
    newDraft(
      linesMask({ technology, count, plane: technology === 'turning' ? 'G18' : 'G17' }),
      false,
    ),
    changes,
  );

function reopened(text, line, modes = MILLING) {
  const lines = linesOf(text);
  return reopenedLines(lines, linesAround(lines, line), modes, modes === TURNING).call;
}

/** Every way to give the lines. */
function variantsOf(draft, number = 1) {
  const given = fieldsOf(draft).find(({ id }) => id === `GIVEN${number}`);
  if (number > 3) return [draft];
  const drafts = given?.selection.meanings.map((one) => changed(draft, { [given.id]: one }));
  return (drafts ?? [draft]).flatMap((each) => variantsOf(each, number + 1));
}

test('two angles give the corner between them', () => {
  const draft = drafted('turning', 2, {
    F: 0.2,
    GIVEN1: 'lineAngle',
    ANG1: 180,
    CORNER1: 1,
    CORNER1_KIND: 'chamfer',
    ANG2: 90,
    TEXT2: '"M8"',
  });
  expect(blocksOf(draft)).toEqual(['G1 ANG=180 CHR=1 F0.2', 'Z=AC(-20) X=AC(40) ANG=90 M8']);
  const path = ends(['G0 X20 Z0 S500 M4', ...blocksOf(draft)].join('\n'), { machine: 'lathe' });
  expect(path.slice(1)).toEqual([
    [10, 0, -19],
    [11, 0, -20],
    [20, 0, -20],
  ]);
});

test.each(
  [1, 2, 3].flatMap((count) => [
    ['milling', count],
    ['turning', count],
  ]),
)(
  '%s, %i lines: each variant runs, has its texts and dimensions, and reopens',
  (technology, count) => {
    const [modes, machine] = technology === 'turning' ? [TURNING, 'lathe'] : [MILLING, 'mill'];
    for (const draft of variantsOf(drafted(technology, count, { F: 100 }))) {
      const [blocks, fields] = [blocksOf(draft), fieldsOf(draft)];
      expect(ends(['G94 G0 X2 Z1', ...blocks].join('\n'), { machine }).length).toBeGreaterThan(
        count,
      );
      const lit = pictureOf(draft, '')
        .filter(({ label }) => label)
        .map(({ field }) => field);
      expect(fields.filter(({ id, isGeometric }) => isGeometric && !lit.includes(id))).toEqual([]);
      const keys = [
        ...[...fields, ...selectionsOf(draft)].flatMap(({ label }) => [
          `parameters.${label}`,
          `fieldNames.${label}`,
        ]),
        ...selectionsOf(draft).flatMap(({ meanings }) => meanings.map((one) => `choices.${one}`)),
      ];
      expect(keys.filter((key) => !textFor(key))).toEqual([]);
      const again = reopened(blocks.join('\n'), count, modes);
      expect([fieldsOf(again), blocksOf(again)]).toEqual([fields, blocks]);
    }
  },
);

test('a change leaves the other words and lines as they were typed', () => {
  const text = '/N10 LAB: g01 x=R1*2 ang = 30 m8 rnd=2 ;a X5\nN20  Y40X=ic(5)  CHF=1 F9';
  const draft = reopened(text, 2);
  expect(blocksOf(draft).join('\n')).toBe(text);
  expect(blocksOf(changed(draft, { ANG1: 35 }))).toEqual([
    '/N10 LAB: g01 x=R1*2 ANG=35 rnd=2 m8 ;a X5',
    'N20  Y40X=ic(5)  CHF=1 F9',
  ]);
  expect(blocksOf(changed(draft, { Y2: 41 }))[1]).toBe('N20  X=ic(5) Y41 CHF=1 F9');
  const underG91 = reopened('G91 X5 ANG=20', 1);
  expect(blocksOf(changed(underG91, { X1_MEASURE: 'absolute' }))).toEqual(['X=AC(5) ANG=20 G91']);
});

test('the blocks around the cursor are found', () => {
  const lines = linesOf(
    'G1 X1\nX5 RND=1\nY5 CHR=1\nANG=10\nX30 Y30 ANG=80\nY50\nG2 X1 I=AC(3) RND=1\nR1=ANGLE',
  );
  const found = [1, 2, 3, 4, 5, 6, 7, 8].map((line) =>
    Object.values(linesAround(lines, line) ?? {}).join('+'),
  );
  expect(found).toEqual(['', '2+2', '3+3', '3+3', '3+3', '', '', '']);
});
