import { expect, test } from 'vitest';
import { asName, csvOf } from './csv';

const cellOf = (name) => csvOf([[asName(name)]]).slice(1, -2);

test.each(['=cmd|x', '+1', '-a', '@x', '007', '1-2', '3/4', '1e5', '12:30', '5%', 'May 5', 'true'])(
  'a spreadsheet takes the name %s for text',
  (name) => expect(cellOf(name)).toBe(`"'${name}"`),
);

test.each(['Dvořák Jiří', '王小明', '07 Novak', '3B', 'Marek 2', 'Jana2', 'May'])(
  'the name %s needs no mark',
  (name) => expect(cellOf(name)).toBe(`"${name}"`),
);
