import { existsSync } from 'node:fs';
import { Refused } from '../../core/kernel/refusal';
import {
  classSchema,
  courseKey,
  TRAINEE_LIMITS,
  type Course,
  type Progress,
  type Trainee,
  type TrainingClass,
} from '../../core/kernel/requests/training';
import type { Station } from '../station/service';
import { traineeFolder } from './practice-folder';

const CLASS_FILE = 'trainees.json';

const NO_PROGRESS: Progress = { step: 0, isDone: false, checkCount: 0, setupStamp: '' };

/** The trainees and how far each has come. Every change is stored, and told to the windows. */
export class ClassRegister {
  private stored: TrainingClass | undefined;

  constructor(private readonly station: Pick<Station, 'folder' | 'data' | 'emit'>) {}

  get all(): TrainingClass {
    this.stored ??= this.station.data.read(CLASS_FILE, classSchema) ?? { trainees: [], lastId: 0 };
    return this.stored;
  }

  get chosen(): Trainee {
    return this.trainee(this.all.chosenId);
  }

  add(typedName: string): void {
    const { trainees, lastId } = this.all;
    if (trainees.length >= TRAINEE_LIMITS.count)
      throw new Refused('tooManyTrainees', { limit: TRAINEE_LIMITS.count });
    let id = lastId + 1;
    // Where the register was lost, nobody may get another's work.
    while (existsSync(traineeFolder(this.station.folder, id))) id++;
    const trainee = { id, name: this.checkedName(typedName), progress: {} };
    this.change({ trainees: [...trainees, trainee], chosenId: id, lastId: id });
  }

  choose(id: number): void {
    this.change({ chosenId: this.trainee(id).id });
  }

  rename(id: number, typedName: string): void {
    this.replace({ ...this.trainee(id), name: this.checkedName(typedName, id) });
  }

  remove(id: number): void {
    const { trainees, chosenId } = this.all;
    const removed = this.trainee(id);
    this.change({
      trainees: trainees.filter((one) => one !== removed),
      chosenId: chosenId === id ? undefined : chosenId,
    });
  }

  progressOf(id: number, course: Course): Progress {
    return this.trainee(id).progress[courseKey(course)] ?? NO_PROGRESS;
  }

  note(id: number, course: Course, changes: Partial<Progress>): void {
    const trainee = this.trainee(id);
    const changed = { ...this.progressOf(id, course), ...changes };
    this.replace({ ...trainee, progress: { ...trainee.progress, [courseKey(course)]: changed } });
  }

  private trainee(id: number | undefined): Trainee {
    const trainee = this.all.trainees.find((one) => one.id === id);
    if (!trainee) throw new Refused('noTrainee');
    return trainee;
  }

  private checkedName(typed: string, ownId?: number): string {
    const name = typed
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    const limit = TRAINEE_LIMITS.nameCharacters;
    if (name === '' || [...name].length > limit) throw new Refused('traineeNameLength', { limit });
    const isTwin = (one: Trainee) =>
      one.id !== ownId && one.name.toLowerCase() === name.toLowerCase();
    if (this.all.trainees.some(isTwin)) throw new Refused('traineeNameTaken', { name });
    return name;
  }

  private replace(trainee: Trainee): void {
    const trainees = this.all.trainees.map((one) => (one.id === trainee.id ? trainee : one));
    this.change({ trainees });
  }

  private change(changes: Partial<TrainingClass>): void {
    this.stored = { ...this.all, ...changes };
    this.station.data.write(CLASS_FILE, this.stored);
    this.station.emit({ kind: 'classChanged', class: this.stored });
  }
}
