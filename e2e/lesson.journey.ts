import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { followGuide, openStep } from './support/lessons';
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
