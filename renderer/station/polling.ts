import { onScopeDispose, shallowRef, watch } from 'vue';
import type { Request, ResultOf } from '../../core/kernel/api';
import { useStation } from './station';
import { useStillness } from './stillness';

const INTERVAL_MS = 250;
const STILL_INTERVAL_MS = 2000;

/** Asks again and again while a screen is shown, and at once when the request changes. */
export function usePolling<Asked extends Request>(
  requestOf: () => Asked,
  intervalMs = INTERVAL_MS,
) {
  const [station, stillness] = [useStation(), useStillness()];
  const answer = shallowRef<{ readonly request: Asked; readonly value: ResultOf<Asked['kind']> }>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;

  async function poll(): Promise<void> {
    const request = requestOf();
    // The station answers in order, so the last answer is to the last request.
    const reply = await station.ask(request);
    const next = reply.isOk ? { request, value: reply.value } : answer.value;
    // An answer that says the same draws nothing anew.
    if (JSON.stringify(next) !== JSON.stringify(answer.value)) {
      answer.value = next;
      stillness.stir();
    }
    clearTimeout(timer);
    if (!isOver) timer = setTimeout(poll, stillness.isStill ? STILL_INTERVAL_MS : intervalMs);
  }

  watch(() => JSON.stringify(requestOf()), poll, { immediate: true });
  watch(
    () => stillness.isStill,
    (isStill) => isStill || poll(),
  );
  onScopeDispose(() => {
    isOver = true;
    clearTimeout(timer);
  });
  return { answer, refresh: poll };
}
