import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import WebSocket from 'ws';
import { median } from '../support/benchmarks.js';
import { environmentFor, ROOT } from '../support/launch';
import { familyCpuMs } from './processes';
import { demand } from './requests';

const ROUNDS = 3;
const RETRY_MS = 20;
const PREFERENCES = 'station/preferences.json';
const GIVE_UP_MS = 20_000;
const MENU_SELECT = { type: 'rawKeyDown', key: 'F10', code: 'F10', windowsVirtualKeyCode: 121 };

const EMPTY_PAGE = `<body onkeydown="document.body.className = 'veil'"><p data-softkey>Key`;
const EMPTY_APP = `const { app, BrowserWindow, Menu } = require('electron');
Menu.setApplicationMenu(null);
app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 768 }).loadFile('page.html'));`;

/** It runs in the page, and ends after the first frame that has the element and its fonts. */
async function painted(selector) {
  while (!document.querySelector(selector)) await new Promise((go) => setTimeout(go, 5));
  await new Promise(requestAnimationFrame);
  await document.fonts.ready;
  await new Promise((go) => setTimeout(go));
  return true;
}

async function soon(attempt) {
  for (const endMs = Date.now() + GIVE_UP_MS; Date.now() < endMs; await pause(RETRY_MS)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error('The window has not come up.');
}

async function pageAddressOf(child) {
  let announced = '';
  child.stderr.on('data', (text) => (announced += text));
  const host = await soon(() => /ws:\/\/(\S+?)\//.exec(announced)?.[1]);
  return soon(async () => {
    const targets = await (await fetch(`http://${host}/json/list`)).json();
    return targets.find(({ type, url }) => type === 'page' && url)?.webSocketDebuggerUrl;
  });
}

/** By the bare DevTools protocol, since Playwright's launcher holds the start up. */
async function untilAnswering(child) {
  const socket = new WebSocket(await pageAddressOf(child));
  await once(socket, 'open');
  async function send(method, params) {
    socket.send(JSON.stringify({ id: 1, method, params }));
    return JSON.parse((await once(socket, 'message'))[0]).result;
  }
  async function shows(selector) {
    const expression = `(${painted})('${selector}')`;
    return (await send('Runtime.evaluate', { expression, awaitPromise: true }))?.result.value;
  }
  await soon(() => shows('[data-softkey]'));
  await send('Input.dispatchKeyEvent', MENU_SELECT);
  await soon(() => shows('.veil'));
  socket.close();
}

async function timeStart(appFolder, home) {
  const { executable, switches } = JSON.parse(process.env.SOFTKEY_ELECTRON);
  const startMs = performance.now();
  const child = spawn(executable, [...switches, '--remote-debugging-port=0', appFolder], {
    env: environmentFor(home),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(child, 'exit');
  try {
    await untilAnswering(child);
    return { wallMs: performance.now() - startMs, cpuMs: familyCpuMs(child.pid) };
  } finally {
    child.kill('SIGTERM');
    await ended;
  }
}

function writeEmptyApp(folder) {
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'package.json'),
    '{ "name": "empty", "version": "1.0.0", "main": "index.js" }',
  );
  writeFileSync(join(folder, 'index.js'), EMPTY_APP);
  writeFileSync(join(folder, 'page.html'), EMPTY_PAGE);
  return folder;
}

async function chinesePreferences(station) {
  await station.start();
  await demand(station, 'changePreferences', { changes: { language: 'zh' } });
  await station.stop();
  return join(station.folder, PREFERENCES);
}

async function timeRound(emptyApp, preferences, folder) {
  const [english, chinese] = [join(folder, 'en'), join(folder, 'zh')];
  cpSync(preferences, join(chinese, PREFERENCES));
  return {
    'An empty Electron window': await timeStart(emptyApp, emptyApp),
    'First start, English': await timeStart(ROOT, english),
    'Later start, English': await timeStart(ROOT, english),
    'First start, Chinese': await timeStart(ROOT, chinese),
    'Later start, Chinese': await timeStart(ROOT, chinese),
  };
}

/** From spawning Electron to the frame that answers MENU SELECT. */
export async function measureStarts(station) {
  const { folder } = station;
  const preferences = await chinesePreferences(station);
  const emptyApp = writeEmptyApp(join(folder, 'empty'));
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push(await timeRound(emptyApp, preferences, join(folder, `round-${round}`)));
  const names = Object.keys(rounds[0]);
  return names.map((name) => ({
    name,
    seconds: (median(rounds.map((round) => round[name].wallMs)) / 1000).toFixed(2),
    'times the first': median(
      rounds.map((round) => round[name].wallMs / round[names[0]].wallMs),
    ).toFixed(1),
    'processor seconds': (median(rounds.map((round) => round[name].cpuMs)) / 1000).toFixed(2),
  }));
}
