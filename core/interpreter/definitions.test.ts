import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { G_FUNCTIONS, NON_MODAL_GROUPS } from '../language/g-functions';
import { MISSING_WORDS } from '../language/vocabulary';
import { Bench } from '../testing/bench';
import { alarmAt, ends, run } from '../testing/run';

const r = (blocks, options) => run(blocks, options).end.r;

describe('definition files', () => {
  const files = {
    'UMAC.DEF': 'DEFINE HOME AS G0 Z99\nDEFINE M88 AS R9=8\nM17',
    'UGUD.DEF':
      'DEF NCK INT PARTS=5\nDEF CHAN REAL TABLE[3]=SET(1,2,3)\nDEF CHAN STRING[9] WHO="me"\nM17',
    COUNT: 'PARTS=PARTS+1\nM17',
  };

  test('their macros and variables hold in every program', () => {
    expect(r('COUNT\nM88\nR1=PARTS R2=TABLE[2] R3=STRLEN(WHO)', { files })).toEqual({
      1: 6,
      2: 3,
      3: 2,
      9: 8,
    });
    expect(ends('HOME', { files })).toEqual([[0, 0, 99]]);
  });

  test('global values last from run to run, until the definition changes', () => {
    const bench = new Bench('COUNT\nR1=PARTS\nM30', { files });
    const result = () => bench.start().kernel.record().data.rParameters[1];
    expect([result(), result()]).toEqual([6, 7]);
    bench.files['UGUD.DEF'] = 'DEF NCK REAL PARTS=0.5';
    expect(result()).toBe(1.5);
  });

  test('a fault names the definition file, and a program may define nothing global', () => {
    const bench = new Bench('M30', { files: { 'UGUD.DEF': '\nDEF NCK REAL 5' } }).start();
    expect(bench.status.alarms).toMatchObject([{ file: 'UGUD.DEF', line: 2 }]);
    expect(alarmAt('DEF NCK REAL AA')).toBe('14500@1');
  });
});

describe('files', () => {
  const HEAD = 'DEF INT ERR\nDEF STRING[20] LINES[2]\n';

  test('what is written can be read and deleted', () => {
    const blocks = `WRITE(ERR,"LOG","1.5")\nWRITE(ERR,"_N_LOG_MPF","X="<<2)\nREAD(ERR,"log",1,2,LINES)
      R1=NUMBER(LINES[0]) R2=(LINES[1]=="X=2") R3=ISFILE("LOG")\nDELETE(ERR,"LOG")\nREAD(ERR,"LOG",1,1,LINES)\nR4=ERR`;
    expect(r(HEAD + blocks)).toEqual({ 1: 1.5, 2: 1, 3: 1, 4: 3 });
  });

  test.each(['../OUT', '/_N_MPF_DIR/../../OUT', 'C:\\OUT', '/etc/out', 'NUL', ''])(
    'the name %j is not allowed',
    (name) => {
      expect(r(`${HEAD}WRITE(ERR,"${name}","x")\nR1=ERR`)).toEqual({ 1: 1 });
    },
  );
});

test.each([
  ['EXECSTRING("R1="<<6*7)', 42],
  ['R1=SPRINT("%.2F|%3D",2.006,7)=="2.01|  7"', 1],
  ['R1=INDEX("ABCB","B")+10*RINDEX("ABCB","B")', 31],
  ['$P_PFRAME=CTRANS(X,5):CROT(Z,90):CTRANS(X,2)\nR1=$P_PFRAME[Y,TR]', 2],
  ['$P_CHBFR[0]=CTRANS(X,3)\n$P_UIFR[1]=CTRANS(X,4)\nG54 G0 X1\nR1=$AA_IM[X]', 8],
  ['G0 AX[AXNAME("Y")]=6\nR1=$AA_IW[Y]', 6],
])('%j gives %d', (blocks, expected) => expect(r(blocks)[1]).toBe(expected));

test('every modal G function shows in its group, or says that it is not implemented', () => {
  for (const { name, group, index, isImplemented } of G_FUNCTIONS) {
    if (!isImplemented) expect(alarmAt(name), name).toBe('12550@1');
    else if (!NON_MODAL_GROUPS.has(group))
      expect(r(`${name}\nR1=$P_GG[${group}]`), name).toEqual({ 1: index });
  }
});

test('the manual lists all that is not implemented', () => {
  const [, section] = readFileSync('docs/reference/language.md', 'utf8').split(
    /## Not implemented|## Cycles/,
  );
  const missing = G_FUNCTIONS.filter(({ isImplemented }) => !isImplemented).map(({ name }) => name);
  expect(section.match(/\w+/g)).toEqual(expect.arrayContaining([...missing, ...MISSING_WORDS]));
});
