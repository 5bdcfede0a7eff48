import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { ROOT } from './support/launch';
import { simulationOf } from './support/simulation';
import { expect, test } from './support/station';

/** The folder of an unpacked Linux package. */
const PACKAGE = process.env.SOFTKEY_PACKAGE;

/** Playwright's launcher needs hooks that a package lacks, so this attaches as to a browser. */
async function attach(running) {
  for await (const line of createInterface(running.stderr)) {
    const address = /^DevTools listening on (\S+)/.exec(line)?.[1];
    if (!address) continue;
    running.stderr.resume();
    const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts();
    return context.pages()[0] ?? context.waitForEvent('page');
  }
  throw new Error('The package has ended before it opened its window.');
}

test('the package runs away from the checkout, with its station beside it', async ({ station }) => {
  test.skip(!PACKAGE, 'SOFTKEY_PACKAGE names no package.');
  const stick = join(station.folder, 'memory stick');
  execFileSync('cp', ['-a', PACKAGE, stick]);
  const { PATH, DISPLAY, XAUTHORITY } = process.env;
  const home = join(station.folder, 'home');
  const options = { cwd: station.folder, env: { PATH, DISPLAY, XAUTHORITY, HOME: home } };
  const executable = join(stick, 'softkey');

  const flags = ['--no-sandbox', '--remote-debugging-port=0', '--portable'];
  const running = spawn(executable, flags, options);
  const ended = once(running, 'exit');
  station.close = () => running.kill() && ended;
  const page = (station.page = await attach(running));
  await expect(station.shown('selected-program')).toContainText('COVER_PLATE');
  await station.fullTimeLapse();
  await station.press('CYCLE START');
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
  await station.expectPosition({ X: 60, Y: 40, Z: 50 });
  const serial = await page.evaluate(() => window.softkeyStation.request({ kind: 'readSerial' }));
  expect(serial.value.isAvailable).toBe(true);

  // As a double click on a program does.
  writeFileSync(
    join(station.folder, 'SLOT.MPF'),
    'WORKPIECE(,,,"BOX",112,0,-9,,0,0,30,20)\nT="ENDMILL_10" M6\nG54 G0 X-9 Y10 Z9 S900 M3\nZ-2\nG1 X39 F500\nM30\n',
  );
  expect(spawnSync(executable, ['--no-sandbox', 'SLOT.MPF'], options).status).toBe(0);
  await expect(page.locator('.monaco-editor')).toContainText('X39');
  const simulation = simulationOf(station);
  await simulation.open();
  await expect(simulation.results).toContainText('No findings');
  expect(await simulation.cutShare()).toBeGreaterThan(0.02);

  running.kill();
  expect(await ended).toEqual([0, null]);
  expect(readdirSync(join(stick, 'station/programs/CUS.DIR'))).not.toEqual([]);
  expect(readdirSync(join(stick, 'station-profile'))).not.toEqual([]);
  expect(existsSync(join(home, '.config/Softkey'))).toBe(false);
  expect(readdirSync(join(stick, 'resources/app/resources/lessons'))).toEqual(
    readdirSync(join(ROOT, 'resources/lessons')),
  );
  for (const file of ['LICENSE', 'dist/node/LICENCES.md', 'dist/renderer/LICENCES.md'])
    expect(existsSync(join(stick, 'resources/app', file)), file).toBe(true);
  const licences = readFileSync(join(stick, 'resources/app/dist/renderer/LICENCES.md'), 'utf8');
  for (const font of ['ibm-plex-sans', 'ibm-plex-mono', 'noto-sans-sc', 'noto-sans-jp'])
    expect(licences).toContain(`/${font} - `);

  // The commands need no display, by the executable or by the script.
  const headless = { cwd: station.folder, env: { PATH, HOME: home }, encoding: 'utf8' };
  const simulate = ['--no-sandbox', 'simulate', 'SLOT.MPF', '--json'];
  const { removedVolume } = JSON.parse(execFileSync(executable, simulate, headless));
  expect(removedVolume / (30 * 10 * 2)).toBeCloseTo(1, 1);
  const script = join(stick, 'resources/bin/softkey');
  const pin = join(stick, 'station/programs/WKS.DIR/THREADED_PIN.WPD/THREADED_PIN.MPF');
  expect(execFileSync(script, ['post', pin, '--post', '840D_LATHE'], headless)).toContain('M30');
  mkdirSync(join(station.folder, 'class'));
  copyFileSync(join(station.folder, 'SLOT.MPF'), join(station.folder, 'class/ADA.MPF'));
  execFileSync(script, ['grade', 'SLOT.MPF', 'class'], headless);
  expect(readFileSync(join(station.folder, 'class/grades.csv'), 'utf8')).toMatch(/ADA.*100/);
  expect(spawnSync(executable, ['--no-sandbox', 'run', 'NONE.MPF'], headless).status).toBe(2);
});
