import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { binaryStl, cubeTriangles, withPost } from '../../core/testing/machine-model';
import { DataStore } from '../station/data-store';
import { CLI, scratch } from '../testing/scratch';
import { openStation } from '../testing/transfer';
import { ImportJournal } from './import-journal';
import { tapeOf } from './tape-bytes';
import { exportTape } from './tape-export';

vi.mock('../package-folder', () => ({
  NODE_FOLDER: `${process.cwd()}/dist/node`,
  PACKAGE_FOLDER: process.cwd(),
}));

const disk = vi.hoisted(() => ({ before: undefined }));
vi.mock('../files/durable-file', async (original) => {
  const real = await original();
  const watched = ['writeDurably', 'renameDurably', 'removeDurably'].map((name) => [
    name,
    (...args) => (disk.before?.(name, args[0]), real[name](...args)),
  ]);
  return { ...real, ...Object.fromEntries(watched) };
});
afterEach(() => (disk.before = undefined));

const OLD = { 'programs/MPF.DIR/old.mpf': 'G0 X1\r\nM30' };
const JOB = `%_N_OLD_MPF
G0 X2
M30
%_N_CAP_MPF
;$PATH=/_N_WKS_DIR/_N_CAP_WPD
M30
%_N_INITIAL_INI
R4=44
M17
`;

function stateOf(folder) {
  return {
    old: readFileSync(join(folder, 'programs/MPF.DIR/old.mpf'), 'utf8'),
    hasCap: existsSync(join(folder, 'programs/WKS.DIR/CAP.WPD')),
    r4: new DataStore(folder).readRecord('mill').data.rParameters[4],
  };
}
const BEFORE = { old: 'G0 X1\r\nM30', hasCap: false, r4: undefined };
const AFTER = { old: 'G0 X2\nM30\n', hasCap: true, r4: 44 };

test('an import says what it would overwrite, and does only what was agreed', async () => {
  const folder = scratch(OLD);
  const { ask, plan, commit } = await openStation(folder);
  expect((await plan('%_N_OLD_MPF\nG0 X1\nM30\n')).files[0].effect).toBe('same');
  const first = await plan(JOB);
  expect(first.files).toEqual([
    { file: 'MPF.DIR/old.mpf', effect: 'overwrites' },
    { file: 'WKS.DIR/CAP.WPD/CAP.MPF', effect: 'new' },
  ]);
  expect(stateOf(folder)).toEqual(BEFORE);
  await ask('setRParameter', { index: 4, value: 1 });
  await expect(commit(first)).rejects.toThrow('has changed since');
  await commit(await plan(JOB), 'keep');
  expect(stateOf(folder)).toEqual({ ...AFTER, old: BEFORE.old });
  await commit(await plan(Buffer.from(`\uFEFF${JOB.toLowerCase()}`, 'utf16le')));
  expect(stateOf(folder).old).toBe('g0 x2\nm30\n');
  expect((await ask('listTrash')).map(({ file }) => file)).toContain('MPF.DIR/old.mpf');

  await commit(await plan('%_N_OLD_MPF\nG4 F900\nM30'));
  await ask('selectProgram', { file: 'MPF.DIR/old.mpf' });
  await ask('cycleStart');
  await expect(commit(await plan('%_N_OLD_MPF\nM2'))).rejects.toThrow('old.mpf');
});

test('a stray byte in an archive leaves the accents of its comments alone', () => {
  const start = Buffer.from('%_N_A_MPF\n; Fräser Ø12\nM30\n%_N_B_MPF\n; ');
  const { files } = tapeOf('JOB.ARC', Buffer.concat([start, Buffer.from('\xff\nM30\n', 'latin1')]));
  expect(files.map(({ text }) => text)).toEqual(['; Fräser Ø12\nM30\n', '; \ufffd\nM30\n']);
});

test('what is refused leaves the station as it was', async () => {
  const [folder, outside] = [scratch(OLD), scratch()];
  const { ask, plan, commit } = await openStation(folder);
  const read = async (...given) => commit(await plan(...given));
  symlinkSync(outside, join(folder, 'programs/WKS.DIR/OUT.WPD'));
  await expect(read('@@MMCARC.001\0\0', 'TOOLS.ARC')).rejects.toThrow('TOOLS.ARC is a binary');
  await expect(read(JOB.replace('R4=44', 'R4=44\nG0 X1'))).rejects.toThrow('JOB.ARC, line 9');
  await expect(read(`${JOB}%_N_OLD_MPF\nM2`)).rejects.toThrow('twice');
  await expect(read(JOB.replace('_N_CAP_WPD', '_N_OUT_WPD'))).rejects.toThrow('line 5');
  await ask('deletePassword');
  await ask('turnKey', { position: 3 });
  await expect(read(JOB.replace('R4=44', '$MA_MAX_AX_VELO[AX1]=5'))).rejects.toThrow(/service/i);
  expect(stateOf(folder)).toEqual(BEFORE);
  expect(readdirSync(outside)).toEqual([]);
});

