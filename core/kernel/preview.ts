import type { Alarm, Note } from '../data/alarms';
import type { Vec3 } from '../geometry/vector';
import type { Stroke } from './status';

export const PREVIEW_PURPOSES = ['editor', 'mask'] as const;

/** Both ends are included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** An alarm or warning, whose own `file` and `line` may be those of a subprogram or a contour. */
export type Located<Finding> = Finding & {
  /** The line of the previewed program that has led to it, or 0 for a definition file. */
  readonly programLine: number;
};

/** What a program would do, found by a run that changes nothing. */
export interface Preview {
  /** `previewPoints` reads them. As one text they reach the window without holding up its keys. */
  readonly points: string;
  /** Points were left out, so that a stroke may stand for several lines. */
  readonly isThinned: boolean;
  /** The path lacks its end, since it is too long or the run was given up. */
  readonly isCutShort: boolean;
  /** The run seemed endless, and was given up in this line. */
  readonly givenUpAtLine: number | undefined;
  readonly alarm: Located<Alarm> | undefined;
  /** For the editor: what is wrong in any line of the text, whether the run gets there or not. */
  readonly textAlarms: readonly Alarm[];
  readonly warnings: readonly Located<Note>[];
  /** The text ran out before M30, M17 or RET. That is no alarm here. */
  readonly lacksEnd: boolean;
  /** Of the tool that is active after the last line that was asked for. */
  readonly toolRadiusMm: number;
  readonly hasReachedLines: boolean;
}

/** The tool's tip in mm from the active work zero, with a lathe's X as a radius. */
export interface PreviewPoint extends Vec3 {
  /** How the tool gets here. */
  readonly stroke: Stroke;
  /** The moves of a subprogram, a cycle or a REPEAT count for the line that calls them. */
  readonly line: number;
}

type PackedPoint = [x: number, y: number, z: number, stroke: Stroke, line: number];

export function packedPoints(points: readonly PreviewPoint[]): Preview['points'] {
  const short = (mm: number) => Math.round(mm * 1e4) / 1e4;
  return JSON.stringify(
    points.map(({ x, y, z, stroke, line }): PackedPoint => [
      short(x),
      short(y),
      short(z),
      stroke,
      line,
    ]),
  );
}

export function previewPoints({ points }: Preview): PreviewPoint[] {
  return (JSON.parse(points) as PackedPoint[]).map(([x, y, z, stroke, line]) => ({
    x,
    y,
    z,
    stroke,
    line,
  }));
}
