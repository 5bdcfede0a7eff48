import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Course } from '../../core/kernel/requests/training';
import { textOf } from '../../core/training/exercise';
import type { Lesson } from '../../core/training/lesson';
import {
  isStillOff,
  lessonFile,
  programsOf,
  recordAtStart,
  withoutReferencing,
} from '../../core/training/lesson-station';
import { PRACTICE_FOLDER } from '../backup/station-files';
import { makeFolderDurably, removeDurably, writeDurably } from '../files/durable-file';
import { DataStore } from '../station/data-store';

const DIGEST_CHARACTERS = 16;

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, DIGEST_CHARACTERS);
}

export function traineeFolder(stationFolder: string, traineeId: number): string {
  return join(stationFolder, PRACTICE_FOLDER, String(traineeId));
}

/** What a teacher has typed never becomes part of a path. */
export function practiceFolder(stationFolder: string, traineeId: number, course: Course): string {
  const name = course.kind === 'lesson' ? course.name : `exercise-${digestOf(course.name)}`;
  return join(traineeFolder(stationFolder, traineeId), name);
}

export function removeIfThere(folder: string): void {
  if (existsSync(folder)) removeDurably(folder);
}

/** It changes when a teacher gives an exercise another machine, other tools or other offsets. */
export function setupStampOf(lesson: Lesson): string {
  return digestOf(JSON.stringify([lesson.machine, recordAtStart(lesson)]));
}

/** Adds what the lesson needs and the folder lacks. It never replaces a program. */
export function furnish(folder: string, lesson: Lesson, step: number, keepsMachine: boolean): void {
  makeFolderDurably(join(folder, 'programs'));
  for (const program of programsOf(lesson)) {
    const path = join(folder, 'programs', lessonFile(program.name));
    if (existsSync(path)) continue;
    makeFolderDurably(dirname(path));
    writeDurably(path, textOf(program));
  }
  const data = new DataStore(folder);
  const kept = keepsMachine ? data.readRecord(lesson.machine) : undefined;
  const record = kept ?? recordAtStart(lesson);
  const isSwitchedOn = lesson.setup.isSwitchedOff && !isStillOff(lesson, step);
  if (isSwitchedOn) data.writeRecord(lesson.machine, withoutReferencing(record));
  else if (!kept) data.writeRecord(lesson.machine, record);
}
