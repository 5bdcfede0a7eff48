import { afterEach, describe, expect, test } from 'vitest';
import { alarmOf } from '../core/data/alarms';
import * as english from '../core/data/english-text';
import { LANGUAGES } from '../core/data/languages';
import { refusalText as englishRefusal } from '../core/kernel/refusal';
import { ENGLISH, keyedTextsOf } from '../core/testing/language-files';
import { alarmText, noteText, refusalText, speak, t } from './i18n';

const gapsOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
const keysWhere = (holds) =>
  [...ENGLISH].filter(([key, text]) => holds(key, text)).map(([key]) => key);

afterEach(() => speak('en'));

describe.each(LANGUAGES.slice(1))('%s', (language) => {
  const texts = new Map(keyedTextsOf(language));
  const textOf = (key) => texts.get(key) ?? '';

  test('lacks no message, and has none to spare', () => {
    expect(keysWhere((key) => textOf(key).trim() === '')).toEqual([]);
    expect([...texts.keys()].filter((key) => !ENGLISH.has(key))).toEqual([]);
  });

  test('keeps the gaps, and the parameters with which the help of a function starts', () => {
    expect(keysWhere((key, text) => gapsOf(text) !== gapsOf(textOf(key)))).toEqual([]);
    const parameterCount = (text) => /^\((.*?)\) /.exec(text)?.[1].split(', ').length;
    const differs = (key, text) => parameterCount(text) !== parameterCount(textOf(key));
    expect(keysWhere((key, text) => key.startsWith('nc.words.') && differs(key, text))).toEqual([]);
  });

  test('keeps the numbers of alarms and data, and the names of cycles and variables', () => {
    const lost = (key, text) =>
      text
        .match(/\d{5,}|\$[A-Z_]+|\b(?:CYCLE|[GM])\d+/g)
        ?.some((word) => !textOf(key).includes(word));
    expect(keysWhere(lost)).toEqual([]);
  });

  test('leaves no sentence in English', () => {
    const isSentence = (text) => text.replace(/\{\w+\}/g, '').match(/\b[a-z]{3,}/g)?.length >= 3;
    expect(keysWhere((key, text) => isSentence(text) && textOf(key) === text)).toEqual([]);
  });

  test('is switched to at once, and every message compiles', async () => {
    await speak(language);
    expect(t('areas.machine')).toBe(textOf('areas.machine'));
    expect(keysWhere((key) => /[{}|@]/.test(t(key)) && !ENGLISH.get(key).includes("{'"))).toEqual(
      [],
    );
  });
});

test('Czech counts in three forms', async () => {
  await speak('cs');
  const key = keysWhere((_, text) => text === '{n} error | {n} errors')[0];
  expect([0, 1, 2, 4, 5, 22].map((count) => t(key, count))).toEqual([
    '0 chyb',
    '1 chyba',
    '2 chyby',
    '4 chyby',
    '5 chyb',
    '22 chyb',
  ]);
});

test('the last of two quick changes holds', async () => {
  await Promise.all([speak('pt'), speak('en')]);
  expect(t('areas.machine')).toBe('Machine');
});

test('a reason that one message quotes from another is translated with it', async () => {
  await speak('de');
  const alarm = alarmOf('syntax', { text: 'G1 X(' });
  const reason = `${alarm.number} ${english.alarmText(alarm).text}`;
  const inner = { id: 'faultyLine', parameters: { name: 'A.INI', line: 3, reason } };
  expect(refusalText(inner)).toContain(`${alarm.number} ${alarmText(alarm)}`);
  expect(alarmText(alarm)).not.toBe(english.alarmText(alarm).text);

  const full = { id: 'notStored', parameters: { reason: ENGLISH.get('diskFaults.ENOSPC') } };
  const outer = alarmOf('fileNotStored', { reason: englishRefusal(full) });
  expect(alarmText(outer)).toContain(t('refusals.notStored', { reason: t('diskFaults.ENOSPC') }));
});

test("a program's own words are never translated", async () => {
  await speak('de');
  const text = ENGLISH.get('diskFaults.ENOSPC');
  expect(noteText({ id: 'programText', parameters: { text } })).toBe(text);
});
