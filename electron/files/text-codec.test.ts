import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText, encodeText, withLineFeeds } from './text-codec';

const programWith = (words) => `N10 MSG("${words}")\nN20 G0 X1\nM30\n`;

test.each([
  ['utf8', 'Größe 寸法'],
  ['utf16le', 'Größe'],
  ['utf16be', 'Размер'],
  ['windows-1252', 'Fräser Ø12, 45°'],
  ['windows-1252', 'Furação à peça, não'],
  ['windows-1252', 'Première pièce, côté arrière'],
  ['windows-1252', 'ø12'],
  ['windows-1250', 'Hrubování vnější strany, průměr'],
  ['windows-1250', 'Vrtání děr'],
  ['windows-1250', 'Średnica narzędzia, głębokość'],
  ['windows-1251', 'Черновая обработка'],
  ['windows-1251', 'ФРЕЗА 12'],
  ['gbk', '粗加工外圆'],
  ['gbk', '换刀'],
  ['shift_jis', '荒加工を開始します'],
  ['shift_jis', 'ドリル'],
  ['shift_jis', '外径加工'],
])('%s: %s is read, and written back byte for byte', (encoding, words) => {
  for (const lineEnd of ['\n', '\r\n', '\r']) {
    for (const addBOM of encoding.startsWith('utf') ? [false, true] : [false]) {
      const bytes = iconv.encode(programWith(words).replaceAll('\n', lineEnd), encoding, {
        addBOM,
      });
      const { text, format } = decodeText(bytes);
      expect(withLineFeeds(text)).toBe(programWith(words));
      expect(encodeText(text, format)).toEqual(bytes);
    }
  }
});

test.each(['Fräser', 'Hrubování vnější strany', 'Черновая', '换刀', 'ドリル Ø8'])(
  'a stray byte in UTF-8 spoils only itself, and not %s',
  (words) => {
    for (const stray of [0x80, 0xc3, 0xe4, 0xff]) {
      const bytes = Buffer.concat([Buffer.from(`${programWith(words)};`), Buffer.of(stray, 10)]);
      expect(decodeText(bytes).text).toBe(`${programWith(words)};\ufffd\n`);
    }
  },
);

test('a character that the code page lacks turns the file into UTF-8', () => {
  const { format } = decodeText(iconv.encode(programWith('Fräser'), 'windows-1252'));
  expect(decodeText(encodeText(programWith('Fräser 刀'), format)).text).toBe(
    programWith('Fräser 刀'),
  );
});

test('tape padding is text, and pictures and binary archives are not', () => {
  expect(
    decodeText(Buffer.from(`${'\0'.repeat(60)}\x12%\n\r\rG0 X1\n\r\rM30\x14\x1a`)).text,
  ).toContain('%\nG0 X1\nM30');
  expect(
    decodeText(Buffer.from(Array.from({ length: 512 }, (_, i) => (i * 7) % 256))),
  ).toBeUndefined();
  expect(decodeText(Buffer.from('@@MMCARC.001'))).toBeUndefined();
});
