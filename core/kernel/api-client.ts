import type { Request, StationApi, StationEvent } from './api';
import type { Reply } from './refusal';

/** What the host sends a window. */
export type Answer =
  { readonly event: StationEvent } | { readonly id: number; readonly reply: Reply<never> };

/** The window's end of a transport: it numbers the requests, and hands out replies and events. */
export class ApiClient {
  private readonly listeners: ((event: StationEvent) => void)[] = [];
  private readonly waiting = new Map<number, (reply: Reply<never>) => void>();
  // A page that is loaded again must not take the replies to the one before.
  private lastId = Date.now() * 1000;

  /** A plain object, since only such a one can cross from the preload to the page. */
  readonly api: StationApi = {
    onEvent: (listener) => void this.listeners.push(listener),
    request: (request) =>
      new Promise<Reply<never>>((settle) => {
        this.waiting.set(++this.lastId, settle);
        this.send(this.lastId, request);
      }),
  };

  constructor(private readonly send: (id: number, request: Request) => void) {}

  receive(answer: Answer): void {
    if ('event' in answer) return this.listeners.forEach((listener) => listener(answer.event));
    this.waiting.get(answer.id)?.(answer.reply);
    this.waiting.delete(answer.id);
  }

  settleAll(reply: Reply<never>): void {
    for (const id of [...this.waiting.keys()]) this.receive({ id, reply });
  }
}
