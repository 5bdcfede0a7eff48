import { expect, test } from './support/station';

test('tools, their life and the magazine, and the work offsets', async ({ station }) => {
  const { page } = await station.start();
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const dialogLine = station.shown('dialog-line');
  await station.goTo('Parameter');

  const length = station.field('ENDMILL_10 D1 Length');
  await length.click();
  await page.keyboard.type('1000*1000');
  await keys('ArrowDown');
  await expect(dialogLine).toHaveText('The value must lie between -99999 and 99999');
  await expect(length).toBeFocused();
  await page.keyboard.type('92,5+3*(2-1)');
  await keys('Tab');
  await expect(length).toHaveValue('95.500');
  await expect(station.field('ENDMILL_10 D1 Diameter')).toBeFocused();

  await station.softkey('Tool wear');
  await station.field('ENDMILL_10 D1 Monitoring').selectOption('T');
  await station.enter('ENDMILL_10 D1 Setpoint', '0,01');
  await expect(station.field('ENDMILL_10 D1 Tool life')).toHaveValue('0.01');
  await station.softkey('Tool list');
  await length.click();
  await station.softkey('Sister tool');
  await expect(station.field('ENDMILL_10 ST2 D1 Length')).toBeFocused();
  await station.softkey('Unload');
  await expect(page.locator('[data-softkey=V5]')).toHaveText('Load');

  await station.press('MDA');
  await station.goTo('Machine');
  await station
    .field('MDA blocks')
    .fill('T="ENDMILL_10" M6\nS900 M3 G91 G1 X-7 F600\nT="ENDMILL_10" M6');
  await station.press('CYCLE START');
  await expect(page.getByText('22069').first()).toBeVisible();
  await station.goTo('Parameter');
  await station.softkey('Magazine');
  await station.softkey('Load');
  await station.enter('Place', '2');
  await expect(dialogLine).toHaveText('Place 2 holds ENDMILL_16');
  await station.enter('Place', '20');
  await expect(page.getByRole('row', { selected: true })).toHaveText(/20\s+ENDMILL_10\s+2/);
  await station.press('CYCLE START');
  await expect(station.shown('channel-state')).toHaveText('Reset');

  await station.softkey('Tool wear');
  await expect(station.field('ENDMILL_10 D1 Disabled')).toBeChecked();
  await station.softkey('Filter');
  await station.field('Disabled').check();
  await station.softkey('OK');
  await expect(page.locator('tbody tr')).toHaveCount(1);
  await station.softkey('Reactivate');
  await station.softkey('OK');
  await expect(page.locator('tbody tr')).toHaveCount(0);

  await station.softkey('Work offset');
  await station.enter('Base X', '5');
  await station.softkey('Details');
  await station.enter('Base Fine X', '0,25');
  await station.field('Base Mirror Y').check();
  await station.softkey('Back');
  await station.softkey('Overview');
  await expect(page.getByRole('row', { name: 'Total WO' })).toContainText(/5\.250.*MIRROR/);
});

test('the active offsets follow an entry, and leave a resting station in peace @long', async ({
  station,
}) => {
  const { page } = await station.start();
  await station.goTo('Parameter');
  await station.softkey('Work offset');
  await station.softkey('Overview');
  const base = page.locator('tbody input').first();
  await base.fill('12.5');
  await base.press('Enter');
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText('12.500');
  expect(await station.eventsWithin(1000)).toBeLessThan(10);
});
