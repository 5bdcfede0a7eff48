// Times the three stop keys while a heavy program runs. docs/figures.md has the method.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startServer } from '../electron/testing/station-client.js';
import { median, writeBallNoseJob } from './support/benchmarks.js';

const PRESSES = 10;
const LIMIT_MS = 50;
const SHORTEST_RUN_MS = 200;
/** A step that is no multiple of the kernel's tick, so that the presses fall on all its phases. */
const RUN_STEP_MS = 67;

const KEYS = {
  'emergency stop': { kind: 'emergencyStop', isPressed: true },
  'feed hold': { kind: 'cycleStop' },
  reset: { kind: 'reset' },
};

function writeCases(folder) {
  const cam = readFileSync(writeBallNoseJob(join(folder, 'CAM.MPF'), 1e6), 'utf8');
  writeFileSync(join(folder, 'SOFT.MPF'), cam.replace('G64', 'G642 SOFT'));
  const sums = 'FOR R2=1 TO 20000\nR1=R1+SIN(R2)\nENDFOR';
  writeFileSync(join(folder, 'SUMS.MPF'), `LOOP\nG1 X=-20-R1/1000 F500\n${sums}\nX-10\nENDLOOP\n`);
  return [
    { name: '1 million blocks', file: 'CAM.MPF', timeLapse: 1 },
    { name: 'G642 SOFT, time lapse 100', file: 'SOFT.MPF', timeLapse: 100 },
    { name: 'a loop that changes R', file: 'SUMS.MPF', timeLapse: 1 },
  ];
}

async function statusOf(station) {
  return (await station.demand('connect')).status;
}

async function comeToReset(station) {
  await station.demand('emergencyStop', { isPressed: false });
  do await station.demand('reset');
  while ((await statusOf(station)).channel !== 'reset' && (await pause(20, true)));
}

/** The kernel answers after it has begun to brake, so the answer's time is an upper bound. */
async function timePress(station, { kind, ...fields }, runMs) {
  await station.demand('cycleStart');
  await pause(runMs);
  const before = await statusOf(station);
  if (before.channel !== 'active') throw new Error(`not running: ${JSON.stringify(before.alarms)}`);
  const pressedMs = performance.now();
  await station.demand(kind, fields);
  const delayMs = performance.now() - pressedMs;
  for (let waits = 0; (await statusOf(station)).channel === 'active'; waits++) {
    if (waits > 500) throw new Error(`${kind} has not stopped the program`);
    await pause(10);
  }
  await comeToReset(station);
  station.events.length = 0;
  return delayMs;
}

export async function timeStops(home) {
  const programs = join(home, 'programs/MPF.DIR');
  mkdirSync(programs, { recursive: true });
  const cases = writeCases(programs);
  const station = await startServer(home);
  const rows = [];
  try {
    for (const { name, file, timeLapse } of cases) {
      await station.demand('selectProgram', { file: `MPF.DIR/${file}` });
      await station.demand('setControls', { controls: { timeLapse } });
      for (const [key, request] of Object.entries(KEYS)) {
        const delaysMs = [];
        for (let press = 0; press < PRESSES; press++)
          delaysMs.push(await timePress(station, request, SHORTEST_RUN_MS + press * RUN_STEP_MS));
        rows.push({
          name,
          key,
          'median ms': median(delaysMs).toFixed(1),
          'slowest ms': Math.max(...delaysMs).toFixed(1),
          [`over ${LIMIT_MS} ms`]: delaysMs.filter((delayMs) => delayMs > LIMIT_MS).length,
        });
      }
    }
  } finally {
    await station.stop();
  }
  console.table(rows);
}
