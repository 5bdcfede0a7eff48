import { arcAbout, firstOf, flattened, type Chain } from '../../../geometry/chains';
import { lengthOf, pointAlong, type Element } from '../../../geometry/element';
import { distanceToPoint } from '../../../geometry/element-relations';
import { contains, isCounterClockwise } from '../../../geometry/regions';
import { distance } from '../../../geometry/vector';
import { tanDeg } from '../../../geometry/angle';
import { groupedBy, type Hole, type Layer, type MilledShape, type Track } from '../shape/shape';
import { anchorsAt, anchorsOn, anchorsRound } from './callouts';
import { figureOf, type Figure } from './figures';
import { angleText, sizeText } from './lettering';
import type { Plan } from './plan';
import { isLevel, isUpright, skeletonOf } from './skeleton';
import { counted, depthText, heightText, holeLines } from './wording';

const ON_WALL_MM = 0.01;
/** Diameters that differ by less on the sheet cannot be told apart. */
const LEAST_DIFFERENCE = 4;

interface FigureWall {
  readonly figure: Figure;
  readonly loop: Chain;
  readonly lines: readonly string[];
  /** A pocket's callout gives the depth of its floor. */
  readonly floorMm: number | undefined;
}

function isWallOf(layer: Layer | undefined, element: Element): boolean {
  const walls = layer?.loops.flat() ?? [];
  const isItself = ({ from, to, sweepRad }: Element) =>
    distance(from, element.from) + distance(to, element.to) === 0 && sweepRad === element.sweepRad;
  if (walls.some(isItself)) return true;
  return [0.02, 0.3, 0.5, 0.7, 0.98].every((share) => {
    const point = pointAlong(element, share * lengthOf(element));
    return walls.some((wall) => distanceToPoint(wall, point) < ON_WALL_MM);
  });
}

function figureWall(
  figure: Figure,
  loop: Chain,
  level: number,
  layers: readonly Layer[],
  { words }: Plan,
): FigureWall {
  const [size = '', ...rest] = figure.lines;
  const isPlain = figure.kind === 'arcSlot' || figure.kind === 'polygon';
  if (isCounterClockwise(flattened(loop))) {
    const name = isPlain || level === 0 ? size : words('boss', { size });
    return { figure, loop, lines: [name, ...rest], floorMm: undefined };
  }
  const { floorMm } = layers[level] as Layer;
  // The mouth is the highest face that the wall reaches all round.
  const mouth = layers.findLast((layer) => loop.every((element) => isWallOf(layer, element)));
  const depth = level === 0 ? words('through') : depthText(mouth?.topMm ?? NaN, floorMm);
  const isBore = figure.kind === 'circle';
  const name =
    isPlain || isBore ? size : words(figure.kind === 'slot' ? 'slot' : 'pocket', { size });
  return { figure, loop, lines: [`${name} ${depth}`, ...rest], floorMm };
}

/** Each wall is drawn and dimensioned at the level of its foot. */
export function planWalls(plan: Plan, { layers, floors }: MilledShape): void {
  const { view, words } = plan;
  const figures: FigureWall[] = [];
  for (const [level, { loops }] of layers.entries()) {
    for (const loop of loops) {
      const fresh = new Set(loop.filter((element) => !isWallOf(layers[level - 1], element)));
      for (const element of fresh) view.chain('outline', [element]);
      const { bones, corners } = skeletonOf(loop);
      const figure = fresh.size === loop.length ? figureOf(loop, words) : undefined;
      const isBlock =
        isCounterClockwise(flattened(loop)) &&
        bones.every((bone) => isLevel(bone) || isUpright(bone));
      if (figure && !isBlock) figures.push(figureWall(figure, loop, level, layers, plan));
      else
        plan.addContour({
          bones: bones.filter(({ drawn }) => fresh.has(drawn)),
          corners: corners.filter(({ element }) => fresh.has(element)),
        });
    }
  }
  for (const alike of groupedBy(figures, ({ lines }) => lines.join())) {
    const [first = '', ...rest] = firstOf(alike).lines;
    for (const { figure } of alike) view.centreCross(figure.centre);
    const sizes = firstOf(alike).figure.lines.join();
    const lookalikes = figures.filter(({ figure }) => figure.lines.join() === sizes);
    const centres = alike.map(({ figure }) => figure.centre);
    const pattern = plan.addPattern(centres, lookalikes.length > alike.length);
    const anchors = alike.flatMap(({ loop }) =>
      loop.flatMap((element) => anchorsOn(view, element)),
    );
    plan.callouts.push({
      lines: [counted(alike.length, first), ...rest, ...pattern],
      anchors,
      end: 'arrow',
    });
  }
  for (const { at, heightMm } of floors) {
    const isGiven = figures.some(
      ({ loop, floorMm }) => floorMm === heightMm && contains([flattened(loop)], at),
    );
    if (!isGiven)
      plan.callouts.push({
        lines: [heightText(heightMm)],
        anchors: anchorsAt(view, at),
        end: 'dot',
      });
  }
}

