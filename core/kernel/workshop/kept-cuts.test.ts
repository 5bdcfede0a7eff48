import { expect, test } from 'vitest';
import { Shop } from '../../testing/shop';
import { machineRecordSchema } from '../machine-record';
import { MOST_KEPT_POINTS } from './kept-cuts';

const BLANK = { shape: 'box', x: [0, 100], y: [0, 80], bottomMm: -30, topMm: 0 };

const restarted = (shop) => shop.powerOn().send('setMode', { mode: 'JOG' });

/** With a slot 3 mm deep along X at Y40. */
function slotted() {
  const shop = new Shop('M30', { blank: BLANK }).load('ENDMILL_10');
  shop.bring({ x: -20, y: 40 }, { z: -3 }).send('runBlocks', {
    blocks: 'S2000 M3\nG1 X=IC(140) F3000\nM5',
  });
  return shop.settle(0.025);
}

function heightAt(shop, place) {
  shop.bring({ z: 10 }, place).jog('Z-');
  return Number(shop.status.workshop.sight.tip.z.toFixed(3)) + 0;
}

test('what was cut is there after a restart, and after another', () => {
  const shop = restarted(slotted());
  expect(heightAt(shop, { x: 50, y: 40 })).toBe(-3);
  expect(heightAt(shop, { x: 50, y: 10 })).toBe(0);
  shop.run('S2000 M3\nG1 Z=IC(-2) F300\nM5');
  restarted(shop);
  expect([heightAt(shop, { x: 50, y: 10 }), heightAt(shop, { x: 20, y: 40 })]).toEqual([-2, -3]);
  expect(shop.alarms).toEqual([]);
});

test('the window gets the cuts too, without the points that the ticks have left', () => {
  const shop = slotted();
  const [before, after] = [shop.job(), restarted(shop).job()];
  expect(after.tip(after.count - 1).x).toBeCloseTo(before.tip(before.count - 1).x, 4);
  expect(after.tools[after.stance(after.count - 1).tool].name).toBe('ENDMILL_10');
  expect(after.count).toBeLessThan(before.count / 4);
});

test('a turned diameter stays', () => {
  const blank = { shape: 'cylinder', diameterMm: 40, boreMm: 0, bottomMm: -80, topMm: 0 };
  const shop = new Shop('M30', { machine: 'lathe', blank }).run('T1');
  shop.bring({ z: 5 }, { x: 18 }).run('S900 M4\nG94 G1 Z=IC(-35) F900\nM5');
  restarted(shop).bring({ x: 25 }, { z: -10 }).jog('X-');
  expect(shop.touch.diameterMm).toBeCloseTo(36, 2);
});

test('an old crash is not told again, and a new blank is whole', () => {
  const shop = slotted().run('G0 X=IC(-30) Y=IC(20)\nZ=IC(20)');
  expect(shop.alarms).toContain('crashedInRapid');
  expect(restarted(shop).run('G0 Z=IC(5)').alarms).toEqual([]);
  shop.send('clampBlank', { blank: BLANK, place: 'random' });
  expect(heightAt(restarted(shop), { x: 50, y: 40 })).toBe(0);
});

test('with too many cuts to keep, the operator is told once that the blank is whole', () => {
  const zigzag = `G1 F9000\nFOR R1=0 TO ${MOST_KEPT_POINTS / 2}\nX-1 Y=R1/100\nX0\nENDFOR\nM30`;
  const shop = new Shop(zigzag, { blank: BLANK }).set({ timeLapse: 1000 }).runProgram();
  expect(restarted(shop).alarms).toEqual(['cutsNotKept']);
  expect(restarted(shop).alarms).toEqual([]);
});

test.each(['1 2 3', '0 0 0 0 0 1 0 1 1 99', '0 0 x 0 0 1 0 1 1 0'])('"%s" is damage', (points) => {
  const record = slotted().kernel.record();
  const workshop = { ...record.workshop, cuts: { ...record.workshop.cuts, points } };
  expect(machineRecordSchema.safeParse({ ...record, workshop }).success).toBe(false);
});
