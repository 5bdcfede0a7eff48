import { expect, test } from './support/station';

test('a pocket with an island, engraved, runs in the window @long', async ({ station }) => {
  await station.start();
  await station.write(
    'PLATE',
    [
      'T="ENDMILL_10" M6',
      'G54 G0 X0 Y0 Z20 S3000 M3',
      'CYCLE62("EDGE",1)',
      'CYCLE62("BOSS",1)',
      'CYCLE63("JOB",11,10,0,1,-4,1500,500,6,4,0,0,0,0,0,2,2,15,1,2,"",1,,0,101,0)',
      'CYCLE60("Softkey",15,0,1,-0.2,0,-30,-50,0,0,0,12,2,500,1500,0,1252)',
      'G0 X0 Y0',
      'M30',
      'E_LAB_A_EDGE:\nG0 X-40 Y-30\nG1 X40\nY30 RND=15\nX-40\nY-30\nE_LAB_E_EDGE:',
      'E_LAB_A_BOSS:\nG0 X10 Y0\nG2 I-10 J0\nE_LAB_E_BOSS:',
    ].join('\n'),
  );
  await station.softkey('Execute');
  await station.fullTimeLapse();
  await station.press('CYCLE START');
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await station.expectPosition({ X: 0, Y: 0, Z: 15 });
  await station.softkey('Simult. record.');
  await station.softkey('Path only');
  await expect.poll(() => station.cutPixels()).toBeGreaterThan(1000);
});

test('a sync point for thread re-machining is taken in JOG, kept and deleted @long', async ({
  station,
}) => {
  await station.start();
  await station.changeMachine('lathe');
  await station.press('JOG');
  await station.softkey('Finish thread');
  await station.softkey('Sync point');
  const shownX = (await station.shown('position-X').textContent()).trim();
  await expect(station.field('Position X')).toHaveValue(shownX);
  await station.field('Position Z').fill('-12,5');
  await station.softkey('OK');
  await expect(station.shown('dialog-line')).toContainText('The sync point is stored');

  await station.restart();
  await station.press('JOG');
  await station.softkey('Finish thread');
  await expect(station.field('Position X')).toHaveValue(shownX);
  await expect(station.field('Position Z')).toHaveValue('-12.500');
  await station.softkey('Delete');
  // Until the station has answered, the window is open and its softkey would close it.
  await expect(station.shown('dialog-line')).toContainText('The sync point is deleted');
  await station.softkey('Finish thread');
  await expect(station.field('Position Z')).toHaveValue('0.000');
});
