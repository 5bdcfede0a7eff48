import { edgeLengthMm, edgeRadiusMm, TIP_SIDES, toolFamily, type Edge } from '../data/tools';
import { cosDeg, sinDeg } from '../geometry/angle';
import { planePoint, rectangle, type Polyline } from '../geometry/chains';
import { grown } from '../geometry/regions';
import { add, type Vec3 } from '../geometry/vector';
import type { JobTool } from './job';
import { CONTACT_TOLERANCE_MM, rotatingToolOf, type RoundBody } from './rotating-tools';

/** A tool in the section through a turning part, about its tip: x runs along Z, and y outwards. Each outline is convex. */
export interface SectionTool {
  readonly insert: Polyline;
  /** The insert, thinner by the tolerance. */
  readonly core: Polyline;
  readonly holder: readonly Polyline[];
  /** A boring bar is never thicker than its hole, so nothing of it counts beyond the centre line. */
  readonly staysOnItsSide: boolean;
  readonly canFace: boolean;
}

const BLADE_TYPES = [520, 530];
const THREADING_TYPE = 540;
const USUAL_BLADE_MM = 3;
const NOSE_STEP_DEG = 10;
const SHARP_NOSE_MM = 0.002;
const HOLDER_LENGTH_MM = 80;

export function convexHull(points: Polyline): Vec3[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const half = (ordered: Polyline) => {
    const chain: Vec3[] = [];
    for (const point of ordered) {
      for (;;) {
        const [a, b] = [chain.at(-2), chain.at(-1)];
        if (!a || !b || (b.x - a.x) * (point.y - a.y) > (b.y - a.y) * (point.x - a.x)) break;
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

const towards = (from: Vec3, angleDeg: number, wayMm: number) =>
  planePoint(from.x + wayMm * cosDeg(angleDeg), from.y + wayMm * sinDeg(angleDeg));

/** It has a point at each quarter, so that the tool turns true diameters and faces. */
function disc(centre: Vec3, radiusMm: number): Vec3[] {
  const sizeMm = Math.max(radiusMm, SHARP_NOSE_MM);
  return Array.from({ length: 360 / NOSE_STEP_DEG }, (_, i) =>
    towards(centre, i * NOSE_STEP_DEG, sizeMm),
  );
}

function bar(x0: number, y0: number, x1: number, y1: number): Vec3[] {
  return rectangle(planePoint(x0, y0), planePoint(x1, y1));
}

type Shapes = Pick<SectionTool, 'insert' | 'holder'>;

/** A rhombic insert whose edges leave the nose in these directions. */
function rhombus(
  centre: Vec3,
  noseMm: number,
  [firstDeg, secondDeg]: readonly [number, number],
  edgeMm: number,
) {
  const ends = [firstDeg, secondDeg].map((angleDeg) => towards(centre, angleDeg, edgeMm)) as [
    Vec3,
    Vec3,
  ];
  const corners = [centre, ends[0], towards(ends[0], secondDeg, edgeMm), ends[1]];
  return { insert: convexHull(corners.flatMap((corner) => disc(corner, noseMm))), ends };
}

/** As for edge position 3: the tip points at the chuck and the centre line. */
function cornerTool(edge: Edge, noseMm: number, isInside: boolean): Shapes {
  const mainDeg = 180 - (edge.holderAngleDeg || 93);
  // Without a clearance angle the cycles cut any relief, so the insert is taken to be slim.
  const minorDeg = Math.min(edge.tipAngleDeg || 52, mainDeg - 15);
  const centre = planePoint(noseMm, noseMm);
  const edgeMm = edge.insertLengthMm || 16;
  const { insert, ends } = rhombus(centre, noseMm, [mainDeg, minorDeg], edgeMm);
  const [main, minor] = ends.map((end) => add(end, planePoint(0.5, 0.5))) as [Vec3, Vec3];
  const far = isInside
    ? bar(minor.x, minor.y, minor.x + 1.5 * HOLDER_LENGTH_MM, main.y + 1)
    : bar(main.x + 2, main.y + HOLDER_LENGTH_MM, Math.max(minor.x, main.x + 20), main.y + 12);
  return { insert, holder: [convexHull([main, minor, ...far])] };
}

/** As for edge position 8: the tip points straight at the centre line. */
function neutralTool(edge: Edge, noseMm: number): Shapes {
  const isThreading = edge.type === THREADING_TYPE;
  const halfDeg = isThreading ? 30 : 17.5;
  const edgeMm = edge.insertLengthMm || (isThreading ? 6 : 12);
  const { insert, ends } = rhombus(
    planePoint(0, noseMm),
    noseMm,
    [90 + halfDeg, 90 - halfDeg],
    edgeMm,
  );
  const [left, right] = ends;
  // Sparing the side of the chuck, as real threading holders do.
  return {
    insert,
    holder: [bar(left.x, left.y + 2, right.x + (isThreading ? 12 : 0), left.y + HOLDER_LENGTH_MM)],
  };
}

function buttonTool(noseMm: number): Shapes {
  const halfMm = Math.max(noseMm * 0.7, 0.1);
  return {
    insert: disc(planePoint(0, 0), noseMm),
    holder: [bar(-halfMm, noseMm, halfMm, HOLDER_LENGTH_MM)],
  };
}

/** As for edge position 3. */
function blade(edge: Edge, noseMm: number, widthMm: number): Shapes {
  const cornerMm = Math.min(noseMm, widthMm / 2);
  const depthMm = edge.insertLengthMm || (edge.type === 530 ? 65 : 32);
  const corners = [cornerMm, widthMm - cornerMm].flatMap((x) =>
    disc(planePoint(x, cornerMm), cornerMm),
  );
  return {
    insert: convexHull([...corners, planePoint(0, depthMm), planePoint(widthMm, depthMm)]),
    holder: [bar(0.2, depthMm, widthMm + 16, depthMm + HOLDER_LENGTH_MM / 2)],
  };
}

function mapped({ insert, holder }: Shapes, place: (point: Vec3) => Vec3): Shapes {
  const moved = (outline: Polyline) => convexHull(outline.map(place));
  return { insert: moved(insert), holder: holder.map(moved) };
}

function tipSideOf({ position }: Edge): readonly [number, number] {
  return TIP_SIDES[position || 3] ?? [0, 0];
}

/** From position 3 or 8 to the edge's own. `isAxial` points the tool along Z instead of X. */
function oriented(shapes: Shapes, edge: Edge, isAxial: boolean): Shapes {
  const [along, across] = tipSideOf(edge);
  return mapped(shapes, ({ x, y }) =>
    planePoint((isAxial ? y : x) * -(along || -1), (isAxial ? x : y) * -(across || -1)),
  );
}

/** How far apart a blade's two measured corners are, across and along the axis. */
function cornersApartMm({ edge, otherEdge }: JobTool): readonly [number, number] | undefined {
  if (!otherEdge || otherEdge.position === edge.position) return undefined;
  const apartMm = (which: 1 | 2) =>
    Math.abs(edgeLengthMm(edge, which) - edgeLengthMm(otherEdge, which));
  return (apartMm(1) === 0) !== (apartMm(2) === 0) ? [apartMm(1), apartMm(2)] : undefined;
}

/** The grooving cycles take any tool with two such edges, whatever its type. */
function isBlade(tool: JobTool): boolean {
  return BLADE_TYPES.includes(tool.edge.type ?? 0) || cornersApartMm(tool) !== undefined;
}

function bladeTool(tool: JobTool, noseMm: number, plungesAlongZ: boolean): Shapes {
  const { edge } = tool;
  const [along, across] = tipSideOf(edge);
  const apartMm = cornersApartMm(tool);
  const widthMm = apartMm ? Math.max(...apartMm) : edge.widthMm || USUAL_BLADE_MM;
  const shapes = blade(edge, noseMm, widthMm);
  if (along !== 0 && across !== 0)
    return oriented(shapes, edge, apartMm ? apartMm[0] > 0 : plungesAlongZ);
  return oriented(
    mapped(shapes, ({ x, y }) => planePoint(x - widthMm / 2, y)),
    edge,
    across === 0,
  );
}

function insertTool(tool: JobTool, plungesAlongZ: boolean): Shapes {
  const { edge } = tool;
  const noseMm = Math.abs(edgeRadiusMm(edge));
  const [along, across] = tipSideOf(edge);
  if (along === 0 && across === 0) return buttonTool(noseMm);
  if (isBlade(tool)) return bladeTool(tool, noseMm, plungesAlongZ);
  if (along === 0 || across === 0 || edge.type === THREADING_TYPE)
    return oriented(neutralTool(edge, noseMm), edge, across === 0);
  return oriented(cornerTool(edge, noseMm, across > 0), edge, false);
}

function outlineOf({ outline }: RoundBody, isRadial: boolean): Vec3[] {
  const sides = outline.flatMap(([radius, height]) =>
    [-radius, radius].map((side) =>
      isRadial ? planePoint(side, height) : planePoint(height, side),
    ),
  );
  return convexHull(sides);
}

/** `plungesAlongZ` tells a face-grooving blade that has no second edge; `axis` is that of a drill. */
export function sectionToolOf(tool: JobTool, axis: Vec3, plungesAlongZ: boolean): SectionTool {
  if (toolFamily(tool.edge.type ?? 0) !== 'turning') {
    const { cutter, core, shank, holder } = rotatingToolOf(tool);
    const flat = (body: RoundBody) => outlineOf(body, Math.abs(axis.x) > Math.abs(axis.z));
    return {
      insert: flat(cutter),
      core: flat(core),
      holder: [flat(shank), flat(holder)],
      staysOnItsSide: false,
      canFace: false,
    };
  }
  const { insert, holder } = insertTool(tool, plungesAlongZ);
  const thinner = (outline: Polyline) => grown([outline], -CONTACT_TOLERANCE_MM)[0] ?? [];
  const [along, across] = tipSideOf(tool.edge);
  const canFace = along < 0 && across < 0 && !isBlade(tool);
  return {
    insert,
    core: thinner(insert),
    holder: holder.map(thinner),
    staysOnItsSide: across > 0,
    canFace,
  };
}
