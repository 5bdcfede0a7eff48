import { useInputScreens } from '../input-screens';
import { retranslation } from '../retranslation';
import { noteCopy, selectChosen } from './clipboard';
import { goToTarget } from './jumps';
import { offerCompletion } from './language-help';
import { monaco } from './monaco';
import type { Pane } from './pane';

const { KeyCode } = monaco;

/** What keys and clicks in the text do beyond Monaco's own. */
export function usePaneInput(pane: Pane): void {
  const { view, model } = pane;
  const screens = useInputScreens();

  /** Copying selects more than the operator has, and gives the selection back afterwards. */
  let beforeCopy: monaco.Selection[] | null = null;

  function reopenAtLineEnd(): boolean {
    const { lineNumber, column } = pane.cursor.value;
    const isAtEnd =
      view.getSelection()?.isEmpty() && column === model.text.getLineMaxColumn(lineNumber);
    const screen =
      isAtEnd &&
      model.isNc &&
      !pane.marked.value &&
      screens.program &&
      retranslation(screens.program);
    if (screen) screens.open(screen);
    return Boolean(screen);
  }

  /** The result says whether the key is used up. */
  function onKey({
    keyCode,
    ctrlKey,
    metaKey,
    shiftKey,
    altKey,
    browserEvent,
  }: monaco.IKeyboardEvent): boolean {
    const hasCommandKey = ctrlKey || metaKey;
    const copies =
      hasCommandKey && !altKey && (keyCode === KeyCode.KeyC || keyCode === KeyCode.KeyX);
    if (copies) noteCopy(pane);
    beforeCopy = copies ? view.getSelections() : null;
    const deletes = keyCode === KeyCode.Delete || keyCode === KeyCode.Backspace;
    const overwrites = hasCommandKey
      ? keyCode === KeyCode.KeyV
      : browserEvent.key.length === 1 && !pane.marked.value;
    if (copies || deletes || overwrites) selectChosen(pane, copies);
    if (hasCommandKey || shiftKey || altKey) return false;
    if (keyCode === KeyCode.Escape && pane.marked.value) {
      pane.anchorLine.value = undefined;
      return true;
    }
    return keyCode === KeyCode.RightArrow && !browserEvent.repeat && reopenAtLineEnd();
  }

  view.onKeyDown((event) => {
    if (!onKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });

  view.getDomNode()?.addEventListener('copy', () => beforeCopy && view.setSelections(beforeCopy));

  // The screen keyboard takes its room from the text, and must not hide the cursor's line.
  let lastHeightPx = view.getLayoutInfo().height;
  view.onDidLayoutChange(({ height }) => {
    const hasShrunk = height < lastHeightPx;
    lastHeightPx = height;
    if (hasShrunk && view.hasTextFocus())
      view.revealPosition(pane.cursor.value, monaco.editor.ScrollType.Immediate);
  });

  view.onMouseUp(({ event, target }) => {
    const isOnText = target.type === monaco.editor.MouseTargetType.CONTENT_TEXT;
    if ((event.ctrlKey || event.metaKey) && isOnText) void goToTarget(pane, target.position);
  });

  view.onDidChangeModelContent(({ changes: [change, other], isUndoing, isRedoing }) => {
    const isKey = change?.text.length === 1 && !other && !isUndoing && !isRedoing;
    // The cursor follows the text only after this event.
    if (isKey && model.isSinumerik) queueMicrotask(() => offerCompletion(pane));
  });
}
