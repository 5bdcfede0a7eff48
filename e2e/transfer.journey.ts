import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveDownload } from './support/downloads';
import { expect, test } from './support/station';

const ARCHIVE =
  '%_N_LID_MPF\r\nG0 X2\r\nM30\r\n%_N_LIP_SPF\r\nM17\r\n%_N_R_INI\r\nR2=12.5\r\nM17\r\n';

test('an archive asks before it overwrites, and saved data come back @long', async ({
  station,
}) => {
  const { page } = await station.start();
  const dialog = page.getByRole('dialog');
  station.store('LID.MPF', 'G0 X1\nM30\n');
  await station.import({ name: 'JOB.ARC', mimeType: 'text/plain', buffer: Buffer.from(ARCHIVE) });
  await expect(dialog.getByRole('row', { name: /LID\.MPF/ })).toContainText('overwritten');
  expect(station.stored('LID.MPF')).toBe('G0 X1\nM30\n');
  await station.softkey('Overwrite');
  await expect(station.shown('dialog-line')).toHaveText('JOB.ARC has been read in');
  expect(station.stored('LID.MPF')).toBe('G0 X2\nM30\n');

  await page.getByText('LID', { exact: true }).click();
  await page.locator('[data-softkey=V8]').click();
  await station.softkey('Archive');
  await station.field('R parameters').check();
  await station.softkey('Create archive');
  const saved = join(station.folder, 'LID.ARC');
  await saveDownload(station, 'OK', saved);
  expect(readFileSync(saved, 'utf8')).toMatch(/^%_N_LID_MPF\r\n.*G0 X2.*R2=12\.5/s);
  await station.softkey('RS-232 send');
  await expect(station.shown('serial-log')).toContainText('No port is chosen');

  await station.goTo('Parameter');
  await station.softkey('Work offset');
  const offset = page.getByRole('row', { name: /G55/ }).getByRole('textbox').first();
  const enter = (text) => offset.fill(text).then(() => offset.press('Enter'));
  await enter('-41.5');
  await station.softkey('Data in/out');
  await station.softkey('Save data');
  await station.softkey('OK');
  await expect(station.shown('dialog-line')).toHaveText('NC/MPF/SETUP.UFR has been saved');
  await enter('7');
  await station.softkey('Data in/out');
  await dialog.getByText('SETUP.UFR').dblclick();
  await expect(dialog.getByRole('row', { name: '$P_UIFR[2,X,TR]' })).toContainText('-41.5');
  await station.softkey('Overwrite');
  await expect(offset).toHaveValue('-41.500');
});
