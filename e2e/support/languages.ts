import { LANGUAGES } from '../../core/data/languages';
import { expect } from './station';

/** Presses Ctrl+L until the screen is in this language. */
export async function speak(page, language) {
  const now = await page.evaluate(() => document.documentElement.lang);
  const order = [...LANGUAGES, ...LANGUAGES].slice(LANGUAGES.indexOf(now) + 1);
  for (const next of order.slice(0, order.indexOf(language) + 1)) {
    await page.keyboard.press('Control+l');
    await page.waitForFunction((wanted) => document.documentElement.lang === wanted, next);
  }
}

/** As `speak`, but past the languages between, which saves a tour of many screens most of its time. */
export async function speakAtOnce(page, language) {
  await page.evaluate((wanted) => {
    const stores = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia._s;
    return stores.get('preferences').change({ language: wanted });
  }, language);
  await expect(page.locator('html')).toHaveAttribute('lang', language);
}
