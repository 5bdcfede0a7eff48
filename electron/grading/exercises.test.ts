import { expect, test, vi } from 'vitest';
import { refusalOf, refusalText } from '../../core/kernel/refusal';
import { lines, PLATE } from '../../core/testing/exercises';
import { readStation } from '../backup/station-files';
import { openStation } from '../testing/open-station';
import { scratch } from '../testing/scratch';
import { loadExercise } from './exercise-file';

vi.mock('../package-folder', () => ({
  NODE_FOLDER: `${process.cwd()}/dist/node`,
  PACKAGE_FOLDER: process.cwd(),
}));

const { blank, use, pocket } = PLATE;
const SOURCE = { title: { de: 'Platte' }, task: 'Mill it.', machine: 'mill' };

function load(changes) {
  const json = Buffer.from(`\uFEFF${JSON.stringify({ ...SOURCE, ...changes })}`, 'utf16le');
  const solution = lines(blank, pocket()).replaceAll('\n', '\r\n');
  return loadExercise(scratch({ 'Exercise.JSON': json, 'solution.mpf': solution }));
}

test('a folder needs only its texts, its machine and SOLUTION.MPF', () => {
  const exercise = load({ tools: ['ENDMILL_10'] });
  expect(exercise).toMatchObject({
    task: { en: 'Mill it.' },
    toleranceMm: 0.1,
    blank: { shape: 'box', x: [-30, 30], y: [-20, 20], bottomMm: -15, topMm: 0 },
    tools: [{ name: 'ENDMILL_10', number: 3 }],
  });
  expect(exercise.solution[0].lines).toEqual(lines(blank, pocket()).split('\n'));
});

test.each([
  [{ toleranceMm: 0 }, 'toleranceMm'],
  [{ tolerance: 1 }, 'tolerance'],
  [{ tools: ['SPOON'] }, 'no tool SPOON'],
  [{ solution: ['../other.mpf'] }, "not in the exercise's folder"],
  [{ version: 2 }, 'newer version'],
])('%j is refused with its cause', (changes, cause) => {
  let text = '';
  try {
    load(changes);
  } catch (error) {
    text = refusalText(refusalOf(error));
  }
  expect(text).toContain(cause);
});

test('a teacher makes an exercise of a sound solution, which grades and is backed up', async () => {
  const programs = {
    'MODEL.MPF': lines(blank, 'MILL_IT'),
    'MILL_IT.SPF': `${pocket()}\nRET`,
    'FAULTY.MPF': lines(blank, 'G1 X1,5', 'MILL_IT'),
    'BARE.MPF': lines(pocket()),
    'CRASH.MPF': lines(blank, use('ENDMILL_10'), 'Z-3'),
    'IDLE.MPF': lines(blank, use('ENDMILL_10')),
  };
  const { ask, folder } = await openStation(
    scratch(
      Object.fromEntries(
        Object.entries(programs).map(([name, text]) => [`programs/MPF.DIR/${name}`, text]),
      ),
    ),
  );
  const draft = {
    language: 'cs',
    title: '../Kapsa č. 1',
    task: '',
    toleranceMm: 0.1,
    givesAllTools: false,
  };
  const save = (changes, name) => ask('saveExercise', { name, draft: { ...draft, ...changes } });
  for (const [name, id] of [
    ['FAULTY', 'solutionAlarms'],
    ['BARE', 'solutionHasNoBlank'],
    ['CRASH', 'solutionHasFindings'],
    ['IDLE', 'solutionCutsNothing'],
  ])
    expect((await save({ solution: `MPF.DIR/${name}.MPF` })).refusal.id).toBe(id);

  const name = (await save({ solution: 'MPF.DIR/MODEL.MPF', start: 'MPF.DIR/FAULTY.MPF' })).value;
  await save({ language: 'en', title: 'Pocket' }, name);
  const exercise = (await ask('readExercise', { name })).value;
  expect(exercise).toMatchObject({
    title: { cs: '../Kapsa č. 1', en: 'Pocket' },
    tools: [{ name: 'ENDMILL_10' }],
    solution: [{ name: 'MODEL.MPF' }, { name: 'MILL_IT.SPF' }],
    start: [{ name: 'FAULTY.MPF' }, { name: 'MILL_IT.SPF' }],
  });
  const graded = await ask('gradeProgram', { exercise, file: 'MPF.DIR/BARE.MPF' });
  expect(graded.value.grade.score).toBe(100);

  const { files } = readStation(folder);
  const base64 = Buffer.from(files.get('exercises/kapsa-č-1.json').content).toString('base64');
  const copy = (await ask('importExercise', { name: `${name}.json`, base64 })).value;
  await ask('deleteExercise', { name });
  expect((await ask('listExercises')).value).toMatchObject([{ name: 'kapsa-č-1-2' }]);
  expect((await ask('readExercise', { name: copy })).value).toEqual(exercise);
});
