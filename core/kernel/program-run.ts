import { poseOnCurve } from '../geometry/curve';
import type { Pose } from '../geometry/pose';
import type { ActionCommand, Move, Origin, Source } from '../interpreter/commands';
import type { LiveMachine } from '../interpreter/real-time';
import type { ChannelState } from '../interpreter/state';
import { needsStandstill, type PlannedCommand } from '../motion/planner';
import { cruiseSpeed, followsSpindle, type Segment } from '../motion/segments';
import type { Controls } from './controls';
import { DriveWaits } from './drive-waits';
import { Probing } from './probing';
import { RunActions } from './run-actions';
import { alarmAt, alarmOfAttempt } from './run-alarms';
import { RunOverrides } from './run-overrides';
import {
  sourceOf,
  type Brake,
  type CommandQueue,
  type RunObserver,
  type RunParts,
  type Search,
} from './run-parts';
import { RunWay } from './run-way';
import { beginsStep, isVisible } from './single-block';
import type { StopReason, WaitReason } from './status';

/** One call does no more than this, so that RESET is heard in any program at any time lapse. */
const WORK_PER_CALL = 5000;
const WORK_OF_A_PAUSE = 25;
const MOST_COASTED = 20;

/** Executes planned commands against the clock, and obeys the operator's keys meanwhile. */
export class ProgramRun implements LiveMachine {
  stopReason: StopReason | undefined;
  hasEnded = false;
  hasReachedEnd = false;
  /** How many interpolation cycles have run synchronized actions. */
  cycleCount = 0;
  /** The block that is running, or that ran last. */
  source: Source | undefined;
  private readonly planner: CommandQueue;
  private readonly observer: RunObserver;
  private readonly way: RunWay;
  private readonly overrides: RunOverrides;
  private readonly actions: RunActions;
  private readonly probing: Probing;
  private readonly driveWaits: DriveWaits;
  private search: Search | undefined;
  /** The last move that has travelled since CYCLE START. */
  private lastMove: Move | undefined;
  private programmedState: ChannelState;
  private dwellLeftS = 0;
  private cycleLeftS = 0;
  private blockStartS = 0;
  private timedSource: Source | undefined;
  /** The block whose distance to go an action has deleted. */
  private deletedSource: Source | undefined;
  /** Taken from the planner, but held back by a stop. */
  private waiting: PlannedCommand | undefined;
  private isHoldRequested = false;
  private hasRunSinceStart = false;

  constructor(
    private readonly parts: RunParts,
    private controls: Controls,
  ) {
    ({ planner: this.planner, observer: this.observer, startState: this.programmedState } = parts);
    this.way = new RunWay(parts);
    this.driveWaits = new DriveWaits(parts);
    this.overrides = new RunOverrides(parts, controls, () =>
      this.actions.switches.spindleFactor(this.programmedState),
    );
    this.probing = new Probing(parts.realTime, parts.probe);
    this.actions = new RunActions({
      machine: parts.machine,
      pose: () => this.pose,
      programmedState: () => this.programmedState,
      acted: (command) => this.observer.acted(command),
      outputM: (code, source) => this.observer.outputM?.(code, source),
      deleteDistanceToGo: () => (this.deletedSource = this.source),
      hold: () => (this.isHoldRequested = true),
    });
    parts.realTime.attach(this);
  }

  get move(): Move | undefined {
    return this.segment?.move;
  }

  get segment(): Segment | undefined {
    return this.way.segment;
  }

  get fraction(): number {
    return this.way.fraction;
  }

  get pose(): Pose {
    return this.way.pose;
  }

  get elapsedS(): number {
    return this.way.elapsedS;
  }

  /** Offline, the channels' clocks are set to agree. */
  set elapsedS(timeS: number) {
    this.way.elapsedS = timeS;
  }

  get state(): ChannelState {
    return this.actions.state;
  }

  get speed(): number {
    return this.way.motion.speed;
  }

  get blockS(): number {
    return this.elapsedS - this.blockStartS;
  }

  get waitReason(): WaitReason | undefined {
    if (this.stopReason) return undefined;
    if (this.search) return 'search';
    if (this.dwellLeftS > 0) return 'dwell';
    if (this.driveWaits.waitsForEnable) return 'axisEnable';
    if (!this.segment) return this.parts.coordination?.waitReason();
    if (cruiseSpeed(this.segment, this.overrides.inForce) > 0) return undefined;
    if (this.segment.feedSpeed === 0 || this.overrides.inForce.feed > 0) return 'spindle';
    return this.controls.isFeedStopped ? 'feedStop' : 'feedOverride';
  }

