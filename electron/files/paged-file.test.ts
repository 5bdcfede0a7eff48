import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratch } from '../testing/scratch';
import { readPages } from './paged-file';

const body = Array.from({ length: 130_000 }, (_, i) => `G1 X${i} Y-${i}.5\n`).join('');
const pagesOf = (bytes) => readPages(join(scratch({ LONG: bytes }), 'LONG'));

test.each([
  ['utf8', '\n', false, 'Fräser ø10'],
  ['utf8', '\r', true, 'Fräser ø10'],
  ['utf16le', '\r\n', true, '铣刀'],
  ['utf16be', '\r\r\n', false, 'Fräser'],
  ['windows-1251', '\r\n', false, 'Черновая обработка'],
])(
  'a long file in %s with %j has its text, in pages of whole lines',
  (encoding, lineEnd, addBOM, remark) => {
    const text = `${body}MSG("${remark}")\nM30`;
    const pages = pagesOf(iconv.encode(text.replaceAll('\n', lineEnd), encoding, { addBOM }));
    expect(pages.length).toBeGreaterThan(2);
    expect(pages.slice(0, -1).every((page) => page.endsWith('\n'))).toBe(true);
    expect(pages.join('').replaceAll('\r\n', '\n') === text).toBe(true);
  },
);

test('of an endless line only the start is kept, and a binary file is none', () => {
  const text = pagesOf(`${'X'.repeat(9_000_000)}\nM30`).join('');
  expect(text.length).toBeLessThan(3_000_000);
  expect(text.slice(-6)).toBe('XX\nM30');
  expect(pagesOf(Buffer.alloc(100_000, Buffer.from([1, 2, 3, 200])))).toBeUndefined();
});

test('a stray byte far down a long file leaves the accents at its top alone', () => {
  const bytes = Buffer.concat([Buffer.from(`; Größe\n${body}; `), Buffer.of(0xff, 10)]);
  expect(pagesOf(bytes)[0].slice(0, 8)).toBe('; Größe\n');
});
