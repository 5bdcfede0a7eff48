import { level, through, upright } from '../drilling/symbols';
import type { Drawing } from '../pictures/drawing';
import { box, type Point } from '../pictures/sketch';
import { drawEndMill } from '../pictures/tools';
import {
  BLOCK,
  drawApproach,
  drawHeights,
  drawLevels,
  endHeight,
  shown,
  Y,
} from './heights-picture';

/** With the cursor in one of these, a milling mask shows its section, and otherwise its plan. */
export const SECTION_FIELDS = [
  'SETUP',
  'DEPTH',
  'PLNGNG',
  'FPLNG',
  'Q200',
  'Q201',
  'Q202',
  'Q203',
  'Q204',
  'Q206',
  'Q338',
];

const LEVELS = [234, 284];
const TOOL = { radius: 17, length: 80 };

function drawBlock(drawing: Drawing, hollows: readonly Point[], toolX: number): void {
  drawing.shape('section', box([BLOCK.left, Y.top], [BLOCK.right, Y.bottom]));
  for (const [left, right] of hollows)
    drawing.shape('removed', box([left, Y.top], [right, Y.depth]));
  drawEndMill(drawing, [toolX, endHeight(drawing)], TOOL.radius, TOOL.length);
  drawApproach(drawing, toolX);
  drawHeights(drawing, toolX, [hollows.at(-1)?.[1] ?? toolX, Y.depth]);
}

/** Down at `toolX`, and at each level over to the wall. */
function drawPasses(drawing: Drawing, toolX: number, wallX: number, span: Point): void {
  drawLevels(drawing, shown(drawing, 'Q202', 'PLNGNG'), LEVELS, span);
  drawing.move('feed', upright(toolX, Y.clearance, Y.depth - 3), shown(drawing, 'Q206', 'FPLNG'), [
    toolX + 26,
    168,
  ]);
  for (const y of [...LEVELS, Y.depth]) drawing.move('feed', level(y - 3, toolX, wallX));
}

export function drawCavitySection(drawing: Drawing): void {
  const hollow: Point = [100, 288];
  drawBlock(drawing, [hollow], 194);
  drawPasses(drawing, 194, hollow[1] - TOOL.radius, hollow);
}

export function drawStudSection(drawing: Drawing): void {
  const near: Point = [BLOCK.left, 160];
  drawBlock(drawing, [near, [250, BLOCK.right]], 100);
  drawPasses(drawing, 100, near[1] - TOOL.radius, near);
}

/** The cutter swings down from end to end. */
export function drawSwingSection(drawing: Drawing): void {
  const hollow: Point = [100, 288];
  const [left, right] = [hollow[0] + TOOL.radius, hollow[1] - TOOL.radius];
  drawBlock(drawing, [hollow], left);
  if (drawing.shows('Q202')) {
    const swings = [0, 1, 2, 3, 4, 5, 6].map((i): Point => [
      i % 2 === 0 ? right : left,
      Y.top + 25 * i,
    ]);
    drawLevels(drawing, 'Q202', LEVELS, hollow);
    drawing.move('feed', through([left, Y.clearance], ...swings, [left, Y.depth - 2]));
  }
  if (!drawing.shows('Q338')) return;
  drawing.move('feed', upright(194, Y.clearance, 259), 'Q206', [222, 162]);
  drawing.distance('Q338', [hollow[1], Y.top], [hollow[1], 259], { x: 304, labelAt: [310, 272] });
}
