import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { allows, LEVEL_NEEDED, levelOf, type Access, type Right } from '../../../core/data/rights';
import { LESSON_RIGHTS } from '../../../core/kernel/requests/training';
import { refusalFor } from '../../../core/kernel/setup/access-check';
import { refusalText } from '../../i18n';
import { useStation } from '../../station/station';
import { useTraining } from '../training/training';

/** A mirror of the access level. The station enforces it; the window only spares the operator a refusal. */
export const useAccess = defineStore('access', () => {
  const [station, training] = [useStation(), useTraining()];
  const access = shallowRef<Access>();
  station.onEvent((event) => {
    if (event.kind === 'access') access.value = event.access;
  });
  void station.ask({ kind: 'readAccess' }).then((reply) => {
    if (reply.isOk) access.value ??= reply.value;
  });

  const level = computed(() => access.value && levelOf(access.value));
  return {
    level,
    keyPosition: computed(() => access.value?.keyPosition ?? 0),
    passwordLevel: computed(() => access.value?.passwordLevel),
    may: (right: Right) =>
      level.value === undefined ||
      allows(level.value, right) ||
      (training.running !== undefined && LESSON_RIGHTS.includes(right)),
    /** The sentence that names the level which this right takes. */
    neededFor: (right: Right) => refusalText(refusalFor(LEVEL_NEEDED[right])),
  };
});
