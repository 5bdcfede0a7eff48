import { expect, test } from './support/station';

test('the circle test shows backlash, and MD32450 takes it away @long', async ({ station }) => {
  await station.start();
  const figure = async (name) => (await station.shown(name).innerText()).split('/').map(Number);

  async function runCircle(...filled) {
    await station.press('CYCLE START');
    for (const id of filled) await expect(station.shown(id)).toContainText('/');
    await expect(station.shown('channel-state')).toContainText(/reset/i);
  }

  await station.goTo('Setup');
  await station.softkey('Circle test');
  await station.softkey('Worn machine');
  await station.press('Time lapse faster', 2);
  await runCircle('latest-step');
  const steps = await figure('latest-step');
  const drawn = await station.shown('circle-trace').getAttribute('d');
  expect(Math.min(...steps)).toBeGreaterThan(10);

  await station.enter('$MA_BACKLASH[X1]', `${steps[0]}/1000`);
  await station.enter('$MA_BACKLASH[Y1]', `${steps[1]}/1000`);
  await expect(station.shown('circle-state')).toContainText('wait for Set MD active');
  await station.softkey('Set MD active (cf)');
  await runCircle('previous-step', 'latest-step');
  expect(await figure('previous-step')).toEqual(steps);
  for (const [axis, step] of (await figure('latest-step')).entries())
    expect(Math.abs(step)).toBeLessThan(steps[axis] / 10);
  expect(await station.shown('circle-trace').getAttribute('d')).not.toBe(drawn);
});
