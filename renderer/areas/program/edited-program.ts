import { markRaw } from 'vue';
import type { LineEdit } from '../../../core/editing/lines';
import { lineToFollow } from '../../../core/editing/protection';
import { monaco } from './editor/monaco';
import type { Pane } from './editor/pane';
import type { EditedProgram } from './input-screens';

type Model = monaco.editor.ITextModel;

function operationOf(model: Model, { first, count, lines }: LineEdit) {
  const { Range } = monaco;
  const endOf = (line: number) => model.getLineMaxColumn(line);
  const last = first + count - 1;
  if (count > 0 && lines.length > 0)
    return { range: new Range(first, 1, last, endOf(last)), text: lines.join('\n') };
  if (last < model.getLineCount())
    return { range: new Range(first, 1, last + 1, 1), text: [...lines, ''].join('\n') };
  // The last line has no line end, so the one before it is taken or given.
  const [line, column] = first > 1 ? [first - 1, endOf(first - 1)] : [1, 1];
  return { range: new Range(line, column, last, endOf(last)), text: ['', ...lines].join('\n') };
}

function lastWrittenLine([edit, ...others]: readonly LineEdit[]): number {
  if (!edit) return 1;
  const before = others.filter(({ first }) => first < edit.first);
  const shift = before.reduce((sum, { count, lines }) => sum + lines.length - count, 0);
  return Math.max(1, edit.first + shift + edit.lines.length - 1);
}

/** New lines go behind a generated block's hidden end, or where their dialect wants them. */
function placed(pane: Pane, edits: readonly LineEdit[]): readonly LineEdit[] {
  const [edit, other] = edits;
  if (!edit || other) return edits;
  const { foreign, lines } = pane.model;
  const isNew = edit.count === 0 || (edit.count === 1 && lines.at(edit.first).trim() === '');
  if (foreign?.inserted && isNew) return foreign.inserted(lines, edit);
  if (edit.count > 0) return edits;
  return [{ ...edit, first: lineToFollow(edit.first - 1, pane.shown.value) + 1 }];
}

/** One undo step. The cursor goes to the end of what the first edit wrote. */
export function applyLineEdits(pane: Pane, given: readonly LineEdit[]): void {
  if (given.length === 0 || pane.isLocked.value) return;
  const {
    view,
    model: { text },
  } = pane;
  const edits = placed(pane, given);
  pane.rewrite(edits.map((edit) => operationOf(text, edit)));
  const lineNumber = Math.min(lastWrittenLine(edits), text.getLineCount());
  view.setPosition({ lineNumber, column: text.getLineMaxColumn(lineNumber) });
  view.revealPosition({ lineNumber, column: 1 });
}

function lineElement({ view }: Pane, line: number): Element | undefined {
  const topPx = view.getTopForLineNumber(line);
  const middlePx = (topPx + view.getBottomForLineNumber(line)) / 2 - view.getScrollTop();
  if (middlePx < 0 || middlePx > view.getLayoutInfo().height) return undefined;
  const drawn = view.getDomNode()?.querySelectorAll<HTMLElement>('.view-line') ?? [];
  return [...drawn].find(({ offsetTop }) => Math.abs(offsetTop - topPx) < 1);
}

export function editedProgram(pane: Pane, focus: () => void): EditedProgram {
  const { file, lines, revision } = pane.model;
  const tracked = <Value>(read: () => Value): Value => {
    void revision.value;
    return read();
  };

  return markRaw({
    file,
    lines: {
      get count() {
        return tracked(() => lines.count);
      },
      at: (line) => tracked(() => lines.at(line)),
    },
    get cursorLine() {
      return pane.cursorLine.value;
    },
    get dialect() {
      return pane.model.program.dialect;
    },
    get isLocked() {
      return pane.isLocked.value;
    },
    apply: (edits) => applyLineEdits(pane, edits),
    focus,
    reveal: (line) =>
      pane.view.revealLineInCenterIfOutsideViewport(line, monaco.editor.ScrollType.Immediate),
    elementOf: (line) => lineElement(pane, line),
  });
}
