import { boundsOf } from '../../../data/blank';
import { firstOf, lastOf, linesThrough, planePoint, rectangle } from '../../../geometry/chains';
import { closed } from '../../../geometry/regions';
import { ORIGIN } from '../../../geometry/vector';
import type { Words } from '../../../simulation/wording';
import { blankLoops } from '../shape/layers';
import { groupedBy, isSame, rounded, type MilledShape } from '../shape/shape';
import { drawTable } from './blocks';
import { drawCallout, drawName } from './callouts';
import { drawOrdinates } from './dimensions';
import { labelAbout, sizeText } from './lettering';
import { planHoles, planTracks, planWalls } from './milled-features';
import { Plan, pointName } from './plan';
import type { Sheet } from './sheet';
import { View } from './view';

/** For the view from above and the section together. */
const ROOM = { width: 320, height: 262 };
const ORDINATES_GAP = { left: 20, below: 6 };
const CUT_NAME = 'A';

/** The ends of the cutting plane, with the direction of sight. */
function drawCuttingPlane(view: View, yMm: number, left: number, right: number): void {
  const { sheet } = view;
  const { y } = view.at(planePoint(0, yMm));
  for (const [edge, outwards] of [
    [left, -1],
    [right, 1],
  ] as const) {
    const x = edge + outwards * 12;
    sheet.line('outline', planePoint(edge + outwards * 5, y), planePoint(edge + outwards * 17, y));
    sheet.line('thin', planePoint(x, y + 12), planePoint(x, y));
    sheet.arrow(planePoint(x, y + 0.7), planePoint(0, -1));
    sheet.write(labelAbout(CUT_NAME, x, y - 8));
  }
}

function drawSection(
  view: View,
  { section, blank, holes, layers }: MilledShape,
  left: number,
): void {
  const { low, high } = boundsOf(blank);
  const [bottomMm, topMm] = [firstOf(layers).floorMm, lastOf(layers).topMm];
  view.area('blank', [rectangle(planePoint(low.x, low.z), planePoint(high.x, high.z))]);
  view.area('hatch', section.cut);
  view.area('outline', [...section.cut, ...section.behind]);
  const overMm = 4 / view.scale;
  const met = holes.filter(({ centre }) => isSame(centre.y, section.yMm));
  for (const { centre, mouthMm, bores, tapping } of met) {
    const endMm = Math.max(bottomMm, bores[0]?.tipMm ?? mouthMm);
    view.line(
      'centre',
      planePoint(centre.x, mouthMm + overMm),
      planePoint(centre.x, endMm - overMm),
    );
    if (!tapping) continue;
    const radiusMm = tapping.diameterMm / 2;
    const end = planePoint(centre.x + radiusMm, Math.max(tapping.endMm, bottomMm));
    view.area('thin', [rectangle(planePoint(centre.x - radiusMm, mouthMm), end)]);
  }
  const heights = [topMm, ...layers.map(({ floorMm }) => floorMm)];
  const faces = [...section.cut, ...section.behind]
    .flatMap((outline) => linesThrough(closed(outline)))
    .filter(({ from, to }) => heights.some((mm) => isSame(from.y, mm) && isSame(to.y, mm)));
  view.zeroSign(ORIGIN);
  // A line right across the hatching would look like an edge.
  const corners = [ORIGIN, ...faces.flatMap(({ from, to }) => [from, to])].sort(
    (a, b) => a.x - b.x,
  );
  drawOrdinates(view, groupedBy(corners, ({ y }) => rounded(y)).map(firstOf), 'left', left);
}

/** The view from above, and a section below it. The result is the notes that they need. */
export function drawMilled(sheet: Sheet, shape: MilledShape, words: Words): string[] {
  const box = boundsOf(shape.blank);
  // The zero is shown, wherever it lies.
  const span = (axis: 'x' | 'y' | 'z') =>
    [Math.min(box.low[axis], 0), Math.max(box.high[axis], 0)] as const;
  const [[leftMm, rightMm], [frontMm, backMm], [bottomMm, topMm]] = [
    span('x'),
    span('y'),
    span('z'),
  ];
  const scale = Math.min(
    ROOM.width / (rightMm - leftMm),
    ROOM.height / (backMm - frontMm + topMm - bottomMm),
  );
  const view = new View(sheet, scale, ORIGIN);
  const [left, right, front] = [leftMm * scale, rightMm * scale, -frontMm * scale];

  const plan = new Plan(view, words);
  for (const loop of blankLoops(shape.blank)) view.chain('blank', loop);
  view.area('dashed', shape.freeform);
  planHoles(plan, shape);
  planWalls(plan, shape);
  planTracks(plan, shape);
  view.zeroSign(ORIGIN);
  drawCuttingPlane(view, shape.section.yMm, left, right);
  drawOrdinates(view, [ORIGIN, ...plan.xs], 'below', front + ORDINATES_GAP.below);
  drawOrdinates(view, [ORIGIN, ...plan.ys], 'left', left - ORDINATES_GAP.left);

  const sectionTop = sheet.frame.bottom + 24;
  sheet.write(labelAbout(`${CUT_NAME}–${CUT_NAME}`, (left + right) / 2, sectionTop - 15));
  const section = new View(sheet, scale, planePoint(0, sectionTop + topMm * scale));
  drawSection(section, shape, left - ORDINATES_GAP.left);
  sheet.reserve({ left, right, top: sectionTop, bottom: sectionTop + (topMm - bottomMm) * scale });

  const rows = plan.tabled.map(({ x, y }, i) => [pointName(i), sizeText(x), sizeText(y)]);
  for (const [i, point] of plan.tabled.entries()) drawName(view, pointName(i), point);
  // The short ones first, since they belong close to what they name.
  const lengthOf = ({ lines }: (typeof plan.callouts)[number]) => lines.join().length;
  for (const callout of plan.callouts.toSorted((a, b) => lengthOf(a) - lengthOf(b)))
    drawCallout(sheet, callout);
  drawTable(sheet, [words('point'), 'X', 'Y'], rows);

  const radii = shape.floorRadiiMm.map((mm) => `R${sizeText(mm)}`).join(', ');
  return [
    ...(plan.hasApexes ? [words('sharpCorners')] : []),
    ...(radii ? [words('floorRadius', { radii })] : []),
    ...(plan.hasLeftOutPoints ? [words('omissions.points')] : []),
  ];
}
