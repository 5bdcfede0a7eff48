import { expect, test } from 'vitest';
import { numberText } from './number-text';

test.each([
  [100, 6, '100'],
  [100, 0, '100'],
  [-10.05, 6, '-10.05'],
  [0.1 + 0.2, 6, '0.3'],
  [-0.0004, 3, '0'],
  [2e-7, 9, '0.0000002'],
])('%d with %d decimals is %s', (value, decimals, text) => {
  expect(numberText(value, decimals)).toBe(text);
});
