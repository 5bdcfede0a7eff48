import type { Blank } from '../data/blank';
import type { Technology } from '../data/preset';
import type { Edge } from '../data/tools';
import type { Vec3 } from '../geometry/vector';

/** One cutting edge that the job uses. */
export interface JobTool {
  readonly name: string;
  readonly number: number;
  readonly edgeNumber: number;
  readonly edge: Edge;
  /** A grooving blade's other corner. */
  readonly otherEdge: Edge | undefined;
}

/** Where a thread's grooves cross the section through the part. */
export interface ThreadLead {
  readonly axis: 'x' | 'z';
  readonly pitchMm: number;
  readonly grooveAtMm: number;
}

/** All that is the same for a run of moves. */
export interface Stance {
  /** An index into the job's tools, or -1. */
  readonly tool: number;
  /** A jump gets the tool somewhere without a way. */
  readonly stroke: 'jump' | 'rapid' | 'feed';
  /** The work turns, so that the tool cuts all round it. */
  readonly turnsWork: boolean;
  readonly spindle: 'turning' | 'stopped' | 'oriented';
  readonly file: string;
  readonly thread?: ThreadLead | undefined;
}

/** Tip, tool axis, time, line, the main program's line, and stance. */
export const POINT_VALUES = 10;
const [AXIS, TIME, LINE, MAIN_LINE, STANCE] = [3, 6, 7, 8, 9];

/** Where something has happened. `mainLine` is the main program's line that has led there. */
export interface BlockPlace {
  readonly file: string;
  readonly line: number;
  readonly mainLine: number;
}

/** What a job has gained since a reader last asked. It passes between threads as it is. */
export interface JobPart {
  readonly technology: Technology;
  readonly blank: Blank | undefined;
  readonly tools: readonly JobTool[];
  readonly stances: readonly Stance[];
  readonly values: Float32Array;
  /** The first point takes the place of the reader's last: a jump that has gone on. */
  readonly replacesLast?: boolean;
}

/** How much of a job a reader has. */
export interface JobExtent {
  readonly points: number;
  readonly stances: number;
}

/** The way of the tool on the workpiece, from the work zero. Move i leads to point i. */
export class Job {
  blank: Blank | undefined;
  tools: JobTool[] = [];
  readonly stances: Stance[] = [];
  count = 0;
  private values = new Float32Array(1024 * POINT_VALUES);

  constructor(readonly technology: Technology) {}

  static of(part: JobPart): Job {
    const job = new Job(part.technology);
    job.extend(part);
    return job;
  }

  get extent(): JobExtent {
    return { points: this.count, stances: this.stances.length };
  }

  get durationS(): number {
    return this.count > 0 ? this.timeS(this.count - 1) : 0;
  }

  add(tip: Vec3, axis: Vec3, timeS: number, line: number, mainLine: number, stance: number): void {
    this.makeRoom(1);
    const { values } = this;
    const at = this.count++ * POINT_VALUES;
    values[at] = tip.x;
    values[at + 1] = tip.y;
    values[at + 2] = tip.z;
    values[at + AXIS] = axis.x;
    values[at + AXIS + 1] = axis.y;
    values[at + AXIS + 2] = axis.z;
    values[at + TIME] = timeS;
    values[at + LINE] = line;
    values[at + MAIN_LINE] = mainLine;
    values[at + STANCE] = stance;
  }

  partFrom(
    { points, stances }: JobExtent = { points: 0, stances: 0 },
    mostPoints = Infinity,
  ): JobPart {
    const { technology, blank, tools } = this;
    const end = Math.min(this.count, points + mostPoints);
    const values = this.values.slice(points * POINT_VALUES, end * POINT_VALUES);
    return { technology, blank, tools, stances: this.stances.slice(stances), values };
  }

  /** For a job that is only passed on. Its stances stay, since later points refer to them. */
  forgetPoints(): void {
    this.count = 0;
  }

  extend({ blank, tools, stances, values, replacesLast }: JobPart): void {
    if (replacesLast && this.count > 0 && values.length > 0) this.count--;
    this.blank = blank;
    this.tools = [...tools];
    for (const stance of stances) this.stances.push(stance);
    this.makeRoom(values.length / POINT_VALUES);
    this.values.set(values, this.count * POINT_VALUES);
    this.count += values.length / POINT_VALUES;
  }

  tip(point: number): Vec3 {
    return this.vector(point * POINT_VALUES);
  }

  /** From the tip towards the holder. */
  axis(point: number): Vec3 {
    return this.vector(point * POINT_VALUES + AXIS);
  }

  timeS(point: number): number {
    return this.values[point * POINT_VALUES + TIME] as number;
  }

  stance(point: number): Stance {
    return this.stances[this.values[point * POINT_VALUES + STANCE] as number] as Stance;
  }

  place(point: number): BlockPlace {
    const at = point * POINT_VALUES;
    const [line, mainLine] = [this.values[at + LINE], this.values[at + MAIN_LINE]] as [
      number,
      number,
    ];
    return { file: this.stance(point).file, line, mainLine };
  }

  private vector(at: number): Vec3 {
    const { values } = this;
    return { x: values[at] as number, y: values[at + 1] as number, z: values[at + 2] as number };
  }

  private makeRoom(points: number): void {
    const needed = (this.count + points) * POINT_VALUES;
    if (needed <= this.values.length) return;
    const larger = new Float32Array(Math.max(needed, Math.ceil(this.values.length * 1.5)));
    larger.set(this.values);
    this.values = larger;
  }
}
