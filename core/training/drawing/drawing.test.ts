import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawn, english, milled, PARTS, shapeOf, turned } from '../../testing/drawn-parts';
import { SEEDED, short } from '../../testing/run';
import { drawingOf } from './drawing-of';
import { MOST_DRAWN_MOVES } from './shape/part-shape';
import { around, overlaps, USUAL_SHEET } from './sheet/drawing';

const TITLE = 'Part';

/** All that is written before the title, which comes after the notes. */
function textsOf({ labels }) {
  const texts = labels.map(({ text }) => text);
  return texts.slice(0, texts.indexOf(TITLE)).filter((text) => !['A', 'A–A'].includes(text));
}

function overlapsOf({ labels }) {
  return labels.flatMap((label, i) =>
    labels
      .slice(0, i)
      .filter(({ frame }) => overlaps(frame, label.frame, -0.01))
      .map(({ text }) => `${text} and ${label.text}`),
  );
}

const NOSE = 'Inside corners with no size: R0.4';
const APEXES = 'Points lie where the edges would meet.';

/** Of a milled part: X, Y and Z as running dimensions, and then the callouts. All follow from the programs. */
const SIZES = {
  coverPlate: [
    '−3|0|12|60|108|120|123 | −3|0|12|40|68|80|83 | 0|−15|−19',
    'Z−15|4× R12|Ø36 through|4× Ø10 through',
    '6× M8 ↧17|Ø6.8 through|on Ø56, 60° apart, from 0°',
  ],
  pockets: [
    '0|30|76|100 | 0|35|40|70 | 0|−4|−6|−12|−20',
    'Pocket 44×32 R8 ↧6|Ø18 Z−12|Pocket 30×18 R6 ↧4|at 60°',
  ],
  slots: [
    '−50|0|41|47|50 | −40|0|40 | 0|−3|−4|−7|−20',
    'Z−3|Slot 28×10 ↧7',
    'Slot 8 wide on R30 ↧4|end centres at 10° and 80°',
    'Slot 8 wide on R30 ↧4|end centres at 130° and 200°',
    'Slot 8 wide on R30 ↧4|end centres at 250° and 320°',
  ],
  flange: [
    '0 | 0 | 0|−8|−20',
    'Ø80|Z−8|Boss Ø40|Ø22 through|5× Ø6.8 through|on Ø62, 72° apart, from 18°',
  ],
  tapped: [
    '0|15|38|50|62.5|85|100 | 0|15|35|55|60|70 | 0|−6|−20',
    'Ø16 ↧6|Ø10 through|Centering Ø4×90°|Ø10 ↧10 to shoulder',
    '4× M8 ↧12|Ø6.8 ↧17 to tip|Countersink Ø9×90°',
  ],
  contour: [
    '0|8|35|50|80|92|100 | 0|8|45|62|70 | 0|−5|−20',
    `Z−5|R10|R17|R30|4×45°|6×45°|${APEXES}`,
  ],
  steps: ['0|20|47|52|57|85|100 | 0|40|70 | 0|−4.5|−7|−10|−20', 'R5|Z−4.5|Z−7|Z−10'],
  chamfered: [
    '−50|−40|−25|0|25|40|50 | −40|−30|−15|0|15|30|40 | 0|−6|−20',
    'Z−6|4× R10|Edge 1×45°|Groove R4 ↧2|R8',
  ],
  hexBoss: ['0 | 0 | 0|−8|−30', 'Ø60|Z−8|Ø10 ↧15 to tip|6 sides, 36 across flats|a corner at 30°'],
  // The sample has no radius compensation, so its R3 and its chamfer come out smaller.
  threadedPin: ['Ø19.85|Ø32|Ø40', '20|25|45', `1.27×45°|R2.6|M20×1.5|root Ø18.16|${NOSE}`],
  shaft: ['Ø20|Ø30|Ø44|Ø50', '18|40|62.5', `2×45°|R2|R3|1×45°|${NOSE}`],
  taper: ['Ø20|Ø32|Ø32|Ø50', '0|−10|−16|−38|−44|−62|−70', `R10|R14|${NOSE}`],
  grooved: [
    'Ø24|Ø20|Ø40|Ø30|Ø35',
    '0|−21|−26|−38|−46|−52|−55|−63',
    '1.5×45°|1×45°|M24×2|root Ø21.54|Inside corners with no size: R0.2',
  ],
  bush: ['Ø48|Ø60|Ø30|Ø20|Ø10', '30|50 | 12|25|35|38', `1×45°|1.5×45°|118°|${NOSE}`],
  nut: ['Ø50|Ø28.38', '30|18', 'M30×1.5|root Ø30'],
};

describe.each(Object.keys(PARTS))('the drawing of %s', (name) => {
  let known;
  const shape = () => (known ??= shapeOf(PARTS[name]));
  const drawing = (texts = english) =>
    drawingOf(shape(), { title: TITLE, toleranceMm: 0.1 }, texts);

  if (name in SIZES)
    test('has just its true sizes', () => {
      const wanted = SIZES[name].flatMap((line) => line.split(/ ?\| ?/));
      expect(textsOf(drawing()).sort()).toEqual(wanted.sort());
    });

  test('fits the window, with no label on another', () => {
    const { frame, labels } = drawing();
    expect(overlapsOf({ labels })).toEqual([]);
    expect(labels.map((label) => label.frame).reduce(around, frame)).toEqual(frame);
    expect(frame.right - frame.left).toBeLessThan(1.15 * USUAL_SHEET.width);
    expect(frame.bottom - frame.top).toBeLessThan(1.15 * USUAL_SHEET.height);
  });

  test('makes room for a longer language', () => {
    expect(overlapsOf(drawing((key, values) => `${english(key, values)} 通し穴の深さ`))).toEqual(
      [],
    );
  });
});

