import { fingerOn, misfitKeys } from './support/finger';
import { masksOf } from './support/masks';
import { simulationOf } from './support/simulation';
import { expect, test } from './support/station';

const SIZES = [
  [1920, 1080],
  [1366, 768],
  [1024, 768],
  [800, 600],
];

test('a part is programmed, simulated and run by touch alone at 800x600', async ({ station }) => {
  const { page } = await station.start();
  await station.resize(800, 600);
  const finger = await fingerOn(station);
  const [masks, simulation] = [masksOf(station), simulationOf(station)];

  await test.step('a held key jogs until the touch is cancelled', async () => {
    await finger.press('JOG');
    const position = station.shown('position-X');
    let last = await position.textContent();
    const hasRested = async () => last === (last = await position.textContent());
    // An axis that went on would rest only at its limit, and not move the second time.
    for (const ending of ['touchCancel', 'touchEnd']) {
      await finger.touch('touchStart', await finger.middleOf(station.panelKey('−X')));
      await expect(position).not.toHaveText(last);
      await finger.touch(ending);
      await expect.poll(hasRested, { intervals: [200] }).toBe(true);
    }
  });

  await test.step('a tool is changed on the number pad', async () => {
    await finger.goTo('Parameter');
    await expect(finger.keyboard).toBeHidden();
    const length = page.locator('tbody tr').nth(8).locator('[data-numeric=true]').nth(1);
    await finger.tap(length);
    await expect(finger.keyboard).toHaveAttribute('data-pad', 'numbers');
    await finger.middleOf(length);
    expect(await misfitKeys(page)).toEqual([]);
    await finger.type('90+2.5\n');
    await expect(length).toHaveValue('92.500');
  });

  await test.step('a program is named and typed', async () => {
    await finger.goTo('Program manager');
    await finger.tap(page.getByText('Part programs'));
    await finger.softkeys('New');
    await finger.type('TAP_1');
    await finger.softkeys('OK');
    await expect(finger.keyboard).toBeHidden();
    await finger.tap(page.locator('.monaco-editor'));
    await finger.type('G54 G0 X5 Y7');
    await finger.key('Backspace');
    await finger.type('8 ;');
    await finger.key('Lower case');
    await finger.key('Accents and symbols (Ä<#)');
    await finger.type('ř<');
    await expect.poll(() => station.stored('TAP_1.MPF')).toBe('G54 G0 X5 Y8 ;ř<');
  });

  await test.step('every key fits a finger at each size', async () => {
    for (const [width, height] of SIZES) {
      await station.resize(width, height);
      await expect.poll(() => misfitKeys(page)).toEqual([]);
      for (const name of height < 1080 ? ['More', 'Axes', 'Override'] : []) {
        await finger.press(name);
        await expect(station.panelKey(name)).toHaveAttribute('aria-pressed', 'true');
        expect(await misfitKeys(page)).toEqual([]);
      }
    }
  });

  await test.step('a cycle mask is filled in', async () => {
    await finger.softkeys('Drill.', 'Drilling Reaming');
    await expect(finger.keyboard).toBeHidden();
    await finger.tap(masks.input('T'));
    await finger.tap(page.getByRole('listbox').getByText('DRILL_6.8'));
    await finger.drag(masks.shown.locator('.form'), 0, -150);
    await finger.tap(masks.input('DP'));
    await finger.type('7');
    await finger.key('Change the sign (+/−)');
    await finger.middleOf(masks.input('DP'));
    await finger.softkeys('Accept');
    await expect(masks.shown).toBeHidden();
    await finger.softkeys('Various', 'Program end');
    await expect
      .poll(() => station.stored('TAP_1.MPF'))
      .toMatch(/DRILL_6\.8.*CYCLE82\([^)]*,-7,.*M30/s);
  });

  await test.step('the simulation takes the whole window, and zooms by two fingers', async () => {
    await finger.tap(finger.button('Hide the control panel'));
    await expect(station.panelKey('CYCLE START')).toBeHidden();
    expect((await page.locator('.screen').boundingBox()).width).toBe(800);
    for (const name of ['MENU SELECT', 'ALARM CANCEL', 'CYCLE STOP', 'Emergency stop'])
      await finger.middleOf(station.panelKey(name));
    await finger.softkeys('Simulation');
    await simulation.finished();
    expect(await misfitKeys(page)).toEqual([]);
    const whole = await simulation.picture();
    await finger.spread(simulation.stock);
    await expect.poll(simulation.picture).not.toBe(whole);
    await finger.tap(finger.button('Show the control panel'));
  });

  await test.step('the program runs', async () => {
    await finger.softkeys('Execute');
    await expect(station.shown('area')).toHaveText('Machine');
    await finger.press('Override');
    for (let step = 0; step < 5; step++) await finger.press('Time lapse faster');
    await finger.press('CYCLE START');
    await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
    await station.expectPosition({ X: 5, Y: 8 });
  });
});
