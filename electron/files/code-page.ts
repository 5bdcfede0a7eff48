import iconv from 'iconv-lite';

const SAMPLE_LINES = 200;

/**
 * For each code page, what its text usually looks like: `likely` matches everyday characters,
 * `unlikely` what a wrong reading produces. On a tie the earlier one wins.
 * Detectors that count letter pairs need more prose than the few comments of an NC program.
 */
const CODE_PAGES: readonly { name: string; likely: RegExp; unlikely: RegExp }[] = [
  {
    name: 'windows-1252',
    likely: /[äöüßéèêàáâãçíóôõúñåæø°±µ€²“”„–\u00a0]/giu,
    unlikely:
      /[À-ÿ](?=[À-ÿ]{3})|(?<=[a-z]{2})ø|[øìèù](?=[íáý])|(?<=[b-df-hj-np-tv-z])[ì¹³](?=[a-z])/giu,
  },
  {
    name: 'windows-1250',
    likely: /[äöüßáčďéěíňóřšťúůýžąćęłńśźżőű°±µ]/giu,
    unlikely: /[À-ž](?=[À-ž]{3})|Ř(?= ?\d)/giu,
  },
  {
    name: 'windows-1251',
    likely: /[а-яёіїє№°]/giu,
    unlikely: /(?<=[A-Za-z])[А-я]|[А-я](?=[A-Za-z])|[а-я](?=[А-Я])/gu,
  },
  {
    name: 'gbk',
    likely: /[\u4e00-\u9fff，。：；（）]/gu,
    unlikely: /(?<=[a-z])[\u4e00-\u9fff](?=[a-z ])/gu,
  },
  {
    name: 'shift_jis',
    likely: /[\u3000-\u30ff\u4e00-\u9fff]/gu,
    unlikely: /(?<=[a-z])[\u4e00-\u9fff](?=[a-z ])/gu,
  },
];

/** Accents, Cyrillic, signs and the Far East's scripts. A code page's bytes seldom spell these in UTF-8. */
const LIKELY_IN_UTF8 = /[\u00a0-\u017f\u0400-\u045f\u2010-\u2300\u3000-\u9fff]/g;
const GOOD_CHARACTERS_PER_STRAY = 2;

export function linesWithHighBytes(bytes: Buffer): Buffer {
  const lines: Buffer[] = [];
  for (let at = 0; at < bytes.length && lines.length < SAMPLE_LINES; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue;
    const lineEnd = bytes.indexOf('\n', at);
    const end = Math.min(lineEnd < 0 ? bytes.length : lineEnd + 1, at + 1000);
    lines.push(bytes.subarray(Math.max(0, at - 2), end));
    at = end - 1;
  }
  return Buffer.concat(lines);
}

/** How many of the file's bytes a character explains. Rare ideographs explain none. */
function weight(character: string, codePage: string): number {
  const [lead = 0, trail] = iconv.encode(character, codePage);
  if (trail === undefined) return 1;
  const isEveryday =
    codePage === 'gbk' ? lead >= 0xa1 && lead <= 0xd7 && trail >= 0xa1 : lead <= 0x98;
  return isEveryday ? 2 : 0;
}

/** A noisy line or another editor has left a byte in it that is no character. */
function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString('utf8');
  const good = text.match(LIKELY_IN_UTF8)?.length ?? 0;
  const strays = text.match(/\ufffd/g)?.length ?? 0;
  return good > GOOD_CHARACTERS_PER_STRAY * Math.max(0, strays - 1);
}

/** The encoding of a file that is not sound Unicode. It bears on comments and strings only. */
export function guessCodePage(bytes: Buffer): string {
  const sample = linesWithHighBytes(bytes);
  if (isDamagedUtf8(sample)) return 'utf8';
  const scores = CODE_PAGES.map(({ name, likely, unlikely }) => {
    const text = iconv.decode(sample, name);
    const explained = (text.match(likely) ?? []).reduce(
      (sum, character) => sum + weight(character, name),
      0,
    );
    const doubts = (text.match(unlikely)?.length ?? 0) + (text.match(/\ufffd/g)?.length ?? 0);
    return explained - 2 * doubts;
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))]?.name ?? 'windows-1252';
}
