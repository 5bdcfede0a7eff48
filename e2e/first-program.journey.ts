import { expect, test } from './support/station';

test('the first start is ready: one press of CYCLE START cuts the sample', async ({ station }) => {
  await station.start();
  await expect(station.shown('selected-program')).toContainText('COVER_PLATE');
  expect(await station.cutPixels()).toBe(0);

  await station.press('CYCLE START');
  await expect(station.shown('channel-state')).toHaveText('active');
  await expect(station.shown('blocks')).toContainText('OUTLINE.SPF');
  await expect(station.shown('tool')).toHaveText('ENDMILL_16');
  await expect(station.shown('spindle')).toHaveText('6000');
  await expect(station.shown('feed')).toHaveText('2400.000');
  await expect.poll(() => station.cutPixels()).toBeGreaterThan(50);

  await station.fullTimeLapse();
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await station.expectPosition({ X: 60, Y: 40, Z: 50 });
});

test('write, execute, hold, step, finish; an alarm and its line; a restart keeps everything', async ({
  station,
}) => {
  const { page } = await station.start();
  const state = station.shown('channel-state');

  await station.write(
    'JOURNEY',
    'T="ENDMILL_10" M6\nG54 G0 X0 Y0 Z5 S2000 M3\nG1 X90 F300\nY12 F6000\nX33.5 Z-1\nM30',
  );
  await station.softkey('Execute');
  await expect(station.shown('selected-program')).toHaveText('NC/MPF/JOURNEY.MPF');
  await station.press('CYCLE START');
  await expect(station.runningBlock).toHaveText('G1 X90 F300');
  await expect(station.shown('position-X')).not.toHaveText('0.000');

  await station.press('CYCLE STOP');
  await expect(state).toHaveText('interrupted');
  const [held, toGo] = await Promise.all(
    ['position-X', 'to-go-X'].map((id) => station.shown(id).textContent()),
  );
  expect(Number(held)).toBeLessThan(90);
  expect(Number(held) + Number(toGo)).toBeCloseTo(90, 2);

  await station.fullTimeLapse();
  await station.press('SINGLE BLOCK');
  for (const position of [
    { X: 90, Y: 0 },
    { X: 90, Y: 12 },
  ]) {
    await station.press('CYCLE START');
    await station.expectPosition(position);
    await expect(station.shown('stop-reason')).toContainText('single block');
  }
  await station.press('SINGLE BLOCK');
  await station.press('CYCLE START');
  await expect(state).toHaveText('Reset');
  await station.expectPosition({ X: 33.5, Y: 12, Z: -1 });

  await station.softkey('Prog. corr.');
  await page.locator('.view-line', { hasText: 'Y12' }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nG2 X99 CR=1');
  await station.press('CYCLE START');
  await expect(station.shown('alarm-line')).toContainText(/14095.*JOURNEY.MPF line 5/);
  await page.keyboard.press('ControlOrMeta+Home');
  await station.goTo('Diagnostics');
  await expect(station.shown('alarm-help')).toContainText('Check CR and the end point');
  await station.softkey('Go to line');
  await expect(station.shown('cursor-line')).toHaveText('5');
  await expect(page.locator('.failed-line')).toBeVisible();
  await station.press('RESET');
  await expect(station.shown('alarm-line')).toBeEmpty();

  await station.goTo('Parameter');
  await station.enter('DRILL_10 D1 Length', '133,25');
  await station.softkey('Work offset');
  await station.enter('G55 Z', '-123.4');
  await expect(station.field('G55 Z')).toHaveValue('-123.400');

  await station.restart();
  await expect(station.shown('selected-program')).toHaveText('NC/MPF/JOURNEY.MPF');
  await expect(station.shown('blocks')).toContainText('G2 X99 CR=1');
  await expect(station.shown('tool')).toHaveText('ENDMILL_10');
  await station.expectPosition({ X: 90, Y: 12, Z: 5 });
  await station.goTo('Parameter');
  await expect(station.field('DRILL_10 D1 Length')).toHaveValue('133.250');
  await station.softkey('Work offset');
  await expect(station.field('G55 Z')).toHaveValue('-123.400');
});

test('a running program cannot be edited, and the last key before closing is kept @long', async ({
  station,
}) => {
  const { page } = await station.start();
  await station.write('KEPT', 'G4 F900\nM30');
  await station.softkey('Execute');
  await station.press('CYCLE START');
  await station.softkey('Prog. corr.');
  await expect(station.shown('editor-state')).toHaveText('running, read-only');
  await page.keyboard.type('X');
  await station.press('RESET');
  await expect(station.shown('editor-state')).toHaveText('stored');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' ; last');
  await station.restart();
  await expect(station.shown('blocks').locator('.block')).toHaveText(['G4 F900', 'M30 ; last']);
});
