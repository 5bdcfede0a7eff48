import type { Box } from '../../data/blank';
import type { Vec3 } from '../../geometry/vector';

/** A piece of a ray along Z. */
export interface Stretch {
  readonly x: number;
  readonly y: number;
  readonly low: number;
  readonly high: number;
}

/** Stretches beyond the tolerance that hang together. */
export interface Patch {
  readonly stretches: readonly Stretch[];
  /** Of all the difference there, also of what lies within the tolerance. */
  readonly volumeMm3: number;
  readonly box: Box;
}

/** Stretches in neighbouring cubes of this size belong together. It is larger on a very large part. */
const CUBE_MM = 2.5;
const MOST_CUBES_ALONG_SIDE = 500;
const ROW = 1024;

const STEPS = [-1, 0, 1];
const NEIGHBOURS = STEPS.flatMap((x) =>
  STEPS.flatMap((y) => STEPS.map((z) => (x * ROW + y) * ROW + z)),
);

function boxOf(stretches: readonly Stretch[]): Box {
  const low = { x: Infinity, y: Infinity, z: Infinity };
  const high = { x: -Infinity, y: -Infinity, z: -Infinity };
  for (const stretch of stretches) {
    low.x = Math.min(low.x, stretch.x);
    low.y = Math.min(low.y, stretch.y);
    low.z = Math.min(low.z, stretch.low);
    high.x = Math.max(high.x, stretch.x);
    high.y = Math.max(high.y, stretch.y);
    high.z = Math.max(high.z, stretch.high);
  }
  return { low, high };
}

/** Gathers the differences that the rays find into connected places. */
export class Patches {
  private readonly cubeMm: number;
  /** By cube. A stretch is kept in the lowest of those that it runs through. */
  private readonly stretches = new Map<number, Stretch[]>();
  private readonly volumesMm3 = new Map<number, number>();

  constructor(
    private readonly bounds: Box,
    private readonly toleranceMm: number,
  ) {
    const { low, high } = bounds;
    const longestMm = Math.max(high.x - low.x, high.y - low.y, high.z - low.z);
    this.cubeMm = Math.max(CUBE_MM, longestMm / MOST_CUBES_ALONG_SIDE);
  }

  addVolume(x: number, y: number, low: number, high: number, areaMm2: number): void {
    const cube = this.cubeAt(x, y, (low + high) / 2);
    this.volumesMm3.set(cube, (this.volumesMm3.get(cube) ?? 0) + (high - low) * areaMm2);
    // Few rays meet a wall that is only just beyond the tolerance. Those within it hold them together.
    if (high - low > this.toleranceMm) this.occupy(x, y, low, high);
  }

  addStretch(stretch: Stretch): void {
    const { x, y, low, high } = stretch;
    this.occupy(x, y, low, high);
    this.stretches.get(this.cubeAt(x, y, low))?.push(stretch);
  }

  /** Whether a stretch beyond the tolerance is known that begins near the point. */
  isKnownAt({ x, y, z }: Vec3): boolean {
    return (this.stretches.get(this.cubeAt(x, y, z))?.length ?? 0) > 0;
  }

  /** The largest first. It can be asked once. */
  take(): Patch[] {
    const patches: Patch[] = [];
    for (const seed of this.stretches.keys()) patches.push(this.takeAround(seed));
    return patches
      .filter(({ stretches }) => stretches.length > 0)
      .sort((a, b) => b.volumeMm3 - a.volumeMm3);
  }

  private occupy(x: number, y: number, low: number, high: number): void {
    const highest = this.cubeAt(x, y, high);
    for (let cube = this.cubeAt(x, y, low); cube <= highest; cube++)
      if (!this.stretches.has(cube)) this.stretches.set(cube, []);
  }

  private takeAround(seed: number): Patch {
    const found: Stretch[][] = [];
    const waiting = [seed];
    let volumeMm3 = 0;
    for (let centre = waiting.pop(); centre !== undefined; centre = waiting.pop()) {
      for (const step of NEIGHBOURS) {
        const cube = centre + step;
        volumeMm3 += this.volumesMm3.get(cube) ?? 0;
        this.volumesMm3.delete(cube);
        const own = this.stretches.get(cube);
        if (!own) continue;
        this.stretches.delete(cube);
        found.push(own);
        waiting.push(cube);
      }
    }
    const stretches = found.flat();
    return { stretches, volumeMm3, box: boxOf(stretches) };
  }

  private cubeAt(x: number, y: number, z: number): number {
    const { low } = this.bounds;
    const index = (mm: number) => Math.floor(mm / this.cubeMm) + 2;
    return (index(x - low.x) * ROW + index(y - low.y)) * ROW + index(z - low.z);
  }
}
