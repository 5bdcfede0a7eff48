import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/launch';
import { expect, test } from './support/station';

const GRINDER = join(ROOT, '../shared/corpus/NadjImre+NC-Programi-za-FB422/proj');

const inStation = (station, file) => join(station.folder, 'station/programs', file);
const stored = (station) => () => readFileSync(inStation(station, 'MPF.DIR/PART.MPF'), 'utf8');
const input = ({ page }, name) => page.locator(`[data-param="${name}"]`);
const widthOf = (picture) => () => picture.evaluate((image) => image.naturalWidth);

async function openUserCycles(station) {
  await station.softkey('Various');
  await station.softkey('User cycles');
  await expect(station.shown('user-cycles')).toBeVisible();
}

/** A BMP of one pixel. */
function bitmap() {
  const bytes = Buffer.alloc(58);
  bytes.write('BM');
  for (const [offset, value] of Object.entries({
    2: 58,
    10: 54,
    14: 40,
    18: 1,
    22: 1,
    26: 0x180001,
  }))
    bytes.writeUInt32LE(value, Number(offset));
  return bytes;
}

test('the example has its softkey and picture, writes its call, runs and is retranslated @long', async ({
  station,
}) => {
  const { page } = await station.start();
  const { keyboard } = page;
  const mask = station.shown('user-mask');
  await station.write('PART', 'G54 T="ENDMILL_6" M6 S6000 M3\nM30');
  await keyboard.press('Control+Home');
  await openUserCycles(station);
  await keyboard.press('F1');
  await expect.poll(widthOf(station.shown('user-picture'))).toBe(800);

  await expect(input(station, 'RP')).toBeFocused();
  await keyboard.type('12');
  await keyboard.press('Enter');
  await expect(input(station, 'Z0')).toBeFocused();
  await keyboard.press('ArrowDown');
  await expect(input(station, 'SC')).toBeFocused();
  await keyboard.type('-1');
  await keyboard.press('Shift+F8');
  await expect(mask.getByRole('alert')).toHaveText('The value must lie within 0 … 100');
  await keyboard.press('Escape');
  await expect(input(station, 'SC')).toHaveValue('1.000');
  await input(station, 'DIR').press('Space');
  await keyboard.press('Shift+F8');
  await expect(mask).toBeHidden();
  await expect.poll(stored(station)).toContain('\nRING_GROOVE(12,0,1,0,0,50,3,0,1,2,400)\n;#END#');
  const written = stored(station)();

  await station.softkey('Edit');
  await station.softkey('Retranslate');
  await expect(input(station, 'RP')).toHaveValue('12.000');
  await input(station, 'DIA').fill('60');
  await station.goTo('Parameter');
  await station.goTo('Program');
  await expect(input(station, 'DIA')).toHaveValue(/^60/);
  await station.softkey('Accept');
  await expect.poll(stored(station)).toBe(written.replace(',50,', ',60,'));
  await keyboard.press('Control+z');
  await expect.poll(stored(station)).toBe(written);

  await station.softkey('Execute');
  await station.fullTimeLapse();
  await station.press('CYCLE START');
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await station.expectPosition({ X: 25, Y: 0, Z: 12 });

  rmSync(inStation(station, 'CUS.DIR/RING_GROOVE.COM'));
  await station.restart();
  expect(existsSync(inStation(station, 'CUS.DIR/RING_GROOVE.COM'))).toBe(false);
});

test('an imported mask shows its BMP, lists its problems, and follows an edit of its file @long', async ({
  station,
}) => {
  const { page } = await station.start();
  const text = [
    '//M(Own/"<b>Own</b> {x}"/"own.bmp")',
    'DEF A=(I//7/,"a")',
    'VS8=("OK")',
    'PRESS(VS8)',
    'PI_START("X")',
    'GC("O")',
    'EXIT',
    'END_PRESS',
    'OUTPUT(O)',
    '"OWN(" A ")"',
    'END_OUTPUT',
    '//END',
  ].join('\r\n');
  const mimeType = 'application/octet-stream';
  await station.import([
    { name: 'own.com', mimeType, buffer: Buffer.from(`\ufeff${text}`, 'utf16le') },
    { name: 'OWN.BMP', mimeType, buffer: bitmap() },
  ]);
  await expect(station.shown('dialog-line')).toHaveText('OWN.BMP has been imported');
  await station.softkey('Open');
  await expect.poll(widthOf(page.getByAltText('OWN.BMP'))).toBe(1);
  await station.softkey('Back');

  await station.write('PART', 'G0');
  await openUserCycles(station);
  await station.softkey('<b>Own</b> {x}');
  await expect.poll(widthOf(station.shown('user-picture'))).toBe(1);
  await station.softkey('OK');
  await expect(page.getByRole('dialog')).toContainText('own.com line 5: PI_START is not supported');
  await station.softkey('Cancel');
  await expect(input(station, 'A')).toBeFocused();
  await page.keyboard.press('Control+p');
  await expect(station.shown('user-problems')).toContainText('PI_START is not supported');
  await station.softkey('Go to line');
  await expect(page.locator('.view-lines')).toContainText('END_OUTPUT');
  await expect(station.shown('cursor-line')).toHaveText('5');
  await page.keyboard.type(';');

  await station.goTo('Program manager');
  await page.getByText('PART', { exact: true }).dblclick();
  await openUserCycles(station);
  await station.softkey('<b>Own</b> {x}');
  await station.softkey('OK');
  await expect.poll(stored(station)).toMatch(/^G0\n;NCG#Own#own.com#O#.*\n.*\nOWN\(7\)\n;#END#.*$/);
});

test('the first mask of a real csonda.com writes its call @long', async ({ station }) => {
  test.skip(!existsSync(GRINDER), 'the corpus is not here');
  await station.start();
  const names = readdirSync(GRINDER);
  await station.import(names.map((name) => join(GRINDER, name)));
  await expect(station.shown('dialog-line')).toHaveText(`${names.at(-1)} has been imported`);
  await station.write('PART', 'G0');
  await openUserCycles(station);
  await station.softkey('merenje100');
  await input(station, 'XNOM').fill('32.5');
  await station.softkey('OK');
  await expect.poll(stored(station)).toContain('\nMS100("zond",1,10,60,32.5)\n');
});
