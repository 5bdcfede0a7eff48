import { swingRadiusMm } from '../../../data/blank';
import { toDegrees } from '../../../geometry/angle';
import {
  boundsOf,
  flattened,
  mappedChain,
  planePoint,
  rectangle,
  type Chain,
} from '../../../geometry/chains';
import { lineElement, type Element } from '../../../geometry/element';
import { contains } from '../../../geometry/regions';
import { ORIGIN, type Vec3 } from '../../../geometry/vector';
import type { Words } from '../../../simulation/wording';
import { distinctSizes, isSame, type TurnedShape, type TurnedThread } from '../shape/shape';
import { anchorsOn, drawCallout } from './callouts';
import { drawDiameters } from './diameters';
import { drawBaselines, drawOrdinates } from './dimensions';
import { angleText, sizeText } from './lettering';
import type { Sheet } from './sheet';
import { isLevel, isSmooth, isUpright, radiusText, skeletonOf, type Bone } from './skeleton';
import { View } from './view';
import { threadText } from './wording';

const ROOM = { width: 440, height: 190 };
/** More lengths than these on one side are given as running dimensions. */
const MOST_BASELINES = 5;
/** Of the bar behind the last cut, this share of its diameter is shown. */
const BAR_SHOWN = 0.3;
const MOST_ELEMENTS = 90;

const mirrored = (chain: Chain) => mappedChain(chain, ({ x, y }) => planePoint(x, -y), true);
const isOnAxis = (element: Element) => isLevel(element) && isSame(element.from.y, 0);
/** The outline runs towards the chuck outside, and away from it inside. */
const isInside = (element: Element) => !isOnAxis(element) && element.to.x > element.from.x + 0.01;

/** Where the drawing breaks off a bar that goes on uncut into the chuck. */
function breakOf({ outline, blank }: TurnedShape): number | undefined {
  const places = outline.map(({ from }) => from.x).filter((x) => !isSame(x, blank.bottomMm));
  const breakMm = Math.min(...places) - 2 * BAR_SHOWN * swingRadiusMm(blank);
  const isBar = outline.some(
    (element) =>
      isLevel(element) &&
      isSame(element.to.x, blank.bottomMm) &&
      isSame(element.to.y, swingRadiusMm(blank)),
  );
  const isCut = outline.length > 4;
  return isBar && isCut && breakMm > blank.bottomMm ? breakMm : undefined;
}

function drawBreak(view: View, xMm: number, radiusMm: number): void {
  const wave = Array.from({ length: 41 }, (_, i) =>
    planePoint(xMm + (2.5 * Math.sin((i * Math.PI) / 10)) / view.scale, radiusMm * (i / 20 - 1)),
  );
  view.line('thin', ...wave);
}

/** A part with a bore is cut open, and any other is seen from outside. */
function drawBody(view: View, outline: Chain, breakMm: number | undefined): void {
  const isCutOpen = outline.some(isInside);
  const polygon = flattened(outline);
  const isAtBreak = ({ x }: Vec3) => x === breakMm;
  for (const half of [outline, mirrored(outline)]) {
    if (isCutOpen) view.area('hatch', [flattened(half)]);
    for (const element of half)
      if (!isOnAxis(element) && !(isAtBreak(element.from) && isAtBreak(element.to)))
        view.chain('outline', [element]);
  }
  for (const [i, element] of outline.entries()) {
    const { x, y } = element.from;
    const before = outline.at(i - 1) as Element;
    if (
      isAtBreak(element.from) ||
      (isSmooth(before, element) && !isUpright(before) && !isUpright(element))
    )
      continue;
    const isOpen = (side: number) =>
      [0.02, 0.25, 0.5, 0.75, 0.98].every(
        (share) => !contains([polygon], planePoint(x + side, y * share)),
      );
    if (!isCutOpen || isOpen(0.01) || isOpen(-0.01))
      view.line('outline', planePoint(x, y), planePoint(x, -y));
  }
}

function drawThread(view: View, thread: TurnedThread, outline: Chain) {
  const { rootRadiusMm, crestRadiusMm, span } = thread;
  for (const side of [1, -1])
    view.line('thin', ...span.map((x) => planePoint(x, side * rootRadiusMm)));
  const radiusMm = Math.max(rootRadiusMm, crestRadiusMm);
  const isCutOpen = !thread.isInside && outline.some(isInside);
  for (const x of threadEnds(thread, outline))
    for (const side of [1, -1])
      view.line(
        'outline',
        planePoint(x, side * radiusMm),
        planePoint(x, isCutOpen ? side * rootRadiusMm : 0),
      );
}

/** Those that lie on its cylinder. At the others it runs out freely. */
function threadEnds({ span, crestRadiusMm }: TurnedThread, outline: Chain): number[] {
  const crests = outline.filter(
    (element) => isLevel(element) && isSame(element.from.y, crestRadiusMm),
  );
  return span.filter((x) => crests.some(({ from, to }) => (x - from.x) * (x - to.x) < -0.01));
}

