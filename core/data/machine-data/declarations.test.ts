import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { translate } from '../../testing/editing';
import { MACHINE_DATA } from '../machine-data';
import { PRESETS } from '../preset';
import { isInRange, rangeText, valueText } from './declaration';
import { DATUM_NAMES, entriesOf, keyOf, standardOf } from './entries';

const HEADING = '## The data\n';

test('each datum has its own number, and every preset keeps to the ranges', () => {
  expect(new Set(DATUM_NAMES.map((name) => MACHINE_DATA[name].number)).size).toBe(
    DATUM_NAMES.length,
  );
  for (const preset of Object.values(PRESETS)) {
    const places = [1, 2].flatMap((channel) =>
      preset.axes.map((_, i) => ({ channel, axis: i + 1 })),
    );
    const entries = DATUM_NAMES.flatMap((name) =>
      places.flatMap((place) => entriesOf(preset, name, place)),
    );
    const isBad = (entry) => !isInRange(MACHINE_DATA[entry.name], standardOf(preset, entry));
    expect(entries.filter(isBad)).toEqual([]);
    const listed = new Set(entries.map(keyOf));
    const given = Object.keys({ ...preset.machineData, ...preset.starter.machineData });
    expect(given.filter((key) => !listed.has(key))).toEqual([]);
  }
});

function rowOf(name) {
  const datum = MACHINE_DATA[name];
  const meaning = translate(`nc.words.systemVariables.${name.slice(1)}`).replace(/^\[.*?\] /, '');
  const cells = [
    datum.number,
    `\`${name}${datum.sizes ? `[${datum.sizes.join()}]` : ''}\``,
    rangeText(datum),
    [...(datum.firstStandards ?? []), datum.standard]
      .map((own) => valueText(datum, own))
      .join(', '),
    datum.unit ? translate(`machineData.units.${datum.unit}`) : '',
    datum.isFixed ? 'fixed' : datum.effect,
    `${meaning}. ${translate(`machineData.help.${name.slice(1)}`)}`,
  ];
  return `| ${cells.join(' | ')} |\n`;
}

test('the manual lists the declarations', async () => {
  const [head] = readFileSync('docs/reference/machines.md', 'utf8').split(HEADING);
  await expect(`${head}${HEADING}
This table is generated from the declarations. Brackets give an array's length. The default holds where the preset
gives no value. On a rotary axis, positions are in degrees, and speeds, acceleration and jerk count revolutions.

<!-- prettier-ignore -->
| Number | Name | Range | Default | Unit | Effect | Meaning |
| - | - | - | - | - | - | - |
${DATUM_NAMES.map(rowOf).join('')}`).toMatchFileSnapshot('../../../docs/reference/machines.md');
});
