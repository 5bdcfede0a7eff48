import { expect } from '@playwright/test';

/** The control inside the ring, and what is to be entered there. */
function pointedAt(page) {
  return page.evaluateHandle(() => {
    const ring = document.querySelector('[data-testid=lesson-ring]');
    if (!ring) return undefined;
    const { left, top, width, height } = ring.getBoundingClientRect();
    return document
      .elementFromPoint(left + width / 2, top + height / 2)
      ?.closest('button, input, select, textarea, tr, [role=option], .view-line');
  });
}

/** The open step's number, or 0 after the last. */
export function openStep(page) {
  return page.evaluate(() =>
    parseInt(document.querySelector('[data-testid=lesson-step]')?.textContent ?? '0'),
  );
}

async function operate(page, control) {
  const value = await page.getByTestId('lesson-ring').getAttribute('data-value', { timeout: 500 });
  const { tag, key } = await control.evaluate(({ tagName, dataset }) => ({
    tag: tagName,
    key: dataset.key ?? '',
  }));
  if (tag === 'SELECT') return control.selectOption(value);
  if (value !== null) {
    await control.fill(value);
    return tag === 'INPUT' && control.press('Enter');
  }
  if (!/^[+-]/.test(key)) return control.click({ timeout: 1000 });
  // An axis key is held while the ring stays on it, but a step needs a new press.
  await control.hover();
  await page.mouse.down();
  const stays = () => pointedAt(page).then((now) => now.evaluate((one) => one?.dataset.key));
  for (let looks = 0; looks < 8 && (await stays()) === key; looks++) await page.waitForTimeout(40);
  await page.mouse.up();
}

/** Does only what the guide shows, until that step is the open one. With 0 it goes to the end. */
export async function followGuide(page, toStep = 0, onStep = async () => undefined) {
  const next = page.getByTestId('lesson-guide').getByRole('button', { name: 'Next' });
  let last = 0;
  await expect(async () => {
    const step = await openStep(page);
    if (step === toStep) return;
    if (step !== last) await onStep((last = step));
    const control = (await pointedAt(page)).asElement();
    if (control) await operate(page, control);
    else if (await next.isVisible()) await next.click();
    // The ring takes a moment to move on.
    await page.waitForTimeout(150);
    expect(await openStep(page)).toBe(toStep);
  }).toPass({ intervals: [0], timeout: 90_000 });
}
