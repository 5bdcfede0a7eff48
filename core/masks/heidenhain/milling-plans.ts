import { level, upright } from '../drilling/symbols';
import type { Form } from '../mask';
import type { Drawing } from '../pictures/drawing';
import {
  arcPoints,
  box,
  circle,
  placed,
  polar,
  polygon,
  polyline,
  roundedRectangle,
  type Point,
} from '../pictures/sketch';
import { drawToolFromAbove } from '../pictures/tools';
import { shown } from './heights-picture';

const PLATE = { left: 56, right: 388, top: 30, bottom: 336 };
const CENTRE: Point = [222, 186];
const TOOL_RADIUS = 17;
const STOCK = 11;

function drawPlate(drawing: Drawing, look: 'part' | 'floor'): void {
  drawing.shape(look, box([PLATE.left, PLATE.top], [PLATE.right, PLATE.bottom]));
  drawing.axes([14, 386], 'X', 'Y');
}

function drawCentre(drawing: Drawing, [x, y] = CENTRE): void {
  drawing.shape(
    'centre',
    polyline(level(y, x - 16, x + 16)) + polyline(upright(x, y - 16, y + 16)),
  );
  drawing.level('Q216', [x, y], [x, PLATE.bottom + 16]);
  drawing.level('Q217', [x, y], [PLATE.left - 10, y]);
}

/** `ring` runs counter-clockwise. Inside a wall that is climb milling, and outside the reverse. */
function drawRing(drawing: Drawing, ring: Point[], isReversed: boolean, labelAt?: Point): void {
  const closed = [...ring, ...ring.slice(0, 1)];
  const points = isReversed ? closed.reverse() : closed;
  drawing.move('feed', points, labelAt ? shown(drawing, 'Q207', 'F') : 'DR', labelAt);
}

function rectangle([length, width]: Point, corner: number, by = 0): Point[] {
  return roundedRectangle(CENTRE, [length + 2 * by, width + 2 * by], Math.max(corner + by, 1));
}

function drawSides(
  drawing: Drawing,
  [length, width]: Point,
  corner: number,
  fields: string[],
  room = 22,
): void {
  const [first = '', second = '', radius = ''] = fields;
  const at = placed(CENTRE);
  const [x, y] = [length / 2, width / 2];
  const cornerCentre = at(x - corner, corner - y);
  drawing.distance(first, at(-x, y - corner), at(x, y - corner), { y: CENTRE[1] - y - room });
  drawing.distance(second, at(x - corner, y), at(x - corner, -y), {
    x: CENTRE[0] + x + room,
    labelAt: at(x + room - 2, y + 12),
  });
  drawing.leader(
    radius,
    polar(cornerCentre, corner + room + 10, -50),
    polar(cornerCentre, corner, -50),
  );
}

export function drawPocketPlan(drawing: Drawing, form: Form): void {
  const isAlongY = form.is('AXIS', 'tncAlongSecond');
  const size: Point = isAlongY ? [160, 216] : [236, 160];
  drawPlate(drawing, 'part');
  drawing.shape('removed', polygon(rectangle(size, 30)), 'AXIS');
  drawRing(drawing, rectangle(size, 30, -50), form.is('DR', 'tncClockwise'));
  drawRing(drawing, rectangle(size, 30, -TOOL_RADIUS), form.is('DR', 'tncClockwise'), [
    CENTRE[0],
    CENTRE[1] - size[1] / 2 + 32,
  ]);
  drawToolFromAbove(drawing, CENTRE, TOOL_RADIUS);
  drawSides(
    drawing,
    size,
    30,
    isAlongY ? ['WIDTH', 'LENGTH', 'RADIUS'] : ['LENGTH', 'WIDTH', 'RADIUS'],
  );
}

export function drawCircularPocketPlan(drawing: Drawing, form: Form): void {
  const isClockwise = form.is('DR', 'tncClockwise');
  drawPlate(drawing, 'part');
  drawing.shape('removed', circle(CENTRE, 120));
  for (const radius of [36, 70]) drawRing(drawing, arcPoints(CENTRE, radius, 0, 354), isClockwise);
  drawRing(
    drawing,
    arcPoints(CENTRE, 120 - TOOL_RADIUS, 0, 354),
    isClockwise,
    polar(CENTRE, 87, 120),
  );
  drawToolFromAbove(drawing, CENTRE, TOOL_RADIUS);
  drawing.distance('RADIUS', CENTRE, polar(CENTRE, 120, 42), { labelAt: polar(CENTRE, 148, 42) });
}

/** `side` is 1 round a stud and -1 in a pocket. `outline` gives the wall, moved outwards. */
function drawFinishing(
  drawing: Drawing,
  side: number,
  outline: (by: number) => Point[],
  labelAt: Point,
): void {
  const ring = outline(side * TOOL_RADIUS);
  drawPlate(drawing, side > 0 ? 'floor' : 'part');
  drawing.shape('removed', polygon(outline(side > 0 ? STOCK : 0)));
  drawing.shape(side > 0 ? 'part' : 'floor', polygon(outline(side > 0 ? 0 : -STOCK)));
  drawRing(drawing, ring, side > 0, labelAt);
  drawToolFromAbove(drawing, ring[Math.round(ring.length * 0.62)] ?? CENTRE, TOOL_RADIUS);
  drawCentre(drawing);
}

