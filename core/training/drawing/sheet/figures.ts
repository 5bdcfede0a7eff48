import { toDegrees, wrapDegrees } from '../../../geometry/angle';
import { firstOf, type Chain } from '../../../geometry/chains';
import {
  footOn,
  lengthOf,
  radiusOf,
  startDirection,
  type Element,
} from '../../../geometry/element';
import { add, distance, ORIGIN, scale, subtract, type Vec3 } from '../../../geometry/vector';
import type { Words } from '../../../simulation/wording';
import { isSame } from '../shape/shape';
import { angleText, sizeText } from './lettering';
import { skeletonOf } from './skeleton';

/** A loop that a cycle makes from a few sizes. */
export interface Figure {
  readonly kind: 'circle' | 'rectangle' | 'slot' | 'arcSlot' | 'polygon';
  readonly centre: Vec3;
  /** Its sizes, and then what else it takes. */
  readonly lines: readonly string[];
}

export function directionDeg({ x, y }: Vec3): number {
  return wrapDegrees(toDegrees(Math.atan2(y, x)) + 0.02) - 0.02;
}

export function meanOf(points: readonly Vec3[]): Vec3 {
  return scale(points.reduce(add, ORIGIN), 1 / points.length);
}

/** Sizes along X and Y, or else along and across a slanted axis. */
function oblong(
  lengthMm: number,
  widthMm: number,
  axis: Vec3,
  words: Words,
  suffix = '',
): string[] {
  const angleDeg = ((directionDeg(axis) + 0.03) % 180) - 0.03;
  const angle = angleText(angleDeg);
  const sizes = angle === '90' ? [widthMm, lengthMm] : [lengthMm, widthMm];
  const size = `${sizes.map(sizeText).join('×')}${suffix}`;
  return angle === '0' || angle === '90' ? [size] : [size, words('turnedBy', { angle })];
}

function slotOf(loop: Chain, words: Words): Figure | undefined {
  const ends = loop
    .filter((element) => element.centre && Math.abs(Math.abs(element.sweepRad) - Math.PI) < 0.01)
    .sort((a, b) => radiusOf(a) - radiusOf(b))
    .slice(0, 2);
  const [one, other] = ends;
  if (loop.length !== 4 || !one?.centre || !other?.centre) return undefined;
  const [side, facing] = loop.filter((element) => !ends.includes(element)) as [Element, Element];
  if (!isSame(radiusOf(one), radiusOf(other))) return undefined;
  const widthMm = 2 * radiusOf(one);
  if (!side.centre && !facing.centre) {
    const axis = subtract(other.centre, one.centre);
    const lines = oblong(distance(one.centre, other.centre) + widthMm, widthMm, axis, words);
    return { kind: 'slot', centre: meanOf([one.centre, other.centre]), lines };
  }
  const { centre } = side;
  if (!centre || !facing.centre || distance(centre, facing.centre) > 0.01) return undefined;
  const rising = side.sweepRad > 0 ? side : facing;
  const [from = '', to = ''] = [rising.from, rising.to].map((point) =>
    angleText(directionDeg(subtract(point, centre))),
  );
  const sizes = { width: sizeText(widthMm), radius: sizeText(distance(centre, one.centre)) };
  const lines = [words('arcSlot', sizes), words('arcSlotEnds', { from, to })];
  return { kind: 'arcSlot', centre, lines };
}

/** A rectangle or a regular polygon, with all its corners alike. */
function polygonOf(loop: Chain, words: Words): Figure | undefined {
  const { bones, corners } = skeletonOf(loop);
  const cornerTexts = new Set(corners.map(({ text }) => text));
  const isEven =
    corners.length === 0 || (corners.length === bones.length && cornerTexts.size === 1);
  if (!isEven || bones.length < 3 || bones.some(({ centre }) => centre)) return undefined;
  const centre = meanOf(bones.map(({ from }) => from));
  const [first, second] = bones as [Element, Element, ...Element[]] & typeof bones;
  const isRound = bones.every(({ from }) =>
    isSame(distance(from, centre), distance(first.from, centre)),
  );
  if (!isRound) return undefined;
  const suffix = [...cornerTexts]
    .map((text) => (text.startsWith('R') ? ` ${text}` : `, ${text}`))
    .join('');
  if (bones.length === 4) {
    const [long, short] = lengthOf(first) >= lengthOf(second) ? [first, second] : [second, first];
    const lines = oblong(lengthOf(long), lengthOf(short), startDirection(long), words, suffix);
    return { kind: 'rectangle', centre, lines };
  }
  if (bones.length % 2 || !bones.every((bone) => isSame(lengthOf(bone), lengthOf(first))))
    return undefined;
  const size = sizeText(2 * distance(footOn(first, centre), centre));
  const angle = angleText(
    Math.min(...bones.map(({ from }) => directionDeg(subtract(from, centre)))),
  );
  const lines = [
    words('polygon', { corners: bones.length, size }) + suffix,
    words('cornerAt', { angle }),
  ];
  return { kind: 'polygon', centre, lines };
}

export function figureOf(loop: Chain, words: Words): Figure | undefined {
  const first = firstOf(loop);
  if (loop.length === 1 && first.centre)
    return { kind: 'circle', centre: first.centre, lines: [`Ø${sizeText(2 * radiusOf(first))}`] };
  return slotOf(loop, words) ?? polygonOf(loop, words);
}
