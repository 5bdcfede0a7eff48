import fc from 'fast-check';
import { expect, test } from 'vitest';
import texts from '../../resources/languages/en/cycles.json';
import { ALARM_TABLE } from '../data/alarm-table';
import { SEEDED } from '../testing/run';
import { traceCall } from '../testing/suggested-calls';
import { isKnownCode } from './declaration';
import { CYCLES } from './registry';

const UNITS = {
  length: 'length',
  feed: 'feed',
  degrees: '°',
  seconds: 's',
  rpm: 'rpm',
  varies: '',
  none: '',
};

function textOf(section, key) {
  expect(texts[section], section).toHaveProperty(key);
  return texts[section][key];
}

const listed = (choices) =>
  choices.map(({ value, meaning }) => `${value} ${textOf('choices', meaning)}`).join(', ');

function meaningOf({ label, choices, digits = [] }) {
  const parts = [textOf('parameters', label) + (choices ? `: ${listed(choices)}` : '')];
  for (const digit of digits) {
    const name = textOf('parameters', digit.label) + (digit.isInferred ? ' †' : '');
    parts.push(`×${digit.place} ${name}: ${listed(digit.choices)}`);
  }
  return parts.join('<br>');
}

function originOf({ classicCount, parameters }) {
  if (classicCount === undefined) return [];
  if (classicCount === 0) return ["This is one of Operate's calls.\n"];
  return [`The classic call ends after \`${parameters[classicCount - 1].name}\`.\n`];
}

function sectionOf(cycle) {
  const { name, parameters, checks = [] } = cycle;
  const alarms = [...new Set(checks.map(({ alarm }) => ALARM_TABLE[alarm][0]))].sort();
  return [
    `## ${name}: ${textOf('titles', name)}\n`,
    `\`${name}(${parameters.map((parameter) => parameter.name).join(', ')})\`\n`,
    ...originOf(cycle),
    '| Parameter | Unit | Meaning |\n| --- | --- | --- |',
    ...parameters.map(
      (parameter) =>
        `| \`${parameter.name}\` | ${UNITS[parameter.unit]} | ${meaningOf(parameter)} |`,
    ),
    alarms.length > 0 ? `\nIts values are checked with the alarms ${alarms.join(', ')}.\n` : '',
  ].join('\n');
}

test.each(CYCLES)('$name suggests values that lie within their ranges', ({ parameters }) => {
  const names = parameters.map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  for (const { type, suggested, range = {}, choices, digits } of parameters) {
    if (type === 'text') continue;
    expect(suggested).toBeGreaterThanOrEqual(range.min ?? -Infinity);
    expect(suggested).toBeLessThanOrEqual(range.max ?? Infinity);
    if (choices) expect(choices.map(({ value }) => value)).toContain(suggested);
    if (digits) expect(isKnownCode(suggested, digits)).toBe(true);
  }
});

test.each(CYCLES.filter(({ family }) => !['contour', 'swivel'].includes(family)))(
  '$name cuts with its suggested values',
  (cycle) => {
    const { moves, alarm } = traceCall(cycle);
    expect(alarm).toBeUndefined();
    const cuts = moves.filter(({ kind }) => kind !== 'rapid');
    expect(Math.min(...cuts.map(({ to }) => to.Z))).toBeLessThan(0);
  },
);

test.each(CYCLES)(
  '$name ends in finite moves or an alarm of its own, whatever the values',
  (cycle) => {
    const change = fc.tuple(
      fc.nat(cycle.parameters.length - 1),
      fc.constantFrom(0, 0, -1, 1, 2, 0.3, -7, 45, 90, 180),
    );
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const changed = new Map(changes);
      const parameters = cycle.parameters.map((parameter, index) =>
        changed.has(index) ? { ...parameter, suggested: changed.get(index) } : parameter,
      );
      const { moves, alarm } = traceCall({ ...cycle, parameters });
      expect(alarm?.number).not.toBe(ALARM_TABLE.internalFault[0]);
      expect(moves.flatMap(({ to }) => Object.values(to)).every(Number.isFinite)).toBe(true);
    });
    fc.assert(property, { ...SEEDED, numRuns: 20 });
  },
  60_000,
);

test('docs/reference/cycles.md is what the declarations say; `npx vitest run -u` rewrites it', async () => {
  const head = `# Cycle reference

This page is generated from the cycles' declarations. An argument that is left out is 0. Lengths and feeds are in the
program's units. [The NC language](language.md#cycles) says what holds for all cycles.

A dagger (†) marks a digit whose meaning is **inferred** from real programs and from memory of Operate's masks: no
manual at hand confirms it. The same holds for the order of the parameters of Operate's calls. A digit that is not
listed raises an alarm. Check such calls on your control before you cut.
`;
  await expect([head, ...CYCLES.map(sectionOf)].join('\n')).toMatchFileSnapshot(
    '../../docs/reference/cycles.md',
  );
});
