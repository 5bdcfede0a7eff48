import {
  arcPoints,
  between,
  circle,
  gap,
  headingDeg,
  polar,
  polygon,
  polyline,
  SHEET_SIZE,
  type Point,
} from './sketch';

/** How a path is painted. The window's style sheet has the colours. */
export type Look =
  /** Material: seen from outside, cut through (hatched), a floor below the surface, and empty space. */
  | 'part'
  | 'section'
  | 'floor'
  | 'air'
  /** What this call takes away, and what it leaves for finishing. */
  | 'removed'
  | 'allowance'
  | 'holder'
  | 'cutter'
  /** Lines: a visible edge, a hidden one, an axis, a thin helper, and the programmed contour. */
  | 'edge'
  | 'hidden'
  | 'centre'
  | 'thin'
  | 'contour'
  | 'feed'
  | 'rapid'
  | 'dimension';

export interface Stroke {
  readonly path: string;
  readonly look: Look;
  /** An arrow's head or a dot, filled in its line's colour. */
  readonly isSolid?: boolean;
}

export interface Label {
  readonly text: string;
  /** Its middle. */
  readonly at: Point;
}

/** A part of the picture. It lights up while its field has the cursor. */
export interface Mark {
  readonly field?: string;
  readonly strokes: readonly Stroke[];
  readonly label?: Label;
}

interface DistanceOptions {
  /** The dimension line is level at this y, or upright at this x, or this far to the left of the way from `from` to `to`. */
  readonly y?: number;
  readonly x?: number;
  readonly offset?: number;
  readonly labelAt?: Point;
}

const ARROW = { length: 9, halfAngleDeg: 17 };
const OVERRUN = 4;
/** The room that a label takes. */
export const LETTER = { width: 10.2, height: 17 };

function head(tip: Point, towardsDeg: number, look: Look): Stroke {
  const wing = (side: number) => polar(tip, -ARROW.length, towardsDeg + side * ARROW.halfAngleDeg);
  return { path: polygon([tip, wing(1), wing(-1)]), look, isSolid: true };
}

function lastHead(points: readonly Point[], look: Look): Stroke[] {
  const tip = points.at(-1);
  const before = tip && (points.findLast((point) => gap(point, tip) > 5) ?? points[0]);
  return tip && before ? [head(tip, headingDeg(before, tip), look)] : [];
}

/** A name beside a line at the sheet's edge would stick out. */
function onSheet({ text, at: [x, y] }: Label): Label {
  const halfWidth = Math.ceil((text.length * LETTER.width) / 2);
  return { text, at: [Math.min(Math.max(x, halfWidth), SHEET_SIZE - halfWidth), y] };
}

function line(look: Look, ...points: Point[]): Stroke {
  return { path: polyline(points), look };
}

function extension(from: Point, to: Point): Stroke[] {
  return gap(from, to) < 1 ? [] : [line('thin', from, polar(to, OVERRUN, headingDeg(from, to)))];
}

function dimensionEnds(from: Point, to: Point, { x, y, offset = 0 }: DistanceOptions) {
  const end = (point: Point): Point => {
    if (x === undefined && y === undefined) return polar(point, offset, headingDeg(from, to) + 90);
    return [x ?? point[0], y ?? point[1]];
  };
  return [end(from), end(to)] as const;
}

/** A technical drawing. Whatever names a field is drawn only while the mask shows that field. */
export class Drawing {
  readonly marks: Mark[] = [];

  constructor(
    /** The short names of the fields that are shown, by their ids. A choice has ''. */
    private readonly names: ReadonlyMap<string, string>,
    /** Turns the axes' letters for G17 into those of the active plane. */
    private readonly inPlane: (name: string) => string = (name) => name,
  ) {}

  shows(field: string): boolean {
    return this.names.has(field);
  }

  /** Draws another mask's picture. `fields` gives, for each of its fields, the one that it is here. */
  borrow(fields: Readonly<Record<string, string>>, draw: (drawing: Drawing) => void): void {
    const names = Object.entries(fields).flatMap(([theirs, ours]) => {
      const name = this.names.get(ours);
      return name === undefined ? [] : [[theirs, name] as const];
    });
    const other = new Drawing(new Map(names), this.inPlane);
    draw(other);
    for (const { field, strokes, label } of other.marks)
      this.marks.push({ field: field && fields[field], strokes, label });
  }

  /** With a field that is shown, the shape also lights up with it. */
  shape(look: Look, path: string, field?: string): void {
    this.marks.push({
      field: field && this.shows(field) ? field : undefined,
      strokes: [{ path, look }],
    });
  }

