import { expect } from '@playwright/test';

const KEY_NAMES = { ' ': 'Space', '\n': 'INPUT' };

/** The station as an operator handles it on a touch screen, with real touch events only. */
export async function fingerOn(station) {
  const { page } = station;
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
  const keyboard = page.getByRole('group', { name: 'Screen keyboard' });

  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((point, id) => ({ ...point, id })),
    });

  /** It fails for a target that something else covers. */
  async function middleOf(target) {
    let middle;
    await expect(async () => {
      middle = await target.evaluate((element) => {
        const { left, top, width, height } = element.getBoundingClientRect();
        const [x, y] = [left + width / 2, top + height / 2];
        const isFree = element.contains(document.elementFromPoint(x, y));
        return isFree && !element.closest(':disabled') ? { x, y } : undefined;
      });
      expect(middle, `${target} is in reach`).toBeDefined();
    }).toPass({ timeout: 20_000, intervals: [30] });
    return middle;
  }

  // Sent together, so that a busy machine does not make a long press of it.
  const tapAt = (point) => Promise.all([touch('touchStart', point), touch('touchEnd')]);
  const tap = async (target) => tapAt(await middleOf(target));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const key = (name) => tap(keyboard.locator(`[aria-label=${JSON.stringify(name)}]`));

  async function softkeys(...labels) {
    for (const label of labels)
      await tap(page.locator('[data-softkey]').getByText(label, { exact: true }));
  }

  /** Each finger goes from its first point to its second. */
  async function slide(...ways) {
    const at = (share) =>
      ways.map(([from, to]) => ({
        x: from.x + (to.x - from.x) * share,
        y: from.y + (to.y - from.y) * share,
      }));
    await touch('touchStart', ...at(0));
    for (const share of [0.25, 0.5, 0.75, 1]) await touch('touchMove', ...at(share));
    // A finger that rests before it lifts leaves no list coasting.
    await page.waitForTimeout(100);
    await touch('touchEnd');
  }

  return {
    keyboard,
    touch,
    middleOf,
    tap,
    tapAt,
    slide,
    key,
    button,
    softkeys,
    press: (name) => tap(station.panelKey(name)),

    async goTo(area) {
      await tap(station.panelKey('MENU SELECT'));
      await softkeys(area);
      await expect(station.shown('area')).toHaveText(area);
    },

    /** On the pad that shows. */
    async type(text) {
      await expect(keyboard).toBeVisible();
      const places = await keyboard.locator('button').evaluateAll((keys) =>
        keys.map((each) => {
          const { left, top, width, height } = each.getBoundingClientRect();
          return [each.ariaLabel, { x: left + width / 2, y: top + height / 2 }];
        }),
      );
      const placeOf = new Map(places);
      for (const character of text) await tapAt(placeOf.get(KEY_NAMES[character] ?? character));
    },

    async drag(target, rightPx, downPx) {
      const { x, y } = await middleOf(target);
      await slide([
        { x, y },
        { x: x + rightPx, y: y + downPx },
      ]);
    },

    async spread(target) {
      const { x, y } = await middleOf(target);
      await slide(...[-1, 1].map((side) => [20, 70].map((px) => ({ x: x + side * px, y }))));
    },
  };
}

/** The keys that are too small for a finger, cut off, covered, or too small for their text. */
export function misfitKeys(page) {
  const keys = '[data-softkey], aside button, [data-pad] button, .dialog-line button';
  return page.locator(keys).evaluateAll((all) =>
    all
      .filter((key) => key.offsetParent && getComputedStyle(key).visibility === 'visible')
      .flatMap((key) => {
        const { left, top, right, bottom, width, height } = key.getBoundingClientRect();
        const faults = {
          small: Math.min(width, height) < 39.95,
          outside: right > innerWidth + 1 || bottom > innerHeight + 1,
          covered: !key.contains(document.elementFromPoint(left + width / 2, top + height / 2)),
          cut: key.scrollWidth > key.clientWidth + 1 || key.scrollHeight > key.clientHeight + 1,
        };
        const found = Object.keys(faults).filter((fault) => faults[fault]);
        const name = key.ariaLabel ?? key.textContent;
        return found.length > 0 ? [`${name}: ${found.join()} at ${width} x ${height}`] : [];
      }),
  );
}
