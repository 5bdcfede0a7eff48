import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/station';

const SPIRAL = Array.from(
  { length: 3000 },
  (_, i) =>
    `X${((i / 60) * Math.cos(i / 40)).toFixed(3)} Y${((i / 60) * Math.sin(i / 40)).toFixed(3)}`,
);

/** In the manner of a post-processor: upper case, CR LF, a Windows code page, a tool by name. */
const OWN_PROGRAM = [
  '; Spirale für Deckel',
  'SUPA G0 Z0 D0',
  'T="BALL D6" M6',
  'G54 G64 A0 C0 S9000 M3',
  'G0 X0 Y0 Z2',
  'G1 Z-1 F900',
  ...SPIRAL,
  'G0 Z40',
  'M30',
].join('\r\n');

test('an imported CAM program runs to M30 on mill5 once its tool has been created @long', async ({
  station,
}) => {
  // SOFTKEY_CAM_PROGRAM names a real one to take instead.
  const file = process.env.SOFTKEY_CAM_PROGRAM ?? join(station.folder, 'lid spiral.mpf');
  if (!process.env.SOFTKEY_CAM_PROGRAM) writeFileSync(file, OWN_PROGRAM, 'latin1');
  const [, tool] = /T="(.+?)"/.exec(readFileSync(file, 'latin1'));

  const { page } = await station.start();
  await station.changeMachine('mill5');
  await station.import(file);
  await expect(station.shown('dialog-line')).toContainText('has been imported');
  await station.softkey('Execute');
  await station.fullTimeLapse();
  await station.press('CYCLE START');

  await expect(page.getByRole('dialog', { name: 'Create tool' })).toContainText(tool);
  await expect(station.field('Diameter')).toHaveValue(Number(/[\d.]+$/.exec(tool)[0]).toFixed(3));
  await station.softkey('OK');
  await expect(station.shown('dialog-line')).toContainText('Press CYCLE START');
  await station.press('CYCLE START');
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await expect.poll(() => station.cutPixels()).toBeGreaterThan(1000);
});

test('an import asks before it replaces, refuses a binary file, and keeps markup as text', async ({
  station,
}) => {
  const { page } = await station.start();
  const program = (text) => ({
    name: 'PART.NC',
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  });
  await station.import(program('M30'));
  await expect(station.shown('dialog-line')).toContainText('imported');
  await station.import(program('MSG("<b>bold</b> {x}")\nM0\nM30'));
  await expect(page.getByRole('dialog')).toContainText('already exists');
  await station.softkey('OK');
  await expect(station.shown('dialog-line')).toContainText('imported');
  await station.import({ ...program(Buffer.from([1, 2, 3, 4, 5])), name: 'PHOTO.PNG' });
  await expect(station.shown('dialog-line')).toHaveText(
    'PHOTO.PNG is a binary file, not an NC program',
  );

  await station.softkey('Execute');
  await station.press('CYCLE START');
  await expect(station.shown('alarm-line')).toHaveText('<b>bold</b> {x}');
});

test('a file named on the command line opens in the editor, is edited in place, and runs', async ({
  station,
}) => {
  const file = join(station.folder, 'outside.mpf');
  writeFileSync(file, 'G0 X7\r\nM30\r\n');
  const { page } = await station.start(file);
  await expect(page.locator('.view-lines')).toContainText('X7');
  await page.keyboard.type('Y8 ');
  await station.softkey('Execute');
  await station.press('CYCLE START');
  await station.expectPosition({ X: 7, Y: 8 });
  expect(readFileSync(file, 'utf8')).toBe('Y8 G0 X7\r\nM30\r\n');
});
