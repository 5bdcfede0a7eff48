import { expect, test } from 'vitest';
import { calculate } from '../arithmetic';
import { i18n } from '../i18n';
import { withOtherSign } from './key-presses';
import { COLUMNS, rowsOf } from './pads';

const PADS = ['letters', 'symbols', 'numbers'];
const keys = PADS.flatMap((pad) => [...rowsOf(pad, false), ...rowsOf(pad, true)].flat());

test('every row fills the keyboard', () => {
  for (const row of PADS.flatMap((pad) => rowsOf(pad, false)))
    expect(row.reduce((sum, { columns }) => sum + columns, 0)).toBe(COLUMNS);
});

test('all of ASCII and the letters of German, Czech and Portuguese can be typed', () => {
  const ascii = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i));
  const accented = 'äöüßáčďéěíňóřšťúůýžàâãçêôõ'.split('');
  const sent = new Set(keys.map(({ sends }) => sends));
  expect([...ascii, ...accented].filter((character) => !sent.has(character))).toEqual([]);
});

test('every key that is no character has a name in words', () => {
  const commands = keys.filter(({ name }) => name.length > 1);
  expect(commands.filter(({ name }) => !i18n.global.te(`touch.keys.${name}`))).toEqual([]);
});

test.each(['12.5', '-3', '+4', '10-4', '-10+4', '2*-3', '-6/4', '=5', '=2+3'])(
  'the sign key negates the whole of %s',
  (text) => {
    expect(calculate(withOtherSign(text))).toBe(-calculate(text));
  },
);
