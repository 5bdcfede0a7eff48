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
const COST = { inkUnderText: 3, inkCrossed: 0.6, extension: 0.5, offMiddle: 0.05 };

/** A cylinder between two places along Z, or a circle at one. */
interface Diameter {
  readonly radiusMm: number;
  readonly span: readonly [number, number];
}

function diametersOf(bones: readonly Bone[]): Diameter[] {
  const isRepeated = (bone: Bone, i: number) => {
    const earlier = bones.findLastIndex(
      (other, j) => j < i && isLevel(other) && isSame(other.from.y, bone.from.y),
    );
    // The two sides of a groove are one cylinder.
    const side = Math.sign(bone.from.x - bone.to.x);
    const isHidden = ({ to }: Bone) => side * (to.y - bone.from.y) < 0.01;
    return earlier >= 0 && bones.slice(earlier, i).every(isHidden);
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
export function drawDiameters(view: View, bones: readonly Bone[], shownFromMm: number): void {
  const { sheet } = view;
  const taken: number[] = [];
  for (const { radiusMm, span } of diametersOf(bones)) {
    const text = `Ø${sizeText(2 * radiusMm)}`;
    const [start, end] = span.map((mm) => view.at(planePoint(Math.max(mm, shownFromMm), radiusMm))) as [Vec3, Vec3];
    const [top, bottom] = [start.y, view.at(planePoint(0, -radiusMm)).y];
    const [middle, axis] = [(start.x + end.x) / 2, (top + bottom) / 2];
    const nearest = (x: number) => Math.min(Math.max(x, start.x), end.x);

    const places = [];
    for (let x = sheet.frame.left + LINE_GAP; x < sheet.frame.right + 3 * LINE_GAP; x += STEP) {
      const label = labelAbout(text, x - LINE_HEIGHT / 2 - 1, axis, true);
      if (taken.some((other) => Math.abs(other - x) < LINE_GAP) || sheet.hasLabelIn(label.frame)) continue;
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
      for (const y of [top, bottom]) sheet.line('thin', planePoint(nearest(x), y), planePoint(beyond, y));
    drawDimensionLine(sheet, planePoint(x, top), planePoint(x, bottom));
    sheet.write(label);
  }
}