test('scattered holes are listed in a table', () => {
  const texts = textsOf(drawn(PARTS.scattered));
  const column = (head) =>
    texts
      .slice(texts.indexOf(head) + 1)
      .slice(0, 12)
      .map(Number);
  const steps = Array.from({ length: 12 }, (_, i) => i);
  expect(texts).toEqual(expect.arrayContaining(['12× Ø6.8 ↧9 to tip', 'P1 … P12']));
  expect(column('X')).toEqual(steps.map((i) => 10 + 7 * i));
  expect(column('Y')).toEqual(steps.map((i) => 12 + ((17 * i) % 47)));
});

test('holes that look alike from above are named, and depths below a raised face are heights', () => {
  const holes = (depth, y) => `MCALL CYCLE81(40,25,1,${depth})\nHOLES1(15,${y},0,0,20,3)\nMCALL`;
  const part = milled(`@DRILL_10\n${holes(15, 20)}\n${holes(8, 50)}`, '"BOX",112,25,0,,0,0,100,70');
  const text = textsOf(drawn(part)).join('|');
  expect(text).toContain('3× Ø10 Z15 to tip|P1 … P3');
  expect(text).toContain('3× Ø10 Z8 to tip|P4 … P6');
});

test('a tap on the lathe is inside, and a thread that turns the other way is left-hand', () => {
  const tapped = turned(`@DRILL_10\nG0 X0 Z3\nG1 Z-30\nG0 Z3
$TC_DP1[7,1]=240 $TC_DP24[7,1]=0\n@CENTERDRILL_12\nG17\nG0 X0 Z3\nCYCLE84(5,0,2,-20,,,5,,-1.5,0,500,500)`);
  expect(shapeOf(tapped).threads).toMatchObject([{ isInside: true, span: [-20, 0] }]);
  expect(textsOf(drawn(tapped))).toContain('M12×1.5 left-hand');
  const program = PARTS.threadedPin.program.replace('S1200 M3', 'S1200 M4');
  expect(textsOf(drawn({ machine: 'lathe', program }))).toContain('M20×1.5 left-hand');
});

test('the uncut bar keeps its diameter beside a shoulder that two passes have cut', () => {
  const passes = 'G0 X37\nG1 Z-40\nX42\nG0 Z2\nX34\nG1 Z-40\nX39';
  const texts = textsOf(drawn(turned(passes, '"CYLINDER",192,1,-75,-55,40')));
  expect(texts.filter((text) => text.startsWith('Ø')).sort()).toEqual(['Ø34', 'Ø40']);
});

test('a centre hole has its diameter and its whole angle, and is no chamfer', () => {
  const texts = textsOf(drawn(turned('@CENTERDRILL_12\nG0 X0 Z2\nG1 Z-2.5\nG0 Z2')));
  expect(texts).toEqual(expect.arrayContaining(['Ø5', '90°']));
  expect(texts).not.toContain('2.5×45°');
});

test('it says what it does not dimension', () => {
  const swivelled = milled(
    '@ENDMILL_16\nCYCLE800(1,"",0,57,0,0,0,20,0,0,0,0,0,-1)\nG0 X-9 Y0\nG1 Z-1\nX99',
  );
  const taperThread = turned('@THREADING_60\nG0 X48 Z3\nG33 X49.5 Z-20 K1.5');
  const endless = turned(`FOR R1=0 TO ${MOST_DRAWN_MOVES.turning}\nG1 X=60+R1 MOD 2\nENDFOR`);
  expect(shapeOf(PARTS.sloped).omissions).toEqual(['freeform', 'engraving']);
  expect(shapeOf({ ...swivelled, machine: 'mill5' }).omissions).toEqual(['swivelled']);
  expect(shapeOf(taperThread).omissions).toEqual(['thread']);
  expect(shapeOf(endless).omissions).toEqual(['tooLong']);
  expect(textsOf(drawn(PARTS.hexagon))).toContain('Work with driven tools is not shown.');
});

test('any pocket comes back with the sizes that it was programmed with', () => {
  const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
  const sizes = [tenths(31, 44), tenths(20, 30), tenths(5, 9), tenths(30, 70), tenths(30, 40)];
  fc.assert(
    fc.property(...sizes, fc.integer({ min: 1, max: 89 }), (length, width, radius, x, y, angle) => {
      const call = `POCKET3(10,0,1,-5,${length},${width},${radius},${x},${y},${angle},5,0,0,400,200,0,11,6)`;
      expect(textsOf(drawn(milled(`@ENDMILL_10\n${call}`)))).toEqual(
        expect.arrayContaining([
          `Pocket ${length}×${width} R${radius} ↧5`,
          `at ${angle}°`,
          `${x}`,
          `${y}`,
        ]),
      );
    }),
    { ...SEEDED, numRuns: 12 },
  );
});

test('a wall that runs through the centre of an arc ends on that arc', () => {
  const part = milled('@ENDMILL_6\nG0 X40 Y30\nG1 Z-4\nX60\nG0 Z5\nX-5 Y27\nG1 Z-4\nX105');
  const arcs = shapeOf(part)
    .layers[1].loops.flat()
    .filter(({ centre }) => centre);
  const ends = arcs
    .flatMap(({ from, to }) => [from, to])
    .map(({ x, y }) => `${short(x)} ${short(y)}`);
  expect(ends.sort()).toEqual(['37 30', '40 33', '60 33', '63 30']);
});

test('crowded running dimensions keep apart at the corner of the view', () => {
  const part = milled('@DRILL_6.8\nFOR R1=1 TO 9\nG0 X=R1 Y=R1\nCYCLE81(10,0,1,-5-R1)\nENDFOR');
  expect(overlapsOf(drawn(part))).toEqual([]);
});
