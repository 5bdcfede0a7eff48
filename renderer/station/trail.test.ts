import { expect, test } from 'vitest';
import { STROKE } from '../../core/kernel/status';
import { POINTS_WITH_REPEATS } from '../../core/simulation/known-strokes';
import { MOST_POINTS, Trail } from './trail';

const zigzag = (count, y, stroke = STROKE.feed) =>
  Array.from({ length: count }, (_, x) => [x, y + (x % 2), 0, stroke]).flat();

function afterLaps(laps) {
  const trail = new Trail();
  for (let lap = 0; lap < laps; lap++) trail.add({ isNew: false, points: zigzag(100, 0) });
  return trail;
}

test('a way that is gone again and again stops growing, and ends where the tool is', () => {
  const trail = afterLaps(200);
  expect(trail.count).toBeLessThan(POINTS_WITH_REPEATS + 102);
  trail.add({ isNew: false, points: zigzag(3, 0) });
  expect(trail.point(trail.count - 1)).toEqual({ x: 2, y: 0, z: 0, stroke: STROKE.jump });
});

test('a new stroke after that starts where the tool was', () => {
  const trail = afterLaps(50);
  trail.add({ isNew: false, points: [...zigzag(4, 0), 3, 50, 0, STROKE.feed] });
  expect([2, 1].map((back) => trail.point(trail.count - back))).toEqual([
    { x: 3, y: 1, z: 0, stroke: STROKE.jump },
    { x: 3, y: 50, z: 0, stroke: STROKE.feed },
  ]);
});

test('a rapid along a feed is drawn, and so is all of a new run', () => {
  const trail = afterLaps(50);
  trail.add({ isNew: false, points: zigzag(2, 0, STROKE.rapid) });
  expect(trail.point(trail.count - 1).stroke).toBe(STROKE.rapid);
  trail.add({ isNew: true, points: [...zigzag(POINTS_WITH_REPEATS, 7), ...zigzag(100, 0)] });
  expect(trail.count).toBe(POINTS_WITH_REPEATS + 100);
});

test('a way that never repeats loses its older half', () => {
  const trail = new Trail();
  const row = 10_000;
  for (let y = 0; y < MOST_POINTS / row + 2; y++)
    trail.add({ isNew: false, points: zigzag(row, 2 * y) });
  expect(trail.count).toBeLessThan(MOST_POINTS);
  expect(trail.point(0).y).toBeGreaterThan(0);
});
