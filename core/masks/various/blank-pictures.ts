import type { PlaneName } from '../../geometry/plane';
import { either, level, upright } from '../drilling/symbols';
import type { Form } from '../mask';
import type { Drawing } from '../pictures/drawing';
import { between, box, circle, polar, polygon, polyline, type Point } from '../pictures/sketch';
import { drawBlock, drawTripod, Space } from './space';

const BLOCK = { length: 200, width: 156, height: 116 };

function isIncremental(field: string, form: Form): boolean {
  return form.is(`${field}Measure`, 'incremental');
}

/** An absolute corner is a place, and an incremental one the length of an edge. */
function drawCorners(drawing: Drawing, form: Form, top: Space): void {
  const { length, width } = BLOCK;
  const far = top.at(length, width, 0);
  drawing.level('SIZE1', top.zero, top.at(0, -44, 0));
  drawing.level('SIZE2', top.zero, top.at(-44, 0, 0));
  if (isIncremental('SIZE3', form))
    drawEdge(drawing, 'SIZE3', top, [0, width], [length, width], [0, 36]);
  else drawing.level('SIZE3', far, top.at(length, width + 44, 0));
  if (isIncremental('SIZE4', form)) drawEdge(drawing, 'SIZE4', top, [0, 0], [0, width], [-26, 0]);
  else drawing.level('SIZE4', far, top.at(length + 30, width, 0));
}

/** An edge of the top, dimensioned within its plane. */
function drawEdge(drawing: Drawing, field: string, top: Space, from: Point, to: Point, out: Point) {
  const outside = ([x, y]: Point, share = 1) => top.at(x + out[0] * share, y + out[1] * share, 0);
  for (const end of [from, to])
    drawing.shape('thin', polyline([outside(end, 0), outside(end, 1.15)]));
  drawing.distance(field, outside(from), outside(to), { labelAt: outside(between(from, to), 1.7) });
}

/** A place along Z: a level if it is absolute, or else the way from the start. */
function drawHeight(
  drawing: Drawing,
  field: string,
  form: Form,
  start: Point,
  at: Point,
  x: number,
) {
  if (isIncremental(field, form)) drawing.distance(field, start, at, { x });
  else drawing.level(field, at, [x, at[1]]);
}

function drawBox(drawing: Drawing, form: Form): void {
  const { length, width, height } = BLOCK;
  const base = new Space([84, 256]);
  const top = base.shifted(0, 0, height);
  drawing.shape(
    'removed',
    drawBlock(drawing, base, [length, width], () => height),
    'shape',
  );
  drawTripod(drawing, new Space([24, 370]), 44, 'edge');
  if (form.is('shape', 'centredBox')) {
    const [x, y] = [length / 2, width / 2];
    const cross = [
      polyline([top.at(0, y, 0), top.at(length, y, 0)]),
      polyline([top.at(x, 0, 0), top.at(x, width, 0)]),
    ];
    drawing.shape('centre', cross.join(''));
    drawing.referencePoint(top.at(x, y, 0));
    drawEdge(drawing, 'SIZE1', top, [0, 0], [0, width], [-26, 0]);
    drawEdge(drawing, 'SIZE2', top, [0, width], [length, width], [0, 36]);
    const limit = base.shifted(0, 0, 26);
    drawing.shape(
      'hidden',
      polyline([limit.zero, limit.at(length, 0, 0), limit.at(length, width, 0)]),
    );
    drawHeight(drawing, 'ZB', form, top.zero, limit.zero, 58);
  } else drawCorners(drawing, form, top);
  const edge = (z: number) => base.at(length, 0, z);
  drawing.level('ZA', edge(height), [362, edge(height)[1]]);
  drawHeight(drawing, 'ZI', form, edge(height), edge(0), 356);
}

const BAR = { rear: 60, limit: 130, front: 320, axis: 132, radius: 40 };

