import { z } from 'zod';
import type { Blank } from '../../data/blank';
import type { Technology } from '../../data/preset';
import { distanceFromSegment, type Vec3 } from '../../geometry/vector';
import { POINT_VALUES, type JobPart, type JobTool, type Stance } from '../../simulation/job';
import { edgeSchema } from '../parameter/tool-schema';

/** About 400 kB, which are written with every change of the machine's data. */
export const MOST_KEPT_POINTS = 8000;
/** Each tick leaves a point. Those of a programmed arc may go; a key's smallest step must not. */
const ARC_TOLERANCE_MM = 0.004;
const STRAIGHT_MM = 5e-5;
const MOST_WITNESSES = 16;

const toolSchema = z.object({
  name: z.string(),
  number: z.int(),
  edgeNumber: z.int(),
  edge: edgeSchema,
  otherEdge: edgeSchema.optional(),
});

const stanceSchema = z.object({
  tool: z.int().min(-1),
  stroke: z.enum(['jump', 'rapid', 'feed']),
  turnsWork: z.boolean(),
  spindle: z.enum(['turning', 'stopped', 'oriented']),
  file: z.string(),
  thread: z
    .object({ axis: z.enum(['x', 'z']), pitchMm: z.number(), grooveAtMm: z.number() })
    .optional(),
});

const waySchema = z.object({
  tools: z.array(toolSchema),
  stances: z.array(stanceSchema),
  /** The values of a job's points, with blanks between them. */
  points: z.string(),
});

type Way = z.infer<typeof waySchema>;

function valuesOf({ points }: Way): Float32Array {
  return Float32Array.from(points.split(' '), Number);
}

function isWhole(way: Way): boolean {
  const values = valuesOf(way);
  const isSound = (value: number, i: number) =>
    i % POINT_VALUES === POINT_VALUES - 1 ? value in way.stances : Number.isFinite(value);
  const hasTools = way.stances.every(({ tool }) => tool < way.tools.length);
  return hasTools && values.length % POINT_VALUES === 0 && values.every(isSound);
}

export const cutsSchema = z.union([z.literal('tooMany'), waySchema.refine(isWhole)]);

export type StoredCuts = z.infer<typeof cutsSchema>;

export function partOfCuts(way: Way, technology: Technology, blank: Blank): JobPart {
  const tools = way.tools.map((tool) => ({ ...tool, otherEdge: tool.otherEdge }));
  return { technology, blank, tools, stances: way.stances, values: valuesOf(way) };
}

/** A list in which equal things stand once. */
class Distinct<Item> {
  readonly items: Item[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(item: Item): number {
    const key = JSON.stringify(item);
    const index = this.indices.get(key) ?? this.items.push(item) - 1;
    this.indices.set(key, index);
    return index;
  }
}

const written = (values: readonly number[]) =>
  values.map((value) => Number(value.toFixed(5))).join(' ');

/** The tool's way over a clamped blank, thinned out so that it can be stored. */
export class KeptCuts {
  private readonly tools = new Distinct<JobTool>();
  private readonly stances = new Distinct<Stance>();
  /** By the job's own index. */
  private readonly stanceIndices: number[] = [];
  private rows: string[] | undefined = [];
  /** The last row leads from `from` to `to`, and stands for the `passed` points too. */
  private last: { from: Vec3 | undefined; to: Vec3; passed: Vec3[]; key: string } | undefined;

  get stored(): StoredCuts | undefined {
    const { rows, tools, stances } = this;
    if (!rows) return 'tooMany';
    if (rows.length === 0) return undefined;
    return { tools: [...tools.items], stances: [...stances.items], points: rows.join(' ') };
  }

  extend({ tools, stances, values, replacesLast }: JobPart): void {
    if (!this.rows) return;
    if (replacesLast) {
      this.rows.pop();
      this.last = undefined;
    }
    for (const stance of stances) {
      const tool = tools[stance.tool];
      const own = { ...stance, tool: tool ? this.tools.indexOf(tool) : -1 };
      this.stanceIndices.push(this.stances.indexOf(own));
    }
    for (let at = 0; this.rows && at < values.length; at += POINT_VALUES) {
      this.add(this.rows, [...values.subarray(at, at + POINT_VALUES)]);
      if (this.rows.length > MOST_KEPT_POINTS) this.rows = undefined;
    }
  }

  private add(rows: string[], values: readonly number[]): void {
    const [x = 0, y = 0, z = 0] = values;
    const to = { x, y, z };
    const stance = this.stanceIndices[values.at(-1) ?? 0] ?? 0;
    const [axis, lines] = [values.slice(3, 6), values.slice(7, 9)];
    const key = [...axis, ...lines, stance].join();
    const { last } = this;
    const from = last?.key === key ? last.from : undefined;
    const passed = last ? [...last.passed, last.to] : [];
    const toleranceMm = this.stances.items[stance]?.file ? ARC_TOLERANCE_MM : STRAIGHT_MM;
    if (from && passed.every((point) => distanceFromSegment(point, from, to) < toleranceMm)) {
      rows.pop();
      const fewer = passed.length > MOST_WITNESSES ? passed.filter((_, i) => i % 2 === 0) : passed;
      this.last = { from, to, passed: fewer, key };
    } else this.last = { from: last?.to, to, passed: [], key };
    rows.push(written([...values.slice(0, -1), stance]));
  }
}
