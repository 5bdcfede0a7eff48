import {
  area,
  difference,
  EndType,
  FillRule,
  inflatePaths,
  intersect,
  JoinType,
  simplifyPaths,
  union,
  type Path64,
  type Paths64,
} from 'clipper2-ts';
import { CHORD_ERROR_MM, linesThrough, planePoint, type Polyline } from './chains';
import { add, type Vec3 } from './vector';

/** An area by its closed outlines: counter-clockwise round it, and clockwise round its holes. */
export type Region = readonly Polyline[];

/** The library counts in integers. */
const UNITS_PER_MM = 10_000;
const MITRE_LIMIT = 2;
/** Points that lie this near to their neighbours' line are dropped. */
const SIMPLIFY_UNITS = 1;

function toPath(points: Polyline): Path64 {
  return points.map(({ x, y }) => ({
    x: Math.round(x * UNITS_PER_MM),
    y: Math.round(y * UNITS_PER_MM),
  }));
}

function toPaths(region: Region): Paths64 {
  return region.map(toPath);
}

function toRegion(paths: Paths64): Region {
  return simplifyPaths(paths, SIMPLIFY_UNITS)
    .filter((path) => path.length > 2)
    .map((path) => path.map(({ x, y }) => planePoint(x / UNITS_PER_MM, y / UNITS_PER_MM)));
}

export function isCounterClockwise(outline: Polyline): boolean {
  return area(toPath(outline)) > 0;
}

/** All that lies within any of the outlines, whichever way they run. */
export function regionWithin(outlines: readonly Polyline[]): Region {
  const paths = outlines.map(toPath).map((path) => (area(path) < 0 ? path.reverse() : path));
  return toRegion(union(paths, FillRule.NonZero));
}

export function joined(a: Region, b: Region): Region {
  return toRegion(union(toPaths(a), toPaths(b), FillRule.NonZero));
}

export function without(region: Region, removed: Region): Region {
  return toRegion(difference(toPaths(region), toPaths(removed), FillRule.NonZero));
}

export function overlap(a: Region, b: Region): Region {
  return toRegion(intersect(toPaths(a), toPaths(b), FillRule.NonZero));
}

/** Grown all round, or with a negative way shrunk. */
export function grown(region: Region, wayMm: number): Region {
  if (wayMm === 0) return region;
  const arcTolerance = CHORD_ERROR_MM * UNITS_PER_MM;
  return toRegion(
    inflatePaths(
      toPaths(region),
      wayMm * UNITS_PER_MM,
      JoinType.Round,
      EndType.Polygon,
      MITRE_LIMIT,
      arcTolerance,
    ),
  );
}

/** All that lies within `wayMm` of the lines of points. */
export function alongside(lines: readonly Polyline[], wayMm: number): Region {
  const arcTolerance = 2 * CHORD_ERROR_MM * UNITS_PER_MM;
  return toRegion(
    inflatePaths(
      toPaths(lines),
      wayMm * UNITS_PER_MM,
      JoinType.Round,
      EndType.Round,
      MITRE_LIMIT,
      arcTolerance,
    ),
  );
}

export function shifted(region: Region, way: Vec3): Region {
  return region.map((outline) => outline.map((point) => add(point, way)));
}

/** What a line of points passes over when it is moved along `way`. */
export function sweptBy(points: Polyline, way: Vec3): Region {
  return regionWithin(
    linesThrough(points).map(({ from, to }) => [from, to, add(to, way), add(from, way)]),
  );
}

export function closed(outline: Polyline): Vec3[] {
  return [...outline, ...outline.slice(0, 1)];
}

export function swept(region: Region, way: Vec3): Region {
  if (way.x === 0 && way.y === 0) return region;
  return region.map((outline) => sweptBy(closed(outline), way)).reduce(joined, region);
}

export function contains(region: Region, { x, y }: Vec3): boolean {
  let isInside = false;
  for (const outline of region) {
    for (const { from, to } of linesThrough(closed(outline))) {
      if (from.y > y === to.y > y) continue;
      if (x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y)) isInside = !isInside;
    }
  }
  return isInside;
}

/** The connected parts, each with its outer outline first and then its holes. */
export function partsOf(region: Region): Region[] {
  const size = (outline: Polyline) => area(toPath(outline));
  const parts = region
    .filter(isCounterClockwise)
    .sort((a, b) => size(a) - size(b))
    .map((outline) => [outline]);
  for (const hole of region.filter((outline) => !isCounterClockwise(outline))) {
    const isAround = (part: Region) =>
      hole.slice(0, 3).some((point) => contains(part.slice(0, 1), point));
    parts.find(isAround)?.push(hole);
  }
  return parts;
}