  get awaitsExactStop(): boolean {
    return !this.stopReason && this.driveWaits.awaitsExactStop;
  }

  /** The move that is interrupted, or that comes next. */
  get upcomingMove(): Move | undefined {
    return this.move ?? (this.waiting?.kind === 'segment' ? this.waiting.move : undefined);
  }

  /** The block that the run goes on with. */
  get upcomingSource(): Source | undefined {
    return this.waiting ? sourceOf(this.waiting) : this.source;
  }

  /** The run passes over commands in no time, and stops before the first that the search does not. */
  startSearch(search: Search): void {
    this.search = search;
  }

  /** At a standstill: GET has brought an axis that another channel has moved. */
  place(pose: Pose): void {
    this.way.restingPose = pose;
  }

  /** Spindle and coolant stay as the operator has switched them, until the program switches them. */
  takeSwitchesOf(state: ChannelState): void {
    this.actions.switches.takeOver(state, this.programmedState);
    this.overrides.apply();
  }

  /** The commands that were read ahead have been replaced, so the plan for them no longer holds. */
  forgetPlan(): void {
    this.way.planToStop();
    this.waiting = undefined;
  }

  /** It has taken a command from the planner that it has not begun. */
  get holdsCommand(): boolean {
    return this.waiting !== undefined;
  }

  setControls(controls: Controls): void {
    this.controls = controls;
    this.overrides.setControls(controls);
  }

  hold(): void {
    if (!this.stopReason) this.isHoldRequested = true;
  }

  resume(): void {
    // A block that was held half-way is the one that single block then finishes.
    if (this.stopReason) this.hasRunSinceStart = this.segment !== undefined || this.dwellLeftS > 0;
    if (this.stopReason) this.lastMove = this.move;
    this.stopReason = undefined;
    this.isHoldRequested = this.actions.hasAlarm = false;
  }

  /** Brakes along the path to a standstill, also within a thread, and ends the run. */
  abort(): void {
    while (this.speed > 0) {
      const brake = this.activeBrake;
      if (brake) this.way.motion.slowTo(brake.speedLimit(this, 0));
      if (this.segment) this.travel(this.segment, 0, true, brake?.cycleS ?? Infinity);
      else this.begin(this.planner.next());
    }
    this.way.breakOff();
    this.hasEnded = true;
  }

  /** With `reportsLater` another call follows at once, so the observer is spared the progress within a move. */
  advance(durationS: number, reportsLater = false): void {
    this.way.reportsLater = reportsLater;
    this.work(durationS);
    this.way.reportsLater = false;
    if (!reportsLater || this.stopReason) this.way.report();
  }

  private work(durationS: number): void {
    let leftS = durationS;
    for (let work = 0; !this.stopReason && !this.hasEnded && work < WORK_PER_CALL; work++) {
      const isBusy = this.segment !== undefined || this.dwellLeftS > 0;
      if (this.isHoldRequested && this.speed === 0 && !this.isCutting()) {
        this.stopReason = this.actions.hasAlarm ? 'alarm' : 'cycleStop';
      } else if (!isBusy) {
        // The run's clock rests meanwhile, so times are the same offline and at any time lapse.
        if (this.awaitsExactStop) return;
        this.driveWaits.stoppedMove = undefined;
        if (this.parts.coordination?.waitReason()) return this.idle(leftS);
        this.driveWaits.waitsForEnable =
          !this.search && this.speed <= 0 && this.driveWaits.lacksEnable(this.waiting);
        if (this.driveWaits.waitsForEnable) return this.idle(leftS);
        leftS -= this.coast(leftS);
        const kind = this.beginNext();
        // Without a clock, the other channels get their turn here.
        if (kind === 'coordinate' && leftS === Infinity) return;
        if (kind === 'idle' || kind === 'sync') work += WORK_OF_A_PAUSE;
      } else if (leftS <= 0) return;
      else if (this.actions.runner.isActive || this.cycleLeftS > 0 || this.probing.isArmed)
        leftS -= this.spendCycle(leftS);
      else leftS -= this.spend(leftS);
    }
  }

  private idle(durationS: number): void {
    if (Number.isFinite(durationS)) this.way.elapsedS += Math.max(0, durationS);
  }

  /** A thread that has begun is cut to its end. */
  private isCutting(): boolean {
    const { segment } = this;
    return (
      segment !== undefined &&
      followsSpindle(segment) &&
      cruiseSpeed(segment, this.overrides.inForce) > 0
    );
  }

