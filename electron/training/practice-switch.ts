import type { Request, StationEvent } from '../../core/kernel/api';
import { Refused, type Reply } from '../../core/kernel/refusal';
import { rightOf } from '../../core/kernel/requests/message';
import { PREFERENCE_REQUESTS } from '../../core/kernel/requests/preferences';
import { LESSON_RIGHTS, TRAINING_REQUESTS } from '../../core/kernel/requests/training';

/** The real station answers these during a lesson too. */
const REAL_REQUESTS: ReadonlySet<string> = new Set<Request['kind']>([
  ...[...TRAINING_REQUESTS, ...PREFERENCE_REQUESTS].map(({ shape }) => shape.kind.value),
  'readAccess',
  'turnKey',
  'setPassword',
  'deletePassword',
  'changePassword',
  'isKiosk',
  'leaveKiosk',
  'printToFile',
  'listExercises',
  'readExercise',
]);

const REAL_EVENTS: ReadonlySet<string> = new Set<StationEvent['kind']>([
  'access',
  'preferences',
  'classChanged',
  'leavingWanted',
  'fileWanted',
  'fileToSave',
]);

/** These would lead out of the practice station, or be taken for changes to the real one. */
const CLOSED_REQUESTS: ReadonlySet<string> = new Set<Request['kind']>([
  'setUpDrive',
  'giveFile',
  'saveOnDrive',
  'setSerial',
  'sendSerial',
  'receiveSerial',
  'makeBackup',
  'inspectBackup',
  'restoreBackup',
  'changeMachine',
  'saveExercise',
  'importExercise',
  'deleteExercise',
]);

export interface Practice {
  request(request: Request): Promise<Reply<unknown>>;
}

/**
 * Gives the windows a practice station in place of the real one. The real one stays switched on and
 * hears nothing of it, so it comes back as it was, and a restart knows of no lesson.
 */
export class PracticeSwitch {
  private practice: Practice | undefined;
  /** Until a window has connected anew, an editor's text is one of the other station. */
  private hasJustSwitched = false;

  constructor(private readonly tellWindows: (event: StationEvent) => void) {}

  switchTo(practice: Practice | undefined): void {
    this.practice = practice;
    this.hasJustSwitched = true;
    this.tellWindows({ kind: 'stationReplaced' });
  }

  /** The result is nothing if the real station is to answer. It throws Refused. */
  divert(request: Request, requireRealLevel: () => void): Promise<Reply<unknown>> | undefined {
    if (request.kind === 'connect') this.hasJustSwitched = false;
    if (this.hasJustSwitched && 'ticket' in request) throw new Refused('controlRestarting');
    if (!this.practice || REAL_REQUESTS.has(request.kind)) return undefined;
    if (CLOSED_REQUESTS.has(request.kind)) throw new Refused('notInLesson');
    const right = rightOf(request.kind);
    if (right !== 'anyone' && !LESSON_RIGHTS.includes(right)) requireRealLevel();
    return this.practice.request(request);
  }

  fromRealStation(event: StationEvent): void {
    if (!this.practice || REAL_EVENTS.has(event.kind)) this.tellWindows(event);
  }

  fromPractice(practice: Practice, event: StationEvent): void {
    if (practice === this.practice && !REAL_EVENTS.has(event.kind)) this.tellWindows(event);
  }
}
