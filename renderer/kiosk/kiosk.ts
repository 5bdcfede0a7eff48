import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { KioskEvent } from '../../core/kernel/requests/kiosk';
import { useAccess } from '../areas/setup/access';
import { useDialogLine } from '../frame/dialog-line';
import type { Softkey } from '../frame/softkeys';
import { useStation } from '../station/station';

/** Whether the station is a kiosk, and what it asks in the place of the system's dialogs. */
export const useKiosk = defineStore('kiosk', () => {
  const [station, access, dialogLine] = [useStation(), useAccess(), useDialogLine()];
  const isKiosk = ref(false);
  const question = shallowRef<KioskEvent>();

  function askToLeave(): void {
    if (access.may('leaveKiosk')) question.value = { kind: 'leavingWanted' };
    else dialogLine.complain(access.neededFor('leaveKiosk'));
  }

  station.onEvent((event) => {
    if (event.kind === 'leavingWanted') askToLeave();
    if (event.kind !== 'fileWanted' && event.kind !== 'fileToSave') return;
    // A screen that saves a file says so at once, and here that is too early.
    if (!dialogLine.isComplaint) dialogLine.clear();
    question.value = event;
  });
  void station
    .askQuietly({ kind: 'isKiosk' })
    .then((reply) => (isKiosk.value = reply.isOk && reply.value));
  const leaveKey = computed(
    (): Softkey | false =>
      isKiosk.value && { label: 'kioskKeys.leave', icon: 'powerOn', press: askToLeave },
  );
  return { isKiosk, leaveKey, question, dismiss: () => (question.value = undefined) };
});
