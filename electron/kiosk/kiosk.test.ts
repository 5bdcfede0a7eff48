import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { StationHost } from '../station/station-host';
import { openStation } from '../testing/open-station';
import { scratch } from '../testing/scratch';

vi.mock('../package-folder', () => ({
  NODE_FOLDER: resolve('dist/node'),
  PACKAGE_FOLDER: resolve('.'),
}));

async function openKiosk(folder = scratch()) {
  const kiosk = { fileToSave: undefined, leave: vi.fn(), giveFile: vi.fn() };
  const host = await StationHost.open(folder, { kiosk });
  onTestFinished(() => host.close());
  const ask = (kind, fields = {}) => host.request({ kind, ...fields });
  const refusal = async (kind, fields) => (await ask(kind, fields)).refusal?.id;
  return { host, kiosk, folder, ask, refusal };
}

test('a kiosk starts locked, lets only service out, and leaves the stored level alone', async () => {
  const { host, kiosk, folder, ask, refusal } = await openKiosk();
  expect((await ask('readAccess')).value).toEqual({ keyPosition: 0, passwordLevel: undefined });
  await ask('turnKey', { position: 3 });
  await ask('setPassword', { password: 'WORKSHOP' });
  expect(await refusal('leaveKiosk')).toBe('needsServicePassword');
  expect(await refusal('setUpDrive', { name: 'usb', folder: scratch() })).toBe(
    'needsServicePassword',
  );
  expect(await refusal('restoreBackup', { base64: '' })).toBe('needsServicePassword');
  expect(kiosk.leave).not.toHaveBeenCalled();
  await ask('setPassword', { password: 'SPANNER' });
  await ask('leaveKiosk');
  expect(kiosk.leave).toHaveBeenCalledOnce();
  await host.close();

  const ordinary = await openStation(folder);
  expect((await ordinary.ask('readAccess')).value).toEqual({ keyPosition: 3, passwordLevel: 1 });
  expect((await ordinary.ask('leaveKiosk')).refusal.id).toBe('notAKiosk');
});

test('a kiosk whose kernel has failed for good still lets service out, and only service', async () => {
  const posted = vi.spyOn(Worker.prototype, 'postMessage');
  onTestFinished(() => posted.mockRestore());
  const { kiosk, ask, refusal } = await openKiosk();
  for (let crash = 0; crash < 4; crash++) await posted.mock.contexts.at(-1).terminate();
  expect(await refusal('connect')).toBe('kernelDown');
  expect((await ask('isKiosk')).value).toBe(true);
  expect(await refusal('setPassword', { password: 'WORKSHOP' })).toBeUndefined();
  expect(await refusal('leaveKiosk')).toBe('needsServicePassword');
  expect(await refusal('setPassword', { password: 'SPANNER' })).toBeUndefined();
  expect(await refusal('setUpDrive', { name: 'usb', folder: scratch() })).toBe('kernelDown');
  expect(kiosk.leave).not.toHaveBeenCalled();
  await ask('leaveKiosk');
  expect(kiosk.leave).toHaveBeenCalledOnce();
});

test('a kiosk reads and writes only on its drives, and replaces nothing there', async () => {
  const { kiosk, ask, refusal } = await openKiosk();
  const [stick, elsewhere] = [scratch(), scratch()];
  writeFileSync(join(stick, 'LOG.CSV'), 'old');
  writeFileSync(join(elsewhere, 'A.MPF'), 'M30');
  kiosk.fileToSave = { name: 'log.csv', content: Buffer.from('new') };
  expect(await refusal('saveOnDrive', { drive: 'usb' })).toBe('driveNotSetUp');
  await ask('setPassword', { password: 'SPANNER' });
  await ask('setUpDrive', { name: 'usb', folder: stick });
  await ask('deletePassword');

  const { value: saved } = await ask('saveOnDrive', { drive: 'usb' });
  expect(readFileSync(saved, 'utf8')).toBe('new');
  expect(readFileSync(join(stick, 'LOG.CSV'), 'utf8')).toBe('old');
  expect(await refusal('saveOnDrive', { drive: 'usb' })).toBe('kioskNotAsking');

  expect(await refusal('giveFile', { file: join(elsewhere, 'A.MPF') })).toBe('programGone');
  await ask('giveFile', { file: saved });
  expect(kiosk.giveFile.mock.calls).toEqual([[saved]]);
});

test('what is saved during a lesson goes to a drive of the real station', async () => {
  const { kiosk, ask } = await openKiosk();
  const stick = scratch();
  await ask('setPassword', { password: 'SPANNER' });
  await ask('setUpDrive', { name: 'usb', folder: stick });
  await ask('deletePassword');
  await ask('addTrainee', { name: 'Ada' });
  await ask('startLesson', { course: { kind: 'lesson', name: '04-cycles' }, isAfresh: false });
  expect((await ask('listDrives')).value).toEqual([]);
  expect((await ask('listDrivesToSaveOn')).value).toMatchObject([{ name: 'usb' }]);
  kiosk.fileToSave = { name: 'Plate.svg', content: Buffer.from('<svg/>') };
  await ask('saveOnDrive', { drive: 'usb' });
  expect(readFileSync(join(stick, 'Plate.svg'), 'utf8')).toBe('<svg/>');
});
