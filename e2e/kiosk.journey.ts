import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { isElectron } from './support/launch';
import { expect, test } from './support/station';

/** Every address, name and socket that Chromium's network service has dealt with. */
function contactsIn(netLog) {
  const { events } = JSON.parse(readFileSync(netLog, 'utf8'));
  const named = events.flatMap(({ params = {} }) => [params.url, params.host, params.address]);
  return [
    ...new Set(named.filter(Boolean).map((one) => one.replace(/^\w+:\/\/|(:\d+)?\/?$/g, ''))),
  ];
}

test('a kiosk stays shut and offline, uses the drives, and lets service out', async ({
  station,
}) => {
  test.skip(!isElectron(), 'A browser is no kiosk.');
  const [netLog, stick] = [join(station.folder, 'net.json'), join(station.folder, 'stick')];
  mkdirSync(stick);
  writeFileSync(join(stick, 'FROM_STICK.MPF'), 'M30\n');
  const { app, page } = await station.start('--kiosk', `--log-net-log=${netLog}`);
  const running = app.process();
  const ended = once(running, 'exit');
  // A kiosk refuses to quit, but ends on a signal.
  station.close = () => running.kill() && ended;
  const ask = (request) => page.evaluate((one) => window.softkeyStation.request(one), request);
  const screen = page.locator('.screen');

  await app.evaluate(({ app, BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    window.webContents.openDevTools();
    window.close();
    app.quit();
  });
  await expect(screen).toContainText('Access level 2 is needed');
  expect(
    await app.evaluate(({ BrowserWindow, screen }) => {
      const [window] = BrowserWindow.getAllWindows();
      const gap = screen.getPrimaryDisplay().bounds.width - window.getBounds().width;
      return [gap <= 1, window.webContents.isDevToolsOpened()];
    }),
  ).toEqual([true, false]);
  expect((await ask({ kind: 'leaveKiosk' })).refusal.id).toBe('needsServicePassword');

  // The second session is not the window's. Its request shows that the log would tell of one.
  let hits = 0;
  const server = createServer((_, response) => response.end(String(++hits))).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const own = `127.0.0.1:${server.address().port}`;
  const failures = await app.evaluate(({ session }, host) => {
    const attempt = (one, path) => one.fetch(`http://${host}/${path}`).catch(String);
    const sessions = [session.defaultSession, session.fromPartition('other')];
    return Promise.all([attempt(sessions[0], 'window'), attempt(sessions[1], '')]);
  }, own);
  expect(failures.join()).toMatch(/BLOCKED_BY_CLIENT.*NAME_NOT_RESOLVED/);

  await ask({ kind: 'setPassword', password: 'SPANNER' });
  await ask({ kind: 'setUpDrive', name: 'usb', folder: stick });
  await station.goTo('Program manager');
  await station.softkey('Import');
  await page.getByRole('dialog').getByText('FROM_STICK.MPF').click();
  await station.softkey('OK');
  await expect(() => expect(station.stored('FROM_STICK.MPF')).toBe('M30\n')).toPass();
  await expect(page.getByRole('row', { selected: true })).toContainText('FROM_STICK');
  await station.softkey('Print');
  await expect(page.getByRole('dialog')).toContainText('USB');
  await station.softkey('OK');
  await expect(screen).toContainText('Saved as');
  await station.goTo('Setup');
  await station.softkey('Backup');
  await station.softkey('Create backup');
  await expect(page.getByRole('dialog')).toContainText('USB');
  await station.softkey('OK');
  await expect(screen).toContainText('Saved as');
  expect(readdirSync(stick).join()).toMatch(/print\.pdf,.*\.zip/);

  await station.softkey('Password');
  await station.softkey('Leave kiosk');
  await page.keyboard.press('Shift+F8').catch(() => undefined);
  expect(await ended).toEqual([0, null]);
  expect([hits, contactsIn(netLog).filter((one) => !/~notfound/i.test(one))]).toEqual([
    0,
    ['127.0.0.1'],
  ]);
});
