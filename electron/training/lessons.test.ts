import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { LANGUAGES } from '../../core/data/languages';
import { exerciseProgram } from '../../core/training/exercise';
import { Grader } from '../../core/training/grading/grader';
import { submissionOf } from '../../core/training/grading/submission';
import { ENGLISH } from '../../core/testing/language-files';
import { partsOf } from '../../core/training/lesson';
import { startingPrograms } from '../../core/training/lesson-station';
import { LessonBench } from '../testing/lesson-bench';
import { lessonNames, readLesson } from './lesson-files';

vi.mock('../package-folder', () => ({ NODE_FOLDER: '', PACKAGE_FOLDER: process.cwd() }));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function namesIn(text) {
  return partsOf(text).flatMap((part) => (part.kind === 'name' ? [part.text] : []));
}

function textKeysNamedBy({ area, softkeys = [], softkeyShown, softkeySelected, field, until }) {
  const labels = [...softkeys, softkeyShown, softkeySelected].filter(Boolean);
  return [
    ...(area ? [`areas.${area}`] : []),
    ...labels.map((label) => `softkeys.${label}`),
    ...(/^[a-z]\w*\./.test(field ?? '') ? [field] : []),
    ...(until ? textKeysNamedBy(until) : []),
  ];
}

describe.each(lessonNames())('%s', (name) => {
  const lesson = readLesson(name);
  const { steps, exercise } = lesson;
  const testData = join('electron/testing/lessons', name);

  test('is worded whole in every language', () => {
    const ids = steps.map(({ id }) => id);
    for (const language of LANGUAGES) {
      const texts = readJson(`resources/lessons/${name}/${language}.json`);
      expect(Object.keys(texts.steps).sort(), language).toEqual(ids.toSorted());
      for (const wording of exercise ? [exercise.title, exercise.task] : [])
        expect(wording[language], language).toBeTruthy();
    }
    const wordings = [lesson.title, lesson.summary, ...steps.map(({ text }) => text)];
    for (const wording of exercise ? [...wordings, exercise.task] : wordings)
      expect(new Set(Object.values(wording)).size, wording.en).toBe(LANGUAGES.length);
  });

  test('names the same keys and the same code in every language', () => {
    const marksIn = (text) =>
      new Set(partsOf(text).flatMap((part) => (part.kind === 'words' ? [] : [part.text])));
    for (const { id, text } of steps)
      for (const language of LANGUAGES)
        expect.soft(marksIn(text[language]), `${id} in ${language}`).toEqual(marksIn(text.en));
  });

  test('names only keys, softkeys and fields that exist', () => {
    const named = steps.flatMap(({ text, point, done = {} }) => [
      ...Object.values(text).flatMap(namesIn),
      ...[...point, done].flatMap(textKeysNamedBy),
    ]);
    expect(named.filter((key) => !ENGLISH.has(key))).toEqual([]);
    const axes = new LessonBench(lesson).kernel.status().axes.map((axis) => axis.name);
    for (const { id, point, done } of steps) {
      if (done) expect(point.length, `${id} points at nothing`).toBeGreaterThan(0);
      for (const { key = '' } of point) if (/^[+-]/.test(key)) expect(axes).toContain(key.slice(1));
    }
  });

  test('has each step ticked off by its action, and not before', () => {
    const bench = new LessonBench(lesson);
    const walkthrough = readJson(join(testData, 'walkthrough.json'));
    const guided = steps.filter(({ done }) => done);
    expect(Object.keys(walkthrough)).toEqual(guided.map(({ id }) => id));
    for (const { id, done } of guided) {
      for (const action of walkthrough[id]) {
        expect(bench.holds(done), `${id} before ${JSON.stringify(action)}`).toBe(false);
        bench.act(action);
      }
      expect(bench.holds(done), `${id} is still open at ${bench.state}`).toBe(true);
    }
  });

  test.runIf(exercise)('gives full marks to correct programs, and to no others', () => {
    const grader = new Grader(exercise);
    const gradeOf = (programs) => grader.grade(submissionOf(programs, exercise.dialect)).grade;
    const files = existsSync(testData) ? readdirSync(testData) : [];
    const programOf = (file) => exerciseProgram(file, readFileSync(join(testData, file), 'utf8'));
    const subprograms = [
      ...files.filter((file) => file.endsWith('.SPF')).map(programOf),
      ...exercise.solution.slice(1),
    ];
    const [others, wrongs] = [/^other.*\.MPF$/, /^wrong-.*\.MPF$/].map((pattern) =>
      files.filter((file) => pattern.test(file)),
    );
    expect(others.length * wrongs.length, 'it needs other.MPF and wrong-*.MPF').toBeGreaterThan(0);

    const fullMarks = {
      score: 100,
      hasPassed: true,
      deviations: [],
      findings: [],
      alarm: undefined,
    };
    expect(gradeOf(exercise.solution), 'the solution').toMatchObject(fullMarks);
    for (const file of others)
      expect(gradeOf([programOf(file), ...subprograms]), file).toMatchObject(fullMarks);
    expect(gradeOf(startingPrograms(exercise)).hasPassed, 'the start').toBe(false);
    for (const file of wrongs) {
      const { score, alarm, deviations, findings } = gradeOf([programOf(file), ...subprograms]);
      expect(score, file).toBeLessThan(100);
      // A typing mistake would fail too, and prove nothing about the grading.
      expect(alarm, file).toBeUndefined();
      expect(deviations.length + findings.length, file).toBeGreaterThan(0);
    }
  });
});
