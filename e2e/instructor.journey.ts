import { expect, test } from './support/station';

test('an injected fault brings its alarm, outlasts a restart, and is hidden from a trainee @long', async ({
  station,
}) => {
  await station.start();
  const { page } = station;
  const alarm = page.getByText('hardware fault of the active encoder');

  await station.goTo('Setup');
  await station.softkey('Instructor');
  await station.softkey('Mechanics');
  await station.softkey('Worn machine');
  await station.softkey('OK');
  await expect(station.field('Backlash')).toHaveValue('0.02');

  await station.softkey('Interface signals');
  await station.field('Servo enable').uncheck();
  await expect(station.shown('answer-positionControl')).toContainText(/^0/);
  await station.softkey('Reset all');
  await expect(station.shown('answer-positionControl')).toContainText(/^1/);

  await station.softkey('Faults');
  await page.getByRole('cell', { name: 'Encoder 1: broken cable' }).click();
  await station.softkey('Inject');
  await expect(alarm).toBeVisible();

  await station.softkey('Back');
  await station.softkey('Mach. data');
  await station.enter('$MN_REBOOT_DELAY_TIME', '3');
  await station.softkey('Reset (po)');
  await station.softkey('OK');
  await expect(page.getByText('restarts after a delay')).toBeVisible();
  await expect(page.getByText('restarts after a delay')).toBeHidden();
  await expect(alarm).toBeVisible();

  await station.softkey('Back');
  await station.softkey('Password');
  await station.softkey('Delete password');
  await station.softkey('Instructor');
  await expect(page.getByText('what is wrong with the machine')).toBeVisible();
  await expect(page.getByText('injected')).toBeHidden();
});
