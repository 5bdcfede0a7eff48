import { planePoint, rectangle } from '../../../geometry/chains';
import { frameAt, padded, USUAL_SHEET, type Drawing, type Frame } from './drawing';
import { labelAt, LINE_HEIGHT, textWidth, wrapped } from './lettering';
import type { Sheet } from './sheet';

const MARGIN = 5;
const PADDING = 4;
const SEARCH_STEP = 8;
const TITLE_WIDTH = 205;
const MOST_TITLE_LINES = 2;
const ROW_HEIGHT = LINE_HEIGHT + 1.5;
const MOST_ROWS = 16;

/** By how much the window has to shrink a sheet to show it whole. */
function shrinkage({ left, top, right, bottom }: Frame): number {
  return Math.max((right - left) / USUAL_SHEET.width, (bottom - top) / USUAL_SHEET.height);
}

function isFree(sheet: Sheet, frame: Frame): boolean {
  const wider = padded(frame, MARGIN);
  return !sheet.hasLabelIn(wider) && sheet.inkIn(wider, 1) === 0;
}

/** A free place at a right-hand corner, for which the sheet has to grow least. */
function cornerFor(sheet: Sheet, width: number, height: number, corner: 'top' | 'bottom'): Frame {
  const whole = sheet.frame;
  const steps = (size: number) =>
    Array.from({ length: Math.ceil(size / SEARCH_STEP) + 3 }, (_, i) => i * SEARCH_STEP);
  const places = steps(width).flatMap((wider) =>
    (corner === 'top' ? [0] : steps(height)).map((higher) => {
      const grown = { ...whole, right: whole.right + wider, bottom: whole.bottom + higher };
      const top = corner === 'top' ? whole.top : grown.bottom - height;
      const cost = shrinkage(grown) + (wider + higher) / 1e4;
      return { frame: frameAt(grown.right - width, top, width, height), cost };
    }),
  );
  const beside = frameAt(whole.right + 2 * MARGIN, whole.top, width, height);
  const free = places.sort((a, b) => a.cost - b.cost).find(({ frame }) => isFree(sheet, frame));
  return free?.frame ?? beside;
}

function drawBox(sheet: Sheet, { left, top, right, bottom }: Frame): void {
  sheet.area('thin', [rectangle(planePoint(left, top), planePoint(right, bottom))]);
}

/** A long table goes on in further columns. */
export function drawTable(sheet: Sheet, head: readonly string[], rows: readonly string[][]): void {
  if (rows.length === 0) return;
  const widths = head.map(
    (_, column) =>
      Math.max(...[head, ...rows].map((row) => textWidth(row[column] ?? ''))) + 2 * PADDING,
  );
  const width = widths.reduce((sum, own) => sum + own);
  const parts = Math.ceil(rows.length / MOST_ROWS);
  const perPart = Math.ceil(rows.length / parts);
  const frame = cornerFor(
    sheet,
    parts * (width + PADDING) - PADDING,
    (perPart + 1) * ROW_HEIGHT,
    'top',
  );
  for (let part = 0; part < parts; part++) {
    const own = [head, ...rows.slice(part * perPart, (part + 1) * perPart)];
    let left = frame.left + part * (width + PADDING);
    drawBox(sheet, frameAt(left, frame.top, width, ROW_HEIGHT));
    for (const [column, columnWidth] of widths.entries()) {
      drawBox(sheet, frameAt(left, frame.top, columnWidth, own.length * ROW_HEIGHT));
      left += columnWidth;
      for (const [i, { [column]: text = '' }] of own.entries())
        sheet.write(
          labelAt(text, left - PADDING - textWidth(text), frame.top + i * ROW_HEIGHT + 0.75),
        );
    }
  }
}

export interface TitleBlock {
  readonly title: string;
  readonly facts: readonly string[];
  readonly notes: readonly string[];
}

/** Adds the title block with the notes above it, and the border. */
export function finish(sheet: Sheet, { title, facts, notes }: TitleBlock): Drawing {
  const linesOf = (texts: readonly string[]) => texts.flatMap((text) => wrapped(text, TITLE_WIDTH));
  const titleLines = linesOf([title]);
  const shortTitle = titleLines
    .slice(0, MOST_TITLE_LINES)
    .map((line, i) => (i === MOST_TITLE_LINES - 1 && titleLines[i + 1] ? `${line}…` : line));
  const fields = [linesOf(notes), shortTitle, linesOf(facts)];
  const width = Math.max(...fields.flat().map(textWidth)) + 2 * PADDING;
  const heights = fields.map(({ length }) => (length > 0 ? length * LINE_HEIGHT + PADDING : 0));
  const height = heights.reduce((sum, own) => sum + own);
  const block = cornerFor(sheet, width - MARGIN, height - MARGIN, 'bottom');
  let { top } = block;
  for (const [field, lines] of fields.entries()) {
    const own = frameAt(block.left, top, width, heights[field] ?? 0);
    if (field > 0) drawBox(sheet, own);
    for (const [i, line] of lines.entries())
      sheet.write(labelAt(line, own.left + PADDING, own.top + PADDING / 2 + i * LINE_HEIGHT));
    top = own.bottom;
  }
  const { right, bottom, ...start } = sheet.frame;
  const border = {
    left: start.left - MARGIN,
    top: start.top - MARGIN,
    right: Math.max(right, block.left + width),
    bottom: Math.max(bottom, top),
  };
  drawBox(sheet, border);
  return sheet.finished(padded(border, 2));
}