  /** While actions or a probe are active, time passes in interpolation cycles, each of which begins with them. */
  private spendCycle(availableS: number): number {
    if (this.cycleLeftS <= 0) {
      if (!this.probing.isArmed) this.cycleCount++;
      this.cycleLeftS = this.parts.machine.datum('$MN_IPO_CYCLE_TIME');
      this.parts.realTime.overridePercent = 100;
      this.actions.runCycle();
      this.overrides.apply();
    }
    const usedS = this.spend(Math.min(availableS, this.cycleLeftS));
    this.cycleLeftS = this.cycleLeftS - usedS < 1e-12 ? 0 : this.cycleLeftS - usedS;
    if (this.cycleLeftS === 0 && !this.actions.runner.isActive) this.overrides.endActionOverride();
    return usedS;
  }

  private get activeBrake(): Brake | undefined {
    const { brake } = this.parts;
    return brake?.isActive ? brake : undefined;
  }

  private allowedSpeed(brake: Brake, { move }: Segment, wanted: number): number {
    const limit = brake.speedLimit(this, wanted);
    this.way.motion.slowTo(limit);
    if (wanted > 0) this.attempt(move, () => brake.report(this, limit === 0, this.parts.realTime));
    return Math.min(wanted, limit);
  }

  private spend(offeredS: number): number {
    const { segment } = this;
    const brake = segment && this.activeBrake;
    const availableS = brake ? Math.min(offeredS, brake.cycleS) : offeredS;
    const startS = this.elapsedS;
    let usedS = Math.min(availableS, this.dwellLeftS);
    this.dwellLeftS -= usedS;
    if (segment) {
      const isDeleted = segment.move.source === this.deletedSource;
      const isHeld = isDeleted || (this.isHoldRequested && !followsSpindle(segment));
      const wanted = isHeld ? 0 : cruiseSpeed(segment, this.overrides.inForce);
      const speed = brake ? this.allowedSpeed(brake, segment, wanted) : wanted;
      usedS = this.travel(segment, speed, this.mustStopAfter(segment), availableS);
      if (this.segment && speed === 0 && this.speed === 0)
        usedS = this.standStill(segment, usedS, availableS);
    }
    this.way.elapsedS = startS + usedS;
    return usedS;
  }

  /** The axes stand before the segment's end. The result is the time that has passed. */
  private standStill(segment: Segment, usedS: number, availableS: number): number {
    const { move } = segment;
    if (move.source === this.deletedSource) this.way.breakOff();
    else if (this.waitReason === 'spindle' && this.observer.skipsStalled?.(move)) {
      this.way.motion.skip();
      this.travel(segment, 0, true, 0);
    }
    // At zero override the machine waits, and its clock runs on.
    return this.segment && !this.isHoldRequested ? availableS : usedS;
  }

  private mustStopAfter(segment: Segment): boolean {
    if (this.driveWaits.stopsForEnable(segment)) return true;
    if (!this.isHoldRequested && !this.controls.isSingleBlock) return false;
    const next = this.planner.peek();
    if (followsSpindle(segment) && next?.kind === 'segment' && followsSpindle(next)) return false;
    if (this.isHoldRequested || next?.kind !== 'segment') return true;
    return beginsStep(this.controls, next, segment.move.source, segment.move);
  }

  private travel(segment: Segment, speed: number, mustStop: boolean, availableS: number): number {
    const { way, probing } = this;
    const usedS = way.travel(segment, speed, mustStop, availableS);
    if (probing.isArmed && probing.deletesAt(segment.move, way.motion.fraction(segment)))
      this.deletedSource = segment.move.source;
    if (!way.motion.hasArrived) return usedS;
    way.arrive(segment);
    if (segment.exitSpeed === 0 || way.motion.speed === 0)
      this.driveWaits.stoppedMove = segment.move;
    return usedS;
  }

  /** Neither the operator nor a synchronized action has a say in the next block. */
  private get runsFreely(): boolean {
    return (
      !this.isHoldRequested &&
      !this.controls.isSingleBlock &&
      !this.waiting &&
      !this.activeBrake &&
      !this.parts.realTime.drives?.locksAxes &&
      !this.probing.isArmed &&
      !this.actions.runner.isArmed &&
      this.cycleLeftS === 0 &&
      this.deletedSource !== this.source &&
      this.parts.realTime.overridePercent === 100
    );
  }