function threadLines(thread: TurnedThread, words: Words): string[] {
  const { nominalMm, leadMm, starts, rootRadiusMm, isTapped } = thread;
  const lines = [threadText(nominalMm, leadMm / starts, words)];
  if (starts > 1) lines.push(words('threadStarts', { starts, lead: sizeText(Math.abs(leadMm)) }));
  if (!isTapped) lines.push(words('threadRoot', { diameter: sizeText(2 * rootRadiusMm) }));
  return lines;
}

/** To the axis, where that is a whole angle. The ends are dimensioned anyway. */
function taperText({ from, to }: Bone): string | undefined {
  const angleDeg = toDegrees(Math.atan2(Math.abs(to.y - from.y), Math.abs(to.x - from.x)));
  const isPoint = isSame(Math.min(from.y, to.y), 0);
  const angle = angleText(isPoint ? 2 * angleDeg : angleDeg);
  return /^\d+$/.test(angle) ? `${angle}°` : undefined;
}

function drawLengths(
  view: View,
  points: readonly Vec3[],
  face: Vec3,
  outwards: 1 | -1,
  edge: number,
) {
  const own = [face, ...points].map(({ x, y }) => planePoint(x, -outwards * y));
  const lengths = distinctSizes(own.map(({ x }) => x));
  if (lengths.length < 2) return;
  const isFromFace = lengths.at(-1) === 0 && lengths.length <= MOST_BASELINES + 1;
  if (isFromFace) drawBaselines(view, own, outwards, edge);
  else drawOrdinates(view, [ORIGIN, ...own], outwards > 0 ? 'below' : 'above', edge);
}

/** The part from the side, with the chuck to the left. The result is the notes that it needs. */
export function drawTurned(sheet: Sheet, shape: TurnedShape, words: Words): string[] {
  const { blank, threads } = shape;
  const breakMm = breakOf(shape);
  const outline = shape.outline.map((element) => {
    const shown = ({ x, y }: Vec3) => planePoint(Math.max(x, breakMm ?? x), y);
    return { ...element, from: shown(element.from), to: shown(element.to) };
  });
  const { low, high } = boundsOf(flattened(outline));
  const radiusMm = swingRadiusMm(blank);
  const [leftMm, rightMm] = [Math.min(low.x, 0), Math.max(blank.topMm, 0)];
  const scale = Math.min(ROOM.width / (rightMm - leftMm), ROOM.height / (2 * radiusMm));
  const view = new View(sheet, scale, ORIGIN);

  view.line('blank', ...rectangle(planePoint(low.x, radiusMm), planePoint(blank.topMm, -radiusMm)));
  view.line('centre', planePoint(leftMm - 8 / scale, 0), planePoint(rightMm + 12 / scale, 0));
  drawBody(view, outline, breakMm);
  if (breakMm !== undefined) drawBreak(view, breakMm, high.y);
  for (const thread of threads) drawThread(view, thread, outline);
  view.zeroSign(ORIGIN);
  if (outline.length > MOST_ELEMENTS) return [words('omissions.points')];

  const { bones, corners } = skeletonOf(outline, true, isOnAxis);

  const face = bones.map(({ from }) => from).reduce((a, b) => (b.x > a.x + 0.005 ? b : a));
  for (const inside of [false, true]) {
    const points = [
      ...bones
        .filter((bone) => !isOnAxis(bone) && !isUpright(bone) && isInside(bone) === inside)
        .flatMap(({ from, to }) => [from, to]),
      ...threads
        .filter((thread) => thread.isInside === inside)
        .flatMap((thread) =>
          threadEnds(thread, outline).map((x) => planePoint(x, thread.crestRadiusMm)),
        ),
    ].filter(({ x }) => !isSame(x, breakMm ?? NaN) && !(inside && isSame(x, low.x)));
    const outwards = inside ? -1 : 1;
    drawLengths(view, points, face, outwards, outwards * (radiusMm * scale + 6));
  }

  drawDiameters(view, bones, outline.some(isInside));

  const call = (element: Element, lines: readonly string[]) => {
    const anchors = [element, ...mirrored([element])].flatMap((own) => anchorsOn(view, own));
    drawCallout(sheet, { lines, anchors, end: 'arrow' });
  };
  for (const { element, text } of corners) call(element, [text]);
  for (const bone of bones.filter((own) => !isLevel(own) && !isUpright(own))) {
    const text = bone.centre ? radiusText(bone) : taperText(bone);
    if (text) call(bone.drawn, [text]);
  }
  for (const thread of threads) {
    const y = Math.max(thread.crestRadiusMm, thread.rootRadiusMm);
    call(
      lineElement(planePoint(thread.span[0], y), planePoint(thread.span[1], y)),
      threadLines(thread, words),
    );
  }
  const radii = shape.noseRadiiMm.map((mm) => `R${sizeText(mm)}`).join(', ');
  const hasApexes = corners.some(({ apex }) =>
    bones.some((bone) => !isLevel(bone) && !isUpright(bone) && [bone.from, bone.to].includes(apex)),
  );
  return [
    ...(hasApexes ? [words('sharpCorners')] : []),
    ...(radii ? [words('noseRadius', { radii })] : []),
  ];
}
