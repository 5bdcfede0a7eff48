import type { Chain } from '../../../geometry/chains';
import {
  endDirection,
  lineElement,
  radiusOf,
  startDirection,
  turnRad,
  type Element,
} from '../../../geometry/element';
import { carrierCrossings } from '../../../geometry/element-relations';
import type { Vec3 } from '../../../geometry/vector';
import { isSame } from '../shape/shape';
import { sizeText } from './lettering';

const TANGENT_RAD = 0.01;
/** The edges of a sharper corner would meet far from the part. */
const LARGEST_ROUNDING_RAD = 2.4;

/** A rounding or a chamfer between two lines. */
export interface Corner {
  readonly element: Element;
  readonly text: string;
  /** Where the lines would meet. */
  readonly apex: Vec3;
}

/** An element as it is programmed: up to the apex of the corners at its ends. */
export interface Bone extends Element {
  /** As it is on the part. */
  readonly drawn: Element;
}

export interface Skeleton {
  readonly bones: readonly Bone[];
  readonly corners: readonly Corner[];
}

export function isLevel({ from, to, centre }: Element): boolean {
  return !centre && isSame(from.y, to.y);
}

export function isUpright({ from, to, centre }: Element): boolean {
  return !centre && isSame(from.x, to.x);
}

export function isSmooth(before: Element, after: Element): boolean {
  return Math.abs(turnRad(endDirection(before), startDirection(after))) < TANGENT_RAD;
}

/** An arc that a cycle has fitted to its path is a little off its true radius. */
export function radiusText(arc: Element): string {
  const radiusMm = radiusOf(arc);
  const roundMm = Math.round(radiusMm * 2) / 2;
  return `R${sizeText(Math.abs(radiusMm - roundMm) < 0.015 ? roundMm : radiusMm)}`;
}

function cornerText(before: Element, element: Element, after: Element): string | undefined {
  if (before.centre || after.centre) return undefined;
  if (element.centre) {
    const isRounding = isSmooth(before, element) && isSmooth(element, after);
    return isRounding && Math.abs(element.sweepRad) < LARGEST_ROUNDING_RAD
      ? radiusText(element)
      : undefined;
  }
  const isSquare = (isLevel(before) && isUpright(after)) || (isUpright(before) && isLevel(after));
  const turns = [
    turnRad(endDirection(before), startDirection(element)),
    turnRad(endDirection(element), startDirection(after)),
  ];
  const [width, height] = [element.to.x - element.from.x, element.to.y - element.from.y].map(
    Math.abs,
  ) as [number, number];
  const isChamfer = isSquare && isSame(width, height) && turns.every((rad) => Math.abs(rad) < 1);
  return isChamfer ? `${sizeText(width)}×45°` : undefined;
}

/**
 * A contour as a programmer reads it: lines that meet in corners, which are then rounded or chamfered.
 * An axis is no edge, so a cone that ends on it is no chamfer.
 */
export function skeletonOf(
  chain: Chain,
  isLoop = true,
  isAxis: (element: Element) => boolean = () => false,
): Skeleton {
  const neighbour = (i: number) => (isLoop ? chain.at(i % chain.length) : chain[i]);
  const corners = chain.map((element, i): Corner | undefined => {
    const [before, after] = [neighbour(i - 1), neighbour(i + 1)];
    if (!element.centre && [before, after].some((own) => own && isAxis(own))) return undefined;
    const text = before && after && cornerText(before, element, after);
    const [apex] = text ? carrierCrossings(before, after) : [];
    return text && apex ? { element, text, apex } : undefined;
  });
  const bones = chain.flatMap((drawn, i): Bone[] => {
    if (corners[i]) return [];
    if (drawn.centre) return [{ ...drawn, drawn }];
    const from = corners.at(i - 1)?.apex ?? drawn.from;
    const to = corners[(i + 1) % chain.length]?.apex ?? drawn.to;
    return [{ ...lineElement(from, to), drawn }];
  });
  return { bones, corners: corners.filter((corner) => corner !== undefined) };
}