  /** Runs the segments ahead that need no ramp, with less ado. The result is the time used. */
  private coast(availableS: number): number {
    const { planner, way } = this;
    const { motion } = way;
    const overrides = this.overrides.inForce;
    if (!this.runsFreely) return 0;
    let usedS = 0;
    for (let count = 0; count < MOST_COASTED; count++) {
      const segment = planner.peek();
      if (
        segment?.kind !== 'segment' ||
        !motion.coastsThrough(segment, cruiseSpeed(segment, overrides))
      )
        break;
      const durationS = segment.length / motion.speed;
      if (segment.endFraction < 1 || usedS + durationS > availableS) break;
      const { move } = segment;
      if (move.source !== this.timedSource) this.blockStartS = this.elapsedS;
      this.source = this.timedSource = move.source;
      this.programmedState = move.state;
      usedS += durationS;
      planner.next();
      way.coastThrough(move, durationS);
    }
    return usedS;
  }

  private beginNext(): PlannedCommand['kind'] {
    const command = this.waiting ?? this.planner.next();
    this.waiting = command;
    if (this.search && !this.search(command)) {
      this.search = undefined;
      this.stopReason = 'searchTarget';
    } else if (this.stopsBefore(command)) this.stopReason = 'singleBlock';
    else {
      this.waiting = undefined;
      this.begin(command);
    }
    return command.kind;
  }

  private stopsBefore(command: PlannedCommand): boolean {
    if (!this.controls.isSingleBlock || this.search) return false;
    if (!this.hasRunSinceStart || this.speed > 0 || !isVisible(command)) return false;
    return beginsStep(this.controls, command, this.source, this.lastMove);
  }

  private begin(command: PlannedCommand): void {
    const source = sourceOf(command);
    if (isVisible(command)) {
      this.source = source;
      this.programmedState = command.kind === 'segment' ? command.move.state : command.state;
      this.hasRunSinceStart = true;
    }
    if ((command.kind === 'segment' || command.kind === 'dwell') && source !== this.timedSource) {
      this.timedSource = source;
      this.blockStartS = this.elapsedS;
      this.actions.runner.startBlock();
      if (!this.actions.runner.isActive && this.parts.realTime.overridePercent !== 100)
        this.overrides.endActionOverride();
    }
    if (command.kind !== 'segment') return this.execute(command);
    if (source === this.deletedSource && this.speed === 0) return;
    if (this.search) {
      this.way.restingPose = poseOnCurve(command.move.curve, command.endFraction);
      return;
    }
    if (this.probing.isArmed && !this.attempt(command.move, () => this.probing.begin(command.move)))
      return;
    if (command.length > 0) this.lastMove = command.move;
    this.way.segment = command;
    this.way.motion.begin(command);
    if (this.way.motion.hasArrived) this.travel(command, 0, true, 0);
  }

  private execute(command: ActionCommand): void {
    const { kind } = command;
    if (needsStandstill(command)) this.way.motion.rest();
    if (kind === 'gate') return this.passGate(command);
    if (kind === 'measure') this.probing.arm(command, this.pose);
    if (kind === 'sync') this.probing.disarm(this.pose);
    if (kind === 'coordinate')
      this.attempt(command, () => this.parts.coordination?.give(command.order));
    if (kind === 'dwell' && !this.search) this.dwellLeftS = command.durationS;
    if (kind === 'stop' && !this.search && (!command.isOptional || this.controls.stopsAtM1))
      this.stopReason = 'programmedStop';
    if (kind === 'spindle' && this.actions.switches.releaseSpindle()) this.overrides.apply();
    if (kind === 'defineAction') this.actions.define(command.action, command.source);
    if (kind === 'cancelAction') this.actions.runner.cancel(command.id);
    if (kind === 'alarm') this.stopReason = 'alarm';
    if (kind === 'end') this.hasEnded = this.hasReachedEnd = true;
    this.observer.acted(command);
  }

  /** A gate that has raised an alarm stays next in line. */
  private passGate(gate: Extract<ActionCommand, { kind: 'gate' }>): void {
    const isPassedOver = this.search !== undefined || gate.source === this.deletedSource;
    const alarm = isPassedOver ? undefined : gate.check();
    if (!alarm) return;
    this.waiting = gate;
    this.execute(alarmAt(gate, alarm));
  }

  /** The result is false if `work` has raised an alarm. */
  private attempt(origin: Origin, work: () => void): boolean {
    const alarm = alarmOfAttempt(origin, work);
    if (alarm) this.execute(alarm);
    return !alarm;
  }
}
