import type { Vec3 } from '../geometry/vector';

/** Up to here a record of the machine's way keeps every stroke, also one that it has already. */
export const POINTS_WITH_REPEATS = 2000;
/** About 4 MB. Further strokes count as new each time. */
const MOST_KNOWN_STROKES = 100_000;
/** Finer than any machine, and coarser than what the sums of a loop lose. */
const STEPS_IN_A_MM = 100_000;
const HIGH_BITS = 21;

function stir(hash: number, value: number, factor: number): number {
  const product = Math.imul(hash ^ Math.round(value * STEPS_IN_A_MM), factor);
  return product ^ (product >>> 15);
}

function hashOf(manner: number, vectors: readonly Vec3[], factor: number): number {
  let hash = stir(factor, manner, factor);
  for (const { x, y, z } of vectors) hash = stir(stir(stir(hash, x, factor), y, factor), z, factor);
  return hash >>> 0;
}

/** A hash of 53 bits. `manner` stands for all that tells two strokes along the same way apart. */
export function strokeKey(manner: number, vectors: readonly Vec3[]): number {
  const high = hashOf(manner, vectors, 0x85ebca6b) >>> (32 - HIGH_BITS);
  return high * 2 ** 32 + hashOf(manner, vectors, 0x9e3779b1);
}

/** The strokes that a record has, so that a program which goes round and round does not fill the memory. */
export class KnownStrokes {
  private readonly keys = new Set<number>();

  has(key: number): boolean {
    return this.keys.has(key);
  }

  add(key: number): void {
    if (this.keys.size < MOST_KNOWN_STROKES) this.keys.add(key);
  }

  clear(): void {
    this.keys.clear();
  }
}
