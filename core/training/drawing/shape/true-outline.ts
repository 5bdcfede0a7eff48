import { FULL_TURN_RAD } from '../../../geometry/angle';
import { withArcs } from '../../../geometry/arc-fitting';
import { firstOf, lastOf, linesThrough, type Polyline } from '../../../geometry/chains';
import {
  footOn,
  lengthOf,
  lineElement,
  radiusOf,
  turnRad,
  type Element,
} from '../../../geometry/element';
import { carrierCrossings, distanceToPoint } from '../../../geometry/element-relations';
import { closed } from '../../../geometry/regions';
import { addScaled, distance, dot, normalize, subtract, type Vec3 } from '../../../geometry/vector';
import { carrierOf, type Carrier } from './carriers';

/** The chords of the path and of the tool together lie this far from the true wall. */
const ON_WALL_MM = 0.02;
const TANGENT_MM = 0.002;
const SHORTEST_MM = 0.04;
const STRAY_MM = 0.08;
/** A longer chain is drawn, but not dimensioned. */
const MOST_CHECKED = 200;
/** Walls that meet at a flat angle do so far from where their chords part. */
const FARTHEST_CORNER_MM = 5;

/** A stretch of the polygon that lies on one carrier. */
interface Piece {
  readonly carrier: Carrier;
  readonly points: Vec3[];
}

interface Run {
  readonly carrier: Carrier;
  readonly sides: number[];
  /** Its length, and of two alike the nearer counts for more. */
  worth: number;
}

function runsOn(carrier: Carrier, outline: Polyline): Run[] {
  const runs: Run[] = [];
  let offBefore = carrier.distanceTo(firstOf(outline));
  for (let side = 0; side < outline.length; side++) {
    const from = outline[side] as Vec3;
    const to = outline[(side + 1) % outline.length] as Vec3;
    const off = carrier.distanceTo(to);
    const endsOff = Math.max(offBefore, off);
    offBefore = off;
    if (endsOff > ON_WALL_MM) continue;
    const worst = Math.max(endsOff, carrier.distanceTo(addScaled(from, subtract(to, from), 0.5)));
    if (worst > ON_WALL_MM) continue;
    if (runs.at(-1)?.sides.at(-1) !== side - 1) runs.push({ carrier, sides: [], worth: 0 });
    const run = lastOf(runs);
    run.sides.push(side);
    run.worth += distance(from, to) * (1 - worst);
  }
  const [first, last] = [runs[0], runs.at(-1)];
  if (first && last && first !== last && first.sides[0] === 0) {
    if (lastOf(last.sides) === outline.length - 1)
      first.worth = last.worth = first.worth + last.worth;
  }
  return runs;
}

/** Each side goes to the carrier that the polygon follows for longest. What none takes is fitted. */
function piecesOf(outline: Polyline, carriers: readonly Carrier[]): Piece[] {
  const sides = linesThrough(closed(outline));
  const owners = sides.map((): Carrier | undefined => undefined);
  const runs = carriers.flatMap((carrier) => runsOn(carrier, outline));
  for (const run of runs.sort((a, b) => b.worth - a.worth))
    for (const side of run.sides) owners[side] ??= run.carrier;

  const start = Math.max(
    0,
    owners.findIndex((owner, i) => owner !== owners.at(i - 1)),
  );
  const stretches: { carrier: Carrier | undefined; points: Vec3[] }[] = [];
  for (let i = 0; i < sides.length; i++) {
    const side = (start + i) % sides.length;
    const { from, to } = sides[side] as Element;
    if (i === 0 || lastOf(stretches).carrier !== owners[side])
      stretches.push({ carrier: owners[side], points: [from] });
    lastOf(stretches).points.push(to);
  }
  return stretches.flatMap(({ carrier, points }) => {
    if (carrier) return [{ carrier, points }];
    return withArcs(points).map((element) => ({
      carrier: carrierOf(element),
      points: points.slice(points.indexOf(element.from), points.lastIndexOf(element.to) + 1),
    }));
  });
}

/** Where a circle touches a line or another circle. Their crossing would be lost in noise. */
function touchingPoint(a: Element, b: Element): Vec3 | undefined {
  if (!a.centre) return b.centre && touchingPoint(b, a);
  const nearest = b.centre ?? footOn(b, a.centre);
  if (distance(a.centre, nearest) < TANGENT_MM) return undefined;
  const towards = normalize(subtract(nearest, a.centre));
  return [1, -1]
    .map((sign) => addScaled(a.centre as Vec3, towards, sign * radiusOf(a)))
    .find((point) => distance(footOn(b, point), point) < TANGENT_MM);
}

