import { EventEmitter } from 'node:events';
import { dialog } from 'electron';
import { expect, test, vi } from 'vitest';
import { fillGaps } from '../../core/data/english-text';
import { refusalText } from '../../core/kernel/refusal';
import { FIRST_PREFERENCES } from '../../core/kernel/requests/preferences';
import german from '../../resources/languages/de/storage.json';
import english from '../../resources/languages/en/storage.json';
import { storedLanguage } from '../setup/preferences-service';
import { dataFileBytes } from '../station/data-format';
import { scratch } from '../testing/scratch';
import { translatedReason } from './dialog-texts';
import { askBeforeLosingData } from './window-guards';

vi.mock('electron', () => ({ dialog: { showMessageBox: vi.fn(async () => ({ response: 1 })) } }));

const PREFERENCES = { ...FIRST_PREFERENCES, language: 'de' };

test("the question before data are lost is in the station's language, with its reason", async () => {
  const window = Object.assign(new EventEmitter(), { destroy: vi.fn() });
  askBeforeLosingData(window, {
    data: { fault: english.diskFaults.ENOSPC },
    request: async () => ({ isOk: true, value: PREFERENCES }),
  });
  window.emit('close', { preventDefault() {} });
  await vi.waitFor(() => expect(window.destroy).toHaveBeenCalled());
  const { unstored, stay, close } = german.windowDialogs;
  expect(dialog.showMessageBox.mock.lastCall[1]).toMatchObject({
    message: fillGaps(unstored, { reason: german.diskFaults.ENOSPC }),
    buttons: [stay, close],
  });
});

test('a station that cannot start says why in the language that it has stored', () => {
  expect(storedLanguage(scratch({ 'preferences.json': dataFileBytes(PREFERENCES) }))).toBe('de');
  expect(storedLanguage(scratch({ 'preferences.json': '{' }))).toBe('en');
  const parameters = { folder: '/shop', pid: 7, computer: 'PC4' };
  expect(translatedReason('de', refusalText({ id: 'stationInUse', parameters }))).toBe(
    fillGaps(german.refusals.stationInUse, parameters),
  );
  expect(translatedReason('de', 'EIO at sector 9')).toBe('EIO at sector 9');
});
