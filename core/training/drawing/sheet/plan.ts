import { firstOf } from '../../../geometry/chains';
import { distance, subtract, type Vec3 } from '../../../geometry/vector';
import type { Words } from '../../../simulation/wording';
import { distinctSizes, groupedBy, isSame } from '../shape/shape';
import { anchorsOn, type Callout } from './callouts';
import { directionDeg, meanOf } from './figures';
import { angleText, sizeText } from './lettering';
import { isLevel, isUpright, radiusText, type Skeleton } from './skeleton';
import type { View } from './view';
import { counted } from './wording';

/** A contour or a pattern that needs more running dimensions than these is given in a table. */
const MOST_ORDINATES = { slanted: 4, pattern: 9, grid: 36 };
const MOST_POINTS = 64;
/** An arc of more than this is also given by its centre. */
const WIDE_ARC_RAD = 2.6;

export function pointName(index: number): string {
  return `P${index + 1}`;
}

/** The dimensions that a view from above needs, gathered before any is placed. */
export class Plan {
  /** The points whose X, and those whose Y, is dimensioned. */
  readonly xs: Vec3[] = [];
  readonly ys: Vec3[] = [];
  readonly tabled: Vec3[] = [];
  readonly callouts: Callout[] = [];
  hasApexes = false;
  hasLeftOutPoints = false;

  constructor(
    readonly view: View,
    readonly words: Words,
  ) {}

  locate(points: readonly Vec3[]): void {
    this.xs.push(...points);
    this.ys.push(...points);
  }

  /**
   * Holes or pockets that are alike. The result is what their callout has to add. Where others look the
   * same from above, it has to say which it means.
   */
  addPattern(centres: readonly Vec3[], hasLookalikes: boolean): string[] {
    const ordinates = (['x', 'y'] as const).flatMap((axis) =>
      distinctSizes(centres.map((centre) => centre[axis])),
    );
    const circle = this.addBoltCircle(centres, ordinates);
    if (circle) return [circle];
    const mustName = hasLookalikes && centres.length > 1;
    // A row or a grid needs fewer running dimensions than a table would have numbers.
    const isGrid = ordinates.length <= Math.min(centres.length + 1, MOST_ORDINATES.grid);
    if (!mustName && (isGrid || ordinates.length <= MOST_ORDINATES.pattern)) {
      this.locate(centres);
      return [];
    }
    const first = pointName(this.tabled.length);
    return this.table(centres) ? [`${first} … ${pointName(this.tabled.length - 1)}`] : [];
  }

  addContour({ bones, corners }: Skeleton): void {
    const slanted = bones.filter((bone) => !isLevel(bone) && !isUpright(bone));
    const endsOf = (own: typeof bones) =>
      groupedBy(
        own.flatMap(({ from, to }) => [from, to]),
        ({ x, y }) => `${sizeText(x)} ${sizeText(y)}`,
      ).map(firstOf);
    if (endsOf(slanted).length <= MOST_ORDINATES.slanted) {
      this.locate(endsOf(slanted));
      this.xs.push(...bones.filter(isUpright).map(({ drawn }) => drawn.from));
      this.ys.push(...bones.filter(isLevel).map(({ drawn }) => drawn.from));
    } else if (!this.table(endsOf(bones))) return;

    for (const { apex, element } of corners) {
      const isAtSlant = slanted.some(({ from, to }) => from === apex || to === apex);
      if (!isAtSlant && !this.tabled.includes(apex)) continue;
      this.view.line('thin', element.from, apex, element.to);
      this.hasApexes = true;
    }
    const arcs = bones.filter(({ centre }) => centre);
    for (const { centre, sweepRad } of arcs) {
      if (!centre || Math.abs(sweepRad) < WIDE_ARC_RAD) continue;
      this.view.centreCross(centre);
      this.locate([centre]);
    }
    this.addCorners([
      ...corners,
      ...arcs.map((element) => ({ element, text: radiusText(element) })),
    ]);
  }

  /** One callout serves for several only where no other size could be taken for it. */
  private addCorners(corners: readonly Omit<Skeleton['corners'][number], 'apex'>[]): void {
    for (const family of groupedBy(corners, ({ element }) => !element.centre)) {
      const areAlike = family.every(({ text }) => text === firstOf(family).text);
      for (const own of areAlike ? [family] : family.map((corner) => [corner])) {
        const anchors = own.flatMap(({ element }) => anchorsOn(this.view, element));
        this.callouts.push({
          lines: [counted(own.length, firstOf(own).text)],
          anchors,
          end: 'arrow',
        });
      }
    }
  }

  private table(points: readonly Vec3[]): boolean {
    const hasRoom = this.tabled.length + points.length <= MOST_POINTS;
    if (hasRoom) this.tabled.push(...points);
    else this.hasLeftOutPoints = true;
    return hasRoom;
  }

  private addBoltCircle(
    centres: readonly Vec3[],
    ordinates: readonly number[],
  ): string | undefined {
    // The corners of a square are better given by X and Y, unless those are odd sizes.
    const isPlain = ordinates.length <= 4 && ordinates.every((mm) => mm % 0.5 === 0);
    if (centres.length < 3 || isPlain) return undefined;
    const middle = meanOf(centres);
    const radiusMm = distance(firstOf(centres), middle);
    const stepDeg = 360 / centres.length;
    const angles = centres
      .map((centre) => directionDeg(subtract(centre, middle)))
      .sort((a, b) => a - b);
    const isEven = angles.every((deg, i) => Math.abs(deg - firstOf(angles) - i * stepDeg) < 0.02);
    if (!isEven || !centres.every((centre) => isSame(distance(centre, middle), radiusMm)))
      return undefined;
    this.view.circle('centre', middle, 2 * radiusMm);
    this.view.centreCross(middle);
    this.locate([middle]);
    return this.words('boltCircle', {
      diameter: sizeText(2 * radiusMm),
      step: angleText(stepDeg),
      angle: angleText(firstOf(angles)),
    });
  }
}
