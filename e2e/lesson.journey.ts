import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { followGuide, openStep } from './support/lessons';
import { masksOf } from './support/masks';
import { expect, test } from './support/station';

const NAME = '<b>Žofie</b> ../田中';
const OWN_FILES = ['programs/MPF.DIR/OWN.MPF', 'programs/WKS.DIR/COVER_PLATE.WPD/COVER_PLATE.MPF'];

test('a trainee takes the first lesson by following the ring, over two days', async ({
  station,
}) => {
  await station.start();
  station.store('OWN.MPF', 'G0 X1\r\nM30\r\n');
  const read = (file) => readFileSync(join(station.folder, 'station', file), 'latin1');
  const ownFiles = () => [...OWN_FILES.map(read), JSON.parse(read('machines/mill.json'))];
  const before = ownFiles();

  await station.goTo('Training');
  await station.softkey('Start');
  await station.enter('Name', NAME);
  await expect(station.shown('lesson-step')).toHaveText('1/16');
  await followGuide(station.page, 8);
  await station.stop();

  await station.start();
  await expect(station.shown('selected-program')).toContainText('COVER_PLATE');
  await station.goTo('Training');
  await expect(station.page.getByRole('heading', { name: `Lessons of ${NAME}` })).toBeVisible();
  await expect(station.page.getByRole('row', { name: 'Switching on' }).first()).toContainText(
    'Step 8 of 16',
  );
  await station.softkey('Resume');
  await expect.poll(() => openStep(station.page).catch(() => 0)).toBe(8);
  // The ring leads back from another area.
  await station.goTo('Diagnostics');
  await followGuide(station.page);
  await expect(station.page.getByRole('region', { name: 'T,F,S' })).toContainText('ENDMILL_10');

  await station.shown('lesson-guide').getByRole('button', { name: 'Leave' }).click();
  await expect(station.page.getByRole('row', { name: 'Switching on' }).first()).toContainText(
    'Done',
  );
  await expect(station.shown('lesson-guide')).toBeHidden();
  await expect(station.shown('selected-program')).toContainText('COVER_PLATE');
  expect(ownFiles()).toEqual(before);
});

test('a lesson costs neither the open program nor, unasked, a half-filled mask @long', async ({
  station,
}) => {
  const { page } = await station.start();
  const masks = masksOf(station);
  const question = page.getByRole('dialog', { name: 'Entries not accepted' });
  await station.open('OWN.MPF', 'T="DRILL_10" M6\nG54 S900 M3 F100\nM30\n');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('G17 ');
  await masks.open('Drill.', 'Drilling Reaming');
  await masks.set({ RTP: 37 });

  await station.goTo('Training');
  await page.getByRole('row', { name: 'A first program' }).click();
  await station.softkey('Start');
  await station.enter('Name', 'Ada');
  await expect(question).toContainText('OWN.MPF');
  await station.softkey('Edit program');
  await expect(masks.input('RTP')).toHaveValue(/^37/);
  await masks.accept();
  await expect.poll(() => station.stored('OWN.MPF')).toMatch(/G17 G54.*\nCYCLE82\(37,/);

  await masks.open('Drill.', 'Drilling Reaming');
  await masks.set({ RTP: 38 });
  await station.goTo('Training');
  await station.softkey('Start');
  await expect(question).toBeVisible();
  await station.softkey('OK');
  await expect(station.shown('lesson-guide')).toBeVisible();
  await station.goTo('Program');
  await expect(page.getByRole('region', { name: 'FIRST.MPF' })).toBeVisible();

  await station.goTo('Training');
  await station.softkey('Exercise');
  await station.softkey('Edit program');
  await expect(station.shown('cursor-line')).toHaveText('3');
  await station.goTo('Training');
  await station.softkey('Check');
  await expect(station.shown('grade')).toContainText('Not passed');
  await station.softkey('Leave lesson');
  await expect(page.getByRole('heading', { name: 'Lessons of Ada' })).toBeVisible();
  await station.goTo('Program');
  await expect(page.getByRole('region', { name: 'NC/MPF/OWN.MPF' })).toBeVisible();
  await expect(station.shown('cursor-line')).toHaveText('3');
});
