import { describe, expect, test } from 'vitest';
import { FULL_MARKS, gradingBy, lines, PLATE } from '../../testing/exercises';

const DRILL_3 = {
  number: 20,
  name: 'DRILL_3',
  edges: { 1: { type: 200, length1Mm: 80, radiusMm: 1.5, tipAngleDeg: 118 } },
};
const { blank, use, pocket, hole } = PLATE;
const smallHole = (x = 20) => hole('DRILL_3', x, 10, 8);
const near = (value, digits = 1) => expect.closeTo(value, digits);

describe('a plate with a pocket and a small hole', () => {
  const model = lines(blank, pocket(), smallHole());
  const grade = gradingBy(model, 'mill', [DRILL_3]);

  test('another order, cutter and infeed, with no WORKPIECE, gets full marks', () => {
    const other = lines(smallHole(), pocket({ tool: 'ENDMILL_6', infeed: 2 }));
    expect(grade(other)).toMatchObject(FULL_MARKS);
  });

  test('so does a pocket by hand that is just within the tolerance', () => {
    const byHand = 'X-18 Y-5\nG1 Z-5.1\nX2\nY5.1\nX-18\nY-5\nY0\nX2\nG0 Z10';
    expect(grade(lines(use('ENDMILL_10'), byHand, smallHole()))).toMatchObject(FULL_MARKS);
  });

  test('a pocket that is 0.5 mm too deep names its depth, volume and line', () => {
    const { deviations, score, hasPassed } = grade(lines(pocket({ depth: 5.5 }), smallHole()));
    expect(deviations).toMatchObject([
      { kind: 'missing', depthMm: near(0.5), cutBy: { file: 'OWN.MPF', line: 4 } },
    ]);
    const floorMm2 = 30 * 20 - (4 - Math.PI) * 25;
    expect(deviations[0].volumeMm3 / (0.5 * floorMm2)).toBeCloseTo(1, 1);
    expect([score, hasPassed]).toEqual([90, false]);
  });

  test('a pocket that is 0.5 mm too long has two walls 0.25 mm off', () => {
    const wall = { kind: 'missing', depthMm: near(0.25) };
    const { deviations } = grade(lines(pocket({ length: 30.5 }), smallHole()));
    expect(deviations).toMatchObject([wall, wall]);
  });

  test('a missing pocket is as deep as its floor, and not as its cutter is thick', () => {
    const deep = gradingBy(lines(blank, pocket({ depth: 8, tool: 'ENDMILL_6' })));
    expect(deep('M30')).toMatchObject({ score: 0, deviations: [{ depthMm: near(8) }] });
  });

  test('a fin that is thinner than the tolerance counts by its height', () => {
    const rows = 'X-18 Y-5\nG1 Z-5\nX2\nY5.06\nX-18\nY-5\nG0 Z10';
    expect(grade(lines(use('ENDMILL_10'), rows, smallHole())).deviations[0]).toMatchObject({
      kind: 'excess',
      depthMm: near(5),
    });
  });

  test('a crash or an alarm costs the pass, though the part is right', () => {
    const crashing = lines(use('ENDMILL_10'), 'X-8\nZ-2\nZ10', pocket(), smallHole());
    expect(grade(crashing)).toMatchObject({ score: 60, hasPassed: false, deviations: [] });
    expect(grade(model.replace('M30', 'G1 X1,5'))).toMatchObject({
      score: 75,
      alarm: { line: 11 },
    });
  });

  test.each([
    ['a thinner tool', '$TC_DP6[8,1]=1.5 $TC_DP24[8,1]=118', hole('DRILL_10', 20, 10, 8)],
    ['a tool of its own', '$TC_DP1[55,1]=200 $TC_DP6[55,1]=1.5', hole('55', 20, 10, 8)],
    ['another length', '$TC_DP3[20,1]=81', smallHole()],
    ['another zero', '$P_UIFR[1,X,TR]=$P_UIFR[1,X,TR]+1', smallHole()],
  ])('assigning %s changes the control, and not the machine', (_, assignment, work) => {
    const { alarm, deviations } = grade(lines(pocket(), assignment, work));
    expect(alarm).toBeUndefined();
    expect(deviations).not.toEqual([]);
  });

  test('an offset that the program sets itself leaves the blank at G54', () => {
    const setUp = '$P_UIFR[2]=$P_UIFR[1]:CTRANS(X,15)';
    const inG55 = (x) => lines(pocket(), setUp, smallHole(x).replace('G54', 'G55'));
    expect(grade(inG55(5))).toMatchObject(FULL_MARKS);
    expect(grade(inG55(20)).hasPassed).toBe(false);
  });

  test("the mark of a drill's point counts, though it is smaller than the rays' spacing", () => {
    const mark = hole('CENTERDRILL_12', 20, -12, 0.3);
    expect(grade(lines(pocket(), smallHole(), mark)).deviations).toMatchObject([
      { kind: 'missing', at: { x: near(20), y: near(-12) } },
    ]);
  });

  test('an endless program ends with an alarm', () => {
    const { alarm, score } = grade(lines(use('ENDMILL_10'), 'AGAIN: R1=1\nGOTOB AGAIN'));
    expect([alarm?.id, score]).toEqual(['endlessProgram', 0]);
  });
});

