import { isElectron } from './support/launch';
import { expect, test } from './support/station';

test('menus, tables and the machine work by keyboard alone', async ({ station }) => {
  const { page } = await station.start();
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name, { delay: 30 });
  };

  await keys('Shift+F9');
  await expect(page.locator('[data-softkey=H8]')).toHaveText('Settings');
  await keys('F8');
  await expect(station.field('Set-up feed')).toBeFocused();
  await keys('F9', 'Shift+F9', 'Shift+F7');
  await expect(station.field('Set-up feed')).toBeHidden();
  await expect(station.shown('position-X1')).toBeVisible();

  await keys('F10', 'F2', 'F2', 'ArrowDown');
  await page.keyboard.type('deep');
  await keys('Enter');
  await expect(station.shown('dialog-line')).toHaveText('"deep" is not a number');
  await keys('Escape', 'ArrowRight');
  await page.keyboard.type('-0,04');
  await keys('Enter');
  await expect(station.field('ENDMILL_16 D1 Δ Length')).toHaveValue('0.000');
  await expect(station.field('ENDMILL_16 D1 Δ Diameter')).toHaveValue('-0.040');

  await keys('F1', 'Shift+F2');
  await page.keyboard.type('MINE');
  await keys('Shift+F8');
  await expect(station.field('MINE D1 Tool name')).toBeFocused();
  await keys('Shift+F3');
  await expect(station.field('MINE D2 Length')).toHaveValue('100.000');
  await keys('Shift+F6', 'Shift+F8');
  await expect(station.field('MINE D1 Length')).toBeHidden();

  await keys('Shift+F10', 'Control+Alt+Shift+Digit4');
  await expect(station.shown('channel-state')).toHaveText('active');
  await keys('Control+Alt+Shift+Digit3');
  await expect(station.shown('channel-state')).toHaveText('Reset');
});

test('the control panel: MDA, overrides, emergency stop and JOG', async ({ station }) => {
  const { page } = await station.start();
  await station.press('MDA');
  await station.field('MDA blocks').fill('S1000 M3 G1 X400 F100');
  await station.press('CYCLE START');
  await station.press('Feed override up', 2);
  await station.press('Spindle override down');
  await expect(station.shown('feed')).toHaveText('110.000');
  await expect(station.shown('spindle')).toHaveText('950');

  await station.press('Emergency stop');
  await expect(station.shown('alarm-line')).toContainText('3000');
  await expect(station.shown('spindle')).toHaveText('0');
  await station.press('Emergency stop');
  await station.press('CYCLE START');
  await expect(station.shown('dialog-line')).toContainText('press RESET first');
  await station.press('RESET');

  await station.press('JOG');
  await station.panelKey('−Y').hover();
  await page.mouse.down();
  await expect(station.shown('position-Y')).toHaveText(/^-/);
  await page.mouse.up();
  await expect(station.shown('feed')).toHaveText('0.000');

  // The key stays down, and the axis stops all the same.
  for (const loseKey of [
    () => page.evaluate(() => window.dispatchEvent(new Event('blur'))),
    () => page.mouse.move(5, 5),
  ]) {
    await station.panelKey('+Y').hover();
    await page.mouse.down();
    await expect(station.shown('feed')).not.toHaveText('0.000');
    await loseKey();
    await expect(station.shown('feed')).toHaveText('0.000');
    await expect(station.shown('alarm-line')).toBeEmpty();
    await page.mouse.up();
  }

  await station.softkey('T,S,M');
  await station.enter('T', 'drill_99');
  await expect(station.shown('dialog-line')).toContainText('no tool drill_99');
  await station.field('T').fill('drill_10');
  await station.press('CYCLE START');
  await expect(station.shown('tool')).toHaveText('DRILL_10');

  await station.press('Handwheel Z');
  await station.press('WCS/MCS');
  await station.shown('position-Z1').hover();
  await page.mouse.wheel(0, 120);
  await station.expectPosition({ Z1: -0.1 });
});

test('no key is clipped or off the screen, from 800x600 to full HD @long', async ({ station }) => {
  const { page } = await station.start();
  const misfits = () =>
    page.locator('button').evaluateAll((buttons) =>
      buttons
        .filter((button) => {
          const { right, bottom } = button.getBoundingClientRect();
          const overflows =
            button.scrollWidth > button.clientWidth + 1 ||
            button.scrollHeight > button.clientHeight + 1;
          return overflows || right > innerWidth + 1 || bottom > innerHeight + 1;
        })
        .map((button) => button.textContent),
    );
  for (const [width, height] of [
    [800, 600],
    [1366, 768],
    [1920, 1080],
  ]) {
    await station.resize(width, height);
    for (const area of ['Parameter', 'Program manager', 'Diagnostics', 'Setup', 'Machine']) {
      await station.goTo(area);
      expect(await misfits()).toEqual([]);
    }
    await station.goTo('Program');
    for (const menu of ['Drill.', 'Mill.', 'Cont. mill.', 'Various', 'Simulation']) {
      await station.softkey(menu);
      await expect(page.locator('[data-softkey^=H][aria-pressed=true]')).toHaveText(menu);
      expect(await misfits()).toEqual([]);
    }
    await station.goTo('Machine');
    await station.press('MENU SELECT');
    expect(await misfits()).toEqual([]);
    await station.press('MENU SELECT');
  }
});

test('the page runs no inline script', async ({ station }) => {
  const { page } = await station.start();
  await page.evaluate(() =>
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }),
    ),
  );
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined();
  await expect.poll(() => station.errors.splice(0).join()).toContain('Content Security Policy');
});

test('the window is sandboxed and opens no other page', async ({ station }) => {
  test.skip(!isElectron(), 'A browser has its own sandbox.');
  const { page, app } = await station.start();
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(
    await page.evaluate(() => [
      typeof require,
      typeof process,
      window.open('softkey://station/other'),
    ]),
  ).toEqual(['undefined', 'undefined', null]);

  const isRefused = app.evaluate(
    ({ BrowserWindow }) =>
      new Promise((answer) => {
        const contents = BrowserWindow.getAllWindows()[0].webContents;
        contents.once('will-navigate', (event) => answer(event.defaultPrevented));
        contents.executeJavaScript('location.href = "softkey://station/other"');
      }),
  );
  expect(await isRefused).toBe(true);
});
