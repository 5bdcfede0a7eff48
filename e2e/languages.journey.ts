import { LANGUAGES } from '../core/data/languages';
import { keyedTextsOf } from '../core/testing/language-files';
import { speak } from './support/languages';
import { expect, test } from './support/station';

const softkeyTexts = (language) => [
  ...new Set(
    keyedTextsOf(language).flatMap(([key, text]) => (key.startsWith('softkeys.') ? [text] : [])),
  ),
];

/** Puts each text on a real softkey, and lists those of which a letter lies outside it. */
async function clippedAmong(key, texts) {
  const words = key.querySelector('span').firstChild;
  const [before, clipped] = [words.data, []];
  const { fontWeight, fontFamily } = getComputedStyle(key);
  await document.fonts.load(`${fontWeight} 12px ${fontFamily}`, texts.join(''));
  for (const text of texts) {
    words.data = text.replace(/\{\w+\}/g, '88');
    await new Promise((resolve) => queueMicrotask(() => queueMicrotask(resolve)));
    const letters = new Range();
    letters.selectNodeContents(words);
    const [room, ink] = [key.getBoundingClientRect(), letters.getBoundingClientRect()];
    const beyond = [
      room.left - ink.left,
      ink.right - room.right,
      room.top - ink.top,
      ink.bottom - room.bottom,
    ];
    // A line's box is a little higher than its letters.
    if (Math.max(...beyond) > 1.5) clipped.push(text);
  }
  words.data = before;
  return clipped;
}

test('no softkey is clipped in any language, and language and skin are kept', async ({
  station,
}) => {
  const { page } = await station.start();
  const keys = page.locator('[data-softkey]');
  const [withIcon, plain] = [keys.filter({ has: page.locator('.icon') }).first(), keys.first()];
  const tooLong = 'Werkzeugradiuskorrekturabwahlverhalten';
  expect(await plain.evaluate(clippedAmong, [tooLong])).toEqual([tooLong]);

  await station.resize(800, 600);
  for (const language of [...LANGUAGES.slice(1), 'en']) {
    await speak(page, language);
    for (const key of [withIcon, plain])
      expect.soft(await key.evaluate(clippedAmong, softkeyTexts(language)), language).toEqual([]);
  }
  const loaded = await page.evaluate(() =>
    [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
  );
  expect(loaded.join()).toMatch(/Noto Sans SC.*Noto Sans JP/);

  await station.press('MENU SELECT');
  await station.softkey('Language, display');
  await station.field('Skin').selectOption('classic');
  await station.softkey('Čeština');
  await expect(page.locator('html')).toHaveAttribute('lang', 'cs');
  await station.restart();
  await expect(station.shown('area')).toHaveText('Stroj');
  await expect(station.page.getByRole('banner')).toHaveCSS(
    'background-color',
    'rgb(212, 216, 220)',
  );
});
