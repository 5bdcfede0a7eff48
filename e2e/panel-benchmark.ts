// The panel PC's part of `npm run benchmark`. It reports readings beside their targets, and asserts none.
import { loadavg } from 'node:os';
import { measureIdling } from './panel/idling';
import { measureShift } from './panel/shifts';
import { measureSoftkeys } from './panel/softkeys';
import { measureStarts } from './panel/starts';
import { isElectron } from './support/launch';
import { test } from './support/station';

const FIGURES = {
  'start: usable within 2 s': measureStarts,
  'softkeys: an answer within 50 ms while a program runs': measureSoftkeys,
  'idling: under 3 % of a core': measureIdling,
  'memory: flat in an endless loop': (station) => measureShift(station, { isEndless: true }),
  'memory: flat when started again and again': (station) => measureShift(station, {}),
  'memory: flat with a clamped blank': (station) => measureShift(station, { isClamped: true }),
};

test.skip(
  () => !isElectron() || process.platform !== 'linux',
  "It reads Electron's processes from /proc.",
);

for (const [target, measure] of Object.entries(FIGURES)) {
  test(target, async ({ station }) => {
    test.setTimeout(0);
    const rows = await measure(station);
    console.log(`Target for ${target}. The machine's load was ${loadavg()[0].toFixed(1)}.`);
    console.table(rows);
  });
}
