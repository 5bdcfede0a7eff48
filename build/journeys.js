// Runs the Playwright journeys, on a virtual display where Linux has no real one.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

const FIRST_DISPLAY = 100;
const DISPLAYS_APART = 100;

const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
const given = process.argv.slice(2);
const lacksDisplay =
  process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
const isHeadless = process.env.SOFTKEY_JOURNEYS === 'chromium';
const hasXvfb = lacksDisplay && !isHeadless && !spawnSync('xvfb-run', ['--help']).error;

/**
 * @param {string[]} flags
 * @param {number} index
 * @returns {Promise<number>}
 */
async function runJourneys(flags, index) {
  const journeys = [process.execPath, playwright, 'test', '--config', 'e2e', ...flags];
  const virtualDisplay = [
    'xvfb-run',
    `--server-num=${FIRST_DISPLAY + index * DISPLAYS_APART}`,
    '--auto-servernum',
    '--server-args=-screen 0 1920x1200x24',
  ];
  const [command = '', ...args] = hasXvfb ? [...virtualDisplay, ...journeys] : journeys;
  const [status] = await once(spawn(command, args, { stdio: 'inherit' }), 'exit');
  return status ?? 1;
}

// Two windows on one display would share focus and clipboard, so each half gets its own.
const halves = [1, 2].map((half) => [`--shard=${half}/2`, `--output=test-results/${half}`]);
const chosen = given.length > 0 ? given : ['--grep-invert=@long'];
const runs =
  (hasXvfb || isHeadless) && (given.length === 0 || given.includes('@long'))
    ? halves.map((half) => [...half, ...chosen])
    : [chosen];
process.exitCode = Math.max(...(await Promise.all(runs.map(runJourneys))));
