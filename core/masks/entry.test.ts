import { expect, test } from 'vitest';
import { PRESETS } from '../data/preset';
import { edited, linesOf } from '../editing/lines';
import { trace } from '../testing/run';
import { repetitionMask } from './blocks/repetition';
import { straightMask } from './blocks/straight';
import { SUBPROGRAM_MASK } from './blocks/subprogram';
import { editOf, entryFields, newEntry, withInput } from './entry';
import { newDraft } from './new-draft';
import { patternsIn } from './program-names';
import { findMask } from './registry';
import { surroundingsOf } from './surroundings';
import { trialAlone, trialInProgram } from './trial';

function opened(program, mask, { machine = 'mill', inputs = {}, isOperate = false, line } = {}) {
  const text = linesOf(program);
  const cursor = line ?? text.count;
  const { technology, starter } = PRESETS[machine];
  const around = surroundingsOf(text, cursor + 1, PRESETS[machine]);
  const place = { ...around, technology, tools: starter.tools };
  const draft = newDraft(findMask(mask) ?? mask, isOperate, place.mmPerUnit);
  let entry = newEntry(draft, false, text, place);
  for (const [id, input] of Object.entries(inputs)) {
    const { part } = entryFields(entry, text).find((one) => [one.id, one.toggle?.id].includes(id));
    entry = withInput(entry, part, id, input);
  }
  const lines = edited(text, [editOf(entry, text, cursor)]);
  return { entry, text, cursor, place, lines, fields: entryFields(entry, text) };
}

