import { setTimeout as pause } from 'node:timers/promises';
import { median, percentile, writeBallNoseJob } from '../support/benchmarks.js';
import { demand, showRecording, statusOf } from './requests';

const ROUNDS = 3;
const TARGET_MS = 50;
/** No multiple of a frame or of the kernel's tick, so that the presses fall on all their phases. */
const PAUSE_MS = 57;

const selected = (label) => `[data-label=${label}].selected`;
const MENU = ['F10', '.veil'];

/** Each press is a softkey's label or a PC key, and what the screen has once it has answered. */
const TOUR = [
  ['gFunctions', selected('gFunctions')],
  ['times', selected('times')],
  ['programControl', selected('programControl')],
  ['back', '[data-testid=path]'],
  ['recording', '[data-testid=stock]'],
  ['back', '[data-label=gFunctions]'],
  MENU,
  ['parameter', selected('toolList')],
  ['toolWear', selected('toolWear')],
  ['toolList', selected('toolList')],
  MENU,
  ['manager', '[data-testid=manager-footer]'],
  MENU,
  ['diagnostics', selected('alarms')],
  MENU,
  ['machine', '[data-testid=path]'],
];

const VIEWS = [
  ['topView', selected('topView')],
  ['spaceView', selected('spaceView')],
  ['viewDetails', '[data-label=zoomIn]'],
  ['back', '[data-label=viewDetails]'],
];

const SAMPLE = 'WKS.DIR/COVER_PLATE.WPD/COVER_PLATE.MPF';
const SURFACE = 'MPF.DIR/SURFACE.MPF';
const CASES = [
  { name: 'COVER_PLATE', file: SAMPLE, timeLapse: 1 },
  { name: '1 million blocks', file: SURFACE, timeLapse: 1 },
  { name: '1 million, time lapse 100', file: SURFACE, timeLapse: 100 },
  { name: 'Recording, time lapse 10', file: SURFACE, timeLapse: 10, isRecording: true },
];

/** It runs in the page. The time begins when the browser got the input, and ends after the frame. */
function awaitAnswer(eventName, selector) {
  window.answerMs = new Promise((resolve) => {
    async function time({ timeStamp }) {
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(selector) && performance.now() - timeStamp < 10_000);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - timeStamp);
      port2.postMessage(undefined);
    }
    addEventListener(eventName, time, { capture: true, once: true });
  });
}

function middleOf(label) {
  const key = document.querySelector(`[data-label=${label}]`);
  const { x, y, width, height } = key.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

async function timePress({ page }, [key, selector]) {
  const isSoftkey = key !== MENU[0];
  await pause(PAUSE_MS);
  await page.evaluate(`(${awaitAnswer})('${isSoftkey ? 'pointerup' : 'keydown'}', '${selector}')`);
  if (isSoftkey) await page.mouse.click(...(await page.evaluate(middleOf, key)), { delay: 20 });
  else await page.keyboard.press(key);
  return { key, delayMs: await page.evaluate(() => window.answerMs) };
}

async function keepRunning(station) {
  if ((await statusOf(station)).channel !== 'active') await demand(station, 'cycleStart');
}

async function measure(station, { name, file, timeLapse, isRecording }) {
  await demand(station, 'selectProgram', { file });
  await demand(station, 'setControls', { controls: { timeLapse } });
  if (isRecording) await showRecording(station);
  const tour = isRecording ? [...VIEWS, ...VIEWS, ...VIEWS, ...VIEWS] : TOUR;
  const presses = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const press of tour) {
      await keepRunning(station);
      presses.push(await timePress(station, press));
    }
  }
  do await demand(station, 'reset');
  while ((await statusOf(station)).channel !== 'reset');
  const delaysMs = presses.map(({ delayMs }) => delayMs);
  const slowest = presses.find(({ delayMs }) => delayMs === Math.max(...delaysMs));
  return {
    name,
    'median ms': Math.round(median(delaysMs)),
    '95 % ms': Math.round(percentile(delaysMs, 0.95)),
    'slowest ms': `${Math.round(slowest.delayMs)} (${slowest.key})`,
    [`over ${TARGET_MS} ms`]: `${delaysMs.filter((ms) => ms > TARGET_MS).length} of ${presses.length}`,
  };
}

/** The first case includes each screen's first opening. */
export async function measureSoftkeys(station) {
  await station.start();
  writeBallNoseJob(station.pathOf('SURFACE.MPF'), 1e6);
  const rows = [];
  for (const chosen of CASES) rows.push(await measure(station, chosen));
  return rows;
}
