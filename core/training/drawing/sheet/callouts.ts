import { arcAbout, heading, planePoint } from '../../../geometry/chains';
import { directionAt, leftOf, lengthOf, pointAlong, type Element } from '../../../geometry/element';
import { addScaled, dot, scale, type Vec3 } from '../../../geometry/vector';
import { around, frameAt, padded, USUAL_SHEET, type Frame } from './drawing';
import { labelAt, LINE_HEIGHT, textWidth } from './lettering';
import type { Sheet } from './sheet';
import type { View } from './view';

/** Where a leader may begin, on the sheet, and the unit vector along which it leaves. */
export interface Anchor {
  readonly at: Vec3;
  readonly away: Vec3;
}

export interface Callout {
  readonly lines: readonly string[];
  readonly anchors: readonly Anchor[];
  /** An arrow ends on an edge, and a dot within a face. */
  readonly end: 'arrow' | 'dot';
}

const SLANTS = [30, 45, 60, 75].flatMap((slantDeg) =>
  [slantDeg, 180 - slantDeg, 180 + slantDeg, -slantDeg].map(heading),
);
const MOST_ANCHORS = 64;
const SHORTEST_LEADER = 13;
const LEADER_GROWTH = 1.22;
const SHELF = 3;
const COST = { inkUnderText: 14, inkCrossed: 4, labelCrossed: 250, outsideSheet: 2, growth: 0.15 };

export function anchorsAt(view: View, point: Vec3): Anchor[] {
  return SLANTS.map((away) => ({ at: view.at(point), away }));
}

/** A leader meets an arc square, and a line at a slant. */
export function anchorsOn(view: View, element: Element): Anchor[] {
  const isCircle = Math.abs(element.sweepRad) > 6;
  const shares = isCircle ? [1, 2, 4, 5, 7, 8, 10, 11].map((hour) => hour / 12) : [0.5, 0.3, 0.7];
  return shares.flatMap((share) => {
    const point = pointAlong(element, share * lengthOf(element));
    const { x, y } = leftOf(directionAt(element, point));
    const normal = planePoint(x, -y);
    const at = view.at(point);
    if (!element.centre && Math.abs(x * y) < 0.1)
      return SLANTS.filter((away) => Math.abs(dot(away, normal)) > 0.8).map((away) => ({
        at,
        away,
      }));
    const signs = isCircle ? [-Math.sign(element.sweepRad)] : [1, -1];
    return signs.map((sign) => ({ at, away: scale(normal, sign) }));
  });
}

export function anchorsRound(view: View, centre: Vec3, diameterMm: number): Anchor[] {
  return anchorsOn(view, arcAbout(centre, diameterMm / 2, 0, 360));
}

interface Placing {
  readonly anchor: Anchor;
  readonly knee: Vec3;
  readonly frame: Frame;
  readonly cost: number;
}

/** How much a frame would add to the sheet, and more so beyond its usual size. */
function growthCost(sheet: Sheet, frame: Frame): number {
  const costOf = ({ left, top, right, bottom }: Frame) => {
    const beyond = (size: number, usual: number) => Math.max(0, size - (usual - 16));
    const [width, height] = [right - left, bottom - top];
    const outside = beyond(width, USUAL_SHEET.width) + beyond(height, USUAL_SHEET.height);
    return COST.outsideSheet * outside + COST.growth * (width + height);
  };
  return costOf(around(sheet.frame, frame)) - costOf(sheet.frame);
}

/** The leaders get longer until none can be better. Far enough out there is always room. */
function bestPlacing(sheet: Sheet, anchors: readonly Anchor[], width: number, height: number) {
  let best: Placing | undefined;
  for (let reach = SHORTEST_LEADER; !best || reach < best.cost; reach *= LEADER_GROWTH) {
    for (const anchor of anchors) {
      const knee = addScaled(anchor.at, anchor.away, reach);
      const left = anchor.away.x >= 0 ? knee.x + SHELF : knee.x - SHELF - width;
      const frame = frameAt(left, knee.y - LINE_HEIGHT - 0.5, width, height);
      const limit = best?.cost ?? Infinity;
      let cost = reach + growthCost(sheet, frame);
      if (cost >= limit || sheet.hasLabelIn(padded(frame, 2))) continue;
      cost += COST.inkUnderText * sheet.inkIn(frame, (limit - cost) / COST.inkUnderText);
      if (cost >= limit) continue;
      const met = sheet.metBy(anchor.at, knee);
      cost += COST.inkCrossed * met.inkCells + COST.labelCrossed * met.labels;
      if (cost < limit) best = { anchor, knee, frame, cost };
    }
  }
  return best;
}

/** Writes the text where there is most room for it, with a leader to what it names. */
export function drawCallout(sheet: Sheet, { lines, anchors, end }: Callout): void {
  const stride = Math.ceil(anchors.length / MOST_ANCHORS) | 1;
  const width = Math.max(...lines.map(textWidth));
  const { anchor, knee, frame } = bestPlacing(
    sheet,
    anchors.filter((_, i) => i % stride === 0),
    width,
    lines.length * LINE_HEIGHT + 1,
  );
  const shelfEnd = planePoint(anchor.away.x >= 0 ? frame.right : frame.left, knee.y);
  sheet.line('thin', anchor.at, knee, shelfEnd);
  if (end === 'arrow') sheet.arrow(anchor.at, scale(anchor.away, -1));
  else sheet.chain('solid', [arcAbout(anchor.at, 1.5, 0, 360)]);
  for (const [i, line] of lines.entries())
    sheet.write(labelAt(line, frame.left, frame.top + i * LINE_HEIGHT + (i > 0 ? 1 : 0)));
}

/** A name right beside its point, or with a leader where that is crowded. */
export function drawName(view: View, name: string, point: Vec3): void {
  const { sheet } = view;
  const { x, y } = view.at(point);
  const places = [3, 7].flatMap((gap) =>
    [x + gap, x - gap - textWidth(name)].flatMap((left) =>
      [y - gap - LINE_HEIGHT + 1, y + gap - 1].map((top) => labelAt(name, left, top)),
    ),
  );
  const label = places.find(
    ({ frame }) => !sheet.hasLabelIn(padded(frame, 1)) && sheet.inkIn(padded(frame, -2), 1) === 0,
  );
  if (!label)
    return drawCallout(sheet, { lines: [name], anchors: anchorsAt(view, point), end: 'dot' });
  sheet.chain('solid', [arcAbout(planePoint(x, y), 1.7, 0, 360)]);
  sheet.write(label);
}