  /** A way of the tool, with an arrow at its end. `labelAt` names the field, such as its feed. */
  move(look: 'feed' | 'rapid', points: readonly Point[], field?: string, labelAt?: Point): void {
    const strokes = [line(look, ...points), ...lastHead(points, look)];
    if (field && this.shows(field)) this.add(field, strokes, labelAt);
    else this.marks.push({ strokes });
  }

  /** A length between two points. Where it is short, the arrows stand outside. */
  distance(field: string, from: Point, to: Point, options: DistanceOptions = {}): void {
    const [start, end] = dimensionEnds(from, to, options);
    const alongDeg = headingDeg(start, end);
    const isShort = gap(start, end) < 2.6 * ARROW.length;
    const [reach, turnDeg] = isShort ? [ARROW.length + 5, 180] : [0, 0];
    const strokes = [
      ...extension(from, start),
      ...extension(to, end),
      line('dimension', polar(start, -reach, alongDeg), polar(end, reach, alongDeg)),
      head(start, alongDeg + 180 + turnDeg, 'dimension'),
      head(end, alongDeg + turnDeg, 'dimension'),
    ];
    // Above a level line, and to the left of an upright one.
    const sideDeg = ((((alongDeg + 89) % 180) + 180) % 180) + 1;
    this.add(field, strokes, options.labelAt ?? this.beside(field, between(start, end), sideDeg));
  }

  /** An absolute position: a line from the feature at `from` out to its name at `to`. */
  level(field: string, from: Point, to: Point): void {
    const dot: Stroke = { path: circle(from, 2.5), look: 'dimension', isSolid: true };
    this.add(
      field,
      [line('dimension', from, to), dot],
      this.beside(field, to, headingDeg(from, to)),
    );
  }

  /** An angle between two legs from `vertex`, which are drawn thin. */
  angle(field: string, vertex: Point, radius: number, degrees: Point, labelAt?: Point): void {
    const [fromDeg, toDeg] = degrees;
    const arc = arcPoints(vertex, radius, fromDeg, toDeg);
    const legs = degrees.map((deg) => line('thin', vertex, polar(vertex, radius + OVERRUN, deg)));
    const middleDeg = (fromDeg + toDeg) / 2;
    const strokes = [...legs, line('dimension', ...arc), ...lastHead(arc, 'dimension')];
    this.add(
      field,
      strokes,
      labelAt ?? this.beside(field, polar(vertex, radius, middleDeg), middleDeg),
    );
  }

  /** An arrow from the name at `from` to a radius, a chamfer or any other feature at `target`. */
  leader(field: string, from: Point, target: Point): void {
    const strokes = [line('dimension', from, target), ...lastHead([from, target], 'dimension')];
    this.add(field, strokes, this.beside(field, from, headingDeg(target, from)));
  }

  /** The field's name alone, as for a count or a dwell. With a direction, it stands clear of the point. */
  name(field: string, at: Point, towardsDeg?: number): void {
    this.add(field, [], towardsDeg === undefined ? at : this.beside(field, at, towardsDeg));
  }

  /** A fixed text, such as the number of a position. It is not translated. */
  text(text: string, at: Point): void {
    this.marks.push({ strokes: [], label: { text, at } });
  }

  /** The view's two axes, to the right and up, by their letters. Where they lie on other lines, the letters stand beside them. */
  axes(origin: Point, right: string, up: string, { isOnLines = false } = {}): void {
    for (const [letter, deg] of [[right, 0] as const, [up, 90] as const]) {
      const tip = polar(origin, 28, deg);
      this.marks.push({ strokes: [line('edge', origin, tip), head(tip, deg, 'edge')] });
      this.text(this.inPlane(letter), isOnLines ? polar(tip, 13, 45) : polar(tip, 9, deg));
    }
  }

  /** The quartered circle that marks a reference point. */
  referencePoint(at: Point, field?: string): void {
    const quarter = (deg: number) => polygon([at, ...arcPoints(at, 6, deg, deg + 90)]);
    const strokes: Stroke[] = [
      { path: circle(at, 6), look: 'air' },
      { path: quarter(0) + quarter(180), look: 'edge', isSolid: true },
    ];
    this.marks.push({ field: field && this.shows(field) ? field : undefined, strokes });
  }

  /** Where the field's name stands clear of a point, in a direction. */
  private beside(field: string, point: Point, towardsDeg: number): Point {
    const halfWidth = ((this.names.get(field)?.length ?? 0) * LETTER.width) / 2;
    const [across] = polar(point, halfWidth + 4, towardsDeg);
    const [, down] = polar(point, LETTER.height / 2 + 3, towardsDeg);
    return [across, down];
  }

  private add(field: string, strokes: readonly Stroke[], labelAt: Point | undefined): void {
    const text = this.names.get(field);
    if (text === undefined) return;
    const label = labelAt && text ? onSheet({ text, at: labelAt }) : undefined;
    this.marks.push({ field, strokes, label });
  }
}