/** From the side, in its chuck. */
function drawBar(drawing: Drawing, form: Form, focus: string): void {
  const { rear, limit, front, axis, radius } = BAR;
  const [top, bottom] = [axis - radius, axis + radius];
  const band = (half: number) => box([rear, axis - half], [front, axis + half]);
  const isPipe = form.is('shape', 'pipe');
  drawing.shape(isPipe ? 'section' : 'part', band(radius), either(focus, 'shape'));
  if (isPipe) drawing.shape('air', band(radius * 0.55));
  if (form.is('shape', 'polygon')) drawing.shape('edge', polyline(level(axis, rear, front)));
  for (const [y, out] of [[top, -14] as const, [bottom, 14] as const])
    drawing.shape('holder', box([rear - 30, y], [rear + 50, y + out]), 'holder');
  drawing.shape('centre', polyline(level(axis, rear - 20, front + 20)));
  drawing.shape('hidden', polyline(upright(limit, top, bottom)));
  drawing.level('ZA', [front, bottom], [front, bottom + 30]);
  for (const [field, x, y] of [['ZI', rear, 28] as const, ['ZB', limit, 60] as const]) {
    if (isIncremental(field, form)) drawing.distance(field, [front, top], [x, top], { y });
    else drawing.level(field, [x, top], [x, 52]);
  }
  drawing.axes([24, 250], 'Z', 'X');
}

const UPRIGHT_BAR = { top: 34, limit: 118, bottom: 176, axis: 200, radius: 72 };

/** As it stands on a mill's table, above its end face. */
function drawUprightBar(drawing: Drawing, form: Form, focus: string): void {
  const { top, limit, bottom, axis, radius } = UPRIGHT_BAR;
  const [left, right] = [axis - radius, axis + radius];
  const band = (half: number) => box([axis - half, top], [axis + half, bottom]);
  const isPipe = form.is('shape', 'pipe');
  drawing.shape(isPipe ? 'section' : 'part', band(radius), either(focus, 'shape'));
  if (isPipe) drawing.shape('air', band(radius * 0.55));
  if (form.is('shape', 'polygon')) {
    const edges = [-radius / 2, radius / 2].map((out) =>
      polyline(upright(axis + out, top, bottom)),
    );
    drawing.shape('edge', edges.join(''));
  }
  for (const [x, out] of [[left, -16] as const, [right, 16] as const])
    drawing.shape('holder', box([x, bottom - 36], [x + out, bottom + 18]), 'holder');
  drawing.shape('centre', polyline(upright(axis, top - 14, bottom + 14)));
  drawing.shape('hidden', polyline(level(limit, left, right)));
  drawing.level('ZA', [right, top], [350, top]);
  drawHeight(drawing, 'ZI', form, [right, top], [right, bottom], 334);
  drawHeight(drawing, 'ZB', form, [left, top], [left, limit], 92);
  drawing.axes([24, 194], 'X', 'Z');
  drawing.axes([24, 376], 'X', 'Y');
}

function drawEndFace(drawing: Drawing, form: Form): void {
  const centre: Point = [200, 294];
  const radius = 72;
  const [x, y] = centre;
  if (form.is('shape', 'polygon')) {
    const corner = (index: number) => polar(centre, radius, 60 * index);
    drawing.shape('part', polygon([0, 1, 2, 3, 4, 5].map(corner)));
    const dots = [0, 1, 2, 3, 4, 5].map((index) => circle(corner(index), 3));
    drawing.shape('air', dots.join(''), 'SIZE1');
    drawing.name('SIZE1', polar(centre, radius + 16, 0));
    if (form.is('SIZE2Measure', 'edgeLength'))
      drawing.distance('SIZE2', corner(4), corner(5), { y: 386 });
    else drawing.distance('SIZE2', corner(2), corner(4), { x: 100 });
  } else {
    const bore = radius * 0.55;
    drawing.shape('part', circle(centre, radius));
    drawing.distance('SIZE1', [x, y - radius], [x, y + radius], { x: 100 });
    if (form.is('shape', 'pipe')) drawing.shape('air', circle(centre, bore));
    const otherY = isIncremental('SIZE2', form) ? y + radius : y - bore;
    drawing.distance('SIZE2', [x, y + bore], [x, otherY], { x: 310 });
  }
  drawing.shape(
    'centre',
    polyline(level(y, x - 60, x + 60)) + polyline(upright(x, y - 60, y + 60)),
  );
}

export function drawBlank(drawing: Drawing, form: Form, focus: string, plane?: PlaneName): void {
  if (!form.is('shape', 'cylinder', 'pipe', 'polygon')) return drawBox(drawing, form);
  (plane === 'G18' ? drawBar : drawUprightBar)(drawing, form, focus);
  drawEndFace(drawing, form);
}
