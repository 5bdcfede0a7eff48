import { firstOf, lastOf, reversedChain, type Chain } from '../../geometry/chains';
import {
  endDirection,
  lengthOf,
  pointAlong,
  startDirection,
  turnRad,
} from '../../geometry/element';
import { distance, type Vec3 } from '../../geometry/vector';

export const BRANCH_RULES = ['stop', 'left', 'straight', 'right'] as const;

/** Which way a contour takes where more than two entities meet. */
export type BranchRule = (typeof BRANCH_RULES)[number];

/** An entity in one of its two directions. */
interface Way {
  readonly id: number;
  readonly elements: Chain;
  readonly from: Junction;
  readonly to: Junction;
}

interface Junction {
  readonly at: Vec3;
  readonly ways: Way[];
}

/** Entities in a row, with no branch between them. */
export type Run = readonly Way[];

export function chainOf(run: Run): Chain {
  return run.flatMap(({ elements }) => elements);
}

function lengthOfChain(chain: Chain): number {
  return chain.reduce((sum, element) => sum + lengthOf(element), 0);
}

function opposite({ id, elements, from, to }: Way): Way {
  return { id, elements: reversedChain(elements), from: to, to: from };
}

export function reversedRun(run: Run): Run {
  return run.map(opposite).reverse();
}

function nextWay(last: Way, rule: BranchRule, used: ReadonlySet<number>): Way | undefined {
  if (rule === 'stop' && last.to.ways.length !== 2) return undefined;
  const open = last.to.ways.filter(({ id }) => !used.has(id));
  if (rule === 'stop' || open.length < 2) return open[0];
  const direction = endDirection(lastOf(last.elements));
  const rank = ({ elements }: Way) => {
    const leftRad = turnRad(direction, startDirection(firstOf(elements)));
    return { left: -leftRad, straight: Math.abs(leftRad), right: leftRad }[rule];
  };
  return open.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** The run, carried on until it ends or closes. `used` gains its entities. */
function extended(run: Run, rule: BranchRule, used: Set<number>): Run {
  const ways = [...run];
  for (const { id } of run) used.add(id);
  while (lastOf(ways).to !== firstOf(run).from) {
    const next = nextWay(lastOf(ways), rule, used);
    if (!next) break;
    ways.push(next);
    used.add(next.id);
  }
  return ways;
}

/** Ends that lie within the tolerance are one junction. */
class Junctions {
  private readonly cells = new Map<string, Junction[]>();

  constructor(private readonly toleranceMm: number) {}

  at(point: Vec3): Junction {
    const [column, row] = [point.x, point.y].map((mm) => Math.floor(mm / this.toleranceMm));
    const keyOf = (across: number, up: number) => `${(column ?? 0) + across} ${(row ?? 0) + up}`;
    const near = [0, -1, 1]
      .flatMap((across) => [0, -1, 1].flatMap((up) => this.cells.get(keyOf(across, up)) ?? []))
      .find(({ at }) => distance(at, point) <= this.toleranceMm);
    if (near) return near;
    const junction = { at: point, ways: [] };
    this.cells.set(keyOf(0, 0), [...(this.cells.get(keyOf(0, 0)) ?? []), junction]);
    return junction;
  }
}

const MOST_RIVALS = 50;

/** CAD files often have one line on top of another. */
function isTwin(a: Way, b: Way, toleranceMm: number): boolean {
  if (a.to !== b.to || a.elements.length !== b.elements.length) return false;
  return a.elements.every((element, i) => {
    const [p, q] = [element, b.elements[i] ?? element].map((each) =>
      pointAlong(each, lengthOf(each) / 2),
    );
    return p && q && distance(p, q) <= toleranceMm;
  });
}

/** Joins entities whose ends meet. The longest run is the first. */
export function runsOf(chains: readonly Chain[], toleranceMm: number): Run[] {
  const junctions = new Junctions(toleranceMm);
  const ways: Way[] = [];
  for (const [id, elements] of chains.entries()) {
    const [from, to] = [junctions.at(firstOf(elements).from), junctions.at(lastOf(elements).to)];
    const way = { id, elements, from, to };
    const isSpeck = from === to && lengthOfChain(elements) <= 2 * toleranceMm;
    const sought = from.ways.length <= to.ways.length ? way : opposite(way);
    const rivals = sought.from.ways.slice(-MOST_RIVALS);
    if (isSpeck || rivals.some((other) => isTwin(sought, other, toleranceMm))) continue;
    ways.push(way);
    from.ways.push(way);
    to.ways.push(opposite(way));
  }
  const used = new Set<number>();
  const runs = ways.flatMap((way) => {
    if (used.has(way.id)) return [];
    const run = reversedRun(extended(reversedRun(extended([way], 'stop', used)), 'stop', used));
    return [{ run, lengthMm: lengthOfChain(chainOf(run)) }];
  });
  return runs.sort((a, b) => b.lengthMm - a.lengthMm).map(({ run }) => run);
}

/** From one of the run's elements on, and past its end by the rule. A closed route goes once round. */
export function routeOf(run: Run, firstElement: number, rule: BranchRule): Chain {
  const whole = extended(run, rule, new Set());
  const chain = chainOf(whole);
  const isClosed = lastOf(whole).to === firstOf(whole).from;
  return [...chain.slice(firstElement), ...(isClosed ? chain.slice(0, firstElement) : [])];
}
