import { defineAsyncComponent, type AsyncComponentLoader, type Component } from 'vue';

/** The first screen and the first keys come before it. */
const AHEAD_AFTER_MS = 1000;

/** A component that the start does not wait for, and that its softkey need not wait for either. */
export function loadedAhead<Loaded extends Component>(load: AsyncComponentLoader<Loaded>): Loaded {
  // The component reports a failure when it is shown.
  setTimeout(() => requestIdleCallback(() => load().catch(() => undefined)), AHEAD_AFTER_MS);
  return defineAsyncComponent(load);
}
