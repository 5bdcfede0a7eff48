// The screen keyboard sends what a real one would, so each screen's own handling of keys applies.
// A browser does nothing of its own for an event from a script, so that part is done here.

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** Monaco reads these codes, and not the keys' names. */
const KEY_CODES: Readonly<Partial<Record<string, number>>> = {
  Backspace: 8,
  Tab: 9,
  Clear: 12,
  Enter: 13,
  Escape: 27,
  ' ': 32,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
  F12: 123,
};

const CARET_MOVES: Readonly<Partial<Record<string, readonly [string, string]>>> = {
  ArrowLeft: ['backward', 'character'],
  ArrowRight: ['forward', 'character'],
  ArrowUp: ['backward', 'line'],
  ArrowDown: ['forward', 'line'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
  PageUp: ['backward', 'documentboundary'],
  PageDown: ['forward', 'documentboundary'],
};

export function isTextField(element: unknown): element is TextField {
  if (element instanceof HTMLTextAreaElement) return true;
  return element instanceof HTMLInputElement && ['text', 'password'].includes(element.type);
}

export function chooseOption(select: HTMLSelectElement, index: number): void {
  if (index === select.selectedIndex) return;
  select.selectedIndex = index;
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

function edit(command: 'insertText' | 'delete' | 'forwardDelete', text?: string): void {
  // Nothing newer types as a key does, with the field's limits, events and undo.
  document.execCommand(command, false, text);
}

/** By the caret's share of the text, which is exact enough for NC blocks. */
export function revealCaret(field: TextField): void {
  const lines = field.value.split('\n');
  const before = field.value.slice(0, field.selectionEnd ?? 0).split('\n');
  const longest = lines.reduce((most, { length }) => Math.max(most, length), 1);
  const across = (before.at(-1)?.length ?? 0) / longest;
  const down = (before.length - 0.5) / lines.length;
  field.scrollTo(
    across * field.scrollWidth - field.clientWidth / 2,
    down * field.scrollHeight - field.clientHeight / 2,
  );
}

function actInText(field: TextField, key: string): void {
  const move = CARET_MOVES[key];
  if (move) {
    getSelection()?.modify('move', ...move);
    revealCaret(field);
  } else if (key === 'Backspace') edit('delete');
  else if (key === 'Delete') edit('forwardDelete');
  else if (key === 'Enter' && field instanceof HTMLTextAreaElement) edit('insertText', '\n');
  else if (key.length === 1) edit('insertText', key);
}

/** The result says whether the key is left for the browser. */
function send(target: Element, type: 'keydown' | 'keyup', key: string, repeat = false): boolean {
  const keyCode = KEY_CODES[key] ?? 0;
  return target.dispatchEvent(
    new KeyboardEvent(type, { key, keyCode, repeat, bubbles: true, cancelable: true }),
  );
}

/** SELECT steps through a choice, ticks a box, and marks a row as the space bar does. */
function select(target: Element): void {
  if (target instanceof HTMLSelectElement)
    chooseOption(target, (target.selectedIndex + 1) % target.length);
  else if (target instanceof HTMLInputElement) target.click();
  else send(target, 'keydown', ' ');
}

/** `key` is a character, or a name as in `KeyboardEvent.key`. */
export function pressKey(key: string, isRepeat = false): void {
  const target = document.activeElement ?? document.body;
  if (send(target, 'keydown', key, isRepeat) && target === document.activeElement) {
    if (isTextField(target)) actInText(target, key);
    else if (key === 'Clear') select(target);
  }
  send(target, 'keyup', key);
}

/** A sum is put in brackets, so that the whole value changes its sign. */
export function withOtherSign(text: string): string {
  const value = text.trim().replace(/^=/, '');
  if (/.[-+]/.test(value)) return `-(${value})`;
  return value.startsWith('-') ? value.slice(1) : `-${value.replace(/^\+/, '')}`;
}

export function changeSign(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement) || !isTextField(field)) return pressKey('-');
  const changed = withOtherSign(field.value);
  field.select();
  edit(changed === '' ? 'delete' : 'insertText', changed);
}
