import { firstOf, planePoint } from '../../../geometry/chains';
import type { Vec3 } from '../../../geometry/vector';
import { isSame } from '../shape/shape';
import { drawDimensionLine } from './dimensions';
import { padded } from './drawing';
import { labelAbout, LINE_HEIGHT, sizeText } from './lettering';
import { isLevel, type Bone } from './skeleton';
import type { View } from './view';

const LINE_GAP = LINE_HEIGHT + 4;
const STEP = 2;
const WIDEST_GROOVE_MM = 10;
/** From the face to the first diameter in front of it, which leaves room for the zero's sign. */
const FRONT_GAP = 28;
const COST = { inkUnderText: 3, inkCrossed: 1.2, extension: 0.5, offMiddle: 0.05 };

/** A cylinder between two places along Z, or a circle at one. */
interface Diameter {
  readonly radiusMm: number;
  readonly span: readonly [number, number];
}

function diametersOf(loop: readonly Bone[]): Diameter[] {
  const start = loop.indexOf(loop.reduce((a, b) => (b.from.x > a.from.x ? b : a)));
  const bones = [...loop.slice(start), ...loop.slice(0, start)];
  const isRepeated = (bone: Bone, i: number) => {
    const earlier = bones.findLastIndex(
      (other, j) => j < i && isLevel(other) && isSame(other.from.y, bone.from.y),
    );
    // The two sides of a groove are one cylinder.
    const side = Math.sign(bone.from.x - bone.to.x);
    const isHidden = ({ to }: Bone) => side * (to.y - bone.from.y) < 0.01;
    const gapMm = Math.abs((bones[earlier]?.to.x ?? Infinity) - bone.from.x);
    return gapMm <= WIDEST_GROOVE_MM && bones.slice(earlier, i).every(isHidden);
  };
  const cylinders = bones
    .filter((bone, i) => isLevel(bone) && !isRepeated(bone, i))
    .map(({ drawn: { from, to } }): Diameter => ({
      radiusMm: from.y,
      span: [Math.min(from.x, to.x), Math.max(from.x, to.x)],
    }));
  const circles = bones
    .filter((bone, i) => !isLevel(bone) && !isLevel(bones.at(i - 1) as Bone))
    .map(({ from }): Diameter => ({ radiusMm: from.y, span: [from.x, from.x] }));
  const widthOf = ({ span }: Diameter) => span[1] - span[0];
  // The narrow ones have the least choice.
  return [...cylinders.sort((a, b) => widthOf(a) - widthOf(b)), ...circles].filter(
    ({ radiusMm }) => !isSame(radiusMm, 0),
  );
}

/** Each diameter stands across its own cylinder if there is room, or else beside it on extension lines. */
export function drawDiameters(view: View, bones: readonly Bone[], isCutOpen: boolean): void {
  const { sheet } = view;
  const taken: number[] = [];
  const front = view.at(planePoint(Math.max(...bones.map(({ from }) => from.x)), 0)).x;
  // In a section the bores take the middle, so the outside goes in front of the face if it is seen from there.
  const goesInFront = ({ radiusMm, span }: Diameter) =>
    isCutOpen && bones.every(({ from }) => from.x < span[1] - 0.01 || from.y < radiusMm + 0.01);
  const all = diametersOf(bones);
  const inFront = all.filter(goesInFront).sort((a, b) => a.radiusMm - b.radiusMm);
  for (const diameter of [...all.filter((own) => !goesInFront(own)), ...inFront]) {
    const { radiusMm, span } = diameter;
    const text = `Ø${sizeText(2 * radiusMm)}`;
    const [start, end] = span.map((mm) => view.at(planePoint(mm, radiusMm))) as [Vec3, Vec3];
    const [top, bottom] = [start.y, view.at(planePoint(0, -radiusMm)).y];
    const [middle, axis] = [(start.x + end.x) / 2, (top + bottom) / 2];
    const nearest = (x: number) => Math.min(Math.max(x, start.x), end.x);

    const places = [];
    const first = inFront.includes(diameter) ? front + FRONT_GAP : sheet.frame.left + LINE_GAP;
    for (let x = first; x < sheet.frame.right + 4 * LINE_GAP; x += STEP) {
      const label = labelAbout(text, x - LINE_HEIGHT / 2 - 1, axis, true);
      if (taken.some((other) => Math.abs(other - x) < LINE_GAP) || sheet.hasLabelIn(label.frame))
        continue;
      const crossed = sheet.metBy(planePoint(x, top), planePoint(x, bottom)).inkCells;
      const cost =
        COST.inkUnderText * sheet.inkIn(padded(label.frame, -1.5)) +
        COST.inkCrossed * crossed +
        (nearest(x) === x ? 0 : 25 + COST.extension * Math.abs(x - nearest(x))) +
        COST.offMiddle * Math.abs(x - middle);
      places.push({ x, label, cost });
    }
    const { x, label } = firstOf(places.sort((a, b) => a.cost - b.cost));
    taken.push(x);
    const beyond = x + 3 * Math.sign(x - nearest(x));
    if (beyond !== x)
      for (const y of [top, bottom])
        sheet.line('thin', planePoint(nearest(x), y), planePoint(beyond, y));
    drawDimensionLine(sheet, planePoint(x, top), planePoint(x, bottom));
    sheet.write(label);
  }
}
