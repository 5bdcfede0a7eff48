import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ALARM_TABLE } from '../core/data/alarm-table';
import { alarmOf } from '../core/data/alarms';
import * as english from '../core/data/english-text';
import { keyedTextsOf } from '../core/testing/language-files';
import { alarmRemedy, alarmText, i18n } from './i18n';

test('the window and the command line word every alarm alike', () => {
  const parameters = new Proxy(
    {},
    { get: (_, name) => (['count', 'n'].includes(name) ? 2 : `<${String(name)}>`) },
  );
  for (const id of Object.keys(ALARM_TABLE)) {
    const names = JSON.stringify(i18n.global.tm(`alarms.${id}`)).match(/(?<=\{)\w+(?=\})/g) ?? [];
    const alarm = alarmOf(id, Object.fromEntries(names.map((name) => [name, parameters[name]])));
    expect({ text: alarmText(alarm), remedy: alarmRemedy(alarm) }).toEqual(
      english.alarmText(alarm),
    );
  }
});

test('no two files give a text under the same key', () => {
  const keys = keyedTextsOf('en').map(([key]) => key);
  expect(keys.filter((key, i) => keys.indexOf(key) !== i)).toEqual([]);
  // The library would throw on a stray { or @ only when the text is first shown.
  for (const key of keys) expect(i18n.global.t(key), key).not.toContain('|');
});

test('every text that the window names exists', () => {
  const files = readdirSync('renderer', { recursive: true }).filter((name) =>
    /(?<!\.test)\.(ts|vue)$/.test(name),
  );
  const source = files.map((name) => readFileSync(`renderer/${name}`, 'utf8')).join('\n');
  const keys = source.match(/(?<=\bt\(')[\w.]+(?=')/g);
  expect(keys.length).toBeGreaterThan(50);
  expect(keys.filter((key) => !i18n.global.te(key))).toEqual([]);
});
