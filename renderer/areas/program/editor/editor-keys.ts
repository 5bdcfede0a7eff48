import { useDialogLine } from '../../../frame/dialog-line';
import type { EditorWindow } from './editor-softkeys';
import { useEditorView } from './editor-view';
import { goBack, goToNextFinding, goToTarget } from './jumps';
import type { Pane } from './pane';

type Shortcuts = Readonly<Partial<Record<string, (pane: Pane) => unknown>>>;

/** The editor's shortcuts, as a listener that runs before Monaco's. docs/reference/editor.md lists them. */
export function editorKeys(window: EditorWindow): (event: KeyboardEvent) => void {
  const [editorView, dialogLine] = [useEditorView(), useDialogLine()];

  const plain: Shortcuts = {
    f12: (pane) => pane.run('editor.action.showHover', { focus: 'noAutoFocus' }),
  };
  const withControl: Shortcuts = {
    f: window.search,
    h: window.search,
    g: () => (editorView.showsPath = !editorView.showsPath),
    j: () => window.openDialog('line'),
    e: goToNextFinding,
    enter: (pane) => goToTarget(pane),
    tab: window.nextWindow,
  };
  // A browser keeps Ctrl+Tab for itself.
  const withAlt: Shortcuts = { n: window.nextWindow, arrowleft: goBack };

  return (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const pane = window.pane.value;
    if (!['Shift', 'Control', 'Alt', 'Meta'].includes(key)) dialogLine.clear();
    const hasControl = ctrlKey || metaKey;
    if (!pane || shiftKey || (altKey && hasControl)) return;
    const shortcuts = (hasControl && withControl) || (altKey && withAlt) || plain;
    const action = shortcuts[key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action(pane);
  };
}
