import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { afterEach, describe, expect, test, vi } from 'vitest';
import configuration from '../../build/electron-builder';
import { profileFolder, stationFolder } from '../station/station-folder';
import { scratch } from '../testing/scratch';
import { commandArguments, startArguments } from './start-arguments';

const place = vi.hoisted(() => ({ folder: '' }));
vi.mock('../package-folder', () => ({
  NODE_FOLDER: '/opt/app/dist/node',
  get PACKAGE_FOLDER() {
    return place.folder;
  },
}));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

describe("electron-builder's configuration", () => {
  const check = (config) => validateConfiguration(config, { isEnabled: false });

  test('fits its schema, which refuses a misspelt option', async () => {
    await check(configuration());
    await expect(check({ ...configuration(), nsis: { oneclick: false } })).rejects.toThrow();
  });

  test('names files that exist, and an icon that is large enough for macOS', () => {
    const { icon, win, linux, mac } = configuration();
    for (const { extraResources } of [win, linux, mac])
      expect(existsSync(extraResources[0].from)).toBe(true);
    const PNG_WIDTH_AT = 16;
    expect(readFileSync(icon).readUInt32BE(PNG_WIDTH_AT)).toBeGreaterThanOrEqual(512);
  });

  test("takes a deb's homepage and maintainer from whoever builds it", () => {
    vi.stubEnv('GITHUB_SERVER_URL', 'https://example.org');
    vi.stubEnv('GITHUB_REPOSITORY', 'school/softkey');
    vi.stubEnv('DEBFULLNAME', 'School');
    vi.stubEnv('DEBEMAIL', 'cnc@example.org');
    expect(configuration()).toMatchObject({
      extraMetadata: { homepage: 'https://example.org/school/softkey' },
      linux: { maintainer: 'School <cnc@example.org>' },
    });
  });
});

describe('the portable station', () => {
  /** Pretends to be a package with this executable and app folder. */
  function install(executable, app, { platform = 'linux', env = {}, args = [] } = {}) {
    place.folder = app;
    vi.stubGlobal('process', { ...process, execPath: executable, platform, env, argv: args });
  }
  const unpacked = (folder, options) =>
    install(join(folder, 'softkey'), join(folder, 'resources/app'), options);

  test('is made by --portable, and found again without it', () => {
    const [folder, env] = [scratch(), { XDG_CONFIG_HOME: scratch() }];
    unpacked(folder, { env });
    expect(stationFolder()).toBe(join(env.XDG_CONFIG_HOME, 'Softkey/station'));
    expect(profileFolder()).toBeUndefined();
    for (const args of [['--portable'], []]) {
      unpacked(folder, { env, args });
      expect(stationFolder()).toBe(join(folder, 'station'));
      expect(profileFolder()).toBe(join(folder, 'station-profile'));
    }
  });

  test('lies beside the Windows executable, the AppImage and the macOS bundle', () => {
    const [stick, mount] = [scratch(), scratch()];
    unpacked(mount, { env: { PORTABLE_EXECUTABLE_DIR: stick } });
    expect(stationFolder()).toBe(join(stick, 'station'));
    unpacked(mount, { env: { APPIMAGE: join(stick, 'Softkey.AppImage'), APPDIR: mount } });
    expect(stationFolder()).toBe(join(stick, 'station'));
    const contents = join(stick, 'Softkey.app/Contents');
    install(join(contents, 'MacOS/Softkey'), join(contents, 'Resources/app'), {
      platform: 'darwin',
    });
    expect(stationFolder()).toBe(join(stick, 'station'));
  });

  test('gives way to SOFTKEY_HOME', () => {
    const [folder, home] = [scratch(), scratch()];
    unpacked(folder, { env: { SOFTKEY_HOME: home }, args: ['--portable'] });
    expect(stationFolder()).toBe(home);
    expect(existsSync(join(folder, 'station'))).toBe(false);
  });

  test('is refused where it cannot be written', () => {
    const folder = scratch();
    // Root writes despite any rights, but not into a file.
    writeFileSync(join(folder, 'station'), '');
    unpacked(folder);
    expect(stationFolder).toThrow('portableReadOnly');
  });
});

describe("the executable's arguments", () => {
  test('name a file by path or URL, among switches and folders', () => {
    const folder = join(scratch(), 'my parts');
    const file = join(folder, 'PIN.MPF');
    mkdirSync(folder);
    writeFileSync(file, 'M30');
    expect(startArguments(['--no-sandbox', folder, '--machine', 'lathe', file])).toEqual({
      file,
      preset: 'lathe',
      isKiosk: false,
    });
    expect(startArguments(['--kiosk', '--machine=mill5', pathToFileURL(file).href])).toEqual({
      file,
      preset: 'mill5',
      isKiosk: true,
    });
  });

  test.each([
    ['--no-sandbox grade A B', 'grade A B'],
    ['--portable backup a.zip', '--portable backup a.zip'],
    ['--version', '--version'],
    ['open --kiosk', undefined],
    ['--machine lathe', undefined],
    ['pin.mpf', undefined],
  ])('%s gives the command %s', (given, command) => {
    expect(commandArguments(given.split(' '))?.join(' ')).toBe(command);
  });
});
