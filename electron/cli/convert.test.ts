import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { flattened, LATHE_TOOLS, MILL_TOOLS } from '../../core/testing/conversion';
import { trace } from '../../core/testing/run';
import { softkey } from '../testing/command';
import { hasRs274, missedCut, rs274 } from '../testing/rs274';

const SAMPLES = join(import.meta.dirname, '../../resources/samples');
const klartext = (blocks) => `BEGIN PGM A MM\r\n${blocks}\r\nEND PGM A MM\r\n`;

test('convert writes a file or standard output, and never its source', () => {
  const files = { 'A.H': klartext('L X+3 Y+4 FMAX ; here') };
  const { status, cwd } = softkey(files, 'convert A.H -o A.MPF');
  expect(status).toBe(0);
  expect(readFileSync(join(cwd, 'A.MPF'), 'utf8')).toContain('G0 X3 Y4 ; here\n');
  expect(softkey(files, 'convert A.H --flatten').stdout).toMatch(/\(here\)\n.*G0 X3 Y4\nM30\n$/s);
  expect(softkey(files, 'convert A.H -o ./A.H').status).toBe(2);
});

test('an alarm or a difference is reported with its line, and the status is 1', () => {
  expect(softkey({ 'A.H': klartext('L X+3 F0') }, 'convert A.H')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^A.H:2: \d+ /),
  });
  expect(softkey({ 'A.H': klartext('/Q1 = 2\r\nL X+Q1 FMAX') }, 'convert A.H')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('G0 X2'),
    stderr: expect.stringMatching(/^A.H:3: difference: /),
  });
});

describe("LinuxCNC's interpreter accepts flattened programs, and reaches the end of each cut", () => {
  function check({ skip }, text, options) {
    skip(!hasRs274, 'there is no rs274; docs/reference/developing.md says how to get it');
    const { events, moves, alarm } = trace(text, options);
    expect(alarm).toBeUndefined();
    const result = rs274(flattened(text, options).text);
    expect(result.error).toBeUndefined();
    expect(missedCut(events, result.moves)).toBeUndefined();
    const { X, Y, Z } = moves.at(-1).to;
    expect(result.moves.at(-1).to).toEqual([X, Y, Z].map((value) => expect.closeTo(value, 3)));
  }

  test.for([
    ['COVER_PLATE.MPF', 'mill', 'sinumerik'],
    ['TNC_PLATE.H', 'mill', 'heidenhain'],
    ['TAPER_PIN.ISO', 'lathe', 'iso'],
  ])('the sample %s', ([name, machine, dialect], context) => {
    const folder = join(SAMPLES, name.replace(/\..*/, '.WPD'));
    const read = (file) => readFileSync(join(folder, file), 'utf8');
    const files = Object.fromEntries(
      readdirSync(folder).map((file) => [file.replace('.SPF', ''), read(file)]),
    );
    check(context, read(name), { machine, dialect, files, isStarter: true });
  });

  test('planes, helices, mirrors, tapping and hostile comments', (context) => {
    const text = `; abort, (nested) %
T3 M6
S400 M3 M7
G0 X3 Y4 Z20
CYCLE84(20,0,2,-9,,0,3,,1.25,0,200,200,3,0,0,1,4,1)
T0 M6
MIRROR X0
G0 X3 Y4 Z20
G2 Z10 I6 TURN=2 F100
G18
G0 X3 Y4 Z10
G3 X9 Z16 K6
G19 G2 Y10 Z22 J6
M30`;
    check(context, text, { setup: MILL_TOOLS });
  });

  test('turning with G96, arcs and a thread', (context) => {
    const text = `T1
G96 S150 LIMS=2000 M3
G0 X20 Z3
G1 G42 Z0 F0.15
G3 X30 Z-5 CR=5
G1 G40 X36
G97 S600
G0 X29 Z4
G33 Z-4 K1.5
G0 X50
M30`;
    check(context, text, { machine: 'lathe', setup: LATHE_TOOLS });
  });
});
