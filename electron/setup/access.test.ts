import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { requestSchema } from '../../core/kernel/api';
import { rightOf } from '../../core/kernel/requests/message';
import { StationHost } from '../station/station-host';
import { scratch } from '../testing/scratch';
import { waitLeftS, withWrongGuess } from './wrong-guesses';

vi.mock('../package-folder', () => ({
  NODE_FOLDER: `${process.cwd()}/dist/node`,
  PACKAGE_FOLDER: process.cwd(),
}));

const PASSWORDS = { 1: 'MILLWRIGHT', 2: 'SPANNER', 3: 'WORKSHOP' };
const RIGHTS_BY_LEVEL = {
  7: ['anyone'],
  6: ['selectProgram', 'editWear', 'editOffsets'],
  5: ['editVariables', 'editTools'],
  4: ['editPrograms', 'editSettingData', 'transferData'],
  3: ['setUpStation'],
  2: ['editMachineData', 'leaveKiosk'],
};

async function open(folder = scratch()) {
  const host = await StationHost.open(folder);
  onTestFinished(() => host.close());
  const ask = (kind, fields) => host.request({ kind, ...fields });
  return {
    host,
    ask,
    file: join(folder, 'access.json'),
    refusal: async (kind, fields) => (await ask(kind, fields)).refusal?.id,
    access: async () => (await ask('readAccess')).value,
    reopen: async (meanwhile) => (await host.close(), meanwhile?.(), open(folder)),
  };
}

test('every kind of request is held to every level', async () => {
  const { host, ask, access, refusal } = await open();
  expect(await access()).toEqual({ keyPosition: 0, passwordLevel: 1 });
  const kinds = requestSchema.options.map(({ shape }) => shape.kind.value);
  const neededFor = (kind) =>
    Number(Object.entries(RIGHTS_BY_LEVEL).find(([, own]) => own.includes(rightOf(kind)))[0]);
  const pinned = {
    cycleStop: 7,
    setWorkOffset: 6,
    deleteTool: 5,
    writeProgram: 4,
    changeMachine: 3,
    setMachineDatum: 2,
  };
  expect(Object.keys(pinned).map(neededFor)).toEqual(Object.values(pinned));

  for (const level of [1, 2, 3, 4, 5, 6, 7]) {
    await ask('deletePassword');
    if (level <= 3) await ask('setPassword', { password: PASSWORDS[level] });
    else await ask('turnKey', { position: 7 - level });
    const written = await refusal('writeProgram', { file: 'MPF.DIR/A.MPF', text: 'M30' });
    expect(written === 'needsKeyPosition').toBe(level > 4);

    // The requests need no fields here, and those that get in are not carried out.
    const spies = [
      vi.spyOn(requestSchema, 'safeParse').mockImplementation((data) => ({ success: true, data })),
      vi.spyOn(host, 'handle').mockReturnValue(undefined),
    ];
    for (const kind of kinds) {
      const reply = await ask(kind);
      const needed = neededFor(kind);
      const expected =
        level <= needed ? { isOk: true } : { refusal: { parameters: { level: needed } } };
      expect(reply, `${kind} at level ${level}`).toMatchObject(expected);
    }
    for (const spy of spies) spy.mockRestore();
  }

  await ask('restartControl');
  await expect(host.send({ kind: 'activateMachineData' })).rejects.toThrow('needsServicePassword');
});

test('passwords are stored hashed, outlast power-off, and cannot be guessed quickly', async () => {
  const first = await open();
  await first.ask('changePassword', { level: 3, password: 'Schlüssel' });
  expect(readFileSync(first.file, 'utf8')).not.toContain('Schl');
  await first.ask('setPassword', { password: 'Schlüssel'.normalize('NFD') });

  const { ask, refusal, access } = await first.reopen();
  expect((await access()).passwordLevel).toBe(3);
  expect(await refusal('changePassword', { level: 2, password: 'mine' })).toBe(
    'needsServicePassword',
  );
  expect(await refusal('changePassword', { level: 3, password: 'x' })).toBe('passwordLength');
  await ask('changePassword', { level: 3, password: PASSWORDS[1] });
  expect((await ask('setPassword', { password: PASSWORDS[1] })).value.passwordLevel).toBe(3);
  const guesses = [PASSWORDS[3], 'spanner', '', PASSWORDS[2]];
  expect(
    await Promise.all(guesses.map((password) => refusal('setPassword', { password }))),
  ).toEqual([...Array(3).fill('wrongPassword'), 'passwordMustWait']);
});

test('the wait doubles up to a minute, and is forgotten', () => {
  let guesses;
  const waits = Array.from({ length: 8 }, () =>
    waitLeftS((guesses = withWrongGuess(guesses, 0)), 0),
  );
  expect(waits).toEqual([0, 0, 5, 10, 20, 40, 60, 60]);
  expect([59_000, 60_000, -3_600_000].map((nowMs) => waitLeftS(guesses, nowMs))).toEqual([1, 0, 0]);
  expect(withWrongGuess(guesses, 3_600_000).count).toBe(1);
});

test.each([
  ['cut short', (file) => writeFileSync(file, '{"format": 1, "passwordLevel": 1')],
  ['set aside as the power failed', (file) => renameSync(file, `${file}.damaged-1`)],
])('an access file that was %s grants nothing, and locks nobody out', async (_, damage) => {
  const first = await open();
  await first.ask('turnKey', { position: 3 });
  const { host, ask, access } = await first.reopen(() => damage(first.file));
  expect(await access()).toEqual({ keyPosition: 0 });
  expect(host.status.alarms.map(({ id }) => id)).toContain('accessDataLost');
  expect((await ask('setPassword', { password: PASSWORDS[1] })).value.passwordLevel).toBe(1);
});

test('each machine keeps its data, those that wait too', async () => {
  const { host, ask } = await open();
  await ask('setMachineDatum', { name: '$MC_TOOL_CHANGE_MODE', value: 0 });
  await ask('changeMachine', { preset: 'lathe2' });
  expect(host.record.data.machineData).not.toHaveProperty('$MC_TOOL_CHANGE_MODE');
  await ask('changeMachine', { preset: 'mill' });
  expect(host.record.data.machineData.$MC_TOOL_CHANGE_MODE).toBe(0);
});
