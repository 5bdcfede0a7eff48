import { FULL_TURN_RAD } from './angle';
import type { Arc } from './curve';
import { applyMatrix, rotationAbout } from './matrix';
import {
  add,
  addScaled,
  cross,
  dot,
  flatten,
  length,
  normalize,
  SAME_POINT_MM,
  scale,
  signedAngleRad,
  subtract,
  type Vec3,
} from './vector';

/** The arc about a centre. It is a full circle when start and end meet in the plane. */
export function arcAbout(from: Vec3, to: Vec3, centre: Vec3, normal: Vec3): Arc {
  const start = flatten(subtract(from, centre), normal);
  const end = flatten(subtract(to, centre), normal);
  const angleRad = signedAngleRad(start, end, normal);
  const isAhead = angleRad * length(start) > SAME_POINT_MM;
  return {
    centre: subtract(from, start),
    normal,
    sweepRad: isAhead ? angleRad : angleRad + FULL_TURN_RAD,
  };
}

/** The way from start to end, seen along the normal. */
export function chordOf(from: Vec3, to: Vec3, normal: Vec3): Vec3 {
  return flatten(subtract(to, from), normal);
}

/** The arc whose centre lies `leftMm` to the left of the chord's middle. */
function arcBesideChord(from: Vec3, to: Vec3, normal: Vec3, leftMm: number): Arc {
  const chord = chordOf(from, to, normal);
  const left = normalize(cross(normal, chord));
  return arcAbout(from, to, addScaled(addScaled(from, chord, 0.5), left, leftMm), normal);
}

/** A negative radius picks the arc of more than half a turn. */
export function arcWithRadius(from: Vec3, to: Vec3, normal: Vec3, radiusMm: number): Arc {
  const halfChordMm = length(chordOf(from, to, normal)) / 2;
  const heightMm = Math.sqrt(Math.max(0, radiusMm ** 2 - halfChordMm ** 2));
  return arcBesideChord(from, to, normal, Math.sign(radiusMm) * heightMm);
}

export function arcWithSweep(from: Vec3, to: Vec3, normal: Vec3, sweepRad: number): Arc {
  const halfChordMm = length(chordOf(from, to, normal)) / 2;
  return arcBesideChord(from, to, normal, halfChordMm / Math.tan(sweepRad / 2));
}

/** Moves the centre along the chord until start and end have one radius. */
export function arcWithEqualRadii(from: Vec3, to: Vec3, arc: Arc): Arc {
  const left = normalize(cross(arc.normal, chordOf(from, to, arc.normal)));
  return arcBesideChord(from, to, arc.normal, dot(subtract(arc.centre, from), left));
}

export function turnAbout(point: Vec3, centre: Vec3, normal: Vec3, angleDeg: number): Vec3 {
  return add(centre, applyMatrix(rotationAbout(normal, angleDeg), subtract(point, centre)));
}

/** The arc in space through three points, or nothing when they lie on one line. */
export function arcThrough(from: Vec3, via: Vec3, to: Vec3): Arc | undefined {
  const toVia = subtract(via, from);
  const toEnd = subtract(to, from);
  const area = cross(toVia, toEnd);
  if (length(area) <= SAME_POINT_MM * Math.max(length(toVia), length(toEnd))) return undefined;
  const weighted = add(
    scale(cross(area, toVia), dot(toEnd, toEnd)),
    scale(cross(toEnd, area), dot(toVia, toVia)),
  );
  const centre = addScaled(from, weighted, 1 / (2 * dot(area, area)));
  return arcAbout(from, to, centre, normalize(area));
}

/** The arc that leaves `from` along `tangent`, or nothing when the end lies on that line. */
export function arcFromTangent(
  from: Vec3,
  to: Vec3,
  tangent: Vec3,
  planeNormal: Vec3,
): Arc | undefined {
  const chord = chordOf(from, to, planeNormal);
  const left = normalize(cross(planeNormal, tangent));
  const asideMm = dot(chord, left);
  if (Math.abs(asideMm) < SAME_POINT_MM) return undefined;
  const centre = addScaled(from, left, dot(chord, chord) / (2 * asideMm));
  return arcAbout(from, to, centre, scale(planeNormal, Math.sign(asideMm)));
}
