import { firstOf, lastOf, planePoint } from '../../../geometry/chains';
import {
  addScaled,
  distance,
  normalize,
  scale,
  subtract,
  type Vec3,
} from '../../../geometry/vector';
import { groupedBy, rounded } from '../shape/shape';
import { labelAt, LINE_HEIGHT, sizeText, textWidth } from './lettering';
import type { Sheet } from './sheet';
import type { View } from './view';

const ORDINATE_PITCH = LINE_HEIGHT + 0.5;
const JOG = 9;
/** Arrows need this much room between their lines, or else they stand outside. */
const ARROWS_ROOM = 18;

/** The nearest places to the wanted ones, which rise, that keep `pitch` apart. */
function spread(wanted: readonly number[], pitch: number): number[] {
  const clusters: { start: number; count: number }[] = [];
  for (const place of wanted) {
    let cluster = { start: place, count: 1 };
    for (let last = clusters.at(-1); last; last = clusters.at(-1)) {
      if (last.start + last.count * pitch <= cluster.start) break;
      const count = last.count + cluster.count;
      const ownStart = cluster.start - last.count * pitch;
      cluster = { start: (last.start * last.count + ownStart * cluster.count) / count, count };
      clusters.pop();
    }
    clusters.push(cluster);
  }
  return clusters.flatMap(({ start, count }) =>
    Array.from({ length: count }, (_, i) => start + i * pitch),
  );
}

/**
 * Running dimensions from the zero, of the points' x below or above the view, or of their y to its left.
 * `edge` is where on the sheet the lines end.
 */
export function drawOrdinates(
  view: View,
  points: readonly Vec3[],
  side: 'below' | 'above' | 'left',
  edge: number,
): void {
  const [along, across] = side === 'left' ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const outwards = side === 'below' ? 1 : -1;
  const place = (alongAt: number, acrossAt: number) =>
    side === 'left' ? planePoint(acrossAt, alongAt) : planePoint(alongAt, acrossAt);
  // The line starts at the farthest point, so that it passes all the others.
  const ordinates = groupedBy(points, (point) => rounded(point[along]))
    .map((own) => ({
      text: sizeText(firstOf(own)[along]),
      from: firstOf(
        own.map((point) => view.at(point)).sort((a, b) => outwards * (a[across] - b[across])),
      ),
    }))
    .sort((a, b) => a.from[along] - b.from[along]);
  const wanted = ordinates.map(({ from }) => from[along]);
  // A crowd gives way to the right or downwards, since the other ways lead into other dimensions.
  const places = spread(wanted, ORDINATE_PITCH).map((at, i) =>
    Math.max(at, firstOf(wanted) + (i - 1) * ORDINATE_PITCH),
  );
  for (const [i, { text, from }] of ordinates.entries()) {
    const middle = places[i] as number;
    const [jogged, end] = [edge + outwards * JOG, edge + outwards * (JOG + 3)];
    view.sheet.line(
      'thin',
      from,
      place(from[along], edge),
      place(middle, jogged),
      place(middle, end),
    );
    const corner = place(
      middle - LINE_HEIGHT / 2,
      outwards > 0 ? end + 2 : end - 2 - textWidth(text),
    );
    view.sheet.write(labelAt(text, corner.x, corner.y, side !== 'left'));
  }
}

/** A line with an arrow at each end. */
export function drawDimensionLine(sheet: Sheet, from: Vec3, to: Vec3): void {
  const along = normalize(subtract(to, from));
  const isTight = distance(from, to) < ARROWS_ROOM;
  const beyond = isTight ? 11 : 0;
  sheet.line('thin', addScaled(from, along, -beyond), addScaled(to, along, beyond));
  sheet.arrow(from, scale(along, isTight ? 1 : -1));
  sheet.arrow(to, scale(along, isTight ? -1 : 1));
}

const BASELINE_PITCH = LINE_HEIGHT + 3;

/** Lengths from the zero to points on its left, stacked from `edge` outwards with the shortest first. */
export function drawBaselines(view: View, points: readonly Vec3[], outwards: 1 | -1, edge: number) {
  const { sheet } = view;
  const groups = groupedBy(points, ({ x }) => rounded(x))
    .map((own) => firstOf(own.toSorted((a, b) => outwards * (b.y - a.y))))
    .sort((a, b) => b.x - a.x);
  const [zero, ...others] = groups.map((point) => ({ point, at: view.at(point) }));
  if (!zero || others.length === 0) return;
  const rows = others.map(
    (_, i) => edge + outwards * (i + 0.5) * BASELINE_PITCH + (outwards > 0 ? 8 : 0),
  );
  sheet.line('thin', zero.at, planePoint(zero.at.x, lastOf(rows) + outwards * 3));
  for (const [i, { point, at }] of others.entries()) {
    const y = rows[i] as number;
    sheet.line('thin', at, planePoint(at.x, y + outwards * 3));
    drawDimensionLine(sheet, planePoint(at.x, y), planePoint(zero.at.x, y));
    const text = sizeText(zero.point.x - point.x);
    const room = zero.at.x - at.x - textWidth(text);
    const left = room > 6 ? at.x + room / 2 : zero.at.x + 6;
    if (room <= 6)
      sheet.line('thin', planePoint(zero.at.x, y), planePoint(left + textWidth(text), y));
    sheet.write(labelAt(text, left, y - LINE_HEIGHT - 1));
  }
}
