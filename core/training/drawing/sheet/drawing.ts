/** A drawing counts in the pixels of a window of 600 by 380, with y downwards. A full one is larger. */
export const USUAL_SHEET = { width: 600, height: 380 };

export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** From the bottom of the pile to its top. `hatch` and `solid` fill their outlines. */
export const PENS = ['hatch', 'blank', 'centre', 'thin', 'dashed', 'outline', 'solid'] as const;

export type Pen = (typeof PENS)[number];

/** Letters, or the sign for a depth, which the fonts lack. `x` counts from the label's start. */
export type Run = { readonly x: number; readonly width: number } & (
  { readonly text: string } | { readonly sign: string }
);

export interface Label {
  readonly text: string;
  readonly frame: Frame;
  /** It reads from the bottom up. */
  readonly isTurned: boolean;
  readonly width: number;
  readonly runs: readonly Run[];
}

export interface Drawing {
  readonly frame: Frame;
  /** SVG path data. */
  readonly paths: Readonly<Record<Pen, string>>;
  readonly labels: readonly Label[];
}

export function overlaps(a: Frame, b: Frame, gap = 0): boolean {
  return (
    a.left < b.right + gap &&
    b.left < a.right + gap &&
    a.top < b.bottom + gap &&
    b.top < a.bottom + gap
  );
}

export function around(a: Frame, b: Frame): Frame {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function frameAt(left: number, top: number, width: number, height: number): Frame {
  return { left, top, right: left + width, bottom: top + height };
}

export function padded({ left, top, right, bottom }: Frame, by: number): Frame {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}
