import {
  drawDwell,
  drawRotation,
  drawSpindleAngle,
  level,
  through,
  upright,
} from '../drilling/symbols';
import type { Form } from '../mask';
import type { Drawing } from '../pictures/drawing';
import { box, polygon, polyline, type Point } from '../pictures/sketch';
import { drawDrill, drawEndMill, drawToothedTool } from '../pictures/tools';
import {
  BLOCK,
  drawApproach,
  drawHeights,
  drawLevels,
  endHeight,
  shown,
  Y,
} from './heights-picture';

const X = 194;
const TOOL_LENGTH = 84;
const LEVELS = [244, 296] as const;

/** `pointLength` is the height of the cone at the bottom. */
function drawHole(drawing: Drawing, radius: number, pointLength: number, depth = Y.depth): void {
  const shoulder = depth - pointLength;
  const wall = [
    ...upright(X - radius, Y.top, shoulder),
    [X, depth] as const,
    ...upright(X + radius, shoulder, Y.top),
  ];
  drawing.shape('section', box([BLOCK.left, Y.top], [BLOCK.right, Y.bottom]));
  drawing.shape('removed', polygon(wall));
  drawDwell(drawing, shown(drawing, 'Q211', 'DWELL'), [X, depth + 18], [X - 38, depth + 18]);
}

function drawOneCut(drawing: Drawing, endY: number, way: 'feed' | 'rapid'): void {
  drawApproach(drawing, X - 9);
  drawing.move('feed', upright(X - 9, Y.clearance, endY), 'Q206', [X - 52, 168]);
  drawing.move(way, upright(X + 9, endY, Y.clearance), 'Q208', [X + 52, 168]);
  drawing.move('rapid', upright(X + 9, Y.clearance, Y.second));
}

/** What cycles 203 and 205 have beyond plain pecking. */
function drawPeckDetails(drawing: Drawing): void {
  const [first, second] = LEVELS;
  const [leftX, rightX] = [BLOCK.left + 44, BLOCK.right - 62];
  const beside = (y: number): Point => [rightX + 28, y];
  drawing.distance('Q212', [X - 46, first], [X - 46, first + 10], { x: leftX + 16 });
  drawing.distance('Q205', [X - 46, second], [X, Y.depth], { x: leftX + 16 });
  drawing.distance('Q257', [X - 46, Y.top], [X - 46, 214], { x: leftX + 16 });
  drawing.distance('Q379', [X + 46, Y.top], [X + 46, 200], { x: rightX, labelAt: beside(198) });
  drawing.distance('Q258', [X - 8, first - 10], [X + 46, first], {
    x: rightX,
    labelAt: beside(first - 5),
  });
  drawing.distance('Q259', [X + 18, second - 10], [X + 46, second], {
    x: rightX,
    labelAt: beside(second - 5),
  });
  drawing.distance('Q256', [X + 46, 310], [X + 46, 318], {
    x: rightX + 6,
    labelAt: [rightX + 34, 320],
  });
  drawing.name('Q213', beside(first - 5));
  drawing.name('Q253', [X - 62, 136]);
}

export function drawPecking(drawing: Drawing, form: Form): void {
  const [radius, pointLength] = [46, 22];
  const isToShank = drawing.shows('Q395') && form.is('Q395', 'tncToShank');
  const floor: Point = isToShank ? [X + radius, Y.depth - pointLength] : [X, Y.depth];
  drawHole(drawing, radius, pointLength);
  drawDrill(drawing, [X, endHeight(drawing)], radius, TOOL_LENGTH, pointLength);
  drawing.shape('edge', polyline(level(floor[1], X - radius, X + radius)), 'Q395');
  drawLevels(drawing, shown(drawing, 'Q202', 'PLNGNG'), [...LEVELS], [X - radius, X + radius]);
  drawApproach(drawing, X - 34);
  const feed = shown(drawing, 'Q206', 'F');
  for (const [i, depth] of [...LEVELS, Y.depth - 10].entries()) {
    const x = X - 34 + 26 * i;
    const start = i === 0 ? Y.clearance : (LEVELS[i - 1] ?? 0) - 10;
    const isLast = i === LEVELS.length;
    if (i > 0) drawing.move('rapid', upright(x, Y.clearance, start));
    drawing.move('feed', upright(x, start, depth), feed, i === 0 ? [X - 62, 168] : undefined);
    const end = isLast ? endHeight(drawing) : Y.clearance;
    drawing.move('rapid', upright(x + 13, depth, end), 'Q208', isLast ? [X + 66, 136] : undefined);
  }
  drawDwell(drawing, 'Q210', [X - 8, Y.clearance - 14], [X - 8, Y.clearance - 32]);
  drawPeckDetails(drawing);
  drawHeights(drawing, X, floor);
}

export function drawReaming(drawing: Drawing): void {
  drawHole(drawing, 26, 0);
  drawEndMill(drawing, [X, Y.second], 26, TOOL_LENGTH);
  drawOneCut(drawing, Y.depth, 'feed');
  drawHeights(drawing, X, [X, Y.depth]);
}

export function drawBoring(drawing: Drawing): void {
  drawHole(drawing, 30, 0);
  drawing.shape('holder', box([X - 16, Y.second - TOOL_LENGTH], [X + 16, Y.second]));
  drawing.shape(
    'cutter',
    polygon(through([X - 30, Y.second], [X - 12, Y.second], [X - 12, Y.second - 18])),
  );
  drawOneCut(drawing, Y.depth - 6, 'feed');
  drawing.move('rapid', level(Y.depth - 6, X - 9, X + 9), 'Q214');
  drawSpindleAngle(drawing, 'Q336', [60, 64]);
  drawHeights(drawing, X, [X, Y.depth]);
}

export function drawTapping(drawing: Drawing): void {
  const [radius, pitch] = [28, 15];
  drawHole(drawing, radius - 8, 0);
  for (let y = Y.top; y < Y.depth; y += pitch) {
    for (const side of [-1, 1]) {
      const [core, crest] = [X + side * (radius - 8), X + side * radius];
      drawing.shape(
        'removed',
        polygon(through([core, y], [crest, y + pitch / 2], [core, y + pitch])),
      );
    }
  }
  drawToothedTool(drawing, [X, Y.second], radius, TOOL_LENGTH, pitch);
  drawRotation(drawing, [X, 30], 34, true);
  drawOneCut(drawing, Y.depth, 'feed');
  const crestY = Y.top + 4.5 * pitch;
  drawing.distance('Q239', [X - radius, crestY], [X - radius, crestY + pitch], { x: X - 54 });
  drawHeights(drawing, X, [X, Y.depth]);
}

export function drawCentring(drawing: Drawing): void {
  const radius = 44;
  const depth = Y.top + radius;
  drawHole(drawing, radius, radius, depth);
  drawDrill(drawing, [X, Y.second], 50, TOOL_LENGTH, 50);
  drawOneCut(drawing, depth - 10, 'rapid');
  drawing.distance('Q344', [X - radius, Y.top], [X + radius, Y.top], { y: 300 });
  drawHeights(drawing, X, [X, depth]);
}
