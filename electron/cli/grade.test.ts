import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, PLATE } from '../../core/testing/exercises';
import { softkey } from '../testing/command';

const { blank, pocket } = PLATE;
const MODEL = {
  'class/MODEL.MPF': lines(blank, 'MILL_IT'),
  'class/MILL_IT.SPF': `${pocket()}\nRET`,
};

test('a class is marked, whatever is handed in, and names stay text', () => {
  const { status, stdout, cwd } = softkey(
    {
      ...MODEL,
      'class/Dvořák/part.wpd/a_sub.spf': `${pocket({ tool: 'ENDMILL_6' })}\nM17`,
      'class/Dvořák/part.wpd/work.txt': Buffer.from(`\uFEFF${lines('a_sub')}`, 'utf16le'),
      'class/Dvořák/photo.jpg': Buffer.alloc(99, 1),
      'class/=1+1.mpf': lines(pocket({ depth: 5.5 })),
      'class/007/MAIN.MPF': lines('DEF INT ERR', 'WRITE(ERR,"LOG","x")', 'MILL_IT'),
      "class/王&'b'.MPF": Buffer.alloc(99, 1),
      'class/loop.MPF': 'AGAIN: R1=1\nGOTOB AGAIN',
      'class/Thumbs.db': 'x',
      'class/grades.csv': 'an earlier one',
    },
    'grade class/MODEL.MPF class',
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('1 of 5 have passed')]);
  const [csv, html] = ['csv', 'html'].map((type) =>
    readFileSync(join(cwd, `class/grades.${type}`), 'utf8'),
  );
  expect(csv.split('\r\n')).toEqual([
    expect.stringMatching(/^\uFEFF"Trainee","Score","Result"/),
    expect.stringMatching(/^"'=1\+1",90,"Not passed".*Missing material.*up to 0\.5 mm off/),
    expect.stringMatching(/^"'007",0,"Not passed".*MAIN\.MPF:3: .*MILL_IT/),
    expect.stringMatching(/^"Dvořák",100,"Passed","work.txt"/),
    expect.stringMatching(/^"loop",0,"Not passed".*may never end/),
    expect.stringMatching(/^"王&'b'",0,"Not graded".*binary file/),
    '',
  ]);
  expect(html).toContain('<bdi>王&#38;&#39;b&#39;</bdi>');
  expect(html).toContain("default-src 'none'");
  expect(html.match(/<img/g)).toHaveLength(2 * 5);
  expect(readdirSync(join(cwd, 'class/007'))).toEqual(['MAIN.MPF']);
}, 60_000);

test('loose subprograms go to their trainee, and the report takes a language', () => {
  const { stdout, cwd } = softkey(
    {
      ...MODEL,
      'class/ANNA.MPF': lines('ANNA_SUB'),
      'class/anna_sub.spf': 'L7P1\nM17',
      'class/L7.SPF': `${pocket()}\nM17`,
      'class/BEN.MPF': lines('ANNA_SUB'),
    },
    'grade class/MODEL.MPF class --language de',
  );
  expect(stdout).toMatch(/^ANNA +100 +Bestanden\nBEN +0 +Nicht bestanden.*ANNA_SUB.*\n\n/);
  expect(readFileSync(join(cwd, 'class/grades.html'), 'utf8')).toContain('<html lang="de">');
}, 60_000);

test('a trainee who runs out of time does not keep the report from being written', () => {
  const files = { ...MODEL, 'class/anna.MPF': lines(pocket()) };
  const { status, stdout } = softkey(files, 'grade class/MODEL.MPF class --time-limit 0.001');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/anna +0 +Not graded.*was stopped/)]);
});

test.each([
  ['nothing class', 'There is no exercise nothing'],
  ['class/MODEL.MPF class --csv class/anna.MPF', 'cannot be written'],
])('grade %s is a wrong call', (line, cause) => {
  const { status, stderr } = softkey({ ...MODEL, 'class/anna.MPF': 'M30' }, `grade ${line}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
