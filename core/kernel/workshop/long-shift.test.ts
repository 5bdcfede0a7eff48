import { expect, test } from 'vitest';
import { Job } from '../../simulation/job';
import { POINTS_WITH_REPEATS } from '../../simulation/known-strokes';
import { Playback } from '../../simulation/playback';
import { Shop } from '../../testing/shop';
import { meshVolumeMm3 } from '../../testing/simulate';

const COARSE = { cellsOnLongestSide: 100, surfaceCells: 20_000 };
const AT_ZERO = { x: 0, y: 0, z: 0, angleDeg: 0 };
const HEAD = 'G54\nWORKPIECE(,,,"BOX",112,0,-20,,0,0,90,70)\nT="ENDMILL_10" M6\nS4000 M3';
const LAP = 'G0 X15 Y35 Z4\nG1 Z-2 F900\nG2 I30 J0\nG1 X40\nG0 Z4';
const LAST_CUT = 'G0 X8 Y8\nG1 Z-6\nX80\nG0 Z30';
const lapsOf = (count) => `${HEAD}\nFOR R1=1 TO ${count}\n${LAP}\nENDFOR\n${LAST_CUT}\nM30`;

function shopFor(program, { isClamped = false } = {}) {
  const shop = new Shop(program, { place: null });
  const { X: x, Y: y, Z: z } = shop.memory.workOffset(1).coarse;
  if (isClamped)
    shop.send('clampBlank', { blank: shop.ask('suggestBlank'), place: { ...AT_ZERO, x, y, z } });
  return shop.send('setMode', { mode: 'AUTO' }).set({ timeLapse: 100 });
}

/** Runs the program once, and follows the machine's job as the window does. */
function follow(shop, job = new Job('milling'), onTick = () => undefined) {
  shop.send('cycleStart').settle(0.0173, () => {
    const { part } = shop.kernel.channel.workshop.takeJobUpdate();
    if (part) job.extend(part);
    onTick(job);
  });
  return job;
}

function volumeMm3(job) {
  const playback = new Playback(job, job.blank, COARSE);
  playback.goTo(Infinity);
  return meshVolumeMm3(playback.solid());
}

test('a loop stops adding to the job, and what is cut after it is still recorded', () => {
  const [short, long] = [100, 300].map((laps) => follow(shopFor(lapsOf(laps))));
  expect(short.count).toBeGreaterThan(POINTS_WITH_REPEATS);
  expect(long.count).toBeLessThan(short.count + 5);
  const once = follow(shopFor(lapsOf(1)));
  expect(volumeMm3(long) / volumeMm3(once)).toBeCloseTo(1, 3);
});

test('the job still ends where the tool is', () => {
  const shop = shopFor(lapsOf(100));
  const missesMm = [];
  follow(shop, undefined, (job) => {
    const { x, y } = job.tip(job.count - 1);
    if (job.count > POINTS_WITH_REPEATS) missesMm.push(Math.hypot(x - shop.at.X, y - shop.at.Y));
  });
  expect(missesMm.length).toBeGreaterThan(100);
  expect(Math.max(...missesMm)).toBeLessThan(0.001);
});

test('a clamped blank that is worked again and again keeps a job and stored cuts of one size', () => {
  const twoTools = lapsOf(20).replace('M30', `T="ENDMILL_6" M6\nS4000 M3\n${LAP}\nG0 Z30\nM30`);
  const shop = shopFor(twoTools, { isClamped: true });
  const job = new Job('milling');
  const sizesAfter = (runs) => {
    for (let run = 0; run < runs; run++) follow(shop, job);
    return [job.count, shop.kernel.record().workshop.cuts.points.split(' ').length];
  };
  expect(sizesAfter(5)).toEqual(sizesAfter(5));
  expect(shop.alarms).toEqual([]);
});

test('the same way with another tool is no repeat', () => {
  const program = lapsOf(100).replace('M30', `T="ENDMILL_16" M6\nS4000 M3\n${LAP}\nM30`);
  const [long, once] = [program, program.replace('TO 100', 'TO 1')].map((text) =>
    volumeMm3(follow(shopFor(text))),
  );
  expect(long / once).toBeCloseTo(1, 3);
});

test('a holder that hits the blank is told of in each run, however many there have been', () => {
  const shop = shopFor(lapsOf(60).replace('M30', 'G0 X-6\nG1 Z-75\nG0 Z30\nM30'), {
    isClamped: true,
  });
  for (let run = 0; run < 3; run++) {
    follow(shop.send('reset'));
    expect(shop.alarms).toEqual(['crashedWithHolder']);
  }
});
