import { toolFamily, type Edge } from '../../../data/tools';
import { firstOf, planePoint } from '../../../geometry/chains';
import { distance, type Vec3 } from '../../../geometry/vector';
import type { Job, JobTool } from '../../../simulation/job';
import { JobTools } from '../../../simulation/job-tools';
import type { RoundBody } from '../../../simulation/rotating-tools';
import { groupedBy } from './shape';
import { linked } from './tool-paths';

export const LEVEL_MM = 0.002;

/** A feed move of an upright tool, seen from above. */
export interface Cut {
  readonly point: number;
  readonly body: RoundBody;
  readonly edge: Edge;
  readonly from: Vec3;
  readonly to: Vec3;
  /** The lowest that the tip gets, but no lower than it has any effect. */
  readonly heightMm: number;
  /** At `from` and at `to`. */
  readonly heights: readonly [number, number];
  readonly way: 'plunge' | 'level' | 'ramp';
  /** A flat cutter leaves floors and walls, and a drill a hole. */
  readonly tool: 'flat' | 'drill' | 'shaped';
}

function toolKind(body: RoundBody, edge: Edge): Cut['tool'] {
  if (toolFamily(edge.type ?? 0) === 'drill') return 'drill';
  return firstOf(body.slices).bottomRadiusMm > 0 ? 'flat' : 'shaped';
}

export function cutsOf(job: Job, points: readonly number[], bottomMm: number): Cut[] {
  const tools = new JobTools(job);
  return points.map((point) => {
    const [start, end] = [job.tip(point - 1), job.tip(point)];
    const [from, to] = [planePoint(start.x, start.y), planePoint(end.x, end.y)];
    const body = tools.rotatingAt(point).cutter;
    const { edge } = job.tools[job.stance(point).tool] as JobTool;
    const tool = toolKind(body, edge);
    const lowestMm = tool === 'flat' ? bottomMm : -Infinity;
    const [fromMm, toMm] = [Math.max(start.z, lowestMm), Math.max(end.z, lowestMm)];
    const sideways = Math.abs(fromMm - toMm) < LEVEL_MM / 10 ? 'level' : 'ramp';
    const way = distance(from, to) < LEVEL_MM ? 'plunge' : sideways;
    const heightMm = Math.round(Math.min(fromMm, toMm) * 1000) / 1000;
    return { point, body, edge, from, to, heightMm, heights: [fromMm, toMm], way, tool };
  });
}

/** By height from the bottom up, without the passes that a deeper one repeats. */
export function levelsOf(cuts: readonly Cut[]): Cut[][] {
  const seen = new Set<string>();
  const isNew = ({ body, from, to }: Cut) => {
    const key = [body.radiusMm, from.x, from.y, to.x, to.y]
      .map((mm) => Math.round(mm * 1e3))
      .join();
    return !seen.has(key) && Boolean(seen.add(key));
  };
  const rising = cuts.toSorted((a, b) => a.heightMm - b.heightMm);
  return groupedBy(rising.filter(isNew), ({ heightMm }) => heightMm);
}

/** The paths of each tool among the cuts. */
export function pathsOf(cuts: readonly Cut[]): { body: RoundBody; lines: Vec3[][] }[] {
  return groupedBy(cuts, ({ body }) => body).map((own) => ({
    body: firstOf(own).body,
    lines: linked(own),
  }));
}

/** How wide the tool is at a height above its tip. */
export function radiusAt({ slices, radiusMm }: RoundBody, heightMm: number): number {
  const slice = slices.find(({ topMm }) => heightMm <= topMm);
  if (heightMm <= 0) return 0;
  if (!slice) return radiusMm;
  return Math.sqrt(Math.max(0, slice.a * heightMm ** 2 + slice.b * heightMm + slice.c));
}

/** How far above its tip the tool has this radius. */
export function heightAt({ nose, outline, radiusMm }: RoundBody, awayMm: number): number {
  if (awayMm >= radiusMm) return Infinity;
  if (nose === 'ball') return radiusMm - Math.sqrt(radiusMm ** 2 - awayMm ** 2);
  const outer = outline.findIndex(([ownMm]) => ownMm > awayMm);
  const [below, above] = [outline[outer - 1], outline[outer]];
  if (!below || !above) return 0;
  return below[1] + ((above[1] - below[1]) * (awayMm - below[0])) / (above[0] - below[0]);
}

/** How far above its tip the tool has its full diameter. */
export function noseHeightMm({ slices }: RoundBody): number {
  return slices.at(-1)?.bottomMm ?? 0;
}

export function pointAngleDeg(body: RoundBody): number {
  return (360 / Math.PI) * Math.atan2(body.radiusMm, noseHeightMm(body));
}
