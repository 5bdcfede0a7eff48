import { CHORD_ERROR_MM, firstOf, lastOf, linesThrough, type Polyline } from './chains';
import {
  arcElement,
  leftOf,
  lengthOf,
  lineElement,
  radiusOf,
  turnRad,
  type Element,
} from './element';
import { addScaled, distance, dot, scale, subtract, type Vec3 } from './vector';

const FIT_ERROR_MM = 2.5 * CHORD_ERROR_MM;
const FEWEST_CHORDS = 3;
/** A chord this much longer than all others is a line, though a huge circle would fit it. */
const LINE_RATIO = 4;
/** Beyond this the ends lie too near to each other to fix the centre. */
const LARGEST_SWEEP_RAD = 3.3;

export function circumcentre(a: Vec3, b: Vec3, c: Vec3): Vec3 | undefined {
  const [toB, toC] = [subtract(b, a), subtract(c, a)];
  const twiceArea = dot(leftOf(toB), toC);
  if (Math.abs(twiceArea) < 1e-12) return undefined;
  const weighted = addScaled(scale(toC, dot(toB, toB)), toB, -dot(toC, toC));
  return addScaled(a, leftOf(weighted), -0.5 / twiceArea);
}

function arcThrough(points: Polyline): Element | undefined {
  const [from, middle, to] = [
    firstOf(points),
    firstOf(points.slice(points.length >> 1)),
    lastOf(points),
  ];
  const centre = circumcentre(from, middle, to);
  const [longestMm = 0, nextMm = 0] = linesThrough(points)
    .map(lengthOf)
    .sort((a, b) => b - a);
  if (!centre || longestMm > LINE_RATIO * nextMm) return undefined;
  const arc = arcElement(
    from,
    to,
    centre,
    Math.sign(turnRad(subtract(middle, from), subtract(to, middle))),
  );
  const radiusMm = radiusOf(arc);
  const fits = (chord: Element) =>
    Math.abs(distance(chord.to, centre) - radiusMm) <= FIT_ERROR_MM &&
    lengthOf(chord) ** 2 / (8 * radiusMm) <= FIT_ERROR_MM;
  return Math.abs(arc.sweepRad) <= LARGEST_SWEEP_RAD && linesThrough(points).every(fits)
    ? arc
    : undefined;
}

/** Turns the runs of short chords in a polyline back into arcs. */
export function withArcs(points: Polyline): Element[] {
  const chain: Element[] = [];
  for (let start = 0; start < points.length - 1;) {
    let [element, end] = [
      lineElement(firstOf(points.slice(start, start + 1)), lastOf(points.slice(start, start + 2))),
      start + 1,
    ];
    for (let next = start + FEWEST_CHORDS; next < points.length; next++) {
      const arc = arcThrough(points.slice(start, next + 1));
      if (!arc) break;
      [element, end] = [arc, next];
    }
    chain.push(element);
    start = end;
  }
  return chain;
}
