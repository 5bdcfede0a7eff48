import { boundsOf, volumeOf, type Blank, type Box } from '../data/blank';
import { edgeRadiusMm, toolFamily } from '../data/tools';
import { FixtureGuard } from './fixture-guard';
import type { BlockPlace, Job } from './job';
import { JobTools } from './job-tools';
import type { SetUp } from './set-up';
import type { RayLayout } from './stock/rays';
import { Stock } from './stock/stock';

export const FINDING_KINDS = [
  'rapid-into-material',
  'spindle-stopped',
  'holder',
  'fixture',
] as const;

export interface Finding extends BlockPlace {
  readonly kind: (typeof FINDING_KINDS)[number];
  /** The job's move. */
  readonly point: number;
}

export interface Inspection {
  readonly removedMm3: number;
  readonly findings: readonly Finding[];
}

/** One of several threads takes one of so many strips of the stock. */
export interface Share {
  readonly index: number;
  readonly count: number;
}

const MOST_FINDINGS = 100;
const COARSEST_CELL_MM = 0.2;
const CELLS_PER_TOOL_RADIUS = 15;
const USUAL_RAYS = 1_000_000;
const MOST_RAYS = 6_000_000;

/** 0.2 mm, finer for small tools, and coarser only for a blank beyond half a metre square. */
function cellMmFor(job: Job, { low, high }: Box): number {
  const radiiMm = job.tools
    .filter(({ edge }) => toolFamily(edge.type ?? 0) !== 'turning')
    .map(({ edge }) => edgeRadiusMm(edge) || Infinity);
  const areaMm2 = (high.x - low.x) * (high.y - low.y);
  const wantedMm = Math.max(
    Math.min(...radiiMm) / CELLS_PER_TOOL_RADIUS,
    Math.sqrt(areaMm2 / USUAL_RAYS),
  );
  return Math.max(
    Math.min(wantedMm, COARSEST_CELL_MM, Math.sqrt(areaMm2) / 200),
    Math.sqrt(areaMm2 / MOST_RAYS),
  );
}

function layoutFor(job: Job, blank: Blank, { index, count }: Share): RayLayout {
  const { low, high } = boundsOf(blank);
  const cellMm = cellMmFor(job, { low, high });
  const rows = Math.ceil((high.y - low.y) / cellMm);
  const [firstRow, endRow] = [index, index + 1].map((strip) =>
    Math.round((rows * strip) / count),
  ) as [number, number];
  return {
    axis: 2,
    countU: Math.ceil((high.x - low.x) / cellMm),
    countV: endRow - firstRow,

    originU: low.x + cellMm / 2,
    originV: low.y + cellMm * (firstRow + 0.5),
    cellMm,
    isScattered: true,
    keepsSurfaces: false,
  };
}

/** The first for each kind and block, in the order of the job. */
function distinctFindings(findings: readonly Finding[]): Finding[] {
  const order = ({ point, kind }: Finding) =>
    point * FINDING_KINDS.length + FINDING_KINDS.indexOf(kind);
  const byPlace = new Map<string, Finding>();
  for (const finding of findings.toSorted((a, b) => order(a) - order(b))) {
    const key = `${finding.kind} ${finding.line} ${finding.file}`;
    if (!byPlace.has(key)) byPlace.set(key, finding);
  }
  return [...byPlace.values()].slice(0, MOST_FINDINGS);
}

/** Cuts a job on fine rays, for its volume and for what goes wrong. */
export class Inspector {
  /** The next move to be cut. */
  point = 1;
  private readonly stock: Stock;
  private readonly tools: JobTools;
  private readonly guard: FixtureGuard;
  private readonly layout: RayLayout;
  private readonly findings = new Map<string, Finding>();

  constructor(
    private readonly job: Job,
    private readonly setUp: SetUp,
    private readonly share: Share = { index: 0, count: 1 },
  ) {
    this.layout = layoutFor(job, setUp.blank, share);
    this.stock = new Stock(setUp.blank, [this.layout]);
    this.tools = new JobTools(job);
    this.guard = new FixtureGuard(setUp.fixture);
  }

  /** The result is true while moves are left. */
  advance(moves = Infinity): boolean {
    const end = Math.min(this.job.count, this.point + moves);
    for (; this.point < end; this.point++) {
      const way = this.tools.wayOf(this.point);
      if (way === 'milling') this.mill(this.point);
      if (way === 'turning') this.turn(this.point);
    }
    return this.point < this.job.count;
  }

  result(): Inspection {
    const { stock, share, setUp } = this;
    const volume = (of: Stock) => of.rays.reduce((sum, rays) => sum + rays.volumeMm3(), 0);
    const removedMm3 = stock.isTurnedOnly
      ? (volumeOf(setUp.blank) - stock.section.volumeMm3) / share.count
      : volume(new Stock(setUp.blank, [this.layout])) - volume(stock);
    return { removedMm3: Math.max(removedMm3, 0), findings: [...this.findings.values()] };
  }

  private mill(point: number): void {
    const { tools, stock } = this;
    const cut = tools.pass(point, tools.cuttingBody(point));
    if (stock.mill(cut, point)) this.noteCut(point);
    if (this.setUp.isGuessed) return;
    const { core, shank, holder } = tools.rotatingAt(point);
    const behind = [shank, holder].map((body) => ({ ...cut, body }));
    if (behind.some((pass) => stock.isInWayOf(pass))) this.note('holder', point);
    if (
      this.guard.isHitBy({ ...cut, body: core }) ||
      behind.some((pass) => this.guard.isHitBy(pass))
    )
      this.note('fixture', point);
  }

  private turn(point: number): void {
    const { tools, stock } = this;
    stock.turn(tools.threadEndBefore(point), point - 1);
    if (stock.turn(tools.cuttingOutlines(point), point)) this.noteCut(point);
    if (this.setUp.isGuessed) return;
    const { core, holder } = tools.sectionAt(point);
    const behind = holder.flatMap((outline) => tools.sweptOutlines(point, outline));
    if (behind.some((outline) => stock.section.meets(outline))) this.note('holder', point);
    const whole = [...tools.sweptOutlines(point, core), ...behind];
    if (whole.some((outline) => this.guard.isInSection(outline))) this.note('fixture', point);
  }

  private noteCut(point: number): void {
    const { stroke, spindle } = this.job.stance(point);
    if (stroke === 'rapid' && !this.setUp.isGuessed) this.note('rapid-into-material', point);
    if (stroke === 'feed' && spindle !== 'turning') this.note('spindle-stopped', point);
  }

  private note(kind: Finding['kind'], point: number): void {
    const place = this.job.place(point);
    const key = `${kind} ${place.line} ${place.file}`;
    if (this.findings.size < MOST_FINDINGS && !this.findings.has(key))
      this.findings.set(key, { kind, point, ...place });
  }
}

/** Of the strips that several threads have cut. */
export function combined(parts: readonly Inspection[]): Inspection {
  return {
    removedMm3: parts.reduce((sum, { removedMm3 }) => sum + removedMm3, 0),
    findings: distinctFindings(parts.flatMap(({ findings }) => findings)),
  };
}
