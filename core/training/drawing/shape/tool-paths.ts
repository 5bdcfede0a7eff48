import { toRadians } from '../../../geometry/angle';
import { circumcentre } from '../../../geometry/arc-fitting';
import { firstOf, lastOf, linesThrough, type Polyline } from '../../../geometry/chains';
import {
  lengthOf,
  lineElement,
  startDirection,
  turnRad,
  type Element,
} from '../../../geometry/element';
import { distance, subtract, type Vec3 } from '../../../geometry/vector';

/** As the job's recorder divides an arc, with a little to spare. */
const CHORD = { errorMm: 0.0105, turnRad: toRadians(10.2) };
/** A job keeps its points in single precision. */
const NOISE_MM = 2e-4;

function turnBetween(a: Element, b: Element): number {
  return turnRad(startDirection(a), startDirection(b));
}

/** How many chords from `first` on are of one length and turn alike, as those of an arc do. */
function arcChordCount(chords: readonly Element[], first: number): number {
  const [chord, second] = [chords[first], chords[first + 1]];
  if (!chord || !second) return 1;
  const [lengthMm, stepRad] = [lengthOf(chord), turnBetween(chord, second)];
  const bulgeMm = (lengthMm * Math.abs(stepRad)) / 8;
  if (Math.abs(stepRad) > CHORD.turnRad || bulgeMm > CHORD.errorMm || bulgeMm < NOISE_MM / 4)
    return 1;
  let count = 1;
  for (let before = chord, next = chords[first + 1]; next; next = chords[first + count]) {
    const asideMm = Math.abs(turnBetween(before, next) - stepRad) * lengthMm;
    if (Math.abs(lengthOf(next) - lengthMm) > NOISE_MM || asideMm > NOISE_MM) break;
    before = next;
    count++;
  }
  return count;
}

function arcOfChords(points: Polyline): Element {
  const [from, to] = [firstOf(points), lastOf(points)];
  // Three points far apart, though the arc may go round several times.
  const second = points[1] as Vec3;
  const stepRad = turnRad(subtract(second, from), subtract(points[2] as Vec3, second));
  const stride = Math.min((points.length - 1) >> 1, Math.floor(2 / Math.abs(stepRad)));
  const centre = circumcentre(from, points[stride] as Vec3, points[2 * stride] as Vec3);
  if (!centre) return lineElement(from, to);
  const sweepRad = linesThrough(points).reduce(
    (sum, chord) => sum + turnRad(subtract(chord.from, centre), subtract(chord.to, centre)),
    0,
  );
  return { from, to, centre, sweepRad };
}

/** The lines and arcs that were programmed, from the points that a job keeps of them. */
export function programmedPath(line: Polyline): Element[] {
  const points = line.filter((point, i) => i === 0 || distance(point, line[i - 1] as Vec3) > 1e-4);
  const chords = linesThrough(points);
  const path: Element[] = [];
  for (let first = 0; first < chords.length;) {
    const count = arcChordCount(chords, first);
    path.push(
      count === 1
        ? (chords[first] as Element)
        : arcOfChords(points.slice(first, first + count + 1)),
    );
    first += count;
  }
  return path;
}

/** Moves that follow on each other, joined into lines of points. */
export function linked(moves: readonly { from: Vec3; to: Vec3 }[]): Vec3[][] {
  const lines: Vec3[][] = [];
  for (const { from, to } of moves) {
    const line = lines.at(-1);
    if (line && distance(lastOf(line), from) < 1e-6) line.push(to);
    else lines.push([from, to]);
  }
  return lines;
}
