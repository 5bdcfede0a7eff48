import { describe, expect, test } from 'vitest';
import { FULL_MARKS, gradingBy, lines, PLATE } from '../../testing/exercises';

const { blank, use, hole } = PLATE;

describe('between two passes of a wide cutter', () => {
  const pass = (y, fromX = -40, toX = 40) => `G0 X${fromX} Y${y}\nG1 Z-3\nX${toX}\nG0 Z10`;
  const slot = (...passes) => lines(blank, use('ENDMILL_10'), pass(-5), pass(5.08), ...passes);
  const grade = gradingBy(slot(pass(0)));

  test.each([-7.3, -2.1, 0.6, 4.4, 9.9])('a sliver of 0.08 x 0.5 mm at X%d is found', (x) => {
    const { deviations } = grade(slot(pass(0, -40, x - 5.25), pass(0, x + 5.25, 40)));
    expect(deviations).toMatchObject([{ kind: 'excess', at: { x: expect.closeTo(x, 0) } }]);
  });

  test('circles that just meet leave none', () => {
    const circles = (...radii) =>
      lines(blank, use('ENDMILL_10'), 'G1 Z-3', ...radii.map((r) => `G1 X${r}\nG3 I-${r}`));
    expect(gradingBy(circles(4, 9, 14))(circles(4, 14))).toMatchObject(FULL_MARKS);
  });
});

describe('a milled thread', () => {
  const threadMill = (number, radiusMm) => ({
    number,
    name: `THREAD_${2 * radiusMm}`,
    edges: { 1: { type: 145, length1Mm: 80, radiusMm } },
  });
  const tools = [threadMill(20, 3), threadMill(21, 2.5)];
  const drilled = hole('DRILL_6.8', 5, 0, 19);
  const byCycle = (pitch, sense = 2) =>
    `${use('THREAD_6')}\nCYCLE90(10,0,3,-17,,8,6.8,${pitch},300,${sense},0,5,0)`;
  const inLines = Array.from({ length: 14 * 72 + 1 }, (_, step) => {
    const rad = (step * Math.PI) / 36;
    const [x, y, z] = [5 + 1.5 * Math.cos(rad), 1.5 * Math.sin(rad), -17 + (1.25 * step) / 72];
    return `G1 X${x.toFixed(3)} Y${y.toFixed(3)} Z${z.toFixed(3)}`;
  });
  const grade = gradingBy(lines(blank, drilled, byCycle(1.25)), 'mill', tools);
  const faults = (work) => grade(lines(drilled, work)).deviations.map(({ thread }) => thread);

  test.each([
    ['upwards with arcs', `${use('THREAD_5')}\nX5\nG1 Z-17\nX6.5\nG3 I-1.5 Z0.5 TURN=13`],
    ['in short lines', `${use('THREAD_5')}\nX5\nG1 Z-17\n${inLines.join('\n')}`],
    ['with a tap', `${use('TAP_M8')}\nX5\nCYCLE84(10,0,3,-17,,0,5,,1.25,0,400,400)`],
  ])('may be cut %s', (_, work) => {
    expect(grade(lines(drilled, work))).toMatchObject(FULL_MARKS);
  });

  test('needs its pitch, its hand, and a helix at all', () => {
    expect(faults(byCycle(1))).toMatchObject([
      { reason: 'pitch', wanted: expect.closeTo(1.25), cut: expect.closeTo(1) },
    ]);
    expect(faults(byCycle(1.25, 3))).toMatchObject([{ reason: 'hand' }]);
    const plainBore = `${use('THREAD_6')}\nX5\nG1 Z-17\nX6\nG3 I-1\nG1 X5\nG0 Z10`;
    expect(faults(plainBore)).toMatchObject([{ reason: 'absent' }]);
  });
});
