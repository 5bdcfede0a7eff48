import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { masksOf } from './support/masks';
import { simulationOf } from './support/simulation';
import { expect, test } from './support/station';

const PLATE = `WORKPIECE(,,,"BOX",112,0,-20,,-40,-30,40,30) ; <b>plate</b>
T="ENDMILL_10" M6
G54 S3000 M3 F600 R5=7
G0 X0 Y0 Z10
POCKET4(10,0,1,-6,15,0,0,6,0,0,600,200,0,11)
G0 X-50 Y22
Z-3
G1 X50
G0 Z30
M30
`;

test('a part is shown, played, measured and saved, and the station stays as it was', async ({
  station,
}) => {
  const simulation = simulationOf(await station.start());
  const machineFile = join(station.folder, 'station/machines/mill.json');
  await station.open('PLATE.MPF', PLATE);
  const dataBefore = readFileSync(machineFile, 'utf8');
  await simulation.open();
  await expect(simulation.results).toContainText('No findings');
  await expect(simulation.results).toContainText('ENDMILL_10');
  const finished = await simulation.picture();
  expect(await simulation.cutShare()).toBeGreaterThan(0.02);

  await station.softkey('Reset');
  await expect.poll(() => simulation.cutShare()).toBe(0);
  await station.softkey('Program control');
  for (let step = 0; step < 4; step++) await station.softkey('Faster');
  await station.softkey('Single block');
  for (const block of ['G0 X0 Y0 Z10', 'POCKET4', 'G0 X-50 Y22']) {
    await station.softkey('Start');
    await expect(simulation.line).toContainText(block);
  }
  await expect(station.shown('simulated-position')).toContainText('X -50.000 Y 22.000');
  await station.softkey('Single block');
  await station.softkey('Start');
  await expect(station.shown('simulated-position')).toContainText('Z 30.000');
  await expect.poll(() => simulation.picture()).toBe(finished);
  await station.softkey('Back');

  await station.field('Machining time').fill('300');
  await expect(simulation.line).toContainText('POCKET4');
  await station.field('Machining time').fill('1000');
  await expect.poll(() => simulation.picture()).toBe(finished);
  await simulation.stock.press('Shift+ArrowRight');
  await expect.poll(() => simulation.picture()).not.toBe(finished);

  await station.softkey('Top view');
  await station.softkey('Measure');
  await simulation.click(0.03, 0.03);
  await expect(station.shown('measurement')).toContainText(/Depth 6\.00\s*Ø (29\.99|30\.0[01])/);
  await simulation.click(0.03, -0.29);
  await expect(station.shown('measurement')).toContainText('ΔZ 3.00');
  await expect(simulation.line).toContainText('G1 X50');

  await station.softkey('>>');
  const saved = (name) => join(station.folder, name);
  await simulation.save('Save picture', saved('part.png'));
  await simulation.save('Set-up sheet', saved('sheet.html'));
  await simulation.save('Save STL', saved('part.stl'));
  const stl = readFileSync(saved('part.stl'));
  expect(stl.length).toBe(84 + 50 * stl.readUInt32LE(80));
  expect(readFileSync(saved('part.png'), 'latin1')).toMatch(/^.PNG/);
  expect(readFileSync(saved('sheet.html'), 'utf8')).toContain('&#60;b&#62;plate');

  await station.softkey('Go to line');
  await expect(station.shown('cursor-line')).toHaveText('8');
  expect(readFileSync(machineFile, 'utf8')).toBe(dataBefore);
});

test('a guessed blank becomes a true one, and its finding leads to the line @long', async ({
  station,
}) => {
  const simulation = simulationOf(await station.start());
  const masks = masksOf(station);
  await station.changeMachine('lathe');
  await station.open(
    'PIN.MPF',
    'DEF REAL DIA\nT="ROUGHING_80"\nG54 S900 M4 F0.2\nG0 X36 Z2\nG1 Z-20\nX42\nG0 Z2\nX30\nZ-5\nX60\nM30\n',
  );
  await simulation.open();
  await expect(simulation.results).toContainText('guessed');
  await station.softkey('>>');
  await masks.write(['Blank']);
  await expect
    .poll(() => station.stored('PIN.MPF'))
    .toMatch(/^DEF REAL DIA\nWORKPIECE\(,,,"CYLINDER",192,0,-45,-30,40\)\nT=/);

  await simulation.finished();
  await expect(simulation.results).toContainText('Line 10 Rapid move into material');
  await station.softkey('Next finding');
  await expect(simulation.line).toContainText('Z-5');
  await station.softkey('Go to line');
  await expect(station.shown('cursor-line')).toHaveText('10');
});

test('an endless program shows that it works, and can be stopped @long', async ({ station }) => {
  await station.start();
  await station.open(
    'LOOP.MPF',
    'T="ENDMILL_6" M6\nG54 S900 M3 F900\nLOOP\nPOCKET4(10,0,1,-6,25,0,0,1,0,0,600,200,0,11)\nENDLOOP\n',
  );
  await station.softkey('Simulation');
  await expect(station.shown('stock').getByRole('progressbar')).toBeVisible();
  await station.softkey('Stop');
  await expect(station.shown('simulation')).toHaveAttribute('data-stage', 'cancelled');
});

test('the simultaneous recording cuts as far as the machine has come @long', async ({
  station,
}) => {
  const simulation = simulationOf(await station.start());
  await station.open('PLATE.MPF', PLATE.replace('G0 X-50', 'M0\nG0 X-50'));
  await station.softkey('Execute');
  await expect(station.shown('area')).toHaveText('Machine');
  await station.fullTimeLapse();
  await station.press('CYCLE START');
  await expect(station.runningBlock).toContainText('M0');
  await station.softkey('Simult. record.');
  await station.softkey('Top view');
  await expect.poll(() => simulation.cutShare()).toBeGreaterThan(0.02);
  await simulation.rested();
  const halfWay = await simulation.cutShare();
  await station.press('CYCLE START');
  await expect.poll(() => simulation.cutShare()).toBeGreaterThan(1.5 * halfWay);
});
