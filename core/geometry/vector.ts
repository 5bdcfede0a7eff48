export interface Vec3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export type Component = keyof Vec3;

export const COMPONENTS: readonly Component[] = ['x', 'y', 'z'];

export const ORIGIN: Vec3 = { x: 0, y: 0, z: 0 };

export const UNIT: Readonly<Record<Component, Vec3>> = {
  x: { x: 1, y: 0, z: 0 },
  y: { x: 0, y: 1, z: 0 },
  z: { x: 0, y: 0, z: 1 },
};

/** Two points nearer than this are one point. It lies far below the control's 0.001 mm increment. */
export const SAME_POINT_MM = 1e-7;

export function add(a: Vec3, b: Vec3): Vec3 {
  return { x: a.x + b.x, y: a.y + b.y, z: a.z + b.z };
}

export function subtract(a: Vec3, b: Vec3): Vec3 {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

export function scale(a: Vec3, factor: number): Vec3 {
  return { x: a.x * factor, y: a.y * factor, z: a.z * factor };
}

export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return { x: a.x + b.x * factor, y: a.y + b.y * factor, z: a.z + b.z * factor };
}

export function dot(a: Vec3, b: Vec3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function length(a: Vec3): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vec3, b: Vec3): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return Math.sqrt(x * x + y * y + z * z);
}

export function distanceFromSegment(point: Vec3, from: Vec3, to: Vec3): number {
  const chord = subtract(to, from);
  const share = dot(subtract(point, from), chord) / (dot(chord, chord) || 1);
  return distance(point, addScaled(from, chord, Math.min(Math.max(share, 0), 1)));
}

/** The unit vector along `a`; a vector of no length stays as it is. */
export function normalize(a: Vec3): Vec3 {
  const size = length(a);
  return size > 0 ? scale(a, 1 / size) : a;
}

/** The part of `a` that lies in the plane with this unit normal. */
export function flatten(a: Vec3, normal: Vec3): Vec3 {
  return addScaled(a, normal, -dot(a, normal));
}

/** Anticlockwise about the unit `axis`, to which both are square. It lies within half a turn of 0. */
export function signedAngleRad(from: Vec3, to: Vec3, axis: Vec3): number {
  return Math.atan2(dot(cross(from, to), axis), dot(from, to));
}
