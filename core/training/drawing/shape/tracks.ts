import { firstOf, lastOf, type Chain, type Polyline } from '../../../geometry/chains';
import { footOn, lengthOf, pointAlong, type Element } from '../../../geometry/element';
import { distanceToPoint } from '../../../geometry/element-relations';
import { alongside, overlap } from '../../../geometry/regions';
import { distance, type Vec3 } from '../../../geometry/vector';
import type { RoundBody } from '../../../simulation/rotating-tools';
import { levelsOf, pathsOf, pointAngleDeg, radiusAt, type Cut } from './cuts';
import { isSliver, surfaceAt } from './layers';
import { isSame, type Layer, type Track } from './shape';
import { programmedPath } from './tool-paths';

const ON_EDGE_MM = 0.02;
/** More grooves than these are lettering, or the passes over a curved face. */
const MOST_GROOVES = 6;

/** The path of a ball or pointed cutter at one height. */
interface LevelPass {
  readonly body: RoundBody;
  readonly line: Polyline;
  readonly heightMm: number;
}

function middles(path: Chain): Vec3[] {
  return path
    .toSorted((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, 12)
    .map((element) => pointAlong(element, lengthOf(element) / 2));
}

function nearestWall({ loops }: Layer, point: Vec3): Element | undefined {
  return loops.flat().sort((a, b) => distanceToPoint(a, point) - distanceToPoint(b, point))[0];
}

/** The widest chamfer that the tool cuts while it stands at the point. */
function chamferAt(point: Vec3, { body, heightMm }: LevelPass, layers: readonly Layer[]) {
  return layers
    .flatMap((layer) => {
      const wall = nearestWall(layer, point);
      if (!wall) return [];
      const awayMm = distanceToPoint(wall, point);
      const at = footOn(wall, point);
      const widthMm = radiusAt(body, layer.topMm - heightMm) - awayMm;
      const isBeside = isSame(distance(at, point), awayMm);
      return isBeside && widthMm > ON_EDGE_MM ? [{ layer, at, awayMm, widthMm }] : [];
    })
    .sort((a, b) => b.widthMm - a.widthMm)[0];
}

/** `undefined` where it cuts nothing, and `freeform` where what it cuts has no name. */
function trackOf(pass: LevelPass, layers: readonly Layer[]): Track | 'freeform' | undefined {
  const { body, line, heightMm } = pass;
  const path = programmedPath(line);
  const angleDeg = body.nose === 'ball' ? undefined : pointAngleDeg(body);
  const edgesIn = ({ region, topMm }: Layer) =>
    topMm > heightMm ? overlap(alongside([line], radiusAt(body, topMm - heightMm)), region) : [];
  if (layers.every((layer) => isSliver(edgesIn(layer)))) return undefined;

  for (const point of middles(path)) {
    const chamfer = chamferAt(point, pass, layers);
    const mouthMm = surfaceAt(layers, point) ?? -Infinity;
    const layer = layers.find(({ topMm }) => topMm === mouthMm);
    if (layer && mouthMm > heightMm && !(chamfer && chamfer.awayMm < ON_EDGE_MM)) {
      const sizes = { mouthMm, tipMm: heightMm, radiusMm: body.radiusMm, angleDeg };
      return { kind: 'groove', path, edges: edgesIn(layer), ...sizes };
    }
    if (!chamfer || angleDeg === undefined) continue;
    const { at, widthMm } = chamfer;
    const edges = edgesIn(chamfer.layer);
    const isLoop = distance(firstOf(line), lastOf(line)) < ON_EDGE_MM;
    const ends = (isLoop ? [] : [firstOf(line), lastOf(line)]).flatMap((end) => {
      const own = chamferAt(end, pass, layers);
      return own && isSame(own.widthMm, widthMm) ? [own.at] : [];
    });
    return { kind: 'chamfer', path, edges, at, ends, widthMm, angleDeg: angleDeg / 2 };
  }
  return 'freeform';
}

/** Grooves and chamfers. `unnamed` are the cuts that make neither. */
export function tracksOf(cuts: readonly Cut[], layers: readonly Layer[]) {
  const passes = levelsOf(cuts).flatMap((level) =>
    pathsOf(level).flatMap(({ body, lines }) =>
      lines.map((line): LevelPass => ({ body, line, heightMm: firstOf(level).heightMm })),
    ),
  );
  const ballPasses = passes.filter(({ body }) => body.nose === 'ball');
  const isSurfacing = ballPasses.length > MOST_GROOVES;
  const found = passes.map((pass) => ({
    pass,
    track: isSurfacing && pass.body.nose === 'ball' ? 'freeform' : trackOf(pass, layers),
  }));
  const unnamed = new Set(
    found.filter(({ track }) => track === 'freeform').map(({ pass }) => pass.body),
  );
  const named = found.flatMap(({ pass, track }) =>
    typeof track === 'object' && !unnamed.has(pass.body) ? [{ pass, track }] : [],
  );
  const isLettering = named.filter(({ track }) => track.kind === 'groove').length > MOST_GROOVES;
  const tracks = named.map(({ track }): Track => {
    const { kind, path, edges } = track;
    return isLettering && kind === 'groove' ? { kind: 'engraving', path, edges } : track;
  });
  return {
    tracks,

    unnamed: cuts.filter(({ body }) => unnamed.has(body)),
  };
}
