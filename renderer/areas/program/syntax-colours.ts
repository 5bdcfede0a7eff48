import { COMMENT as TAPE_COMMENT } from '../../../core/dialects/system800/comments';
import type { DialectName } from '../../../core/language/program-text';

export const SYNTAX_COLOURS = {
  plain: '#14191e',
  comment: '#55626e',
  blockNumber: '#55626e',
  label: '#8a3ea6',
  text: '#855000',
  rapid: '#b8161d',
  line: '#0d6f31',
  arc: '#066a75',
  keyword: '#1d4fd0',
  call: '#8a3ea6',
  technology: '#9a400a',
  systemVariable: '#066a75',
} as const;

export type TokenKind = keyof typeof SYNTAX_COLOURS;

type Rules = readonly (readonly [TokenKind, string])[];

const KEYWORDS = `IF ELSE ENDIF WHILE ENDWHILE FOR TO ENDFOR LOOP ENDLOOP REPEAT REPEATB UNTIL CASE OF DEFAULT
  GOTO GOTOF GOTOB GOTOC GOTOS DEF DEFINE AS PROC EXTERN VAR SAVE RET CALL EXTCALL MCALL REAL INT BOOL CHAR
  STRING AXIS FRAME AND OR XOR NOT DIV MOD TRUE FALSE STOPRE NCK CHAN SET REP EXECSTRING CALLPATH WHEN WHENEVER EVERY FROM DO
  B_AND B_OR B_XOR B_NOT`;

/** The first that matches wins. Names are taken whole, so that the G0 in LONG0 gets no colour. */
const SINUMERIK: Rules = [
  ['comment', ';.*'],
  ['text', '"[^"]*"?'],
  ['blockNumber', 'N\\d+'],
  ['label', '[A-Z_]\\w+:'],
  ['rapid', 'G0+(?!\\d)'],
  ['line', 'G0*1(?!\\d)'],
  ['arc', 'G0*[23](?!\\d)|(?:CIP|CT)\\b'],
  ['technology', '[FSTDM](?:[\\d.]+|(?==))'],
  ['keyword', `(?:${KEYWORDS.split(/\s+/).join('|')})\\b`],
  ['plain', '(?:AC|IC|DC|ACP|ACN)\\b'],
  ['call', '[A-Z_]{2}\\w*(?=\\s*\\()|L\\d+'],
  ['systemVariable', '\\$\\w+'],
  ['plain', '[A-Z_]{2}\\w*|_\\w*|[^]'],
];

// prettier-ignore
const HEIDENHAIN: Rules = [
  ['comment', ';.*|(?<=^[\\s\\d]*)\\*.*|~'],
  ['text', '"[^"]*"?|(?<=PGM\\s+)[^\\s;]+'],
  ['blockNumber', '^\\s*/?\\d+(?![\\d.,])'],
  ['call', 'CYCL\\s+DEF\\s*[\\d.]*|CYCL\\s+CALL|M[89]9\\b'],
  ['technology', 'TOOL\\s+(?:DEF|CALL)|[FSM][\\d.]+|F(?=Q|\\s*AUTO)'],
  ['label', 'LBL\\s*\\d*'],
  ['rapid', 'F\\s*MAX|LP?(?=\\s[^;]*F\\s*MAX)'],
  ['line', 'LP?(?=\\s|$)|CHF\\b'],
  ['arc', 'C(?:C|P|R|TP?)?(?=\\s|$)|RND\\b'],
  ['keyword', '(?:BEGIN|END|PGM|BLK|FORM|CALL|REP|APPR|DEP|FN|IF|GOTO|PLANE|STOP|RL|RR)(?![A-Z])|R0(?![\\d.,])'],
  ['systemVariable', 'Q[LRS]?\\d+'],
  ['plain', '[XYZ](?=Q)|[A-Z]+|[^]'],
];

/** The older dialects allow blanks within a word. */
const SPACED_WORDS: Rules = [
  ['blockNumber', '[N:]\\s*\\d+'],
  ['rapid', 'G\\s*0+(?!\\d)'],
  ['line', 'G\\s*0*1(?!\\d)'],
  ['arc', 'G\\s*0*[23](?!\\d)'],
  ['technology', '[FSTDM]\\s*(?:[-+]?[\\d.,]+|(?==))'],
];

const SYSTEM_800: Rules = [
  ['comment', TAPE_COMMENT.source],
  ['label', '%[^(;]*'],
  ['keyword', '@\\s*[\\dA-F]{3}'],
  ['call', 'L\\s*\\d+|G\\s*8\\d(?!\\d)'],
  ['systemVariable', 'R\\s*\\d+'],
  ...SPACED_WORDS,
  ['plain', '[^]'],
];

const TEACHING: Rules = [
  ['comment', '(?<!(?:[-+*/=(]|[A-Z])\\s*)\\([^)]*\\)?|;.*|%.*|G\\s*0*29(?!\\d).*'],
  ['call', '(?<=CALL\\s*)\\w+'],
  ['keyword', 'FOR|TO|STEP|END|CALL|RETURN'],
  ['systemVariable', 'P\\s*\\d+'],
  ...SPACED_WORDS,
  ['plain', '[A-Z]{2,}|[^]'],
];

function colouring(rules: Rules) {
  return { rules, token: new RegExp(rules.map(([, pattern]) => `(${pattern})`).join('|'), 'gi') };
}

const COLOURINGS = {
  sinumerik: colouring(SINUMERIK),
  heidenhain: colouring(HEIDENHAIN),
  system800: colouring(SYSTEM_800),
  iso: colouring(TEACHING),
};

export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
}

/** Where each colour starts. The editor and the block display share it. */
export function tokensOf(line: string, dialect: DialectName = 'sinumerik'): Token[] {
  const { rules, token } = COLOURINGS[dialect];
  const tokens: Token[] = [];
  for (const match of line.matchAll(token)) {
    const kind = rules.find((_, i) => match[i + 1] !== undefined)?.[0] ?? 'plain';
    if (kind !== tokens.at(-1)?.kind) tokens.push({ kind, start: match.index });
  }
  return tokens;
}

export function colouredPieces(
  line: string,
  dialect?: DialectName,
): { text: string; colour: string }[] {
  return tokensOf(line, dialect).map(({ kind, start }, i, all) => ({
    text: line.slice(start, all[i + 1]?.start),
    colour: SYNTAX_COLOURS[kind],
  }));
}
