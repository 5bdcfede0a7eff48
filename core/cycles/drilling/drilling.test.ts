import { describe, expect, test } from 'vitest';
import { alarmAt, ends, run, short } from '../../testing/run';

const START = 'G0 Z25 S500 M3 F120\n';

/** The cycle's events in shorthand: a move as its kind and Z, the rest by their main value. */
function story(blocks, options) {
  return run(START + blocks, options)
    .events.slice(2, -1)
    .map((event) => {
      if (event.type === 'move') return `${event.kind} ${short(event.to.Z)}`;
      if (event.type === 'dwell') return `dwell ${event.seconds}`;
      return event.state ?? event.type;
    })
    .join(', ');
}

const pecks = (call) => {
  const depths = ends(START + call).map(([, , z]) => z);
  return depths.filter((z, i) => z < Math.min(0, ...depths.slice(0, i)));
};

test.each([
  ['CYCLE81(8,1,2,-9)', 'rapid 3, line -9, rapid 8'],
  ['CYCLE81(8,1,2,-4,6)', 'message, rapid 3, line -5, rapid 8'],
  ['CYCLE81(30,40,2,,5)', 'rapid 38, line 45, rapid 30'],
  ['CYCLE82(8,1,2,-9,,0.7)', 'rapid 3, line -9, dwell 0.7, rapid 8'],
  [
    'CYCLE83(8,0,2,-9,,,5,,0.2,,1,0,,,0.5,3)',
    'rapid 2, line -5, dwell 0.2, line -4.5, line -9, dwell 3, rapid 8',
  ],
  [
    'CYCLE83(8,0,2,-9,,-5,,,,-25,1,1)',
    'rapid 2, line -5, rapid 2, dwell 3, rapid -4.4, line -9, rapid 8',
  ],
  [
    'CYCLE84(8,0,2,-9,,1,4,6,,30,250)',
    'rapid 2, position, cw, tap -9, stop, dwell 1, ccw, tap 2, stop, rapid 8, ccw',
  ],
  ['CYCLE840(8,0,2,-9,,1,0,,0,,1)', 'rapid 2, thread -9, ccw, thread 2, rapid 8, cw'],
  ['CYCLE840(8,0,2,-9,,1,4,5,11,6)', 'rapid 2, tap -9, dwell 1, ccw, tap 2, rapid 8, stop'],
  ['CYCLE85(8,0,2,-9,,,40,90)', 'rapid 2, line -9, line 2, rapid 8'],
  [
    'CYCLE86(8,0,2,-9,,,4,1,0,0.5,90)',
    'ccw, rapid 2, line -9, position, rapid -8.5, rapid 2, rapid 8',
  ],
  ['CYCLE87(8,0,2,-9,,3)', 'cw, rapid 2, line -9, stop, stop, rapid 8'],
  ['_ZSD[5]=1\nCYCLE88(8,0,2,-9,,2,3)', 'cw, rapid 2, line -9, dwell 2, stop, rapid 8'],
  ['CYCLE89(8,0,2,-9,,2)', 'rapid 2, line -9, dwell 2, line 2, rapid 8'],
])('%j', (blocks, expected) => {
  expect(story(blocks)).toBe(expected);
});

describe('pecks', () => {
  test.each([
    ['an amount', 'CYCLE83(5,0,1,-31,,-10,,4,,,1)', [-10, -16, -20, -24, -27.5, -31]],
    [
      'a factor down to the shortest peck',
      'CYCLE83(5,0,1,-28,,-12,,-0.5,,,1,,,4)',
      [-12, -18, -22, -25, -28],
    ],
    ['a first peck beyond the bottom', 'CYCLE83(5,0,1,-6,,-12,,,,,1)', [-6]],
    ['a tap whose rest is halved', 'CYCLE84(5,0,1,-17,,,3,,1,,99,,,,,2,5)', [-5, -10, -13.5, -17]],
    ['a tap shorter than two pecks', 'CYCLE84(5,0,1,-7,,,3,,1,,99,,,,,1,5)', [-3.5, -7]],
  ])('%s', (_, call, depths) => {
    expect(pecks(call)).toEqual(depths);
  });

  test('a factor with no shortest peck still reaches the bottom', () => {
    expect(pecks('CYCLE83(5,0,1,-30,,-5,,-0.5,,,1)').at(-1)).toBe(-30);
  });
});

test('only the first peck takes the feed factor', () => {
  const { moves } = run(`${START}CYCLE83(5,0,1,-8,,-4,,,,,0.25,1)`);
  expect(moves.filter(({ kind }) => kind === 'line').map(({ feed }) => feed)).toEqual([30, 120]);
});

test.each([
  ['G70', 2],
  ['G700', 50.8],
])('under %s a slow entry of 2 a minute runs at %d mm/min', (units, feedMmPerMin) => {
  const { moves } = run(`${START}${units}\nCYCLE82(1,0,0.1,-1,,0,0,1,1012,10000,0.2,2)`);
  expect(moves.find(({ kind }) => kind === 'line').feed).toBeCloseTo(feedMmPerMin);
});

test('in inches the lengths convert, and the standard lift stays 1 mm', () => {
  expect(story('G70\nCYCLE83(1,0,0.1,-1,,-0.5,,,,,1)')).toBe(
    'rapid 2.54, line -12.7, line -11.7, line -25.4, rapid 25.4',
  );
});

test('a cycle works under G91 and a frame, in any plane, and leaves the modes', () => {
  expect(ends('TRANS Y10\nG18 G1 G91 F50\nCYCLE81(4,0,1,-3)\nY2')).toEqual([
    [0, 11, 0],
    [0, 7, 0],
    [0, 14, 0],
    [0, 16, 0],
  ]);
});

test("on a lathe's X axis the planes are diameters and the distances are not", () => {
  expect(
    ends('G19 G0 X60 S99 M3 F0.1\nCYCLE81(50,40,1,,6)', { machine: 'lathe' }).map(([x]) => x),
  ).toEqual([30, 21, 14, 25]);
});

test('CYCLE86 lifts off the wall and comes back over the centre', () => {
  expect(ends(`${START}X3\nCYCLE86(8,0,2,-9,,,3,-1,2,0)`).slice(-3)).toEqual([
    [2, 2, -9],
    [2, 2, 2],
    [3, 0, 8],
  ]);
});

test.each([
  ['CYCLE81(3,3,1,,4)', 61101],
  ['CYCLE81(9,0,1,4)', 61101],
  ['CYCLE81(9,0,1,"deep")', 12330],
  ['CYCLE87(9,0,1,-4,,3,1)', 12340],
  ['CYCLE83(9,0,1,-4,,2)', 61107],
  ['CYCLE83(9,0,1,-4,,-2,,,,,1,7)', 61002],
  ['CYCLE84(9,0,1,-4,,,3,13,,0,99)', 61001],
  ['CYCLE84(9,0,1,-4,,,3,8,-1.25,0,99)', 61001],
  ['CYCLE84(9,0,1,-4,,,3,8,,0,99,,,,34)', 61125],
  ['CYCLE840(9,0,1,-4,,,3,3,0,8)', 61807],
  ['M5 CYCLE840(9,0,1,-4,,,0,3,0,8)', 61102],
  ['CYCLE85(9,0,1,-4,,,50)', 61003],
  ['CYCLE88(9,0,1,-4)', 61102],
])('%s raises %d', (call, number) => {
  expect(alarmAt(START + call)).toBe(`${number}@2`);
});

test('a fault in a modal cycle points at its MCALL', () => {
  expect(alarmAt(`${START}MCALL CYCLE81(9,0,1,4)\nX5`)).toBe('61101@2');
});
