import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { openEdges } from '../../core/testing/simulate';
import { softkey } from '../testing/command';

const SLOT = 'T="ENDMILL_10" M6\nG54 S900 M3 F300\nG0 X-10 Y10 Z5\nZ-4\nG1 X40\n';
const STOCK = '--stock box:30,20,0,0,0,-12';

function meshOfStl(bytes) {
  const count = bytes.readUInt32LE(80);
  const positions = Float32Array.from({ length: 9 * count }, (_, i) =>
    bytes.readFloatLE(96 + 50 * Math.floor(i / 9) + 4 * (i % 9)),
  );
  return {
    positions,
    corners: Uint32Array.from({ length: 3 * count }, (_, i) => i),
    tags: { length: count },
  };
}

test('--json gives volumes, time and findings, and the status tells of findings', () => {
  const clean = softkey({ 'A.MPF': `${SLOT}G0 X-10\nM30` }, `simulate A.MPF ${STOCK} --json`);
  expect(clean.status).toBe(0);
  expect(clean.events).toMatchObject([
    {
      stockVolume: 7200,
      removedVolume: expect.closeTo(1200, -1),
      findings: [],
      tools: [{ name: 'ENDMILL_10' }],
    },
  ]);
  expect(clean.events[0].seconds).toBeGreaterThan(10);

  const files = { 'A.MPF': `${SLOT}BACK\nM30`, 'BACK.SPF': '\nG0 X0 Y0\nM17' };
  const crash = softkey(files, `simulate A.MPF ${STOCK} --json`);
  expect(crash.status).toBe(1);
  expect(crash.events[0].findings).toEqual([
    { kind: 'rapid-into-material', file: 'BACK.SPF', line: 2 },
  ]);
  expect(softkey(files, `simulate A.MPF ${STOCK}`).stdout).toMatch(
    /^BACK.SPF:2: rapid-into-material/,
  );
});

test('an alarm ends it with what has been cut', () => {
  const { status, events } = softkey(
    { 'A.MPF': `${SLOT}G999\nM30` },
    `simulate A.MPF ${STOCK} --json`,
  );
  expect([status, events]).toMatchObject([
    1,
    [{ alarm: { number: 12470, line: 6 }, removedVolume: expect.closeTo(1200, -1) }],
  ]);
});

test('two threads give the result of one', () => {
  const zigzag = 'FOR R1=1 TO 6000\nG1 X=R1/200 Y=10+R1 MOD 2/50\nENDFOR\n';
  const { events } = softkey(
    { 'A.MPF': `${SLOT}X0\n${zigzag}G0 Y19\nM30` },
    `simulate A.MPF ${STOCK} --json`,
  );
  expect(events).toMatchObject([
    {
      removedVolume: expect.closeTo(1200 + 100, -2),
      findings: [{ kind: 'rapid-into-material', line: 10 }],
    },
  ]);
});

test('it writes a picture and a sheet in which the text stays text', () => {
  const program = `${SLOT}M30 ; <script>alert("&")</script>`;
  const { cwd, status } = softkey(
    { 'A.MPF': program },
    `simulate A.MPF ${STOCK} --png a.png --view top --sheet a.html`,
  );
  expect(status).toBe(0);
  const { width, height, data } = PNG.sync.read(readFileSync(join(cwd, 'a.png')));
  const [red, , blue] = data.subarray(4 * ((height / 2) * width + width / 2));
  expect(blue - red).toBeGreaterThan(60);
  const sheet = readFileSync(join(cwd, 'a.html'), 'utf8');
  expect(sheet).toContain('M30 ; &#60;script&#62;alert(&#34;&#38;&#34;)');
  expect(sheet).toMatch(/ENDMILL_10<\/td><td>Ø 10</);
  expect(sheet).not.toContain('<script');
  expect(sheet).toContain('<html lang="en">');
});

test("a lathe's sheet names the tool lengths, and the listing's line for a finding", () => {
  const program = [
    'WORKPIECE(,,,"CYLINDER",192,0,-60,-45,40)',
    'T="ROUGHING_80"',
    '',
    'G54 S900 M4 G0 X34 Z2',
    'Z-7',
    'M30',
  ];
  const { cwd } = softkey(
    { 'A.MPF': program.join('\n') },
    'simulate A.MPF --machine lathe --sheet a.html',
  );
  const sheet = readFileSync(join(cwd, 'a.html'), 'utf8');
  expect(sheet).toContain('<td>L1 55 / L2 39</td>');
  expect(sheet).toContain('<td>Z -60 … 0<br></td>');
  expect(sheet).toContain('>Line 5: Rapid move into material<');
  expect(sheet.match(/<li>.*?<\/li>/g)[4]).toBe('<li>Z-7</li>');
});

test('the STL file is watertight', () => {
  const program = 'T="GROOVING_3"\nG54 S900 M4 F0.1\nG0 X44 Z-10\nG1 X20\nG0 X44\nM30';
  const { cwd } = softkey(
    { 'A.MPF': program },
    'simulate A.MPF --machine lathe --stock cylinder:40,-50,0 --stl a.stl',
  );
  const mesh = meshOfStl(readFileSync(join(cwd, 'a.stl')));
  expect([mesh.tags.length > 1000, openEdges(mesh)]).toEqual([true, 0]);
});

test.each([
  ['--stock box:0,0,0,1,1', 'box:X0'],
  ['--stock cylinder:40,0,0', 'at least 0.1 mm'],
  ['--stock box:0,0,0,1e9,1,1', 'within 10000 mm'],
  ['--stl missing/a.stl', 'missing/a.stl cannot be written'],
  ['--png A.MPF', 'A.MPF cannot be written'],
  ['--view face', 'no view face'],
])('%s is refused', (flags, reason) => {
  const { status, stderr } = softkey({ 'A.MPF': `${SLOT}M30` }, `simulate A.MPF ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
});
