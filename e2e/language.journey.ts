import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/station';

test('the turn-mill sample runs through TRANSMIT and TRACYL @long', async ({ station }) => {
  await station.start();
  await station.changeMachine('turnmill');
  await station.press('Time lapse faster', 3);
  await station.press('CYCLE START');
  await expect(station.shown('transformation')).toHaveText('TRANSMIT');
  await station.fullTimeLapse();
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await expect(station.shown('transformation')).toBeHidden();
  await station.softkey('Simult. record.');
  await station.softkey('Path only');
  await station.softkey('Face view');
  await expect.poll(() => station.cutPixels()).toBeGreaterThan(1000);
});

test('global variables, a user cycle, the base offset and a written file last over a restart @long', async ({
  station,
}) => {
  const programs = join(station.folder, 'station', 'programs');
  await station.start();
  writeFileSync(join(programs, 'DEF.DIR', 'UGUD.DEF'), 'DEF NCK INT PARTS\nM17\n');
  writeFileSync(
    join(programs, 'CUS.DIR', 'COUNT.SPF'),
    'PROC COUNT\nDEF INT ERR\nPARTS=PARTS+1\nWRITE(ERR,"LOG",PARTS<<" at "<<$AA_IM[X])\nRET\n',
  );
  await station.goTo('Parameter');
  await station.softkey('Work offset');
  await station.enter('Base X', '12,5');
  await station.write('COUNTED', 'G0 X1\nCOUNT\nG0 Y=PARTS\nM30');
  await station.softkey('Execute');
  await station.press('CYCLE START');
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await station.restart();
  await station.press('CYCLE START');
  await station.expectPosition({ X: 1, Y: 2 });
  expect(readFileSync(join(programs, 'MPF.DIR', 'LOG.MPF'), 'utf8')).toBe('1 at 13.5\n2 at 13.5\n');
});
