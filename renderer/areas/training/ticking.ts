import { computed, watch, type ComputedRef } from 'vue';
import { holds, type Facts } from '../../../core/training/lesson-checks';
import { useNavigation } from '../../frame/navigation';
import { useSoftkeyBars } from '../../frame/softkeys';
import { useStation } from '../../station/station';
import { useTraining } from './training';

/** Ticks the open step off as soon as its condition holds. The result is what steps are judged by. */
export function useTicking(): ComputedRef<Facts> {
  const [station, training] = [useStation(), useTraining()];
  const [navigation, bars] = [useNavigation(), useSoftkeyBars()];

  const screen = computed(() => {
    const keys = [...bars.horizontal, ...bars.vertical].filter((key) => key !== undefined);
    return {
      area: navigation.area,
      shownSoftkeys: keys.map(({ label }) => label),
      selectedSoftkeys: keys.filter(({ isSelected }) => isSelected).map(({ label }) => label),
    };
  });
  const facts = computed(() => ({
    status: station.status,
    record: station.record,
    work: training.work,
    screen: screen.value,
  }));

  watch(
    () => training.step?.done && holds(training.step.done, facts.value) && training.step,
    (fulfilled) => fulfilled && training.tick(),
    { immediate: true, flush: 'post' },
  );
  return facts;
}
