import type { Blank } from '../data/blank';
import type { Technology } from '../data/preset';
import { poseOnCurve } from '../geometry/curve';
import { slotValue, type Pose } from '../geometry/pose';
import { distance } from '../geometry/vector';
import { mainLineOf, type ActionCommand, type Move } from '../interpreter/commands';
import type { ChannelState } from '../interpreter/state';
import { CHUCK_AXIS } from '../interpreter/transformations';
import { chordCount } from '../path/drawing-chords';
import { Arrival } from './arrival';
import { Job, type JobPart, type Stance, type ThreadLead } from './job';
import { PointMerger } from './point-merger';
import { RepeatFilter } from './repeat-filter';
import {
  isInsert,
  isSameTool,
  jobToolOf,
  spindleAtWork,
  toolPoser,
  turnsChuckOnly,
  turnsWork,
  type ToolPose,
} from './tool-setting';

/** 160 MB. What comes after is not simulated. */
const MOST_JOB_POINTS = 4_000_000;
const CHUCK_STEP_DEG = 1;
const JUMP_MM = 1e-4;

/** What one move has in common with those around it. */
interface Setting {
  readonly move: Move;
  readonly stance: Stance;
  readonly index: number;
  /** The same as a jump, once that was needed. */
  jumping?: Setting;
  poseAt(pose: Pose): ToolPose;
}

function isAlike(a: Move, b: Move): boolean {
  const [one, other] = [a.state, b.state];
  return (
    a.travel.kind === b.travel.kind &&
    a.travel.kind !== 'thread' &&
    a.source.program === b.source.program &&
    one.placement === other.placement &&
    one.spindles === other.spindles &&
    one.tool === other.tool &&
    one.edgeNumber === other.edgeNumber &&
    one.modes.plane === other.modes.plane
  );
}

function chordsOf(move: Move): number {
  const slot = move.state.placement.machine.axis(CHUCK_AXIS)?.slot;
  if (slot === undefined || !turnsChuckOnly(move)) return chordCount(move);
  const turnDeg = Math.abs(slotValue(move.curve.to, slot) - slotValue(move.curve.from, slot));
  return Math.max(chordCount(move), Math.min(Math.ceil(turnDeg / CHUCK_STEP_DEG), 100_000));
}

function poseAlong({ curve }: Move, fraction: number): Pose {
  return fraction === 1 ? curve.to : poseOnCurve(curve, fraction);
}

/** Listens to a run, and keeps what the simulation needs of it. */
export class JobRecorder {
  readonly job: Job;
  /** WORKPIECE was called with sizes that make no body. */
  hasBadBlank = false;
  readonly repeats: RepeatFilter | undefined;
  private readonly merger: PointMerger;
  private readonly arrival: Arrival;
  private readonly stanceIndices = new Map<string, number>();
  private taken: { readonly blank?: Blank | undefined; readonly stances: number } = { stances: 0 };
  private setting: Setting | undefined;
  private arriving: Setting | undefined;
  private move: Move | undefined;
  private chords = 1;
  private fraction = 0;
  private timeS = 0;
  private last: ToolPose | undefined;
  /** How far the spindle has turned where the last thread has ended. */
  private threadTurns: number | undefined;

  constructor(technology: Technology, { skipsRepeats = false } = {}) {
    this.job = new Job(technology);
    this.merger = new PointMerger(this.job);
    this.repeats = skipsRepeats ? new RepeatFilter(this.job, this.merger) : undefined;
    this.arrival = new Arrival(technology === 'turning');
  }

  get isFull(): boolean {
    return this.merger.count >= MOST_JOB_POINTS;
  }

  moved(move: Move, fraction: number, toS: number): void {
    if (this.isFull) return;
    if (move !== this.move) this.begin(move);
    const [fromFraction, fromS] = [this.fraction, this.timeS];
    while (this.fraction < fraction) {
      const corner = (Math.floor(this.fraction * this.chords + 1e-9) + 1) / this.chords;
      this.fraction = Math.min(corner, fraction);
      this.timeS =
        fromS + ((toS - fromS) * (this.fraction - fromFraction)) / (fraction - fromFraction);
      this.record(move, this.fraction, this.settingUpTo(move, corner));
      if (this.fraction === corner) this.repeats?.endStroke(true);
    }
    if (!this.arriving || fraction < 1) return;
    // Now that its place is known, the tool stands there as if it had come down from clear.
    this.setting = this.arriving;
    this.arriving = undefined;
    this.record(move, 1, this.settingUpTo(move, 1));
    this.repeats?.endStroke(true);
  }

  acted(command: ActionCommand): void {
    if (command.kind !== 'blank') return;
    this.hasBadBlank = !command.blank;
    this.job.blank = command.blank ?? this.job.blank;
  }

