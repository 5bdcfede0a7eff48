import { join } from 'node:path';
import { Refused } from '../../core/kernel/refusal';
import type { ExerciseEntry } from '../../core/kernel/requests/grading';
import { exerciseFileText, type Exercise } from '../../core/training/exercise';
import { makeFolderDurably, removeDurably, writeDurably } from '../files/durable-file';
import { entriesOf, entryNamed } from '../files/folder-entries';
import { loadExercise, parseExercise } from './exercise-file';

const EXTENSION = /\.json$/i;
const LONGEST_NAME = 40;
/** Windows keeps these for devices. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** The teacher's exercises: one file each in the station's folder, so that they can be copied. */
export class ExerciseStore {
  private readonly folder: string;

  constructor(stationFolder: string) {
    this.folder = join(stationFolder, 'exercises');
  }

  /** A file that cannot be read is listed too. Opening it says what is wrong. */
  list(): ExerciseEntry[] {
    const names = entriesOf(this.folder, 'files')
      .filter((entry) => EXTENSION.test(entry) && !entry.startsWith('.'))
      .map((entry) => entry.replace(EXTENSION, ''));
    return names.map((name) => {
      try {
        const { title, machine } = this.read(name);
        return { name, title, machine };
      } catch {
        return { name, title: { en: name }, machine: 'mill' };
      }
    });
  }

  pathOf(name: string): string | undefined {
    const entry = entryNamed(this.folder, `${name}.json`.toUpperCase(), 'files');
    return entry && join(this.folder, entry);
  }

  read(name: string): Exercise {
    return loadExercise(this.required(name));
  }

  replace(name: string, exercise: Exercise): string {
    this.write(this.required(name), exercise);
    return name;
  }

  /** The result is its name, which is made of the title and is not taken yet. */
  add(title: string, exercise: Exercise): string {
    const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    const wanted = [...words.join('-')].slice(0, LONGEST_NAME).join('') || 'exercise';
    let name = wanted;
    for (let count = 2; this.pathOf(name) || RESERVED.test(name); count++)
      name = `${wanted}-${count}`;
    makeFolderDurably(this.folder);
    this.write(join(this.folder, `${name}.json`), exercise);
    return name;
  }

  delete(name: string): void {
    removeDurably(this.required(name));
  }

  private write(path: string, exercise: Exercise): void {
    const bytes = Buffer.from(exerciseFileText(exercise));
    // What could not be read again is not stored.
    parseExercise(path, bytes);
    writeDurably(path, bytes);
  }

  private required(name: string): string {
    const path = this.pathOf(name);
    if (!path) throw new Refused('noSuchExercise', { name });
    return path;
  }
}
