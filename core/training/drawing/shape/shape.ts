import type { Blank } from '../../../data/blank';
import type { Chain, Polyline } from '../../../geometry/chains';
import type { Region } from '../../../geometry/regions';
import type { Vec3 } from '../../../geometry/vector';

/** What the part has, but the drawing does not dimension. */
export type Omission =
  'freeform' | 'engraving' | 'swivelled' | 'drivenTools' | 'thread' | 'points' | 'tooLong';

/** One drill's share of a hole. */
export interface Bore {
  readonly diameterMm: number;
  readonly tipMm: number;
  readonly shoulderMm: number;
}

export interface Tapping {
  readonly diameterMm: number;
  /** Negative for a left-hand thread. */
  readonly pitchMm: number;
  readonly endMm: number;
}

export interface Hole {
  readonly centre: Vec3;
  /** The height of the face that it begins in. */
  readonly mouthMm: number;
  /** The narrowest first. */
  readonly bores: readonly Bore[];
  readonly cone: { readonly diameterMm: number; readonly angleDeg: number } | undefined;
  readonly tapping: Tapping | undefined;
}

/** The part between two heights. Its loops have the material on their left. */
export interface Layer {
  readonly floorMm: number;
  readonly topMm: number;
  readonly loops: readonly Chain[];
  readonly region: Region;
}

/** A point on a level face below the top. */
export interface Floor {
  readonly at: Vec3;
  readonly heightMm: number;
}

/** What a ball or pointed cutter has left along a level path. */
export type Track = { readonly edges: Region; readonly path: Chain } & (
  | { readonly kind: 'engraving' }
  | {
      readonly kind: 'groove';
      readonly mouthMm: number;
      readonly tipMm: number;
      readonly radiusMm: number;
      /** A ball has none. */
      readonly angleDeg: number | undefined;
    }
  | {
      readonly kind: 'chamfer';
      readonly at: Vec3;
      /** Where it stops part-way along an edge. */
      readonly ends: readonly Vec3[];
      readonly widthMm: number;
      /** To the tool's axis. */
      readonly angleDeg: number;
    }
);

/** A cut square to Y, in which y stands for Z. */
export interface CrossSection {
  readonly yMm: number;
  readonly cut: Region;
  readonly behind: Region;
}

export interface MilledShape {
  readonly kind: 'milled';
  readonly blank: Blank;
  /** From the bottom up. */
  readonly layers: readonly Layer[];
  readonly floors: readonly Floor[];
  readonly holes: readonly Hole[];
  readonly tracks: readonly Track[];
  readonly freeform: readonly Polyline[];
  readonly section: CrossSection;
  readonly floorRadiiMm: readonly number[];
  readonly omissions: readonly Omission[];
}

export interface TurnedThread {
  readonly isInside: boolean;
  readonly nominalMm: number;
  readonly crestRadiusMm: number;
  readonly rootRadiusMm: number;
  /** Negative for a left-hand thread. */
  readonly leadMm: number;
  readonly starts: number;
  readonly isTapped: boolean;
  /** Along Z, the lower first. */
  readonly span: readonly [number, number];
}

export interface TurnedShape {
  readonly kind: 'turned';
  readonly blank: Blank;
  /** Half the section, counter-clockwise: x runs along Z, and y is the radius. */
  readonly outline: Chain;
  readonly threads: readonly TurnedThread[];
  /** Of the inside corners that the outline shows as sharp. */
  readonly noseRadiiMm: readonly number[];
  readonly omissions: readonly Omission[];
}

/** A part as true lines and arcs, with no words yet. It passes between threads as it is. */
export type PartShape = MilledShape | TurnedShape;

/** Sizes that differ by less are the same size on a drawing. */
export const SAME_SIZE_MM = 0.006;

export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) < SAME_SIZE_MM;
}

/** To the hundredth that a drawing gives. The nudge keeps halves from going by their noise. */
export function rounded(mm: number): number {
  return Math.round(mm * 100 + Math.sign(mm) * 0.01) / 100 + 0;
}

export function distinctSizes(sizes: readonly number[]): number[] {
  return [...new Set(sizes.map(rounded))].sort((a, b) => a - b);
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}
