import { describe, expect, test } from 'vitest';
import { FULL_MARKS, gradingBy, lines } from '../../testing/exercises';

const BAR = 'WORKPIECE(,,,"CYLINDER",192,1,-80,-55,30)';
const use = (tool) => `G0 X80 Z40\nT="${tool}"\nG18 G54 G97 S1200 M3 F0.2\nG0 X34 Z4`;
const face = (toX = -1.6) => `${use('ROUGHING_80')}\nZ0\nG1 X${toX}\nG0 Z4`;
const pass = (x, z = -25) => `G0 X${x}\nG1 Z${z}\nX32\nG0 Z4`;
const shaft = (diameter = 20, tool = 'FINISHING_35') =>
  [use('ROUGHING_80'), pass(26, -24.8), pass(22, -24.8), use(tool), pass(diameter)].join('\n');
const near = (value) => expect.closeTo(value, 1);

describe('a shaft with a shoulder', () => {
  const grade = gradingBy(lines(BAR, face(), shaft()), 'lathe');

  test('a larger nose, and the pip that it leaves at the centre, do not count', () => {
    expect(grade(lines(face(0), shaft(20, 'ROUGHING_80')))).toMatchObject(FULL_MARKS);
    const rough = gradingBy(lines(BAR, face(0), shaft(20, 'ROUGHING_80')), 'lathe');
    expect(rough(lines(face(), shaft()))).toMatchObject(FULL_MARKS);
  });

  test('a stub that is not faced off does', () => {
    expect(grade(lines(face(3), shaft())).deviations).toMatchObject([{ kind: 'excess' }]);
  });

  test('a diameter that is 0.4 mm off is 0.2 mm from the target', () => {
    const [small] = grade(lines(face(), shaft(19.6))).deviations;
    expect(small).toMatchObject({ kind: 'missing', depthMm: near(0.2), cutBy: { line: 25 } });
    expect(small.volumeMm3 / (Math.PI * 19.8 * 0.2 * 25)).toBeCloseTo(1, 1);
    expect(grade(lines(face(), shaft(20.4))).deviations).toMatchObject([{ kind: 'excess' }]);
    expect(grade(lines(face(), shaft(20.2)))).toMatchObject(FULL_MARKS);
  });

  test.each([
    ['chamfer', 'G0 X17 Z1\nG1 X21 Z-1\nG0 Z4'],
    ['bore', `${use('DRILL_10')}\nX0\nG1 Z-10\nG0 Z4`],
  ])('a %s that is left out is excess', (_, work) => {
    const withIt = gradingBy(lines(BAR, face(), shaft(), work), 'lathe');
    expect(withIt(lines(face(), shaft())).deviations).toMatchObject([{ kind: 'excess' }]);
  });

  test('so is a fillet that is larger than the nose', () => {
    const fillet = shaft().replace('G0 X20\nG1 Z-25', 'G0 X20\nG1 Z-25 RND=1');
    expect(grade(lines(face(), fillet)).deviations).toMatchObject([{ kind: 'excess' }]);
  });
});

describe('a part that is parted off', () => {
  const part = (z, toX = -0.4) => `${use('PARTING_3')}\nZ${z}\nG1 X${toX}\nG0 X34`;
  const grade = gradingBy(lines(BAR, face(), shaft(), part(-38)), 'lathe');

  test('may keep a neck, and the rest of the bar does not count', () => {
    expect(grade(lines(face(), shaft(), part(-40, 10), part(-38, 1.5)))).toMatchObject(FULL_MARKS);
  });

  test('must be parted, and at its length', () => {
    expect(grade(lines(face(), shaft())).deviations).toMatchObject([{ kind: 'excess' }]);
    expect(grade(lines(face(), shaft(), part(-37.5))).deviations).toMatchObject([
      { kind: 'missing', depthMm: near(0.5) },
    ]);
  });
});

describe('a turned thread', () => {
  const thread = ({ pitch = 1.5, root = 18.16, from = '4', to = -18 } = {}) =>
    `${use('THREADING_60')}\nFOR R1=1 TO 4\nG0 Z=${from}\nX=20-(20-${root})*R1/4\nG33 Z${to} K${pitch}\nG0 X24\nENDFOR`;
  const grade = gradingBy(lines(BAR, face(), shaft(), thread()), 'lathe');
  const reasons = (work, diameter = 20) =>
    grade(lines(face(), shaft(diameter), work)).deviations.map(
      ({ thread, kind }) => thread?.reason ?? kind,
    );

  test.each([
    ['at another angle', thread({ from: '5.7' })],
    ['along its flank', 'CYCLE97(1.5,,0,-18,20,20,3,0,0.92,0.05,30,70,5,1,3,1,2)'],
    ['along both flanks', 'CYCLE97(1.5,,0,-17,20,20,3,1,0.92,0.05,-30,0,6,1,1,1,2)'],
  ])('may be cut %s', (_, work) => {
    expect(grade(lines(face(), shaft(), use('THREADING_60'), work))).toMatchObject(FULL_MARKS);
  });

  test.each([
    ['absent', ''],
    ['pitch', thread({ pitch: 2 })],
    ['root', thread({ root: 18.56 })],
    ['length', thread({ to: -14 })],
    ['starts', thread({ from: '4+R1*0.7' })],
    ['hand', thread().replace('M3', 'M4')],
  ])('has the fault "%s"', (reason, work) => {
    expect(reasons(work)).toEqual([reason]);
  });

  test('does not hide a wrong outer diameter', () => {
    expect(reasons(thread(), 19.6)).toEqual(['missing']);
  });
});

test('a turned part with a milled flat is compared as a whole', () => {
  const flat = (x) =>
    `G0 X80 Z40 M5\nT="AXIAL_MILL_10"\nSPOS=0\nM3=3 S3=3000 G94 F300\nG0 X${x} Y-20 Z4\nZ-8\nG1 Y20\nG0 Z40`;
  const grade = gradingBy(lines(BAR, face(), shaft(), flat(26)), 'turnmill');
  expect(grade(lines(face(0), shaft(20, 'ROUGHING_80'), flat(26)))).toMatchObject(FULL_MARKS);
  expect(grade(lines(face(), shaft(), flat(25))).deviations).toMatchObject([
    { kind: 'missing', depthMm: near(0.5) },
  ]);
  expect(grade(lines(face(), shaft(20.4), flat(26))).deviations).toMatchObject([
    { kind: 'excess', depthMm: near(0.2) },
  ]);
});
