import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MEMORY_SWITCHES, readMemory } from './memory';
import { demand, showRecording } from './requests';

const HOURS = 8;
const SECONDS_IN_AN_HOUR = 3600;
const SAMPLE = 'WKS.DIR/COVER_PLATE.WPD/COVER_PLATE.MPF';

/** It runs in the page: starts the program whenever it has ended, and adds up the machine's own time. */
function operate() {
  const station = window.softkeyStation;
  const shift = (window.shift = { endedS: 0, runningS: 0, starts: 0, trouble: undefined });
  let isStarting = false;
  async function start() {
    isStarting = true;
    shift.starts++;
    shift.trouble ??= (await station.request({ kind: 'cycleStart' })).refusal;
    isStarting = false;
  }
  station.onEvent(({ kind, status }) => {
    if (kind !== 'status' || isStarting) return;
    if (status.channel === 'interrupted') shift.trouble = [status.stopReason, status.alarms];
    shift.runningS = status.hasFinished ? 0 : status.elapsedS;
    if (!status.hasFinished) return;
    shift.endedS += status.elapsedS;
    void start();
  });
  return start();
}

async function untilMachineTime({ page }, wantedS) {
  await page.waitForFunction(
    (seconds) => window.shift.trouble || window.shift.endedS + window.shift.runningS >= seconds,
    wantedS,
    { polling: 100, timeout: 0 },
  );
  const { endedS, runningS, starts, trouble } = await page.evaluate(() => window.shift);
  if (trouble) throw new Error(`The machine has stopped: ${JSON.stringify(trouble)}`);
  return { hours: (endedS + runningS) / SECONDS_IN_AN_HOUR, starts };
}

function makeEndless(path) {
  const text = readFileSync(path, 'utf8');
  writeFileSync(path, `AGAIN:\n${text.replace('M30', 'GOTOB AGAIN')}`);
}

/** The blank lies where the program expects it. */
async function clampSample(station) {
  const blank = await demand(station, 'suggestBlank');
  const { record } = await demand(station, 'connect');
  const { X: x = 0, Y: y = 0, Z: z = 0 } = record.data.workOffsets[1].coarse;
  await demand(station, 'clampBlank', { blank, place: { x, y, z, angleDeg: 0 } });
}

/** Memory in MiB after each hour of the machine's time. The path is shown, or a clamped blank's recording. */
export async function measureShift(station, { isEndless = false, isClamped = false }) {
  await station.start(...MEMORY_SWITCHES);
  if (isEndless) makeEndless(join(station.folder, 'station/programs', SAMPLE));
  await demand(station, 'selectProgram', { file: SAMPLE });
  await demand(station, 'setControls', { controls: { timeLapse: 1000 } });
  if (isClamped) {
    await clampSample(station);
    await showRecording(station);
  }
  await station.page.evaluate(operate);
  const readings = [];
  for (let hour = 1; hour <= HOURS; hour++) {
    const passed = await untilMachineTime(station, hour * SECONDS_IN_AN_HOUR);
    readings.push({ ...passed, ...(await readMemory(station)) });
  }
  return Object.keys(readings[0]).map((what) => ({
    what,
    ...Object.fromEntries(readings.map((one, i) => [`${i + 1} h`, Number(one[what].toFixed(1))])),
  }));
}
