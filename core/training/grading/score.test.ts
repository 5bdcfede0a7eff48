import { expect, test } from 'vitest';
import { gradingBy, lines, PLATE } from '../../testing/exercises';

const { blank, use, pocket, hole } = PLATE;
const PLACES = [
  [14, -12],
  [24, -4],
  [14, 4],
  [24, 12],
];
const holes = (depth, places = PLACES) =>
  places.map(([x, y]) => hole('DRILL_6.8', x, y, depth)).join('\n');

test('scores fall in the order in which a teacher would put the parts', () => {
  const grade = gradingBy(lines(blank, pocket(), holes(8)));
  const crash = `${use('ENDMILL_10')}\nX-8\nZ-2\nZ10`;
  const bestFirst = {
    right: lines(pocket(), holes(8)),
    'one wrong size': lines(pocket({ depth: 5.5 }), holes(8)),
    'one wrong size in four places': lines(pocket(), holes(8.5)),
    'two wrong sizes': lines(
      pocket({ depth: 5.8 }),
      holes(8, PLACES.slice(1)),
      holes(8.3, [PLACES[0]]),
    ),
    'a missing hole': lines(pocket(), holes(8, PLACES.slice(1))),
    'two missing holes': lines(pocket(), holes(8, PLACES.slice(2))),
    'a crash': lines(crash, pocket(), holes(8)),
    'no holes': lines(pocket()),
    'no pocket': lines(holes(8)),
    nothing: 'M30',
  };
  const scores = Object.values(bestFirst).map((text) => grade(text).score);
  expect(scores.slice(0, 4)).toEqual([100, 90, 87, 80]);
  for (const [i, name] of Object.keys(bestFirst).entries())
    if (i > 0) expect(scores[i], name).toBeLessThan(scores[i - 1]);
});

test('shallow work that is mostly left undone is no slight mistake', () => {
  const grade = gradingBy(lines(blank, pocket({ depth: 0.8 })));
  expect(grade(lines(pocket({ depth: 0.6 }))).score).toBe(90);
  expect(grade(lines(pocket({ depth: 0.2 }))).score).toBeLessThan(10);
});

test('a tapped hole that is left out is one mistake', () => {
  const tapped = `${hole('DRILL_6.8', 20, 0, 10)}\n${use('TAP_M8')}\nX20\nCYCLE84(10,0,3,-6,,0,5,,1.25,0,400,400)`;
  const { score, deviations } = gradingBy(lines(blank, pocket(), tapped))(lines(pocket()));
  expect(deviations).toHaveLength(2);
  const holeMm3 = Math.max(...deviations.map(({ volumeMm3 }) => volumeMm3));
  const pocketMm3 = 5 * (30 * 20 - (4 - Math.PI) * 25);
  expect(score).toBe(Math.round(80 - (100 * holeMm3) / (holeMm3 + pocketMm3)));
});