test('a disk that fills at any write gets none of the import', async () => {
  const folder = scratch(OLD);
  const { host, plan, commit } = await openStation(folder);
  let refusals = 0;
  for (let room = 0; ; room++) {
    const planned = await plan(JOB);
    let writes = 0;
    disk.before = (name, path) => {
      // The trash's index is no part of the import.
      if (path.includes('trash.json')) return;
      if (name === 'writeDurably' && writes++ === room)
        throw Object.assign(new Error('full'), { code: 'ENOSPC' });
    };
    const error = await commit(planned).then(() => undefined, String);
    if (!error) break;
    refusals++;
    expect(error).toContain('Nothing was read in');
    expect(stateOf(folder)).toEqual(BEFORE);
    expect(host.record.data.rParameters).toEqual({});
  }
  expect(refusals).toBeGreaterThanOrEqual(5);
  expect(stateOf(folder)).toEqual(AFTER);
});

test('a power cut at any step of an import leaves all of it or none', async () => {
  const folder = scratch(OLD);
  const { plan, commit } = await openStation(folder);
  const planned = await plan(JOB);
  const moments = [];
  disk.before = () => {
    moments.push(scratch());
    cpSync(folder, moments.at(-1), {
      recursive: true,
      filter: (path) => !path.includes('.in-use'),
    });
  };
  await commit(planned);
  disk.before = undefined;
  const [lastUnfinished] = moments.splice(-2, 1);
  expect(stateOf(lastUnfinished)).toEqual(AFTER);
  const { host } = await openStation(lastUnfinished);
  expect(host.status.alarms.map(({ number }) => number)).toEqual([190095]);
  expect(stateOf(lastUnfinished)).toEqual(BEFORE);

  const states = moments.map((moment) => {
    const programs = { pathOf: (file) => join(moment, 'programs', file) };
    new ImportJournal({ folder: moment, programs, data: new DataStore(moment) }).takeBack();
    return stateOf(moment);
  });
  expect(states.length).toBeGreaterThan(8);
  expect(states).toEqual([...Array(states.length - 1).fill(BEFORE), AFTER]);
});

test('softkey archive carries a station to another, and overwrites only when allowed', async () => {
  const work = scratch({
    'a/station.json': '{"format":1,"machine":"lathe"}',
    'a/programs/DEF.DIR/UGUD.DEF': 'DEF NCK REAL JAW=3',
    'a/programs/MPF.DIR/my shaft.nc': '%\n; Ø 20\nM30\n',
    'SET.INI': 'JAW=8 R4=44',
  });
  function archive(station, ...args) {
    const env = { ...process.env, SOFTKEY_HOME: join(work, station) };
    return spawnSync(process.execPath, [CLI, 'archive', ...args], {
      cwd: work,
      env,
      encoding: 'utf8',
    });
  }
  expect(archive('a', 'import', 'SET.INI')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('JAW=3'),
  });
  expect(archive('a', 'import', 'SET.INI', '--overwrite').status).toBe(0);
  expect(archive('a', 'export', 'ALL.ARC').status).toBe(0);
  expect(archive('b', 'import', 'ALL.ARC').status).toBe(0);
  const shaft = join(work, 'b/programs/MPF.DIR/my shaft.nc');
  expect(readFileSync(shaft, 'utf8')).toBe('%\n; Ø 20\nM30\n');
  writeFileSync(shaft, '%\r\n; Ø 20\r\nM30');
  expect(archive('b', 'import', 'ALL.ARC').stdout).toContain('Files written: 0');

  const { host } = await openStation(join(work, 'b'));
  expect(host.status.preset).toBe('lathe');
  expect(host.record.data.rParameters).toEqual({ 4: 44 });
  expect(host.record.data.userData.JAW.values).toEqual({ 0: 8 });
  expect(archive('b', 'export', 'B.ARC').status).toBe(2);
  expect(existsSync(join(work, 'B.ARC'))).toBe(false);
});

test('a binary STL file can be imported, and an archive takes it to another station', async () => {
  const first = await openStation(scratch());
  const importing = (bytes) =>
    first.ask('importProgram', {
      folder: 'CMA.DIR',
      name: 'VICE.STL',
      base64: bytes.toString('base64'),
      replaces: false,
    });
  const whole = binaryStl(cubeTriangles(12.5));
  await expect(importing(whole.subarray(0, 300))).rejects.toThrow('VICE.STL');
  await importing(whole);
  const model = withPost({ TYPE: 'FILE', FILENAME: 'VICE.STL', OFF: [100, 0, 0] });
  await first.commit(await first.plan(model, 'MODEL.INI'));
  const { text } = await exportTape(first.host, { files: ['CMA.DIR'], sections: ['machineModel'] });
  expect((await first.plan(text)).files.map(({ effect }) => effect)).toEqual(['same']);

  const second = await openStation(scratch());
  await second.commit(await second.plan(text));
  const { nearest } = await second.ask('viewMachineModel', { knownEdition: -1 });
  expect(nearest.mm).toBeCloseTo(77.5, 3);
});
