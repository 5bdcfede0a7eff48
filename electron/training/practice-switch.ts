import type { Request, StationEvent } from '../../core/kernel/api';
import { Refused, type Reply } from '../../core/kernel/refusal';
import { rightOf } from '../../core/kernel/requests/message';
import { LESSON_RIGHTS } from '../../core/kernel/requests/training';
import { EVENT_SOURCES, REQUEST_ROUTES } from './lesson-routes';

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
    const route = REQUEST_ROUTES[request.kind];
    if (!this.practice || route === 'real') return undefined;
    if (route === 'closed') throw new Refused('notInLesson');
    const right = rightOf(request.kind);
    if (right !== 'anyone' && !LESSON_RIGHTS.includes(right)) requireRealLevel();
    return this.practice.request(request);
  }

  fromRealStation(event: StationEvent): void {
    if (!this.practice || EVENT_SOURCES[event.kind] === 'real') this.tellWindows(event);
  }

  fromPractice(practice: Practice, event: StationEvent): void {
    if (practice === this.practice && EVENT_SOURCES[event.kind] === 'practice')
      this.tellWindows(event);
  }
}