test('a small hole counts on a large plate', () => {
  const large = 'WORKPIECE(,,,"BOX",112,0,-15,,-250,-100,250,100)';
  const grade = gradingBy(lines(large, pocket(), smallHole()), 'mill', [DRILL_3]);
  const kinds = (text) => grade(text).deviations.map(({ kind }) => kind);
  expect(kinds(lines(pocket()))).toEqual(['excess']);
  expect(kinds(lines(pocket(), smallHole(20.3))).sort()).toEqual(['excess', 'missing']);
});

test('a chamfer may be cut by any part of the cone, but not left out', () => {
  const chamfer = (depth) =>
    `${use('CENTERDRILL_12')}\nX-40 Y${19.5 + depth}\nZ-${depth}\nG1 X40\nG0 Z10`;
  const grade = gradingBy(lines(blank, pocket(), chamfer(2)));
  expect(grade(lines(chamfer(4), pocket()))).toMatchObject(FULL_MARKS);
  expect(grade(lines(pocket())).deviations).toMatchObject([
    { kind: 'excess', depthMm: near(0.35) },
  ]);
});

test('the core that falls out of a through hole is no part of the workpiece', () => {
  const round = (tool, radius) => `${use(tool)}\nX${radius}\nG1 Z-16\nG3 I-${radius}\nG0 Z10`;
  const grade = gradingBy(lines(blank, round('ENDMILL_10', 9)));
  expect(grade(lines(round('ENDMILL_6', 11)))).toMatchObject(FULL_MARKS);
  expect(grade(lines(round('ENDMILL_16', 6)))).toMatchObject(FULL_MARKS);
  expect(grade(lines(round('ENDMILL_6', 10.7))).deviations).toMatchObject([{ kind: 'excess' }]);

  const spotted = lines(hole('CENTERDRILL_12', 0, 0, 2), round('ENDMILL_6', 11));
  expect(grade(spotted)).toMatchObject(FULL_MARKS);
  // A bore that is left out is as deep as its radius, and its core counts as well.
  const [bore] = grade('M30').deviations;
  expect(bore.depthMm).toBeCloseTo(14, 0);
  expect(bore.volumeMm3 / (Math.PI * 14 ** 2 * 15)).toBeCloseTo(1, 1);

  const washer = gradingBy(lines(blank, hole('DRILL_6.8', 0, 0, 19), round('ENDMILL_6', 11)));
  expect(washer(lines(round('ENDMILL_6', 11))).deviations[0]).toMatchObject({ kind: 'excess' });
});

