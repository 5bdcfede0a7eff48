import { swingRadiusMm, type Blank, type Box } from '../data/blank';
import type { Technology } from '../data/preset';
import { grown, without } from '../geometry/regions';
import { COMPONENTS } from '../geometry/vector';
import type { Command } from '../interpreter/commands';
import type { Job, JobTool } from '../simulation/job';
import { JobRecorder } from '../simulation/job-recorder';
import { JobTools } from '../simulation/job-tools';
import { rotatingToolOf } from '../simulation/rotating-tools';
import { setUpOf } from '../simulation/set-up';
import { Stock } from '../simulation/stock/stock';

/** The simulation follows an arc within 0.01 mm, on each of the two sides. */
const SAME_SHAPE_MM = 0.025;
const RAYS_FOR_HOLE = 24;
const RAYS_FOR_AREA = 160;
const LONGEST_HOLE = 4;

/** The moves of a job from `first` up to, but without, `end`. */
export interface Stretch {
  readonly tools: JobTools;
  readonly first: number;
  readonly end: number;
}

/** Makes a job of a run, a stretch at a time. */
export class Stretches {
  private readonly recorder: JobRecorder;
  private readonly tools: JobTools;
  private readonly all: Iterator<Command, undefined>;

  constructor(commands: readonly Command[], technology: Technology) {
    this.recorder = new JobRecorder(technology);
    this.tools = new JobTools(this.recorder.job);
    this.all = commands.values();
  }

  /** The commands are some of the run's, and come after those that were asked for before. */
  of(commands: readonly Command[]): Stretch {
    const { recorder, tools, all } = this;
    let first: number | undefined;
    for (let { value } = all.next(); value; { value } = all.next()) {
      if (value === commands[0]) first = recorder.flushed().count;
      if (value.kind === 'move') recorder.moved(value, 1, 0);
      else recorder.acted(value);
      if (value === commands.at(-1)) break;
    }
    const end = recorder.flushed().count;
    return { tools, first: Math.max(1, first ?? end), end };
  }
}

function* pointsOf({ first, end }: Stretch): Iterable<number> {
  for (let point = first; point < end; point++) yield point;
}

function toolAt(job: Job, point: number): JobTool {
  return job.tools[job.stance(point).tool] as JobTool;
}

/** Round all that the tools can reach at feed. */
function reachOf(stretches: readonly Stretch[]): (Box & { toolRadiusMm: number }) | undefined {
  const low = { x: Infinity, y: Infinity, z: Infinity };
  const high = { x: -Infinity, y: -Infinity, z: -Infinity };
  let toolRadiusMm = 0;
  for (const stretch of stretches) {
    const { tools } = stretch;
    for (const point of pointsOf(stretch)) {
      const way = tools.wayOf(point);
      if (!way || tools.job.stance(point).stroke !== 'feed') continue;
      if (way === 'milling')
        toolRadiusMm = Math.max(toolRadiusMm, tools.rotatingAt(point).cutter.radiusMm);
      for (const tip of [tools.job.tip(point - 1), tools.job.tip(point)])
        for (const axis of COMPONENTS) {
          low[axis] = Math.min(low[axis], tip[axis]);
          high[axis] = Math.max(high[axis], tip[axis]);
        }
    }
  }
  return low.x < Infinity ? { low, high, toolRadiusMm } : undefined;
}

/** Material wherever the cycles reach, or only within the program's blank. */
function stockFor(
  stretches: readonly Stretch[],
  job: Job,
  within: Blank | undefined,
): Stock | undefined {
  const reach = reachOf(stretches);
  if (!reach) return undefined;
  const { low, high, toolRadiusMm } = reach;
  const marginMm = toolRadiusMm + 0.5;
  const x = [low.x - marginMm, high.x + marginMm] as const;
  const y = [low.y - marginMm, high.y + marginMm] as const;
  const box: Blank = {
    shape: 'box',
    x,
    y,
    bottomMm: low.z - marginMm,
    topMm: Math.max(high.z, low.z + 1),
  };
  const diameterMm = 2 * Math.max(swingRadiusMm(box), 20);
  const bar: Blank = {
    shape: 'cylinder',
    diameterMm,
    boreMm: 0,
    bottomMm: low.z - 20,
    topMm: box.topMm,
  };
  const blank = within ?? (job.technology === 'turning' && toolRadiusMm === 0 ? bar : box);
  const [widthMm, depthMm] = [x[1] - x[0], y[1] - y[0]];
  const isHole =
    Math.max(widthMm, depthMm) < LONGEST_HOLE * marginMm && high.x - low.x < SAME_SHAPE_MM;
  const cellMm = Math.sqrt(widthMm * depthMm) / (isHole ? RAYS_FOR_HOLE : RAYS_FOR_AREA);
  const layout = {
    axis: 2,
    countU: Math.ceil(widthMm / cellMm),
    countV: Math.ceil(depthMm / cellMm),
    originU: x[0] + cellMm / 2,
    originV: y[0] + cellMm / 2,
    cellMm,
    isScattered: true,
    keepsSurfaces: false,
  } as const;
  return new Stock(blank, [layout]);
}

/** The result says at which strokes the tool has met material. */
function cut(stock: Stock, stretch: Stretch): Set<string> {
  const { tools } = stretch;
  const strokes = new Set<string>();
  for (const point of pointsOf(stretch)) {
    const way = tools.wayOf(point);
    const hasCut =
      (way === 'milling' && stock.mill(tools.pass(point, tools.cuttingBody(point)), point)) ||
      (way === 'turning' && stock.turn(tools.cuttingOutlines(point), point));
    if (hasCut) strokes.add(tools.job.stance(point).stroke);
  }
  return strokes;
}

/** Whether the stretch's cutters, made smaller by the tolerance, still find material in another's result. */
function millsMore(stretch: Stretch, stock: Stock): boolean {
  const { tools } = stretch;
  const { job } = tools;
  const left = stock.copy();
  return [...pointsOf(stretch)].some((point) => {
    if (tools.wayOf(point) !== 'milling') return false;
    const body =
      job.stance(point).stroke === 'feed'
        ? rotatingToolOf(toolAt(job, point), SAME_SHAPE_MM).cutter
        : tools.cuttingBody(point);
    return left.mill(tools.pass(point, body), point);
  });
}

function isThicker(one: Stock, other: Stock): boolean {
  if (one.section === other.section) return false;
  return grown(without(one.section.region, other.section.region), -SAME_SHAPE_MM / 2).length > 0;
}

function leavesSame(stock: Stock | undefined, source: Stretch, native: Stretch): boolean {
  if (!stock) return false;
  const nativeStock = stock.copy();
  const [strokes, nativeStrokes] = [cut(stock, source), cut(nativeStock, native)];
  // Two cycles that cut nothing prove nothing.
  if (!strokes.has('feed') || (nativeStrokes.has('rapid') && !strokes.has('rapid'))) return false;
  if (isThicker(stock, nativeStock) || isThicker(nativeStock, stock)) return false;
  return !millsMore(source, nativeStock) && !millsMore(native, stock);
}

/**
 * Two cycles cut the same shape if they do so in solid material, or else in what the program has left
 * of its given or guessed blank. A finishing cycle may run in otherwise, where roughing has made room.
 */
export function cutsSameShape(source: Stretch, native: Stretch): boolean {
  const { job } = source.tools;
  const both = [source, native];
  if (leavesSame(stockFor(both, job, undefined), source, native)) return true;
  const stock = stockFor(both, job, setUpOf(job).blank);
  if (stock) cut(stock, { ...source, first: 1, end: source.first });
  return leavesSame(stock, source, native);
}
