import type { ToolWish } from '../data/tool-suggestion';
import type { Element } from '../geometry/element';
import type { PlaneAxis } from '../geometry/plane';
import type { Region } from '../geometry/regions';
import type { Vec3 } from '../geometry/vector';
import type { SpindleDirection } from './steps';

/** An edge of the active tool in the caller's plane and frame: x is the abscissa, y the ordinate. */
export interface CycleTool {
  readonly edgeNumber: number;
  readonly radiusMm: number;
  /** From the centre of a turning tool's nose to its imaginary tip. */
  readonly tipMm: Vec3;
  /** -1, 0 or 1 along each axis: where that tip points. */
  readonly tipSide: Vec3;
  /** From the tip to the holder. */
  readonly offsetMm: Vec3;
  /** A drill's point angle, or a turning tool's clearance angle. */
  readonly angleDeg: number;
  readonly widthMm: number;
}

/** A whole program, or its lines from one label to another. No program means the calling one. */
export interface ContourPlace {
  readonly program: string;
  readonly from: string;
  readonly to: string;
}

export interface ContourPiece extends Element {
  /** Only where the contour itself programs one. */
  readonly feed?: number | undefined;
  /** A chamfer or rounding. */
  readonly isTransition?: boolean;
}

export type Contour = readonly ContourPiece[];

/** What cycles leave for later ones in the same run. */
export class CycleNotes {
  /** From CYCLE62, or from CYCLE74 and CYCLE75. */
  contours: ContourPlace[] = [];
  /** A cycle has used them, so the next CYCLE62 starts anew. */
  areContoursUsed = false;
  /** What roughing has left, by the name that the call gave it. */
  readonly blanks = new Map<string, Region>();
}

/** The machine as the cycle finds it. */
export interface CycleContext {
  readonly position: Readonly<Record<PlaneAxis, number>>;
  /** The caller's F, or 0. */
  readonly feed: number;
  readonly isFeedPerRevolution: boolean;
  readonly spindleDirection: SpindleDirection;
  readonly spindleSpeedRpm: number;
  /** 25.4 under G70 and G700. */
  readonly mmPerUnit: number;
  /** 25.4 under G700 only. */
  readonly mmPerFeedUnit: number;
  readonly hasModalCall: boolean;
  /** The call has arguments beyond the classic ones. */
  readonly isOperateCall: boolean;
  /** How the frame stretches abscissa and ordinate, and whether it swaps left and right. */
  readonly scale: { readonly x: number; readonly y: number; readonly isMirrored: boolean };
  readonly notes: CycleNotes;
  hasAxis(axis: PlaneAxis): boolean;
  /** True when positions on this axis are programmed as diameters. */
  isDiameter(axis: PlaneAxis): boolean;
  /** A T is active, or a lenient run will make one up. */
  readonly hasTool: boolean;
  /** _ZSD[index] */
  setting(index: number): number;
  /** The point in the plane and the spindle's angle at which an old thread was picked up. */
  threadSync(): { readonly point: Vec3; readonly spindleDeg: number } | undefined;
  /** The argument of a text parameter. */
  text(parameter: string): string;
  isGiven(parameter: string): boolean;
  /** The active edge. Without one it raises alarm 61000. */
  tool(wish: ToolWish): CycleTool;
  otherEdge(number: number): CycleTool | undefined;
  /** Of another tool, by name or number. */
  radiusOfTool(name: string, edge: number): number;
  contour(place: ContourPlace): Contour;
}
