import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('../../resources/languages', import.meta.url));

function flattened(texts, path) {
  if (typeof texts === 'string') return [[path.join('.'), texts]];
  return Object.entries(texts).flatMap(([key, part]) => flattened(part, [...path, key]));
}

/** Each text of a language with its key, such as `softkeys.ok`. A key that two files give is there twice. */
export function keyedTextsOf(language) {
  return readdirSync(`${FOLDER}/${language}`).flatMap((name) =>
    flattened(JSON.parse(readFileSync(`${FOLDER}/${language}/${name}`, 'utf8')), []),
  );
}

export const ENGLISH = new Map(keyedTextsOf('en'));

export const textFor = (key) => ENGLISH.get(key);