export function rectangleFinishing(side: number): (drawing: Drawing) => void {
  const size: Point = side > 0 ? [190, 130] : [236, 170];
  const at = placed(CENTRE);
  return (drawing) => {
    drawFinishing(drawing, side, (by) => rectangle(size, 30, by), at(50, -size[1] / 2 - side * 32));
    drawSides(drawing, size, 30, ['Q218', 'Q219', 'Q220'], side > 0 ? 40 : 22);
    drawing.distance('Q221', at(size[0] / 2, 10), at(size[0] / 2 + side * STOCK, 10), {
      labelAt: at(size[0] / 2 - 50, 12),
    });
  };
}

export function circleFinishing(side: number): (drawing: Drawing) => void {
  const radius = side > 0 ? 84 : 100;
  const at = placed(CENTRE);
  return (drawing) => {
    const blank = radius + side * STOCK;
    drawFinishing(
      drawing,
      side,
      (by) => arcPoints(CENTRE, radius + by, 0, 354),
      polar(CENTRE, radius + side * 42, -45),
    );
    drawing.distance('Q223', at(-radius, 0), at(radius, 0), { y: CENTRE[1] - 124 });
    drawing.distance('Q222', at(0, blank), at(0, -blank), {
      x: CENTRE[0] + 136,
      labelAt: at(136, blank + 12),
    });
  };
}

export function drawOldSlotPlan(drawing: Drawing, form: Form): void {
  const [length, width] = [240, 58];
  const angleDeg =
    (form.is('AXIS', 'tncAlongSecond') ? 90 : 0) + (form.number('LENGTH') < 0 ? 180 : 0);
  const at = placed(CENTRE, angleDeg);
  const inner = (length - width) / 2;
  const ring = roundedRectangle(
    CENTRE,
    [length - 2 * TOOL_RADIUS, width - 2 * TOOL_RADIUS],
    width / 2 - TOOL_RADIUS,
    angleDeg,
  );
  drawPlate(drawing, 'part');
  drawing.shape(
    'removed',
    polygon(roundedRectangle(CENTRE, [length, width], width / 2, angleDeg)),
    'AXIS',
  );
  drawing.move('feed', [at(-inner, 0), at(inner, 0)]);
  drawRing(drawing, ring, false, at(0, -width / 2 - 26));
  drawToolFromAbove(drawing, at(TOOL_RADIUS - length / 2, 0), TOOL_RADIUS);
  drawing.distance('LENGTH', at(-length / 2, 0), at(length / 2, 0), { offset: 64 });
  drawing.distance('WIDTH', at(inner, width / 2), at(inner, -width / 2), {
    offset: 44,
    labelAt: at(inner + 36, -width / 2 - 26),
  });
}

/** What Q215 leaves to do: the middle, the wall, or both. */
function drawSlot(
  drawing: Drawing,
  form: Form,
  outline: (half: number) => Point[],
  middle: Point[],
  labelAt: Point,
): void {
  drawPlate(drawing, 'part');
  drawing.shape(
    form.is('Q215', 'tncRoughOnly') ? 'allowance' : 'removed',
    polygon(outline(29)),
    'Q215',
  );
  drawing.shape(
    form.is('Q215', 'tncFinishOnly') ? 'floor' : 'removed',
    polygon(outline(TOOL_RADIUS)),
  );
  if (!form.is('Q215', 'tncFinishOnly')) drawing.move('feed', middle, 'Q207', labelAt);
  if (!form.is('Q215', 'tncRoughOnly'))
    drawRing(
      drawing,
      outline(29 - TOOL_RADIUS),
      false,
      form.is('Q215', 'tncFinishOnly') ? labelAt : undefined,
    );
}

export function drawSlotPlan(drawing: Drawing, form: Form): void {
  const [inner, half, angleDeg] = [85, 29, 25];
  const at = placed(CENTRE, angleDeg);
  const outline = (size: number) =>
    roundedRectangle(CENTRE, [2 * (inner + size), 2 * size], size, angleDeg);
  drawSlot(drawing, form, outline, [at(-inner, 0), at(inner, 0)], at(-56, -48));
  drawCentre(drawing);
  drawing.distance('Q218', at(-inner - half, 0), at(inner + half, 0), { offset: 62 });
  drawing.distance('Q219', at(-inner, -half), at(-inner, half), {
    offset: 44,
    labelAt: at(-inner - 46, -half - 14),
  });
  drawing.angle('Q224', CENTRE, 140, [0, angleDeg], polar(CENTRE, 140, -6));
}

export function drawCircularSlotPlan(drawing: Drawing, form: Form): void {
  const centre: Point = [222, 226];
  const [radius, half, startDeg, endDeg] = [104, 29, 30, 135];
  const outline = (size: number) => [
    ...arcPoints(centre, radius + size, startDeg, endDeg),
    ...arcPoints(polar(centre, radius, endDeg), size, endDeg, endDeg + 180),
    ...arcPoints(centre, radius - size, endDeg, startDeg),
    ...arcPoints(polar(centre, radius, startDeg), size, startDeg + 180, startDeg + 360),
  ];
  drawSlot(
    drawing,
    form,
    outline,
    arcPoints(centre, radius, startDeg, endDeg),
    polar(centre, 56, 82),
  );
  drawing.shape('centre', circle(centre, radius));
  drawCentre(drawing, centre);
  drawing.distance('Q244', polar(centre, radius, 150), polar(centre, radius, 330), {
    labelAt: polar(centre, 62, 312),
  });
  drawing.distance('Q219', polar(centre, radius - half, 110), polar(centre, radius + half, 110), {
    labelAt: polar(centre, 145, 110),
  });
  drawing.angle('Q245', centre, 150, [0, startDeg], polar(centre, 142, -5));
  drawing.angle('Q248', centre, 164, [startDeg, endDeg]);
}
