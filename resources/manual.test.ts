import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
const PAGES = ['README.md', ...filesIn('docs'), ...filesIn('docs/reference')].filter((file) =>
  file.endsWith('.md'),
);

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

const LINKS = PAGES.flatMap((page) => {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));
});

test('every link, anchor and picture in the manual resolves', () => {
  const isBroken = ({ target, anchor }) =>
    !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  expect(LINKS.filter(isBroken)).toEqual([]);
});

test('a link leads to every page and every picture', () => {
  const targets = new Set(LINKS.map(({ target }) => target));
  const files = [...PAGES, ...filesIn('docs/pictures')];
  expect(files.filter((file) => !targets.has(file))).toEqual([]);
});
