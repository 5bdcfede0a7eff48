import { planePoint, type Polyline } from '../geometry/chains';
import { addScaled, add, normalize, subtract, type Vec3 } from '../geometry/vector';
import type { Job, JobTool, ThreadLead } from './job';
import { isProbe, rotatingToolOf, type RotatingTool, type RoundBody } from './rotating-tools';
import { sweptOutline } from './stock/section';
import type { Pass } from './stock/sweeping';
import { tipOnMove } from './timeline';
import { sectionToolOf, type SectionTool } from './turning-tools';

const BORING_BAR = 210;
const STUB = { radiusMm: 5, lengthMm: 20 };
const MOST_GROOVES = 2000;
/** A move that is under way cuts a little less, so that the whole move always has the last word. */
const PARTIAL_INSET_MM = 0.002;

function inSection({ x, z }: Vec3): Vec3 {
  return planePoint(z, x);
}

/** Where the insert stands in the section each time that the spindle comes round. */
function grooves({ axis, pitchMm, grooveAtMm }: ThreadLead, from: Vec3, to: Vec3): Vec3[] {
  const [start, end] = [from[axis], to[axis]];
  const first = Math.ceil((Math.min(start, end) - grooveAtMm) / pitchMm);
  const count = Math.floor((Math.max(start, end) - grooveAtMm) / pitchMm) - first + 1;
  if (start === end) return [];
  return Array.from({ length: Math.min(count, MOST_GROOVES) }, (_, i) => {
    const share = (grooveAtMm + (first + i) * pitchMm - start) / (end - start);
    return inSection(addScaled(from, subtract(to, from), share));
  });
}

/** The shapes of a job's tools, and what each move sweeps with them. `share` is how far a move has come. */
export class JobTools {
  private readonly rotating = new Map<number, RotatingTool>();
  private readonly flat = new Map<number, SectionTool>();

  constructor(readonly job: Job) {}

  /** A jump, or a move with a probe or without a tool, meets nothing. */
  wayOf(point: number): 'milling' | 'turning' | undefined {
    const { stroke, tool, turnsWork } = this.job.stance(point);
    if (point === 0 || stroke === 'jump' || tool < 0) return undefined;
    if (isProbe(this.job.tools[tool]?.edge ?? {})) return undefined;
    return turnsWork ? 'turning' : 'milling';
  }

  rotatingAt(point: number, isPartial = false): RotatingTool {
    const { tool } = this.job.stance(point);
    const key = isPartial ? -1 - tool : tool;
    const shape =
      this.rotating.get(key) ??
      rotatingToolOf(this.job.tools[tool] as JobTool, isPartial ? PARTIAL_INSET_MM : 0);
    this.rotating.set(key, shape);
    return shape;
  }

  sectionAt(point: number): SectionTool {
    const { tool } = this.job.stance(point);
    const shape =
      this.flat.get(tool) ??
      sectionToolOf(
        this.job.tools[tool] as JobTool,
        this.job.axis(point),
        this.plungesAlongZ(point),
      );
    this.flat.set(tool, shape);
    return shape;
  }

  /** The part of a rotating tool that takes material away. */
  cuttingBody(point: number, share = 1): RoundBody {
    const { stroke, spindle, tool } = this.job.stance(point);
    const shape = this.rotatingAt(point, share < 1);
    const isLiftedOff =
      spindle === 'oriented' ||
      (spindle === 'stopped' && this.job.tools[tool]?.edge.type === BORING_BAR);
    if (stroke === 'rapid') return isLiftedOff ? shape.bar : shape.core;
    return spindle === 'turning' ? shape.cutter : shape.core;
  }

  pass(point: number, body: RoundBody, share = 1): Pass {
    const { job } = this;
    const [before, after] = [job.axis(point - 1), job.axis(point)];
    const turnsSlightly = before.z !== after.z || before.x !== after.x;
    const axis =
      turnsSlightly && job.stance(point - 1).tool === job.stance(point).tool
        ? this.between(before, after)
        : after;
    return { body, from: job.tip(point - 1), to: tipOnMove(this.job, point, share), axis };
  }

  /** What the insert takes from the section. The moves from `first` on lie on one line, and count as one. */
  cuttingOutlines(point: number, share = 1, first = point): Polyline[] {
    const { job } = this;
    const { stroke, spindle, thread } = job.stance(point);
    const { insert, core } = this.sectionAt(point);
    const outline = stroke === 'feed' && spindle === 'turning' ? insert : core;
    if (!thread) {
      const stub = outline === insert && share === 1 ? this.stubBefore(point) : [];
      return [...this.sweptOutlines(point, outline, share, first), ...stub];
    }
    const places = grooves(thread, job.tip(point - 1), tipOnMove(this.job, point, share));
    return places.flatMap((at) =>
      this.onBothSides(
        point,
        outline.map((corner) => add(corner, at)),
      ),
    );
  }

  /** Where a thread ends, the spindle goes on turning and the insert leaves a ring. */
  threadEndBefore(point: number): Polyline[] {
    const { job } = this;
    if (!job.stance(point - 1).thread || job.stance(point).thread) return [];
    const at = inSection(job.tip(point - 1));
    return this.onBothSides(
      point - 1,
      this.sectionAt(point - 1).insert.map((corner) => add(corner, at)),
    );
  }

  sweptOutlines(point: number, outline: Polyline, share = 1, first = point): Polyline[] {
    if (outline.length === 0) return [];
    const [from, to] = [
      inSection(this.job.tip(first - 1)),
      inSection(tipOnMove(this.job, point, share)),
    ];
    return this.onBothSides(point, sweptOutline(outline, from, to));
  }

  /** Facing to the centre leaves a cone behind the insert that nothing holds, so it goes too. */
  private stubBefore(point: number): Polyline[] {
    const { insert, canFace } = this.sectionAt(point);
    const [from, to] = [inSection(this.job.tip(point - 1)), inSection(this.job.tip(point))];
    if (!canFace || from.y <= to.y || Math.abs(to.y + STUB.radiusMm) > STUB.radiusMm + 0.1)
      return [];
    return this.onBothSides(
      point,
      sweptOutline(insert, to, planePoint(to.x + STUB.lengthMm, to.y)),
    );
  }

  /** What reaches beyond the centre line meets the part half a turn later. */
  private onBothSides(point: number, outline: Polyline): Polyline[] {
    const isInside = this.sectionAt(point).staysOnItsSide && this.job.tip(point).x > -1;
    if (isInside || outline.every(({ y }) => y >= 0)) return [outline];
    return [outline, outline.map(({ x, y }) => planePoint(x, -y)).reverse()];
  }

  /** A turn of more than a few degrees has come with a jump. */
  private between(before: Vec3, after: Vec3): Vec3 {
    const middle = add(before, after);
    return Math.hypot(middle.x, middle.y, middle.z) > 1.998 ? normalize(middle) : after;
  }

  private plungesAlongZ(point: number): boolean {
    const { job } = this;
    const { tool } = job.stance(point);
    for (let next = point; next < job.count && job.stance(next).tool === tool; next++) {
      const way = subtract(job.tip(next), job.tip(Math.max(next - 1, 0)));
      if (job.stance(next).stroke === 'feed' && Math.hypot(way.x, way.z) > 0.5)
        return Math.abs(way.x) < 1e-3;
    }
    return false;
  }
}
