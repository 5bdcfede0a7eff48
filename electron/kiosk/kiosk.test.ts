import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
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
