import { LANGUAGES } from '../core/data/languages';
import { textFor } from '../core/testing/language-files';
import { MENUS } from '../renderer/areas/program/masks/softkey-tree';
import { speakAtOnce } from './support/languages';
import { masksOf } from './support/masks';
import { expect, test } from './support/station';

const labelOf = (key) => textFor(`softkeys.${key}`);

const MACHINES = {
  mill5: {
    menus: ['drill', 'mill', 'contourMill', 'various'],
    contour: 'G0 X-30 Y-20\nG1 X30\nY20\nX-30\nY-20',
    retraction: 'CYCLE800()\nG0 G54 Z100 F100',
  },
  lathe: {
    menus: ['turn', 'contourTurn'],
    contour: 'G0 X20 Z0\nG1 Z-10\nX30 Z-20\nX40',
    retraction: 'G0 G54 X200 Z100',
  },
};

/** What a call needs before it, besides the contour. */
function preparation(name, label) {
  if (/^(HOLES|CYCLE80[12])/.test(name))
    return 'T="DRILL_10" M6\nS900 M3\nMCALL CYCLE81(10,0,2,-5)';
  if (/^CYCLE7[35]$/.test(name)) return 'CYCLE74("CONTOUR")';
  // Residual material follows a call that has noted it.
  const noting =
    'T="ROUGHING_80"\nG95 S900 M4\nCYCLE952("A",,"RESIDUAL",2101311,0.3,0.1,0,2,0,0,0.3,0.1,0,0,1,0,0,,,,,,,,,0,1,,0,12,1110010)';
  return /^(cut|groove)Residual$/.test(label) ? `CYCLE62("CONTOUR",1)\n${noting}` : '';
}

function* masksIn(menu, path = []) {
  for (const key of Object.values(menu)) {
    if (key.menu) yield* masksIn(key.menu, [...path, key.label]);
    for (const [name, variant] of key.masks ?? [])
      yield { name, variant, keys: [...path, key.label] };
  }
}

/** Puts the cursor on each geometric field, and gives the lines that then light up. */
async function litDimensions(mask) {
  const lit = {};
  for (const { dataset } of mask.querySelectorAll('[data-geometric=true]')) {
    mask.querySelector(`[data-field="${dataset.field}"] .main`).focus();
    await Promise.resolve().then(() => undefined);
    const paths = mask.querySelectorAll('[data-testid=help-picture] .lit path');
    lit[dataset.field] = [...paths].map((path) => path.getAttribute('d')).join();
  }
  return lit;
}

/** The choices, chosen or not, that are wider than their field. */
async function cutChoices(mask) {
  await document.fonts.ready;
  return [...mask.querySelectorAll('select')].flatMap((select) => {
    const probe = select.cloneNode();
    probe.style.position = 'fixed';
    select.after(probe);
    const cut = [...select.options].filter((option) => {
      probe.replaceChildren(option.cloneNode(true));
      return probe.offsetWidth > select.offsetWidth + 1;
    });
    probe.remove();
    return cut.map(({ text }) => text);
  });
}

async function openMask(masks, { name, variant, keys }) {
  await masks.open(...keys.map(labelOf));
  const variantKeys = masks.shown.page().locator('[data-softkey^=V]');
  if (variant) await variantKeys.getByText(labelOf(variant), { exact: true }).click();
  await expect(masks.shown).toHaveAttribute('data-cycle', name);
}

test('a choice that is too long for its field is noticed @long', async ({ station }) => {
  const masks = masksOf(await station.start());
  await station.open('EMPTY.MPF', 'M30\n');
  await masks.open('Various', 'Blank');
  const tooLong = 'a block with its zero point in the middle of its top';
  await masks.input('shape').evaluate((select, text) => select.add(new Option(text)), tooLong);
  expect(await masks.shown.evaluate(cutChoices)).toEqual([tooLong]);
});

for (const [machine, { menus, contour, retraction }] of Object.entries(MACHINES)) {
  test(`no choice in a mask of ${machine} is cut off at 800x600, in any language @long`, async ({
    station,
  }) => {
    test.slow();
    const { page } = await station.start();
    const masks = masksOf(station);
    await station.changeMachine(machine);
    await station.open('EMPTY.MPF', 'M30\n');
    await station.resize(800, 600);
    for (const menu of menus) {
      await station.softkey(labelOf(menu));
      for (const mask of masksIn(MENUS[menu])) {
        await openMask(masks, mask);
        for (const language of LANGUAGES.toReversed()) {
          await speakAtOnce(page, language);
          expect.soft(await masks.shown.evaluate(cutChoices), mask.name).toEqual([]);
        }
        await station.softkey('Cancel');
      }
    }
  });

  test(`each mask of ${machine} lights its dimensions, and its defaults run @long`, async ({
    station,
  }) => {
    test.slow();
    const call = 'CYCLE62("CONTOUR",1)';
    const ending = `M30\nE_LAB_A_CONTOUR:\n${contour}\nE_LAB_E_CONTOUR:\n`;
    const frame = `${call}\n${ending}`;
    const masks = masksOf(await station.start());
    await station.changeMachine(machine);
    station.store('CONTOUR.SPF', `${contour}\nM17\n`);
    await station.open('FRAME.MPF', frame);

    const sections = [];
    for (const menu of menus) {
      await station.softkey(labelOf(menu));
      for (const { name, variant, keys } of masksIn(MENUS[menu])) {
        await openMask(masks, { name, variant, keys });
        const lit = await masks.shown.evaluate(litDimensions);
        const lines = Object.values(lit);
        expect(
          Object.keys(lit).filter((id, i) => !lit[id] || lines.indexOf(lit[id]) !== i),
          name,
        ).toEqual([]);
        if (process.env.SOFTKEY_MASK_PICTURES) await masks.photograph(`${keys.at(-1)}-${name}`);

        await masks.settled();
        // Residual material is refused once here, where nothing has noted any.
        if (await masks.shown.locator('.problem').count()) {
          expect(preparation(name, keys.at(-1)), name).not.toBe('');
          await station.softkey('Accept');
          await expect(station.shown('dialog-line')).toContainText('Accept again');
        }
        await masks.accept();
        await expect.poll(() => station.stored('FRAME.MPF'), { intervals: [20] }).not.toBe(frame);
        const written = station.stored('FRAME.MPF').slice(call.length, -ending.length);
        expect(written).toContain(`${name}(`);
        const usesContour = /^CYCLE(63|64|72|952)$/.test(name);
        sections.push(
          [
            retraction,
            preparation(name, keys.at(-1)),
            usesContour ? call : '',
            name === 'CYCLE62' ? `${written}\nCYCLE74("CONTOUR")` : written,
          ].join('\n'),
        );

        await station.page.keyboard.press('Control+z');
        await expect.poll(() => station.stored('FRAME.MPF'), { intervals: [20] }).toBe(frame);
      }
    }

    await station.open('ALL.MPF', `${sections.join('\n')}\n${ending}`);
    await station.runToEnd();
  });
}