function widthOf({ bores, cone, tapping }: Hole): number {
  return Math.max(bores.at(-1)?.diameterMm ?? 0, cone?.diameterMm ?? 0, tapping?.diameterMm ?? 0);
}

export function planHoles(plan: Plan, { holes, layers }: MilledShape): void {
  const { view, words } = plan;
  for (const hole of holes) {
    const { centre, bores, cone, tapping } = hole;
    for (const { diameterMm } of cone ? [...bores, cone] : bores)
      view.circle('outline', centre, diameterMm);
    // Seen from its end, a thread is three quarters of a thin circle.
    if (tapping) view.chain('thin', [arcAbout(centre, tapping.diameterMm / 2, 100, 280)]);
    view.centreCross(centre, widthOf(hole) / 2);
  }
  const linesOf = (hole: Hole) => holeLines(hole, firstOf(layers).floorMm, words);
  for (const alike of groupedBy(holes, (hole) => linesOf(hole).join())) {
    const [first = '', ...rest] = linesOf(firstOf(alike));
    const looksAlike = (hole: Hole) =>
      !hole.tapping === !firstOf(alike).tapping &&
      Math.abs(widthOf(hole) - widthOf(firstOf(alike))) * view.scale < LEAST_DIFFERENCE;
    const centres = alike.map(({ centre }) => centre);
    const pattern = plan.addPattern(centres, holes.filter(looksAlike).length > alike.length);
    const anchors = alike.flatMap((hole) => anchorsRound(view, hole.centre, widthOf(hole)));
    const lines = [counted(alike.length, first), ...rest, ...pattern];
    plan.callouts.push({ lines, anchors, end: 'arrow' });
  }
}

function chamferText({ widthMm, angleDeg }: Extract<Track, { kind: 'chamfer' }>): string {
  return `${sizeText(widthMm / tanDeg(angleDeg))}×${angleText(angleDeg)}°`;
}

export function planTracks(plan: Plan, { tracks }: MilledShape): void {
  const { view, words } = plan;
  for (const track of tracks) {
    view.area(track.kind === 'engraving' ? 'thin' : 'outline', track.edges);
    if (track.kind === 'chamfer') {
      const lines = [words('edgeChamfer', { size: chamferText(track) })];
      plan.callouts.push({ lines, anchors: anchorsAt(view, track.at), end: 'arrow' });
      plan.locate(track.ends);
    }
    if (track.kind !== 'groove') continue;
    const { path, angleDeg, radiusMm, mouthMm, tipMm } = track;
    const ends = [firstOf(path).from, (path.at(-1) as Element).to] as const;
    const isLoop = distance(...ends) < ON_WALL_MM;
    const figure = isLoop ? figureOf(path, words) : undefined;
    view.chain('centre', path);
    if (figure) plan.locate([figure.centre]);
    else plan.addContour(skeletonOf(path, isLoop));
    if (!isLoop) plan.locate(ends);
    const name =
      angleDeg === undefined
        ? words('roundGroove', { radius: sizeText(radiusMm) })
        : words('veeGroove', { angle: angleText(angleDeg) });
    plan.callouts.push({
      lines: [`${name} ${depthText(mouthMm, tipMm)}`, ...(figure?.lines ?? [])],
      anchors: path.flatMap((element) => anchorsOn(view, element)),
      end: 'arrow',
    });
  }
}
