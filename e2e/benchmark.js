// Times `softkey run` and `simulate` on CAM programs, as whole processes, and then the window.
// `run`, `stop`, `editor`, `simulation` or `panel` picks one part. docs/figures.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { timeStops } from './stop-benchmark.js';
import { median, writeBallNoseJob, writeSurface } from './support/benchmarks.js';

const ROUNDS = 5;
const MIB = 1024 * 1024;
const folder = mkdtempSync(join(tmpdir(), 'softkey-benchmark-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const memoryProbe = join(folder, 'memory.cjs');
writeFileSync(
  memoryProbe,
  "process.on('exit', () => console.error(process.resourceUsage().maxRSS));",
);

function softkeyCase(name, file, command = 'run') {
  return {
    name,
    file,
    command: [
      process.execPath,
      '-r',
      memoryProbe,
      resolve('dist/node/cli.cjs'),
      command,
      file,
      '--json',
    ],
  };
}

function measure({ name, command: [program, ...args] }) {
  const startMs = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', cwd: folder });
  if (status !== 0) throw new Error(`${name} failed: ${stdout}${stderr}`);
  return {
    seconds: (performance.now() - startMs) / 1000,
    memoryMib: Number(stderr.trim().split('\n').at(-1)) / 1024,
  };
}

function timeRuns() {
  const million = writeSurface(join(folder, 'MILLION.MPF'), 1e6);
  const cases = [
    softkeyCase('1 million blocks', million),
    softkeyCase('10 million blocks', writeSurface(join(folder, 'TEN.MPF'), 1e7)),
    softkeyCase(
      '1 million, a new F in each',
      writeSurface(join(folder, 'FEEDS.MPF'), 1e6, { wordsAt: (step) => ` F${2000 + step}` }),
    ),
    softkeyCase(
      '1 million, G642 and SOFT',
      writeSurface(join(folder, 'SOFT.MPF'), 1e6, { head: 'G642 SOFT' }),
    ),
    softkeyCase('simulate, 1 million', writeBallNoseJob(join(folder, 'BALL.MPF'), 1e6), 'simulate'),
  ];
  if (spawnSync('rs274', ['-h']).error)
    console.log("LinuxCNC's rs274 is not installed, so it is left out.");
  else
    cases.push({
      name: 'rs274, 1 million blocks',
      file: million,
      command: ['rs274', '-g', million, '/dev/null'],
    });

  // The cases take turns, so that a busy moment of the machine falls on all of them.
  const rounds = Array.from({ length: ROUNDS }, () => cases.map(measure));
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  console.table(
    cases.map(({ name, file }, i) => ({
      name,
      seconds: median(rounds.map((round) => round[i].seconds)).toFixed(2),
      'times the first': median(rounds.map((round) => round[i].seconds / round[0].seconds)).toFixed(
        2,
      ),
      'memory MiB': Math.round(median(rounds.map((round) => round[i].memoryMib))) || '',
      'file MiB': Math.round(statSync(file).size / MIB),
    })),
  );
}

function timeWindow(filters) {
  const args = ['build/journeys.js', '--config', 'e2e/benchmark.config.ts', ...filters];
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
}

const parts = process.argv.slice(2);
if (parts.length === 0 || parts.includes('run')) timeRuns();
if (parts.length === 0 || parts.includes('stop')) await timeStops(join(folder, 'station'));
const windowParts = parts.filter((part) => part !== 'run' && part !== 'stop');
if (parts.length === 0 || windowParts.length > 0) timeWindow(windowParts);
