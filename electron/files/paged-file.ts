import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync } from 'node:fs';
import iconv from 'iconv-lite';
import { guessCodePage, linesWithHighBytes } from './code-page';
import { isBinary, spellingOf, withPlainLineEnds } from './text-codec';

/** Node keeps a string of this size outside the JavaScript heap. */
const PAGE_BYTES = 2 * 1024 * 1024;

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

/** The file in pieces that end with a line where they can. Each overwrites the one before. */
function* piecesOf(path: string): Iterable<Buffer> {
  const descriptor = openSync(path, 'r');
  const buffer = Buffer.allocUnsafe(PAGE_BYTES);
  try {
    for (let position = 0; ;) {
      const read = buffer.subarray(0, readSync(descriptor, buffer, 0, PAGE_BYTES, position));
      if (read.length === 0) return;
      const length = read.lastIndexOf('\n') + 1 || read.lastIndexOf('\r') + 1 || read.length;
      position += length;
      yield read.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The start tells of Unicode. Else the lines with other than ASCII tell, wherever they stand. */
function encodingOf(path: string): string {
  const samples: Buffer[] = [];
  let isFirst = true;
  for (const piece of piecesOf(path)) {
    const start = isFirst ? spellingOf(piece) : undefined;
    if (start && (start.hasByteOrderMark || start.encoding !== 'utf8')) return start.encoding;
    isFirst = false;
    if (!isAscii(piece)) samples.push(linesWithHighBytes(piece));
    if (!isUtf8(piece)) return guessCodePage(Buffer.concat(samples));
  }
  return 'utf8';
}

function* textsOf(path: string): Iterable<string> {
  const encoding = encodingOf(path);
  const isWide = /^utf(16|32)/.test(encoding);
  const decoder = iconv.getDecoder(encoding);
  for (const piece of piecesOf(path)) {
    yield !isWide && isAscii(piece) ? piece.toString('latin1') : decoder.write(piece);
  }
}

/** Where the last line that is surely whole ends. More of its line end may follow a CR. */
function wholeLinesEnd(text: string): number {
  let end = text.length;
  while (text[end - 1] === '\r') end--;
  while (end > 0 && !isLineEnd(text.charCodeAt(end - 1))) end--;
  return end;
}

/** A long file as pages of whole lines. The result is nothing for a binary file. */
export function readPages(path: string): string[] | undefined {
  const pages: string[] = [];
  let rest = '';
  for (const piece of textsOf(path)) {
    // A line this long is refused when it is run, so its start is enough.
    if (rest.length >= PAGE_BYTES && !piece.includes('\n') && !piece.includes('\r')) continue;
    const text = rest + piece;
    if (pages.length === 0 && isBinary(text)) return undefined;
    const end = wholeLinesEnd(text);
    if (end > 0) pages.push(withPlainLineEnds(text.slice(0, end)));
    rest = text.slice(end);
  }
  return [...pages, withPlainLineEnds(rest)];
}
