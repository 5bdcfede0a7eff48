// Draws the packages' icon and the window's from the SVG. Run it after changing that.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import bundled from '@sparticuz/chromium';

const SIZES = { 'build/icon.png': 1024, 'resources/window-icon.png': 128 };

const browser = await chromium.launch({ executablePath: await bundled.executablePath() });
const drawing = readFileSync('renderer/assets/softkey.svg', 'utf8');
for (const [path, size] of Object.entries(SIZES)) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin: 0">${drawing}</body>`);
  await page.screenshot({ path, omitBackground: true });
}
await browser.close();
