import { expect, test } from './support/station';

const MAIN = `T="ENDMILL_10" M6
G54 G0 X0 Y0 Z50 S2000 M3
R1=12
G1 X=R1 F6000
SIDESTEP ; across
G1 X40
M0
G1 Y25
M30
`;

async function startWithProgram(station) {
  await station.start();
  station.store('SIDESTEP.MPF', 'G1 Y7\nZ=R1+30\nY9\nM17\n');
  await station.open('PROVE.MPF', MAIN);
  await station.softkey('Execute');
  await station.press('Time lapse faster', 4);
}

test('block search: by text, into a subprogram, and back to the interruption @long', async ({
  station,
}) => {
  await startWithProgram(station);
  const { page } = station;
  const reason = station.shown('stop-reason');

  await station.softkey('Block search');
  await station.softkey('Search for text');
  await station.enter('Text', 'Across');
  await station.softkey('Lower level');
  await page.getByRole('option', { name: 'Y9' }).click();
  await expect(station.shown('search-target')).toHaveText('PROVE.MPF 5 › SIDESTEP.MPF 3');
  await station.softkey('Start search');
  await expect(station.shown('alarm-line')).toContainText('10208');
  await expect(station.shown('tool')).toHaveText('No tool');
  await station.press('SINGLE BLOCK');
  await station.press('CYCLE START');
  await expect(station.shown('spindle')).toHaveText('2000');
  await station.press('CYCLE START');
  await expect(reason).toContainText('single block');
  await station.expectPosition({ X: 12, Y: 9, Z: 42 });
  await station.softkey('Program levels');
  await expect(page.getByRole('listitem')).toHaveText([/PROVE.*line 5/, /SIDESTEP.*line 3/]);

  await station.press('SINGLE BLOCK');
  await station.press('CYCLE START');
  await expect(reason).toContainText('M0');
  await station.press('RESET');
  await station.softkey('Block search');
  await station.softkey('Interrupt point');
  await expect(page.getByRole('option', { selected: true })).toContainText('M0');
  await page.keyboard.press('ArrowDown');
  await station.softkey('Search mode');
  await station.softkey('To end point');
  await station.softkey('Start search');
  await expect(reason).toContainText('search target');
  await station.press('CYCLE START', 2);
  await expect(reason).toHaveText('Program has run to its end');
  await station.expectPosition({ X: 40, Y: 25, Z: 42 });
});

test('in a stop: overstore, Position, REPOS and a correction @long', async ({ station }) => {
  await startWithProgram(station);
  const { page } = station;
  await station.press('CYCLE START');
  await expect(station.shown('stop-reason')).toContainText('M0');

  await station.softkey('Overstore');
  await station.field('Overstore blocks').fill('S1234');
  await station.press('CYCLE START');
  await expect(station.shown('spindle')).toHaveText('1234');

  await station.press('JOG');
  await station.softkey('Position');
  await station.field('Z').fill('42+3');
  await station.press('CYCLE START');
  await station.expectPosition({ Z: 45 });
  await station.press('REPOS');
  await expect(station.shown('axis-step-Z')).toHaveText('hold −Z for 3.000 mm');
  await station.panelKey('−Z').hover();
  await page.mouse.down();
  await expect(station.shown('next-step')).toContainText('The tool is back');
  await page.mouse.up();

  await station.press('AUTO');
  await station.softkey('Prog. corr.');
  await page.locator('.view-line', { hasText: 'Y25' }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('.5');
  await station.goTo('Machine');
  await station.press('CYCLE START');
  await station.expectPosition({ X: 40, Y: 25.5, Z: 42 });
  await station.softkey('Time / counter');
  await expect(station.field('Parts made')).toHaveValue('1');
});

test('two channels: the first starts the second, and waits for it', async ({ station }) => {
  const { page } = await station.start();
  await station.changeMachine('Lathe with two channels and a shared loader');
  await station.press('CYCLE START');
  await expect(station.shown('channel-2')).toContainText('active');
  await page.keyboard.press('F11');
  await expect(station.shown('selected-program')).toContainText('BUSHING_BACK');
  await station.press('CYCLE STOP');
  await expect(station.shown('channel-2')).toContainText('interrupted');

  await station.press('CHANNEL');
  await station.press('Time lapse faster', 6);
  await expect(station.shown('stop-reason')).toHaveText('Wait: marker of channel 2');
  await station.shown('channel-2').click();
  await station.press('CYCLE START');
  await expect(station.shown('channel-1')).toContainText('Reset');
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await station.expectPosition({ X: 120, Z: 80, W: 400 });
});
