import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { LANGUAGES } from '../../core/data/languages';
import { Refused } from '../../core/kernel/refusal';
import type { LessonEntry } from '../../core/kernel/requests/training';
import type { Wording } from '../../core/training/exercise';
import { lessonPlanSchema, lessonTextsSchema, type Lesson } from '../../core/training/lesson';
import { entriesOf } from '../files/folder-entries';
import { decodeText } from '../files/text-codec';
import { loadExercise, readExerciseProgram } from '../grading/exercise-file';
import { PACKAGE_FOLDER } from '../package-folder';
import { damageOf } from '../station/data-format';

const LESSONS_FOLDER = join(PACKAGE_FOLDER, 'resources', 'lessons');

const EXERCISE_FOLDER = 'exercise';

type Texts = z.infer<typeof lessonTextsSchema>;

function readJson<Content>(lesson: string, name: string, schema: z.ZodType<Content>): Content {
  try {
    const bytes = readFileSync(join(LESSONS_FOLDER, lesson, name));
    return schema.parse(JSON.parse(decodeText(bytes)?.text ?? ''));
  } catch (error) {
    throw new Refused('lessonDamaged', { name: `${lesson}/${name}`, reason: damageOf(error) });
  }
}

/** All but its programs. */
function readOutline(name: string) {
  const folder = join(LESSONS_FOLDER, name);
  const files = entriesOf(folder, 'files');
  const texts = LANGUAGES.filter((language) => files.includes(`${language}.json`)).map(
    (language) => [language, readJson(name, `${language}.json`, lessonTextsSchema)] as const,
  );
  const worded = (pick: (own: Texts) => string | undefined): Wording =>
    Object.fromEntries(
      texts
        .map(([language, own]) => [language, pick(own) ?? ''] as const)
        .filter(([, text]) => text),
    );
  const plan = readJson(name, 'lesson.json', lessonPlanSchema);
  return {
    ...plan,
    title: worded(({ title }) => title),
    summary: worded(({ summary }) => summary),
    steps: plan.steps.map((step) => ({ ...step, text: worded(({ steps }) => steps[step.id]) })),
  };
}

function hasExercise(name: string): boolean {
  return entriesOf(join(LESSONS_FOLDER, name), 'folders').includes(EXERCISE_FOLDER);
}

export function lessonNames(): string[] {
  return entriesOf(LESSONS_FOLDER, 'folders');
}

export function listLessons(): LessonEntry[] {
  return lessonNames().map((name) => {
    const { machine, title, summary, steps } = readOutline(name);
    return {
      name,
      machine,
      title,
      summary,
      stepCount: steps.length,
      hasExercise: hasExercise(name),
    };
  });
}

/** It throws Refused. */
export function readLesson(name: string): Lesson {
  if (!lessonNames().includes(name)) throw new Refused('noSuchLesson', { name });
  const folder = join(LESSONS_FOLDER, name);
  const programs = entriesOf(join(folder, 'programs'), 'files').map((file) =>
    readExerciseProgram(join(folder, 'programs', file)),
  );
  const exercise = hasExercise(name) ? loadExercise(join(folder, EXERCISE_FOLDER)) : undefined;
  return { ...readOutline(name), programs, exercise };
}
