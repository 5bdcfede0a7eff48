import { boundsOf, type Blank } from '../../data/blank';
import type { Technology } from '../../data/preset';
import { distance, distanceFromSegment } from '../../geometry/vector';
import type { Finding } from '../inspection';
import { Job, type JobPart } from '../job';
import { JobTools } from '../job-tools';
import { Section } from '../stock/section';
import { reachOf, type Pass } from '../stock/sweeping';
import type { Cut, Solid } from './material';
import { roundGapMm } from './round-gap';

export type CrashKind = Exclude<Finding['kind'], 'fixture'>;

export type Crash = Finding & { readonly kind: CrashKind };

/** What is cut after so many moves cannot be touched. */
const MOST_MOVES = 200_000;
const STRAIGHT_MM = 5e-5;
/** An axis key stops the holder at the surface, which is no crash. */
const CRASH_DEPTH_MM = 0.01;

export function uncut(blank: Blank): Solid {
  const section = blank.shape === 'cylinder' ? Section.of(blank) : undefined;
  return { blank, bounds: boundsOf(blank), section, cuts: [] };
}

/** The stock that a machine works on, for touching. It keeps the moves, and cuts them only when asked. */
export class WorkedStock {
  private readonly job: Job;
  private readonly tools: JobTools;
  private base: Solid | undefined;
  private cuts: Cut[] = [];
  /** The next move to be cut. */
  private point = 1;

  constructor(technology: Technology) {
    this.job = new Job(technology);
    this.tools = new JobTools(this.job);
  }

  extend(part: JobPart): void {
    const { job } = this;
    if (part.blank !== job.blank) {
      [this.base, this.cuts, this.point] = [part.blank && uncut(part.blank), [], 1];
    }
    job.extend(job.count < MOST_MOVES ? part : { ...part, values: new Float32Array() });
  }

  solid(): Solid | undefined {
    while (this.base && this.point < this.job.count) this.cutNext(this.base, false);
    return this.base && { ...this.base, cuts: this.cuts };
  }

  /** Cuts on for as long as it may, and tells what should not have met the material. */
  inspect(mustPause: () => boolean): Crash[] {
    const crashes: Crash[] = [];
    while (this.base && this.point < this.job.count && !mustPause()) {
      const kind = this.cutNext(this.base, true);
      const point = this.point - 1;
      if (kind) crashes.push({ kind, point, ...this.job.place(point) });
    }
    return crashes;
  }

  private cutNext(base: Solid, inspects: boolean): CrashKind | undefined {
    const { job } = this;
    const first = this.point;
    const way = this.tools.wayOf(first);
    const last = way && !job.stance(first).thread ? this.endOfLine(first) : first;
    this.point = last + 1;
    if (!way) return undefined;
    const { stroke, spindle } = job.stance(first);
    const feedFault = spindle === 'turning' ? undefined : 'spindle-stopped';
    const fault = stroke === 'rapid' ? 'rapid-into-material' : feedFault;
    if (way === 'turning') return this.turn(base, first, last, fault, inspects);
    const body = this.tools.cuttingBody(first);
    const pass = { ...this.tools.pass(first, body), to: job.tip(last) };
    const reach = reachOf(pass, base.bounds);
    const hasCrashed = inspects && fault !== undefined && this.isInWayOf(base, pass);
    if (reach && (!inspects || !fault || hasCrashed)) this.cuts.push({ pass, reach });
    if (hasCrashed || !inspects) return hasCrashed ? fault : undefined;
    const { holder } = this.tools.rotatingAt(first);
    return this.isInWayOf(base, { ...pass, body: holder }) ? 'holder' : undefined;
  }

  private turn(
    base: Solid,
    first: number,
    last: number,
    fault: CrashKind | undefined,
    inspects: boolean,
  ): CrashKind | undefined {
    const { tools } = this;
    const before = (base.section ?? Section.of(base.blank)).without(
      tools.threadEndBefore(first),
      first,
    );
    const section = before.without(tools.cuttingOutlines(last, 1, first), last);
    this.base = { ...base, section };
    if (!inspects) return undefined;
    if (fault && section !== before) return fault;
    const behind = tools
      .sectionAt(last)
      .holder.flatMap((outline) => tools.sweptOutlines(last, outline, 1, first));
    return behind.some((outline) => section.meets(outline)) ? 'holder' : undefined;
  }

  private isInWayOf(base: Solid, pass: Pass): boolean {
    const gapMm = roundGapMm({ ...base, cuts: this.cuts }, pass, true);
    return gapMm < distance(pass.from, pass.to) - CRASH_DEPTH_MM;
  }

  /** Each tick leaves a point, so one straight move comes as many. */
  private endOfLine(first: number): number {
    const { job } = this;
    const start = job.tip(first - 1);
    let last = first;
    const goesOn = (next: number) =>
      next < job.count &&
      job.stance(next) === job.stance(first) &&
      job.place(next).line === job.place(first).line &&
      distance(job.axis(next), job.axis(first)) === 0 &&
      [last, (first + last) >> 1].every(
        (point) => distanceFromSegment(job.tip(point), start, job.tip(next)) < STRAIGHT_MM,
      );
    while (goesOn(last + 1)) last++;
    return last;
  }
}
