import type { IconName } from '../widgets/icons';

export type PadName = 'letters' | 'symbols' | 'numbers';

export interface PadKey {
  /** A character, or a name under `touch.keys`. */
  readonly name: string;
  /** What it sends, as in `KeyboardEvent.key`. The keyboard's own keys send nothing. */
  readonly sends?: string;
  readonly icon?: IconName;
  /** It is shown in place of the name. */
  readonly face?: string;
  readonly repeats?: boolean;
  readonly columns: number;
}

const COMMANDS: Readonly<Partial<Record<string, Omit<PadKey, 'name' | 'columns'>>>> = {
  input: { sends: 'Enter' },
  select: { sends: 'Clear' },
  escape: { sends: 'Escape' },
  tab: { sends: 'Tab' },
  help: { sends: 'F12', icon: 'help' },
  delete: { sends: 'Delete', repeats: true },
  backspace: { sends: 'Backspace', icon: 'backspace', repeats: true },
  space: { sends: ' ', icon: 'space' },
  up: { sends: 'ArrowUp', icon: 'cursorUp', repeats: true },
  down: { sends: 'ArrowDown', icon: 'cursorDown', repeats: true },
  left: { sends: 'ArrowLeft', icon: 'cursorLeft', repeats: true },
  right: { sends: 'ArrowRight', icon: 'cursorRight', repeats: true },
  pageUp: { sends: 'PageUp', icon: 'pageUp', repeats: true },
  pageDown: { sends: 'PageDown', icon: 'pageDown', repeats: true },
  home: { sends: 'Home', icon: 'lineStart' },
  end: { sends: 'End', icon: 'lineEnd' },
  case: { icon: 'lowerCase' },
  sign: { face: '+/−' },
  letters: { face: 'ABC' },
  symbols: { face: 'Ä<#' },
  numbers: { face: '123' },
};

/** Fourteen keys of 40 pixels fill the work area of the smallest screen. `name*2` is twice as wide. */
export const COLUMNS = 14;

const ROWS: Readonly<Record<PadName, readonly string[]>> = {
  letters: [
    'escape ( ) [ ] " ; , $ _ / * + backspace',
    'Q W E R T Y U I O P 7 8 9 delete',
    'A S D F G H J K L = 4 5 6 select',
    'case Z X C V B N M up : 1 2 3 -',
    'symbols numbers pageUp pageDown space*3 left down right 0 . input*2',
  ],
  symbols: [
    "escape < > ! ? ' # % & @ \\ { } backspace",
    'Ä Ö Ü ß Á Č Ď É Ě Í | ^ ~ delete',
    'Ň Ó Ř Š Ť Ú Ů Ý Ž Ç È Ñ Ø select',
    'case À Â Ã Ê Ô Õ home up end ` ° tab help',
    'letters numbers pageUp pageDown space*3 left down right 0 . input*2',
  ],
  numbers: [
    'escape*2 ( ) / 7*2 8*2 9*2 backspace*3',
    'select*2 + - * 4*2 5*2 6*2 delete*3',
    'letters*2 pageUp up pageDown 1*2 2*2 3*2 =*3',
    'home end left down right sign*2 0*2 .*2 input*3',
  ],
};

function keyOf(word: string, isLowerCase: boolean): PadKey {
  const [, name = word, width = 1] = /^(.+)\*(\d)$/.exec(word) ?? [];
  const columns = Number(width);
  const command = COMMANDS[name];
  if (command) return { name, columns, ...command };
  const character = isLowerCase ? name.toLowerCase() : name;
  return { name: character, columns, sends: character, face: character };
}

export function rowsOf(pad: PadName, isLowerCase: boolean): PadKey[][] {
  return ROWS[pad].map((row) => row.split(' ').map((word) => keyOf(word, isLowerCase)));
}
