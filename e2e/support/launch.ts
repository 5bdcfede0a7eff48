import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { _electron, chromium } from '@playwright/test';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const isElectron = () => process.env.SOFTKEY_ELECTRON !== undefined;

async function launchElectron(env, args) {
  const { executable, switches } = JSON.parse(process.env.SOFTKEY_ELECTRON);
  const app = await _electron.launch({
    executablePath: executable,
    args: [...switches, ROOT, ...args],
    env,
  });
  return { app, page: await app.firstWindow(), close: () => app.close() };
}

/** The npm package brings the browser, and the libraries that a bare system lacks. */
async function launchChromium() {
  const { default: bundled } = await import('@sparticuz/chromium');
  const folder = join(ROOT, 'node_modules/@sparticuz/chromium');
  const { inflate } = await import(pathToFileURL(join(folder, 'build/esm/lambdafs.js')).href);
  const libraries = await inflate(join(folder, 'bin/al2023.tar.br'));
  return chromium.launch({
    executablePath: await bundled.executablePath(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-gpu'],
    env: { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') },
  });
}

async function launchServed(env, args) {
  const browser = await launchChromium();
  const server = spawn(process.execPath, [join(ROOT, 'dist/node/cli.cjs'), 'serve', ...args], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [announcement] = await once(createInterface(server.stdout), 'line');
  const page = await browser.newPage({ viewport: { width: 1280, height: 768 } });
  await page.goto(/http:\S+/.exec(announcement)[0]);
  async function close() {
    // Leaving the page lets it finish, as closing a tab does; ending the browser would not.
    await page.goto('about:blank');
    await browser.close();
    server.kill('SIGTERM');
    await once(server, 'exit');
  }
  return { page, close };
}

export function environmentFor(home) {
  return {
    ...process.env,
    SOFTKEY_HOME: join(home, 'station'),
    XDG_CONFIG_HOME: join(home, 'config'),
  };
}

export function launch(home, args) {
  const env = environmentFor(home);
  return isElectron() ? launchElectron(env, args) : launchServed(env, args);
}