  /** The job with all that has been heard. */
  flushed(): Job {
    this.repeats?.flush();
    this.merger.flush();
    return this.job;
  }

  /** What is new since the last call, if anything is. The recorder does not keep those points. */
  takePart(): JobPart | undefined {
    const job = this.flushed();
    if (job.count === 0 && job.blank === this.taken.blank) return undefined;
    const part = job.partFrom({ points: 0, stances: this.taken.stances });
    this.taken = { blank: job.blank, stances: job.stances.length };
    job.forgetPoints();
    return this.repeats?.takeReplacement() ? { ...part, replacesLast: true } : part;
  }

  private begin(move: Move): void {
    this.move = move;
    this.fraction = 0;
    this.chords = chordsOf(move);
    this.arriving = undefined;
    this.repeats?.endStroke(false);
    if (this.setting?.stance.stroke !== 'jump' && this.setting && isAlike(move, this.setting.move))
      return;
    const setting = this.settingOf(move);
    const start = setting.poseAt(move.curve.from);
    const hasJumped = !this.last || distance(this.last.tip, start.tip) > JUMP_MM;
    this.setting = setting;
    const jumping = this.jumpingOf(setting);
    const arrival = this.arrival.by(move);
    if (arrival === 'none') {
      // A new zero or edge moves the tip while the axes stand.
      if (hasJumped) this.add(move, start, jumping);
      return;
    }
    this.setting = jumping;
    this.arriving = arrival === 'arrived' ? setting : undefined;
  }

  private jumpingOf(setting: Setting): Setting {
    const { stance } = setting;
    setting.jumping ??= this.withStance(setting, { ...stance, stroke: 'jump', thread: undefined });
    return setting.jumping;
  }

  private settingUpTo(move: Move, corner: number): Setting {
    const { repeats, last } = this;
    const setting = this.setting as Setting;
    if (!repeats?.isOn || !last || setting.stance.stroke === 'jump') return setting;
    const endOf = () => setting.poseAt(poseAlong(move, corner));
    return repeats.isRepeat(last, endOf, setting.index) ? this.jumpingOf(setting) : setting;
  }

  private settingOf(move: Move): Setting {
    const poseAt = toolPoser(move);
    const stance: Stance = {
      tool: this.toolIndex(move.state),
      stroke: move.travel.kind === 'rapid' ? 'rapid' : 'feed',
      turnsWork: turnsWork(move),
      spindle: spindleAtWork(move),
      file: move.source.program.file,
      thread: this.threadOf(move, poseAt),
    };
    return this.withStance({ move, poseAt }, stance);
  }

  private withStance({ move, poseAt }: Pick<Setting, 'move' | 'poseAt'>, stance: Stance): Setting {
    const key = JSON.stringify(stance);
    const index = this.stanceIndices.get(key) ?? this.job.stances.push(stance) - 1;
    this.stanceIndices.set(key, index);
    return { move, poseAt, stance, index };
  }

  private threadOf(
    { travel, curve, state }: Move,
    poseAt: Setting['poseAt'],
  ): ThreadLead | undefined {
    const turns = this.threadTurns ?? state.threadStartDeg / 360;
    const pitchMm = Math.abs(travel.pitchMm ?? 0);
    this.threadTurns = undefined;
    if (travel.kind !== 'thread' || pitchMm === 0 || !isInsert(state)) return undefined;
    const [from, to] = [poseAt(curve.from).tip, poseAt(curve.to).tip];
    const axis = Math.abs(to.x - from.x) > Math.abs(to.z - from.z) + JUMP_MM ? 'x' : 'z';
    const wayMm = to[axis] - from[axis];
    this.threadTurns = turns + Math.abs(wayMm) / pitchMm;
    return { axis, pitchMm, grooveAtMm: from[axis] - Math.sign(wayMm) * turns * pitchMm };
  }

  private toolIndex(state: ChannelState): number {
    const tool = jobToolOf(state);
    if (!tool) return -1;
    const { tools } = this.job;
    const known = tools.findIndex((other) => isSameTool(other, tool));
    return known >= 0 ? known : tools.push(tool) - 1;
  }

  private record(move: Move, fraction: number, setting: Setting): void {
    this.add(move, setting.poseAt(poseAlong(move, fraction)), setting);
  }

  private add({ source }: Move, pose: ToolPose, { stance, index }: Setting): void {
    const { tip, axis } = pose;
    const point = {
      tip,
      axis,
      timeS: this.timeS,
      line: source.line,
      mainLine: mainLineOf(source),
      stance: index,
    };
    this.last = pose;
    if (this.repeats?.isOn && this.repeats.holds(point, stance)) return;
    this.merger.add(point, stance.stroke === 'feed' && stance.spindle === 'turning');
  }
}