describe('a part that is cut free within a sheet', () => {
  const sheet = 'WORKPIECE(,,,"BOX",112,0,-4,,-30,-25,30,25)';
  const compensated = (tool, endX = 10) =>
    `${use(tool)}\nX-18\nG1 Z-5\nG41 X-10\nY8\nX${endX}\nY-8\nX-10\nY1\nG40 X-18\nG0 Z10`;
  const drilled = hole('DRILL_6.8', 0, 0, 8);
  const byCentre = `${use('ENDMILL_10')}\nX-15\nG1 Z-5\nY13\nX15\nY-13\nX-15\nY0\nG0 Z10`;

  test.each([
    ['its radius compensation', compensated('ENDMILL_10'), ''],
    ['its hole', byCentre, drilled],
  ])('is known by %s, and the frame does not count', (_, outline, work) => {
    const grade = gradingBy(lines(sheet, work, outline));
    expect(grade(lines(work, compensated('ENDMILL_6')))).toMatchObject(FULL_MARKS);
    expect(grade(lines(work, compensated('ENDMILL_6', 10.3))).deviations).toMatchObject([
      { kind: 'excess', depthMm: near(0.3) },
    ]);
  });
});

test('scallops on a slope may run either way, while they are low', () => {
  const rows = (step, isAcross) =>
    lines(
      'WORKPIECE(,,,"BOX",112,0,-15,,-6,-6,6,6)',
      use('BALLMILL_8'),
      'R1=-9\nWHILE R1<=9',
      isAcross ? 'G0 X=R1 Y-11\nG1 Z=R1/5-2\nY11' : 'G0 X-11 Y=R1\nG1 Z=-11/5-2\nX11 Z=11/5-2',
      `G0 Z10\nR1=R1+${step}\nENDWHILE`,
    );
  const grade = gradingBy(rows(1.5, false));
  expect(grade(rows(1.2, true))).toMatchObject(FULL_MARKS);
  expect(grade(rows(3, true)).deviations[0]).toMatchObject({ kind: 'excess' });
});

describe('a tapped hole', () => {
  const drilled = hole('DRILL_6.8', 5, 0, 19);
  const tap = (call) => `${use('TAP_M8')}\nX5 S400\n${call}`;
  const rigid = (pitch, depth = 17) => tap(`CYCLE84(10,0,3,-${depth},,0,5,,${pitch},0,400,400)`);
  const grade = gradingBy(lines(blank, drilled, rigid(1.25)));
  const reasons = (...parts) =>
    grade(lines(...parts)).deviations.flatMap(({ thread }) => thread?.reason ?? []);

  test.each([
    ['further through', rigid(1.25, 20)],
    ['with an encoder', tap('CYCLE840(10,0,3,-17,,0,4,3,0,,1.25)')],
    ['with a compensating chuck', tap('Z3\nG63 Z-17 F500\nG63 Z3 M4')],
    ['in pecks', tap('Z3\nSPOS=0\nG331 Z-6 K1.25\nG332 Z3 K1.25\nG331 Z-17 K1.25\nG332 Z3 K1.25')],
  ])('may be tapped %s', (_, tapping) => {
    expect(grade(lines(drilled, tapping))).toMatchObject(FULL_MARKS);
  });

  test('needs its thread, its lead and its core hole', () => {
    expect(reasons(drilled)).toEqual(['absent']);
    expect(reasons(drilled, rigid(1))).toEqual(['pitch']);
    expect(reasons(drilled, rigid(-1.25))).toEqual(['hand']);
    expect(reasons(rigid(1.25))).toEqual(['coreHole']);
  });
});

test('a swivelled face is compared like any other', () => {
  const face = (z, tool) =>
    lines(
      'WORKPIECE(,,,"BOX",112,0,-30,,-15,-10,15,10)',
      use(tool),
      'CYCLE800(1,"TABLE",0,57,0,-10,-3,30,0,0,0,0,0,-1)',
      `G0 X-50 Y3 Z20\nZ${z}\nG1 X50\nG0 Z30`,
    );
  const grade = gradingBy(face(0, 'ENDMILL_16'), 'mill5');
  expect(grade(face(0, 'ENDMILL_10'))).toMatchObject(FULL_MARKS);
  expect(grade(face(-0.3, 'ENDMILL_10')).deviations).toMatchObject([{ depthMm: near(0.3) }]);
});
