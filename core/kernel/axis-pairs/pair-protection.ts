import { alarmOf, Fault, type Alarm } from '../../data/alarms';
import { INTERFACE_SIGNALS } from '../../data/interface-signals';
import type { Machine } from '../../data/machine';
import { machineDatumKey } from '../../data/machine-data';
import type { NcMemory } from '../../data/nc-memory';
import { poseOnCurve } from '../../geometry/curve';
import { slotValue, type Pose, type Slot } from '../../geometry/pose';
import type { RealTime } from '../../interpreter/real-time';
import {
  approachUntilRest,
  axisPairsOf,
  distanceOf,
  stoppableSpeed,
  type AxisPair,
  type Slide,
} from '../../monitoring/axis-pairs/pairs';
import type { ProgramRun } from '../program-run';
import type { Brake } from '../run-parts';

/** A block may end on the window's very edge. */
const EDGE_TOLERANCE = 1e-6;
const NO_ROOM = 1e-8;
const LEAST_SLOPE = 1e-6;
const LEAST_CHORD = 1e-3;

/** The values of _PROTECT_STATUS. */
const PAIR_STATES = ['off', 'selected', 'watching', 'braking', 'deselected'] as const;

export type PairState = (typeof PAIR_STATES)[number];

/** The channel that has an axis. */
export interface Holder {
  readonly machine: Machine;
  readonly pose: Pose;
  readonly run: ProgramRun | undefined;
}

/** What the protection is part of. */
export interface PairSurroundings {
  /** There is none where the axis's place is not known. */
  holderOf(axis: number): Holder | undefined;
  /** It throws a Fault when the run must not wait. */
  blocked(run: ProgramRun, parameters: Alarm['parameters']): void;
  freed?(run: ProgramRun): void;
}

export interface PairReading {
  readonly index: number;
  readonly names: readonly string[];
  readonly state: PairState;
  readonly window: number;
  readonly distance: number | undefined;
  readonly fault: Alarm | undefined;
}

interface Place {
  readonly slide: Slide;
  readonly position: number;
  readonly slot: Slot;
  readonly run: ProgramRun | undefined;
}

/** How far the axis goes for each unit of the path, over the next `way` of it. */
function slopeOf({ run, slot }: Place, way: number): number {
  const segment = run?.segment;
  if (!segment || segment.length === 0) return 0;
  const { move, startFraction, endFraction, length } = segment;
  const perUnit = (endFraction - startFraction) / length;
  const to = Math.min(endFraction, run.fraction + Math.max(way, LEAST_CHORD) * perUnit);
  const from = Math.max(startFraction, Math.min(run.fraction, to - LEAST_CHORD * perUnit));
  const at = (fraction: number) => slotValue(poseOnCurve(move.curve, fraction), slot);
  return ((at(to) - at(from)) * perUnit) / (to - from);
}

/**
 * Keeps the slides of each pair apart, for all channels of one machine. A run may only claim the room that
 * the other slide does not need to stop, so the window holds in whatever order the channels take turns.
 */
export class PairProtection implements Brake {
  cycleS = 0;
  private pairs: readonly AxisPair[] = [];
  private seenAxes: unknown;
  /** By run, the pairs that slow it and the axes that they brake, as bits. */
  private readonly braked = new Map<ProgramRun, { pairs: number; axes: number }>();

  constructor(
    private readonly memory: NcMemory,
    private readonly surroundings: PairSurroundings,
  ) {}

  get isActive(): boolean {
    const { machine } = this.memory;
    // The machine describes its axes anew with each change of its data.
    if (machine.axes !== this.seenAxes) {
      this.seenAxes = machine.axes;
      this.pairs = axisPairsOf(machine);
      this.cycleS = machine.datum('$MN_IPO_CYCLE_TIME');
    }
    return this.pairs.length > 0;
  }

  speedLimit(run: ProgramRun, wanted: number): number {
    const braked = { pairs: 0, axes: 0 };
    let limit = Infinity;
    for (const pair of this.pairs) {
      const own = this.limitOf(pair, run, wanted);
      limit = Math.min(limit, own.speed);
      if (own.speed > 0 && own.speed >= run.speed) continue;
      braked.pairs |= 1 << pair.index;
      braked.axes |= own.axes;
    }
    if (braked.pairs) this.braked.set(run, braked);
    else this.braked.delete(run);
    return limit;
  }

  report(run: ProgramRun, isBlocked: boolean, realTime: RealTime): void {
    const fault = this.pairs.find((pair) => pair.fault)?.fault;
    if (fault) throw new Fault(fault);
    this.publish(realTime);
    const pair = isBlocked ? this.blockerOf(run) : undefined;
    if (!pair) return this.surroundings.freed?.(run);
    const [first, second] = pair.slides;
    this.surroundings.blocked(run, { first: first.name, second: second.name, window: pair.window });
  }