const READY = 'T="DRILL_10" M6\nG54 S900 M3 F100';
const names = (lines) => lines.map((line) => line.replace(/\(.*/, ''));

test('the first call of a program brings its tool, offset, speed and feed', () => {
  expect(names(opened('', 'CYCLE82').lines)).toEqual([
    'T="DRILL_6.8" M6',
    'G54 S1170 M3 F120',
    'CYCLE82',
  ]);
});

test('a later call brings nothing, until a tool is picked', () => {
  expect(names(opened(READY, 'CYCLE82').lines.slice(2))).toEqual(['CYCLE82']);
  const { lines } = opened(READY, 'CYCLE82', { inputs: { T: 'REAMER_10', F: 'R1*2' } });
  expect(names(lines.slice(2))).toEqual(['T="REAMER_10" M6', 'S250 M3 F=R1*2', 'CYCLE82']);
});

test('on a turn-mill, milling turns the cutter and turning the chuck', () => {
  const options = { machine: 'turnmill', isOperate: true };
  const next = (program, mask, T) =>
    opened(program, mask, { ...options, inputs: { T } }).lines.join('\n');
  const turned = 'T="ROUGHING_80"\nG54 G96 S200 M4 F0.2\nG0 X100 Z20';
  const milled = next(turned, 'POCKET4', 'AXIAL_MILL_10');
  expect(milled).toContain('\nSPOS=0\nSETMS(3)\nG94 S2550 M3\nPOCKET4(');
  expect(next(milled, 'POCKET4', 'AXIAL_MILL_10').match(/SETMS/g)).toHaveLength(1);
  expect(next(`${turned}\nSPOS=90`, 'POCKET4', 'AXIAL_MILL_10')).not.toContain('SPOS=0');

  const turnedAgain = next(milled, 'CYCLE951', 'ROUGHING_80');
  expect(turnedAgain).toMatch(/\nM5\nSETMS\(1\)\nG96 S180 .*\nCYCLE951\(/);
  const { alarm } = trace(`${turnedAgain}\nM30`, { machine: 'turnmill', isStarter: true });
  expect(alarm).toBeUndefined();
});

test('on a lathe, drilling leaves G18 and the constant cutting speed', () => {
  const program = 'T="DRILL_10"\nG54 G96 S200 M4 F0.2\nG0 X0 Z10';
  const { lines } = opened(program, 'CYCLE82', { machine: 'lathe' });
  expect(lines[3]).toBe('G17 G94 S800 M3 F80');
  const { moves, alarm } = trace([...lines, 'M30'].join('\n'), {
    machine: 'lathe',
    isStarter: true,
  });
  expect(alarm).toBeUndefined();
  expect(moves.find(({ kind }) => kind === 'line').to).toMatchObject({ X: 0, Z: -20 });
});

test('the tool that is offered follows the choices, and what was typed stays', () => {
  const options = { machine: 'lathe', isOperate: true, inputs: { '_VARI.1000': 'inside' } };
  expect(opened('', 'CYCLE952', options).lines[0]).toBe('T="BORING_BAR"');
  const inputs = { T: 'FINISHING_35', S: '99', ...options.inputs };
  expect(opened('', 'CYCLE952', { ...options, inputs }).lines.slice(0, 2)).toEqual([
    'T="FINISHING_35"',
    'G54 G96 S99 LIMS=3000 M4',
  ]);
});

test('grooving is written as grooving, not as plunge turning', () => {
  const options = { machine: 'lathe', isOperate: true, inputs: { '_DMODE.10': 'grooving' } };
  expect(opened('', 'CYCLE952', options).entry.call.args._DMODE).toBe('22');
});

test('words in comments and strings do not count as set', () => {
  const text = linesOf('; T1 M3 F100 G18\nMSG("T=5 G70")\nSHAFT1=2 LIMS=3 DIAMOF');
  expect(surroundingsOf(text, 4, PRESETS.mill)).toMatchObject({
    tool: undefined,
    hasSpindle: false,
    hasFeed: false,
    plane: 'G17',
    mmPerUnit: 1,
  });
  expect(surroundingsOf(linesOf('n1g700g19t=2m03f.1'), 2, PRESETS.mill)).toMatchObject({
    tool: '2',
    hasSpindle: true,
    hasFeed: true,
    plane: 'G19',
    mmPerUnit: 25.4,
  });
});

test('G70 makes lengths inches, and G700 the feed too', () => {
  const feedAfter = (units) => /F([\d.]+)/.exec(opened(units, 'CYCLE82').lines.join(' '))[1];
  expect(feedAfter('G70')).toBe(feedAfter('G71'));
  expect(feedAfter('G700') * 25.4).toBeCloseTo(Number(feedAfter('G71')), -1);
});

test('positions are named, share one closing MCALL, and can be repeated', () => {
  let program = opened(READY, 'CYCLE82', { inputs: { MCALL: 'pattern' } }).lines.join('\n');
  program = opened(program, 'HOLES2').lines.join('\n');
  program = opened(program, 'HOLES1', { inputs: { LAB: 'row' } }).lines.join('\n');
  program = opened(program, 'CYCLE82', { inputs: { MCALL: 'pattern' } }).lines.join('\n');
  const repetition = repetitionMask(patternsIn(linesOf(program)));
  const { lines } = opened(program, repetition, { inputs: { PATTERN: 'POSITIONS_1' } });
  expect(names(lines.slice(2))).toEqual([
    ...['MCALL CYCLE82', 'POSITIONS_1: HOLES2', 'ROW: HOLES1', 'MCALL'],
    ...['MCALL CYCLE82', 'REPEATB POSITIONS_1', 'MCALL'],
  ]);
  const { moves } = trace([...lines, 'M30'].join('\n'), { isStarter: true });
  const holes = moves.filter(({ kind }) => kind === 'line').map(({ to }) => to);
  expect(holes.slice(-6)).toEqual(holes.slice(0, 6));
});

test('an older pattern that ends with ENDLABEL is repeated as a section', () => {
  expect(patternsIn(linesOf('N1 RING:\nX1\nX2\nENDLABEL:\nAGAIN: X3'))).toEqual([
    { name: 'RING', repetition: 'REPEAT RING' },
  ]);
});

test.each([
  ['1A', 'badName'],
  ['A B', 'badName'],
  ['start', 'nameTaken'],
])('the pattern name %s is refused', (LAB, id) => {
  const { fields } = opened('START: X0', 'HOLES2', { inputs: { LAB } });
  expect(fields.find((field) => field.id === 'LAB').problem).toEqual({ id });
});

test('moves and subprogram calls are ordinary blocks', () => {
  const inputs = { G: 'feedMove', X: 'R1', Y: '2,5', Y_MEASURE: 'incremental', Z: '', F: '80' };
  expect(opened('', straightMask('milling'), { inputs }).lines).toEqual([
    'G90 G1 X=R1 Y=IC(2.5) F80',
  ]);
  expect(opened('', SUBPROGRAM_MASK, { inputs: { PRG: 'SIDE', P: '3' } }).lines).toEqual([
    'SIDE P3',
  ]);
  expect(opened('', SUBPROGRAM_MASK, { inputs: { PRG: '4711' } }).lines).toEqual(['CALL "4711"']);
});

test('a trial runs a modal call once, in its program or by itself', () => {
  const { entry, text, cursor, place } = opened(`${READY}\nG999`, 'CYCLE82', {
    inputs: { MCALL: 'pattern' },
  });
  const callIn = ({ text, lines }) => text.split('\n').slice(lines.first - 1, lines.last);
  expect(names(callIn(trialInProgram(entry, text, cursor)))).toEqual(['CYCLE82']);
  const alone = trialAlone(entry, text, cursor, place);
  const { moves, alarm } = trace(alone.text, { isStarter: true, isLenient: true });
  expect(alarm).toBeUndefined();
  expect(moves.find(({ kind }) => kind === 'line')).toMatchObject({
    line: alone.lines.last,
    to: { Z: -20 },
  });
});
