import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGE_NAMES, LANGUAGES } from '../core/data/languages';
import { keyedTextsOf } from '../core/testing/language-files';
import { seriousFindings } from './support/accessibility';
import { speakAtOnce } from './support/languages';
import { ROOT } from './support/launch';
import { tourMainScreens } from './support/main-screens';
import { cutTexts } from './support/measures';
import { expect, test } from './support/station';

/** Lower-case words stand in no NC block, name or legend, so they are the window's own. */
function englishWords() {
  const USERS_OWN = '.monaco-editor, [data-testid=blocks]';
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const found = new Set();
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (parentElement.closest(USERS_OWN) || !parentElement.checkVisibility()) continue;
    for (const word of data.match(/\b[A-Z]?[a-z]{4,}\b/g) ?? []) found.add(word);
  }
  return [...found];
}

test('the main screens pass axe in both skins, and change their language while open', async ({
  station,
}) => {
  const { page } = await station.start();
  const presetFiles = readdirSync(join(ROOT, 'resources/presets'));
  const names = [...Object.values(LANGUAGE_NAMES), ...presetFiles, station.folder];
  const ownWords = [...keyedTextsOf('zh').map(([, text]) => text), ...names].join(' ');
  const showSkin = (skin) =>
    page.evaluate((name) => (document.documentElement.dataset.skin = name), skin);
  const header = page.getByRole('banner');

  await header.evaluate((line) => line.append(document.createElement('button')));
  expect(await seriousFindings(page)).toEqual([expect.stringContaining('button-name')]);
  await header.evaluate((line) => line.lastChild.remove());
  expect(await page.evaluate(englishWords)).toContain('Machine');

  await tourMainScreens(station, async (screen) => {
    // A skin changes colours alone.
    await showSkin('classic');
    expect.soft(await seriousFindings(page, { runOnly: 'color-contrast' }), screen).toEqual([]);
    await showSkin('new');
    expect.soft(await seriousFindings(page), screen).toEqual([]);
    await speakAtOnce(page, 'zh');
    const left = (await page.evaluate(englishWords)).filter((word) => !ownWords.includes(word));
    expect.soft(left, screen).toEqual([]);
    await speakAtOnce(page, 'en');
  });
});

test('no text of the main screens is cut off in any language @long', async ({ station }) => {
  test.slow();
  const { page } = await station.start();
  await station.resize(1024, 768);
  const path = station.shown('selected-program');
  await path.evaluate((line) => (line.style.maxWidth = '3rem'));
  expect(await page.evaluate(cutTexts)).toEqual([expect.stringContaining('COVER_PLATE')]);
  await path.evaluate((line) => (line.style.maxWidth = ''));

  await tourMainScreens(station, async (screen) => {
    // The list shortens its texts, and shows the chosen one whole below.
    if (screen === 'alarmHelp') return;
    for (const language of [...LANGUAGES].reverse()) {
      await speakAtOnce(page, language);
      expect.soft(await page.evaluate(cutTexts), `${screen} in ${language}`).toEqual([]);
    }
  });
});
