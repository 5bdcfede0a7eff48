import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launch } from './launch';

/** The station as an operator handles it. */
class Station {
  folder = mkdtempSync(join(tmpdir(), 'softkey-journey-'));
  errors = [];

  async start(...args) {
    Object.assign(this, await launch(this.folder, args));
    this.page.setDefaultTimeout(20_000);
    this.page.on('pageerror', (error) => this.errors.push(error.message));
    this.page.on('console', (entry) => entry.type() === 'error' && this.errors.push(entry.text()));
    await expect(this.shown('channel-state')).toBeVisible();
    return this;
  }

  async stop() {
    await this.close?.();
    this.close = undefined;
  }

  async restart() {
    await this.stop();
    await this.start();
  }

  shown(id) {
    return this.page.getByTestId(id);
  }

  get runningBlock() {
    return this.shown('blocks').locator('[aria-current=true]');
  }

  field(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  async enter(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  softkey(label) {
    return this.page.locator('[data-softkey]').getByText(label, { exact: true }).click();
  }

  panelKey(name) {
    return this.page.getByRole('complementary').getByRole('button', { name, exact: true });
  }

  async press(name, times = 1) {
    for (let count = 0; count < times; count++) await this.panelKey(name).click({ delay: 30 });
  }

  async goTo(area) {
    await this.press('MENU SELECT');
    await this.softkey(area);
    await expect(this.shown('area')).toHaveText(area);
  }

  async fullTimeLapse() {
    await expect(async () => {
      await this.press('Time lapse faster');
      await expect(this.page.getByRole('complementary')).toContainText('×1000', { timeout: 100 });
    }).toPass({ intervals: [0] });
  }

  async write(name, text) {
    await this.goTo('Program manager');
    await this.page.getByText('Part programs').click();
    await this.softkey('New');
    await this.field('Name').fill(name);
    await this.softkey('OK');
    await this.page.locator('.monaco-editor .view-lines').click();
    await this.page.keyboard.type(text);
  }

  pathOf(name) {
    return join(this.folder, 'station/programs/MPF.DIR', name);
  }

  /** A part program's text, as it is on the disk. */
  stored(name) {
    return readFileSync(this.pathOf(name), 'utf8');
  }

  store(name, text) {
    writeFileSync(this.pathOf(name), text);
  }

  /** Puts a part program on the disk, and opens it in the editor. */
  async open(name, text) {
    this.store(name, text);
    await this.goTo('Program manager');
    await this.page.getByText(name.replace(/\..*/, ''), { exact: true }).dblclick();
    await expect(this.page.getByRole('region', { name: `NC/MPF/${name}` })).toBeVisible();
    await expect(this.page.locator('.monaco-editor.focused')).toBeVisible();
  }

  /** From the editor. */
  async runToEnd() {
    await this.softkey('Execute');
    await expect(this.shown('area')).toHaveText('Machine');
    await this.fullTimeLapse();
    await expect(async () => {
      // CYCLE87 and CYCLE88 stop for the operator.
      const shown = await this.page
        .locator('.screen')
        .evaluate((screen) =>
          [...screen.querySelectorAll('[data-testid=channel-state], [data-testid=stop-reason]')]
            .map((part) => part.textContent)
            .join(),
        );
      if (!/^\s*active|to its end/i.test(shown)) await this.press('CYCLE START');
      await expect(this.shown('stop-reason')).toHaveText('Program has run to its end', {
        timeout: 2000,
      });
    }).toPass({ timeout: 90_000, intervals: [0] });
  }

  async import(files) {
    await this.goTo('Program manager');
    const chooser = this.page.waitForEvent('filechooser');
    await this.softkey('Import');
    await (await chooser).setFiles(files);
  }

  async changeMachine(preset) {
    await this.goTo('Setup');
    await this.page.getByText(preset, { exact: true }).click();
    await this.softkey('Activate');
    await expect(this.shown('area')).toHaveText('Machine');
  }

  async expectPosition(position) {
    for (const [axis, value] of Object.entries(position)) {
      await expect(this.shown(`position-${axis}`)).toHaveText(value.toFixed(3));
    }
  }

  /** How many pixels of the path's drawing are green, the colour of feed moves. */
  cutPixels() {
    return this.shown('path').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let i = 0; i < data.length; i += 4)
        if (data[i + 1] > data[i] + 50 && data[i + 1] > data[i + 2] + 40) count++;
      return count;
    });
  }

  /** How many events the station sends to the window in that time. */
  eventsWithin(durationMs) {
    return this.page.evaluate(async (ms) => {
      const stores = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s;
      let count = 0;
      const stop = stores.get('station').onEvent(() => count++);
      await new Promise((resolve) => setTimeout(resolve, ms));
      stop();
      return count;
    }, durationMs);
  }

  async resize(width, height) {
    if (!this.app) return this.page.setViewportSize({ width, height });
    await this.app.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
      [width, height],
    );
    await this.page.waitForFunction((wanted) => innerWidth === wanted, width);
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern.
  station: async ({}, use, info) => {
    const station = new Station();
    await use(station);
    if (info.status !== info.expectedStatus && !station.page?.isClosed())
      await station.page?.screenshot({ path: info.outputPath('failed.png') });
    await station.stop();
    rmSync(station.folder, { recursive: true, force: true, maxRetries: 3 });
    expect(station.errors).toEqual([]);
  },
});

export { expect };
