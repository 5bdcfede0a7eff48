import { expect, test } from './support/station';

test('the nozzle follows a sheet that the user has laid and tilted @long', async ({ station }) => {
  await station.start();
  const { page } = station;
  await station.open('CUT.MPF', 'G54 G0 X0 Y0 Z1\nCLC(1)\nG1 X50 F4000\nM0\nCLC(0)\nM0\nM30\n');
  await station.softkey('Execute');
  await expect(station.shown('area')).toHaveText('Machine');
  await page.keyboard.press('Shift+F9');
  await station.softkey('Clearance control');
  await station.softkey('Lay sheet at G54');
  await station.softkey('Sheet data');
  await station.enter('Tilt along X', '900');
  await expect(page.getByText('The value must lie within -200 … 200')).toBeVisible();
  await station.enter('Tilt along X', '20');
  await station.softkey('Sheet data');

  await station.press('CYCLE START');
  // 1 mm of tilt, on the crest of a wave of 1 mm.
  await expect(page.getByLabel('Offset', { exact: true })).toContainText('2.000');
  await expect(page.getByLabel('Gap', { exact: true })).toContainText('1.000');
  await station.expectPosition({ X: 50, Z: 1 });
  await station.press('CYCLE START');
  await expect(page.getByLabel('Offset', { exact: true })).toContainText('0.000');
  await expect(page.getByLabel('Gap', { exact: true })).toContainText('1.000');
});