  /** The pair that lets the run go no further. */
  blockerOf(run: ProgramRun): AxisPair | undefined {
    return this.pairs.find((pair) => this.limitOf(pair, run, 0).speed === 0);
  }

  readings(): PairReading[] {
    if (!this.isActive) return [];
    return this.pairs.map((pair) => {
      const positions = this.placesOf(pair)?.map(({ position }) => position);
      return {
        index: pair.index,
        names: pair.slides.map(({ name }) => name),
        state: this.stateOf(pair),
        window: pair.window,
        distance: positions && distanceOf(pair, positions),
        fault: pair.fault,
      };
    });
  }

  /** Writes _PROTECT_STATUS where it is defined, and the braked axes into $A_DBD. */
  publish(realTime: RealTime | undefined): void {
    const { userData, machine } = this.memory;
    for (const run of this.braked.keys())
      if (!run.segment || run.stopReason) this.braked.delete(run);
    userData.supply('_PROTECT_STATUS', (index) => {
      const pair = this.pairs.find((own) => own.index === index);
      return PAIR_STATES.indexOf(pair ? this.stateOf(pair) : 'off');
    });
    const byte = machine.datum('$MN_CC_PROTECT_A_DBD_INDEX');
    if (byte < 0) return;
    const bits = [...this.braked.values()].reduce((all, { axes }) => all | axes, 0);
    realTime?.values.set(`$A_DBD[${byte - (byte % 4)}]`, bits);
  }

  private stateOf(pair: AxisPair): PairState {
    if (pair.fault) return 'off';
    if (!this.watchedPlacesOf(pair)) return 'selected';
    if ([...this.braked.values()].some(({ pairs }) => pairs & (1 << pair.index))) return 'braking';
    const key = machineDatumKey('$MN_CC_PROTECT_PAIRS', undefined, pair.index);
    return this.memory.pendingMachineData[key] === 0 ? 'deselected' : 'watching';
  }

  private placesOf({ slides }: AxisPair): Place[] | undefined {
    const mask = this.memory.machine.datum('$MN_CC_ACTIVE_IN_CHAN_PROT');
    const places: Place[] = [];
    for (const slide of slides) {
      const holder = this.surroundings.holderOf(slide.axis);
      const slot = holder?.machine.axis(`AX${slide.axis}`)?.slot;
      if (!holder || slot === undefined) return undefined;
      // The function runs in the first channel, whichever has the axes.
      const needed = 1 | (1 << (holder.machine.channelNumber - 1));
      if ((mask & needed) !== needed) return undefined;
      places.push({ slide, slot, position: slotValue(holder.pose, slot), run: holder.run });
    }
    return places;
  }

  private watchedPlacesOf(pair: AxisPair): Place[] | undefined {
    const isAsked = ({ axis }: Slide) =>
      this.memory.isSet(INTERFACE_SIGNALS.axisPairProtection, axis);
    return pair.needsSignal && !pair.slides.some(isAsked) ? undefined : this.placesOf(pair);
  }

  /** The highest speed along the path, and the axes that this brakes. */
  private limitOf(pair: AxisPair, run: ProgramRun, wanted: number) {
    if (pair.fault) return { speed: 0, axes: 0 };
    const places = this.watchedPlacesOf(pair) ?? [];
    const positions = places.map(({ position }) => position);
    let room = distanceOf(pair, positions) - pair.window + EDGE_TOLERANCE;
    const isInside = room < -EDGE_TOLERANCE;
    let closing = 0;
    let pathBrakingPerS2 = Infinity;
    let axes = 0;
    for (const place of places) {
      const { slide } = place;
      if (place.run !== run) {
        room -= approachUntilRest(slide, slopeOf(place, 0) * (place.run?.speed ?? 0));
        continue;
      }
      const slope = slopeOf(place, Math.max(wanted, run.speed) * this.cycleS);
      if (Math.abs(slope) < LEAST_SLOPE) continue;
      const approach = -slope * slide.safeDirection;
      // Inside the window each axis may only go its safe way.
      closing += isInside ? Math.max(0, approach) : approach;
      pathBrakingPerS2 = Math.min(pathBrakingPerS2, slide.brakingPerS2 / Math.abs(slope));
      axes |= 1 << (slide.axis - 1);
    }
    if (closing < LEAST_SLOPE) return { speed: Infinity, axes };
    if (room < NO_ROOM) return { speed: 0, axes };
    return { speed: stoppableSpeed(room / closing, pathBrakingPerS2, this.cycleS), axes };
  }
}

/** For a run that no operator attends. */
export function blockedForGood(parameters: Alarm['parameters']): Fault {
  return new Fault(alarmOf('axisPairBlocked', parameters));
}
