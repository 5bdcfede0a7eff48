import { boundsOf, type Blank, type Box } from '../../data/blank';
import type { Job } from '../../simulation/job';
import { JobTools } from '../../simulation/job-tools';
import { keepTurned } from '../../simulation/stock/filling';
import type { RayLayout, Rays } from '../../simulation/stock/rays';
import { Section } from '../../simulation/stock/section';
import { Stock } from '../../simulation/stock/stock';
import { cutRays, reachOf } from '../../simulation/stock/sweeping';
import type { Cut } from '../../simulation/touch/material';
import type { Machining } from './machining';

export interface MillingCut extends Cut {
  /** The job's move. */
  readonly point: number;
}

/** A blank, less what turning has left out of its section, less the milling cuts. It is exact. */
export interface Part {
  readonly job: Job;
  readonly tools: JobTools;
  readonly blank: Blank;
  /** Without turned threads, which may begin at any angle and are compared by their sizes. */
  readonly section: Section;
  readonly cuts: readonly MillingCut[];
  readonly toolSides: Machining['toolSides'];
}

export function millingCutsOf(tools: JobTools, bounds: Box): MillingCut[] {
  const cuts: MillingCut[] = [];
  for (let point = 1; point < tools.job.count; point++) {
    if (tools.wayOf(point) !== 'milling') continue;
    const pass = tools.pass(point, tools.cuttingBody(point));
    const reach = reachOf(pass, bounds);
    if (reach) cuts.push({ pass, reach, point });
  }
  return cuts;
}

/** As the moves before `end` leave it. */
export function sectionOf(tools: JobTools, blank: Blank, end = tools.job.count): Section {
  const { job } = tools;
  let section = Section.of(blank);
  for (let point = 1; point < end; point++) {
    // The move after a thread starts in its groove.
    const isThreading = job.stance(point).thread ?? job.stance(point - 1).thread;
    if (tools.wayOf(point) === 'turning' && !isThreading)
      section = section.without(tools.cuttingOutlines(point), point);
  }
  return section;
}

/** `cuts` are those of its own that may reach the rays. */
export function raysThrough(part: Part, layout: RayLayout, cuts = part.cuts): Rays {
  const { blank, job, section } = part;
  const stock = new Stock(blank, [layout]);
  const [rays] = stock.rays as [Rays];
  if (job.technology === 'turning') keepTurned(rays, section);
  for (const { pass, reach, point } of cuts) cutRays(rays, pass, reach, stock.bounds, point);
  return rays;
}

export function partOf({ job, toolSides }: Machining, blank: Blank): Part {
  const tools = new JobTools(job);
  const cuts = millingCutsOf(tools, boundsOf(blank));
  return { job, tools, blank, section: sectionOf(tools, blank), cuts, toolSides };
}
