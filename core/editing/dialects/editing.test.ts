import { describe, expect, test } from 'vitest';
import { textFor } from '../../testing/language-files';
import { trace } from '../../testing/run';
import { sample } from '../../testing/samples';
import { edited, insertionAt, linesOf } from '../lines';
import { renumberedBy } from './numbering';
import { editingOf } from './registry';
import { wordHelp } from './word-help';

const PIN = sample('TAPER_PIN.WPD/TAPER_PIN.ISO');
const LOOP = `%MPF 4
N0010 R1=0 G0 X0 Y0 Z9
N0012 R1=R1+1
G0 X=R1 (K12)
N0017 @124 R1 K3 K-12
@100 K31
N0020 G0 X77
N0031 L6 P1
M30
L6
G0 Y5
M17`;
const TNC = `0 BEGIN PGM A MM
1 CYCL DEF 200 DRILLING ~
  Q200=2 ~
  Q201=-5
2 CALL LBL 1
9 LBL 1
10 END PGM A MM`;

function renumber(dialect, text, first, step) {
  const numbering = { first, step, blocks: 'all' };
  return renumberedBy(editingOf(dialect).numbering, linesOf(text), numbering);
}

describe.each(['heidenhain', 'system800', 'iso'])('%s', (dialect) => {
  test.each(['mill', 'lathe'])('a new program with a tool call runs on the %s', (machine) => {
    const { skeleton, toolCall } = editingOf(dialect);
    const technology = machine === 'mill' ? 'milling' : 'turning';
    const lines = skeleton({ name: 'PART_7', isSubprogram: false, technology });
    const text = lines.toSpliced(-1, 0, toolCall({ number: 2 })).join('\n');
    const { alarm, events } = trace(text, { dialect, machine, isStarter: true });
    expect(alarm).toBeUndefined();
    expect(events.filter(({ type }) => type === 'tool')).not.toEqual([]);
  });
});

test.each([
  ['iso', PIN, 'lathe'],
  ['system800', LOOP, 'mill'],
])('a renumbered %s program takes the same path', (dialect, text, machine) => {
  const pathOf = (program) => {
    const { alarm, moves } = trace(program, { dialect, machine, isStarter: true });
    return [alarm, ...moves.map(({ to }) => to)];
  };
  const { lines, doubtfulLines } = renumber(dialect, text, 100, 20);
  expect(lines[2]).toMatch(/^N ?0?1[24]0 /);
  expect(doubtfulLines).toEqual([]);
  expect(pathOf(text)[0]).toBeUndefined();
  expect(pathOf(lines.join('\n'))).toEqual(pathOf(text));
});

test('a jump that only a run can follow is doubtful', () => {
  const text = 'N1 @100 R5\nN2 @111 R1 K1 K3 K2 K3\nN3 @100 K9';
  expect(renumber('system800', text, 5, 5).doubtfulLines).toEqual([1, 2, 3]);
});

test("a cycle's parameters get no numbers", () => {
  const heads = renumber('heidenhain', TNC, 0, 1).lines.map((line) => line.split(' ')[0]);
  expect(heads).toEqual(['0', '1', '', '', '2', '3', '4']);
});

test.each([
  [2, ['1 CYCL DEF 200 DRILLING ~', '  Q200=2 ~', '  Q201=-5', '2 M8', '3 CALL LBL 1', '9 LBL 1']],
  [7, ['2 CALL LBL 1', '9 LBL 1', '10 M8', '11 END PGM A MM']],
])('a Heidenhain block is inserted from line %i where it may stand', (line, expected) => {
  const text = linesOf(TNC);
  const edits = editingOf('heidenhain').inserted(text, insertionAt(text, line, ['M8']));
  expect(edited(text, edits).join('\n')).toContain(expected.join('\n'));
});

test.each([
  ['heidenhain', TNC, 5, { line: 6, isCall: true }],
  ['heidenhain', '4 CALL PGM TNC:\\PARTS\\RIB.H', 1, { names: ['RIB.H', 'RIB'] }],
  ['system800', LOOP, 5, { line: 3, isCall: false }],
  ['system800', LOOP, 8, { line: 10, isCall: true }],
  ['iso', PIN, 11, { line: 25, isCall: true }],
])('%s finds a target', (dialect, text, line, target) => {
  expect(editingOf(dialect).targetOf(linesOf(text), line)).toMatchObject(target);
});

test.each([
  ['heidenhain', '5 L IX+1|0 RL', 'X', /incremental/],
  ['heidenhain', '5 TOOL  CA|LL 3 Z', 'TOOL CALL', /Changes to a tool/],
  ['heidenhain', '5 L X+1 ; R|L', undefined, /^$/],
  ['system800', 'N5 @12|3 R1 K2 K9', '@123', /^IF/],
  ['system800', 'N5 @04|0 K1 R1', '@040', /Saves/],
  ['system800', 'N5 G0|0 X1', 'G0', /Rapid/],
  ['iso', 'N 10 G 9|8 X 1', 'G98', /tool-change/],
])('%s explains %s', (dialect, marked, title, meaning) => {
  const help = wordHelp(dialect, marked.replace('|', ''), marked.indexOf('|'), textFor);
  expect(help?.title).toBe(title);
  expect(help?.meaning ?? '').toMatch(meaning);
});
