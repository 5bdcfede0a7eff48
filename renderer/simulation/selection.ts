import { computed, ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import type { Finding } from '../../core/simulation/inspection';
import type { Job } from '../../core/simulation/job';
import { moveAt } from '../../core/simulation/timeline';
import type { Spot } from '../../core/simulation/view/studio';
import type { Player } from './player';

/** The finding or the faces that the user has picked, and the block that this leads to. */
export function useSelection(
  job: ShallowRef<Job>,
  player: Player,
  findings: Readonly<Ref<readonly Finding[]>>,
) {
  const finding = shallowRef<Finding>();
  const isMeasuring = ref(false);
  /** One point, or the last two while measuring. */
  const spots = shallowRef<readonly Spot[]>([]);

  const pickedMove = computed(() => spots.value.at(-1)?.move ?? finding.value?.point);
  /** Without a pick, it is the block that is being played. */
  const place = computed(() => {
    const move = pickedMove.value ?? moveAt(job.value, player.moment.value);
    return move >= 0 ? job.value.place(move) : undefined;
  });

  function pickSpot(spot: Spot | undefined): void {
    finding.value = undefined;
    const kept = isMeasuring.value ? spots.value.slice(-1) : [];
    spots.value = spot ? [...kept, spot] : [];
  }

  function pickFinding(next: Finding | undefined): void {
    if (!next) return;
    player.goTo(next.point);
    spots.value = [];
    finding.value = next;
  }

  function pickNextFinding(): void {
    const index = findings.value.findIndex((one) => one === finding.value);
    pickFinding(findings.value[(index + 1) % findings.value.length]);
  }

  watch(player.moment, (moment) => {
    if (moment !== finding.value?.point) finding.value = undefined;
    spots.value = [];
  });

  watch(isMeasuring, (isOn) => isOn || (spots.value = []));

  const isPicked = computed(() => pickedMove.value !== undefined);
  return { finding, isMeasuring, spots, place, isPicked, pickSpot, pickFinding, pickNextFinding };
}
