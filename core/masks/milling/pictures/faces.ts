import { between, box, circle, placed, polygon, type Point } from '../../pictures/sketch';
import { drawCutter, drawPosition, drawRotation, TURN_DEG } from './plan';
import { isRoughing, type Scene } from './views';

const CUTTER_RADIUS = 30;
const LANE_COUNT = 4;
const RUN_OUT = 12;
const WALL = 16;

type Place = (along: number, across: number) => Point;

/** A side of the face, and whether a wall stands at its start and at its end. */
interface Span {
  readonly size: number;
  readonly walls: readonly boolean[];
}

/** Gives the lanes' own system, which runs along them, and their ends in it. */
function drawLanes(scene: Scene, place: Place, spans: readonly [Span, Span]) {
  const { drawing, form, names } = scene;
  const lanes = form.meaning('_VARI.10') ?? '';
  const isTurned = lanes.startsWith('ordinate');
  const at: Place = isTurned ? (along, across) => place(across, along) : place;
  const [along, across] = isTurned ? [spans[1], spans[0]] : spans;
  const beyond = (hasWall = false) => (hasWall ? -CUTTER_RADIUS : CUTTER_RADIUS + RUN_OUT);
  const [start, end] = [-beyond(along.walls[0]), along.size + beyond(along.walls[1])];
  const first = across.walls[0] ? CUTTER_RADIUS : CUTTER_RADIUS / 2;
  const last = across.size - CUTTER_RADIUS + (across.walls[1] ? 0 : RUN_OUT);
  const laneAt = (lane: number) => first + ((last - first) * lane) / (LANE_COUNT - 1);
  const isOneWay = lanes.endsWith('OneWay');
  const strip = (from: number, to: number) =>
    polygon([at(0, from), at(along.size, from), at(along.size, to), at(0, to)]);
  const milled = laneAt(1) + CUTTER_RADIUS;
  drawing.shape(isRoughing(scene) ? 'part' : 'allowance', strip(0, across.size), names.work);
  drawing.shape('removed', strip(0, milled));
  drawCutter(scene, at(along.size * 0.3, laneAt(1)), CUTTER_RADIUS);
  for (let lane = 0; lane < LANE_COUNT; lane++) {
    const [from, to] = isOneWay || lane % 2 === 0 ? [start, end] : [end, start];
    const way = [at(from, laneAt(lane)), at(to, laneAt(lane))] as const;
    const stepIn = lane > 0 && !isOneWay ? [at(from, laneAt(lane - 1))] : [];
    drawing.move('feed', [...stepIn, ...way], '_VARI.10');
    if (lane > 0 && isOneWay) drawing.move('rapid', [at(end, laneAt(lane - 1)), way[0]]);
    if (lane === 2 && scene.focus === names.feed)
      drawing.move('feed', [way[0], between(...way)], names.feed);
  }
  const stepAt = along.size * 0.72;
  drawing.distance(names.stepOver, at(stepAt, laneAt(1)), at(stepAt, laneAt(2)));
  return { at, start, last, across: across.size };
}

const FACE = { left: 118, right: 312, top: 96, bottom: 276 };

function drawLimits({ drawing, form }: Scene): void {
  const { left, right, top, bottom } = FACE;
  const walls = {
    '_LIM.1': box([left - WALL, top], [left, bottom]),
    '_LIM.10': box([right, top], [right + WALL, bottom]),
    '_LIM.100': box([left, bottom], [right, bottom + WALL]),
    '_LIM.1000': box([left, top - WALL], [right, top]),
  };
  for (const [field, path] of Object.entries(walls))
    drawing.shape(form.is(field, 'yes') ? 'section' : 'hidden', path, field);
}

/** Between two corners. The first is drawn on the side on which it lies. */
export function drawCornerFace(scene: Scene): void {
  const { drawing, form } = scene;
  const { left, right, top, bottom } = FACE;
  const [isAbsoluteX, isAbsoluteY] = ['_AMODE.1000', '_AMODE.10000'].map((mode) =>
    form.is(mode, 'absolute'),
  );
  const runsLeft = form.number('_LENG') < (isAbsoluteX ? form.number('_PA') : 0);
  const runsDown = form.number('_WID') < (isAbsoluteY ? form.number('_PO') : 0);
  const place: Place = (along, across) => [
    runsLeft ? right - along : left + along,
    runsDown ? top + across : bottom - across,
  ];
  const span = (size: number, limits: string[], isReversed: boolean): Span => {
    const walls = limits.map((limit) => form.is(limit, 'yes'));
    return { size, walls: isReversed ? walls.reverse() : walls };
  };
  if (scene.focus.startsWith('_LIM') || form.isSet('_LIM')) drawLimits(scene);
  drawLanes(scene, place, [
    span(right - left, ['_LIM.1', '_LIM.10'], runsLeft),
    span(bottom - top, ['_LIM.100', '_LIM.1000'], runsDown),
  ]);
  const [near, far] = [place(0, 0), place(right - left, bottom - top)];
  if (isAbsoluteX) drawing.level('_LENG', far, [far[0], 32]);
  else drawing.distance('_LENG', near, far, { y: 30 });
  if (isAbsoluteY) drawing.level('_WID', far, [370, far[1]]);
  else drawing.distance('_WID', near, far, { x: 372, labelAt: [386, (top + bottom) / 2] });
  drawPosition(scene, near);
}

/** From one corner, at an angle. */
export function drawTurnedFace(scene: Scene): void {
  const { drawing } = scene;
  const [length, width] = [178, 160];
  const corner: Point = [142, 282];
  const place = placed(corner, TURN_DEG);
  const open = (size: number) => ({ size, walls: [] });
  const { at, start, last, across } = drawLanes(scene, place, [open(length), open(width)]);
  drawing.distance('_LENG', place(0, width), place(length, width), { offset: 54 });
  drawing.distance('_WID', place(length, 0), place(length, width), { offset: -58 });
  drawing.shape('hidden', circle(at(start, last), CUTTER_RADIUS));
  drawing.distance('_FDP', at(start + CUTTER_RADIUS, last), at(0, last), {
    labelAt: at(22, last - 15),
  });
  drawing.shape('hidden', polygon([at(start, last + CUTTER_RADIUS), at(90, last + CUTTER_RADIUS)]));
  drawing.distance('_FDP1', at(80, across), at(80, last + CUTTER_RADIUS), {
    labelAt: at(104, across + 24),
  });
  drawRotation(scene, corner, 170);
  drawPosition(scene, corner);
}
