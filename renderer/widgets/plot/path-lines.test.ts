import { expect, test } from 'vitest';
import { STROKE } from '../../../core/kernel/status';
import { linesOf, POINTS_IN_A_PIECE } from './path-lines';

const { jump, rapid, feed } = STROKE;

function feedsOf(points, leastStepPx) {
  const point = (index) => ({ x: points[index][0], y: 0, z: 0, stroke: points[index][1] });
  const path = { count: points.length, generation: 0, point };
  const camera = { toCanvas: ({ x, y }) => [x, y] };
  const lines = linesOf(path, camera, feed, { first: 1, end: path.count }, leastStepPx);
  return [...lines].map((line) => line.map(([x]) => x));
}

test('near points are left out, but each line keeps both its ends', () => {
  const points = [0, 1, 2, 3, 9, 10, 20, 20.1].map((x) => [x, x === 20 ? rapid : feed]);
  points[0][1] = jump;
  expect(feedsOf(points, 1.5)).toEqual([
    [0, 2, 9, 10],
    [20, 20.1],
  ]);
  expect(feedsOf(points, 0)[0]).toEqual([0, 1, 2, 3, 9, 10]);
});

test('a long line comes in pieces that join', () => {
  const points = Array.from({ length: 500 }, (_, x) => [x, x > 0 ? feed : jump]);
  const lines = feedsOf(points, 0);
  expect(Math.max(...lines.map(({ length }) => length))).toBe(POINTS_IN_A_PIECE);
  expect(lines.flatMap((line, i) => line.slice(i > 0 ? 1 : 0))).toEqual(points.map(([x]) => x));
});