function cornerBetween(before: Piece, after: Piece): Vec3 | undefined {
  const [a, b] = [before.carrier.element, after.carrier.element];
  const near = lastOf(before.points);
  const touching = touchingPoint(a, b);
  return (touching ? [touching] : carrierCrossings(a, b))
    .filter((point) => distance(point, near) < FARTHEST_CORNER_MM)
    .sort((p, q) => distance(p, near) - distance(q, near))[0];
}

/** Nothing, if its neighbours leave no room for it. */
function elementOf({ carrier, points }: Piece, from: Vec3, to: Vec3): Element | undefined {
  const { centre } = carrier.element;
  if (!centre) {
    const heading = normalize(subtract(lastOf(points), firstOf(points)));
    return dot(subtract(to, from), heading) < SHORTEST_MM ? undefined : lineElement(from, to);
  }
  const sweepAlong = (line: Polyline) =>
    linesThrough(line).reduce(
      (sum, chord) => sum + turnRad(subtract(chord.from, centre), subtract(chord.to, centre)),
      0,
    );
  const arc = { from, to, centre, sweepRad: sweepAlong([from, ...points, to]) };
  return arc.sweepRad * sweepAlong(points) > 0 && lengthOf(arc) >= SHORTEST_MM ? arc : undefined;
}

function liesOn({ carrier }: Piece, other: Piece): boolean {
  const isAlike = !carrier.element.centre === !other.carrier.element.centre;
  return isAlike && other.points.every((point) => carrier.distanceTo(point) < ON_WALL_MM);
}

/** Without one piece. Its neighbours become one if they lie on the same wall. */
function dropping(pieces: readonly Piece[], index: number): Piece[] {
  const rest = [...pieces.slice(index + 1), ...pieces.slice(0, index)];
  const [after, before] = [firstOf(rest), lastOf(rest)];
  if (rest.length < 2 || !liesOn(before, after) || !liesOn(after, before)) return rest;
  return [...rest.slice(1, -1), { ...before, points: [...before.points, ...after.points] }];
}

function wholeCircle({ carrier, points }: Piece): Element[] {
  const { from, centre } = carrier.element;
  if (!centre) return [];
  const sense = turnRad(subtract(firstOf(points), centre), subtract(points[1] as Vec3, centre));
  return [{ from, to: from, centre, sweepRad: Math.sign(sense) * FULL_TURN_RAD }];
}

interface TrueOutline {
  readonly chain: Element[];
  /** Of the tool's roundings that were made sharp. */
  readonly sharpenedMm: number[];
}

function matched(
  outline: Polyline,
  carriers: readonly Carrier[],
  sharpensUpToMm: number,
): TrueOutline {
  let pieces = piecesOf(outline, carriers);
  const sharpenedMm: number[] = [];
  const following = (i: number) => pieces[(i + 1) % pieces.length] as Piece;

  function isToolRounding({ carrier }: Piece, i: number): boolean {
    const radiusMm = radiusOf(carrier.element);
    if (!carrier.isToolRadius || radiusMm > sharpensUpToMm || pieces.length < 4) return false;
    const corner = cornerBetween(pieces.at(i - 1) as Piece, following(i));
    return !!corner && carrier.distanceTo(corner) < 3 * radiusMm;
  }

  while (pieces.length > 1) {
    const ends = pieces.map(
      (piece, i) => cornerBetween(piece, following(i)) ?? lastOf(piece.points),
    );
    const chain = pieces.map((piece, i) =>
      elementOf(piece, ends.at(i - 1) as Vec3, ends[i] as Vec3),
    );
    const crowded = chain.indexOf(undefined);
    const spare = crowded >= 0 ? crowded : pieces.findIndex(isToolRounding);
    if (spare < 0) return { chain: chain as Element[], sharpenedMm };
    if (crowded < 0) sharpenedMm.push(radiusOf((pieces[spare] as Piece).carrier.element));
    pieces = dropping(pieces, spare);
  }
  return { chain: pieces.flatMap(wholeCircle), sharpenedMm };
}

/**
 * The lines and arcs that a polygon stands for, with their exact sizes. Where the tool's own radius, up
 * to `sharpensUpToMm`, has rounded a corner, the corner is given as it was programmed.
 */
export function trueOutline(
  outline: Polyline,
  carriers: readonly Carrier[],
  sharpensUpToMm = 0,
): TrueOutline {
  const match = matched(outline, carriers, sharpensUpToMm);
  const allowedMm = STRAY_MM + 2 * Math.max(0, ...match.sharpenedMm);
  const isFollowed = (point: Vec3) =>
    match.chain.some((element) => distanceToPoint(element, point) < allowedMm);
  if (match.chain.length > MOST_CHECKED || outline.every(isFollowed)) return match;
  // Sizes that are a hundredth off are better than a wall that is not there.
  return { chain: withArcs(closed(outline)), sharpenedMm: [] };
}
