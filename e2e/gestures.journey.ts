import { fingerOn } from './support/finger';
import { smallTargets } from './support/measures';
import { simulationOf } from './support/simulation';
import { expect, test } from './support/station';

const STEPPED_PIN = `WORKPIECE(,,,"CYLINDER",192,0,-60,-45,40)
T="ROUGHING_80"
G54 S900 M4 F0.2
G0 X36 Z2
G1 Z-40
X42
G0 Z2
X31
G1 Z-22
X42
M30
`;

const twoFingersRight = ({ x, y }, px) =>
  [-30, 30].map((side) => [0, px].map((way) => ({ x: x + side + way, y })));

test('fingers turn, move, zoom and measure a turned part @long', async ({ station }) => {
  await station.start('--machine', 'lathe');
  await station.resize(800, 600);
  const simulation = simulationOf(station);
  await station.open('PIN.MPF', STEPPED_PIN);
  await simulation.open();
  const finger = await fingerOn(station);
  const middle = () => finger.middleOf(simulation.stock);

  await finger.softkeys('3D view');
  for (const gesture of [
    () => finger.drag(simulation.stock, 60, 20),
    async () => finger.slide(...twoFingersRight(await middle(), 50)),
    () => finger.spread(simulation.stock),
  ]) {
    const before = await simulation.picture();
    await gesture();
    await expect.poll(simulation.picture).not.toBe(before);
  }

  await finger.softkeys('Side view', 'Measure');
  await simulation.rested();
  const { x, y } = await middle();
  await finger.tapAt({ x: x + 90, y: y - 30 });
  await expect(simulation.line).toContainText('G1 Z-22');
  await finger.tapAt({ x, y: y + 40 });
  await expect(simulation.line).toContainText('G1 Z-40');
  await expect(station.shown('measurement')).toContainText('ΔXø 5.00');
  await expect(simulation.stock.locator('.mark')).toHaveCount(2);
  await finger.softkeys('Measure');
  await expect(simulation.stock.locator('.mark')).toHaveCount(0);
});

test('fingers zoom a trace, move along it and read it @long', async ({ station }) => {
  const { page } = await station.start();
  await station.resize(800, 600);
  await station.goTo('Diagnostics');
  await station.softkey('Trace');
  await station.enter('Duration', '2');
  await station.softkey('Start trace');
  await expect(page.locator('[data-label="scope.save"]')).toBeEnabled();
  await expect(page.locator('[data-label="scope.stopTrace"]')).toBeHidden();
  const finger = await fingerOn(station);
  const plot = page.locator('.u-over').first();
  const cursorS = async () =>
    Number(/\d+\.\d+/.exec(await station.shown('trace-values').locator('thead').textContent()));

  async function secondsAt(rightPx) {
    await finger.drag(plot, rightPx, 0);
    return cursorS();
  }

  const wholeS = (await secondsAt(100)) - (await secondsAt(-100));
  expect(wholeS).toBeGreaterThan(0.5);
  await finger.spread(plot);
  const [leftS, rightS] = [await secondsAt(-100), await secondsAt(100)];
  expect(wholeS / (rightS - leftS)).toBeCloseTo(3.5, 0);
  await finger.slide(...twoFingersRight(await finger.middleOf(plot), 200));
  expect(await secondsAt(100)).toBeCloseTo(leftS, 1);
});

test('channel tabs and the rows of the block search fit a finger @long', async ({ station }) => {
  const { page } = await station.start('--machine', 'lathe2');
  await station.resize(800, 600);
  await station.softkey('Block search');
  await expect(page.getByRole('option')).toHaveCount(10);
  expect(await page.evaluate(smallTargets)).not.toEqual([]);
  const finger = await fingerOn(station);
  await expect.poll(() => page.evaluate(smallTargets)).toEqual([]);
  const row = page.getByRole('option').nth(2);
  await finger.tap(row);
  await expect(row).toHaveAttribute('aria-selected', 'true');
});
