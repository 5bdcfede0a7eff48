import { computed, type ComputedRef } from 'vue';
import type { Drive } from '../../core/kernel/requests/manager';
import { usePolling } from '../station/polling';

/** A stick may be plugged in while the dialog is open. */
const POLL_MS = 1000;

/** The drives that can be reached now; nothing until the station has answered. */
export function usePresentDrives(
  kind: 'listDrives' | 'listDrivesToSaveOn' = 'listDrives',
): ComputedRef<readonly Drive[] | undefined> {
  const { answer } = usePolling(() => ({ kind }), POLL_MS);
  return computed(() => answer.value?.value.filter(({ isPresent }) => isPresent));
}
