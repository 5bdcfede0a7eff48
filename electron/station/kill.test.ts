import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { scratch } from '../testing/scratch';
import { serve } from '../testing/served-station';

/** Its start takes most of a second, so the full hundred is for before a release. */
const STATION_KILLS = Number(process.env.SOFTKEY_KILLS ?? 5);
const PATIENCE = { timeout: 600_000 };
const SEED = 7;
/** Enough for one write of each kind. */
const MOST_STEPS = 60;
const POWER_CUT = ['-r', resolve('electron/testing/power-cut.cjs')];
const PROGRAM = 'MPF.DIR/COUNTED.MPF';

const programOf = (count) => `R1=${count}\n${'G1 X1 F100\n'.repeat(500)}M30\n`;

/** Each writes a count, and reads it from what a new start has found. */
const ENTRIES = {
  rParameter: {
    write: (value) => ({ kind: 'setRParameter', index: 5, value }),
    read: ({ record }) => record.data.rParameters[5],
  },
  workOffset: {
    write: (value) => ({ kind: 'setWorkOffset', index: 3, part: 'coarse', axis: 'X', value }),
    read: ({ record }) => record.data.workOffsets[3]?.coarse.X,
  },
  toolLength: {
    write: (length1Mm) => ({ kind: 'updateEdge', tool: 1, edge: 1, fields: { length1Mm } }),
    read: ({ record }) => record.data.tools[0].edges[1].length1Mm,
  },
  maskValue: {
    write: (count) => ({ kind: 'changeProgramming', lastValues: { mask: { DP: `${count}` } } }),
    read: ({ programming }) => Number(programming.lastValues.mask?.DP),
  },
  program: {
    write: (count) => ({ kind: 'writeProgram', file: PROGRAM, text: programOf(count) }),
    read({ text }) {
      const count = parseInt(text.slice('R1='.length));
      return text === programOf(count) ? count : 'torn';
    },
  },
};

/** Writes until the process dies. It notes in `allowed` what the next start may find. */
async function writeUntilKilled({ ask, events }, names, first, allowed, nextCount) {
  for (let turn = first; ; turn++) {
    const name = names[turn % names.length];
    const count = nextCount();
    events.length = 0;
    const reply = await ask(ENTRIES[name].write(count));
    expect(reply?.refusal).toBeUndefined();
    // A record that has reached the window is shown as stored, with or without a reply.
    const isShown = reply !== undefined || events.some(({ kind }) => kind === 'record');
    allowed[name] = isShown ? [count] : [...allowed[name], count];
    if (!reply) return;
  }
}

/** Each start checks what the kill before it has left. Every other kill is a power cut. */
async function killAgainAndAgain(kills, names, launch) {
  const home = scratch({ [`programs/${PROGRAM}`]: programOf(0) });
  const allowed = {};
  let count = 0;

  async function start(env) {
    const station = await launch(home, env);
    const { value } = await station.ask({ kind: 'connect' });
    const found = { ...value, text: readFileSync(join(home, 'programs', PROGRAM), 'utf8') };
    // An alarm would tell of a torn file that its good copy has made up for.
    expect(found.status.alarms).toEqual([]);
    for (const name of names) {
      const stored = ENTRIES[name].read(found);
      if (allowed[name]) expect(allowed[name], name).toContain(stored);
      allowed[name] = [stored];
    }
    return station;
  }

  const moment = fc.tuple(fc.integer({ min: 1, max: MOST_STEPS }), fc.nat(names.length - 1));
  const moments = fc.sample(fc.noBias(moment), { numRuns: kills, seed: SEED });
  for (const [round, [step, first]] of moments.entries()) {
    const station = await start({ KILL_AT_STEP: step, LOSES_CACHE: round % 2 ? 'yes' : '' });
    await writeUntilKilled(station, names, first, allowed, () => ++count);
    const [, signal] = await station.exited;
    if (process.platform !== 'win32') expect(signal).toBe('SIGKILL');
  }
  await start({});
  expect(count).toBeGreaterThan(2 * kills);
  const files = readdirSync(home, { recursive: true });
  expect(files.filter((name) => /\.tmp$|damaged/.test(name))).toEqual([]);
}

async function bundleStores() {
  const outDir = scratch();
  const output = { format: 'cjs', entryFileNames: 'stores.cjs' };
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: 'electron/testing/storing-process.ts', outDir, rolldownOptions: { output } },
  });
  return join(outDir, output.entryFileNames);
}

async function startStores(script, home, env) {
  const child = fork(script, { execArgv: POWER_CUT, env: { SOFTKEY_HOME: home, ...env } });
  const exited = once(child, 'exit');
  onTestFinished(async () => void (child.kill() && (await exited)));
  // The channel ends after its last message, but the exit may be heard before that.
  const ended = once(child, 'disconnect').then(() => []);
  const answer = async () => (await Promise.race([once(child, 'message'), ended]))[0];
  await answer();
  const ask = (request) => child.send(request, () => undefined) && answer();
  return { ask, exited, events: [] };
}

test('the stores lose nothing in 100 kills in the middle of writes', PATIENCE, async () => {
  const script = await bundleStores();
  await killAgainAndAgain(100, ['rParameter', 'maskValue', 'program'], (home, env) =>
    startStores(script, home, env),
  );
});

test(`the whole station loses nothing that it has shown in ${STATION_KILLS} kills`, PATIENCE, () =>
  killAgainAndAgain(STATION_KILLS, Object.keys(ENTRIES), (home, env) =>
    serve(home, { launcher: [process.execPath, ...POWER_CUT], env }),
  ),
);
