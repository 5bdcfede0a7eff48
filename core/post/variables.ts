import { Refused } from '../kernel/refusal';
import type { Prompt } from '../kernel/requests/conversion';
import {
  formatsOf,
  numberFormat,
  pointOf,
  textFormat,
  type Format,
  type FormatName,
  type PostValue,
} from './formats';
import type { PostFile, PostLine } from './post-file';

/** What the tool path gives a post, by format. docs/reference/conversion.md says what each means. */
const RESERVED = {
  line: ['N'],
  length: ['AX', 'AY', 'AZ', 'AD', 'IX', 'IY', 'IZ', 'NX', 'NY', 'NZ', 'TR', 'THP'],
  arc: ['AI', 'AJ', 'AK', 'II', 'IJ', 'IK', 'R'],
  speed: ['S', 'MS'],
  feed: ['F'],
  tool: ['T', 'OFS'],
  whole: [
    ...['CS', 'FP', 'RT', 'ROT', 'RRT', 'CLT', 'TC', 'TN', 'DW', 'STA'],
    ...['TNV', 'TFB', 'TAB', 'MOT', 'NTS', 'YOP', 'CYC', 'MC', 'FF'],
  ],
} as const satisfies Record<FormatName, readonly string[]>;

export type ReservedName = (typeof RESERVED)[FormatName][number];

export type ReservedValues = Partial<Record<ReservedName, PostValue>>;

export interface PostVariable {
  readonly format: Format;
  readonly isReserved: boolean;
  value: PostValue;
  /** A section that can run reads it. */
  isUsed: boolean;
}

const DECLARATIONS = 1000;
const DECLARATION =
  /^([A-Z]\w{0,19})\s*\(([^)]*)\)\s*(=\s*(?:"([^"]*)"|([-+.,\d]+)))?\s*(?:"([^"]*)")?/i;
const NUMBER = /^\s*[-+]?(\d+[.,]?\d*|[.,]\d+)\s*$/;

/** A text that looks like a number is one. */
export function numberIn(value: PostValue): number | undefined {
  if (typeof value === 'number') return value;
  return NUMBER.test(value) ? Number(value.replace(',', '.')) : undefined;
}

export class PostVariables {
  readonly standardFormat: Format;
  private readonly declaredPrompts: Prompt[] = [];
  private readonly byName = new Map<string, PostVariable>();

  constructor(private readonly post: PostFile) {
    const formats = formatsOf(post);
    this.standardFormat = formats.length;
    for (const [format, names] of Object.entries(RESERVED))
      for (const name of names)
        this.byName.set(name, {
          format: formats[format as FormatName],
          isReserved: true,
          value: 0,
          isUsed: false,
        });
    for (const line of post.lines(DECLARATIONS)) if (!/^['"]/.test(line.text)) this.declare(line);
  }

  /** Those whose answers make a difference. */
  get prompts(): Prompt[] {
    return this.declaredPrompts.filter(({ name }) => this.find(name)?.isUsed);
  }

  find(name: string): PostVariable | undefined {
    return this.byName.get(name.toUpperCase());
  }

  give(values: ReservedValues): void {
    for (const [name, value] of Object.entries(values)) {
      const variable = this.byName.get(name);
      if (variable) variable.value = value;
    }
  }

  answer(name: string, text: string): void {
    const variable = this.find(name);
    if (!variable || variable.isReserved)
      throw new Refused('postNoSuchVariable', { name, post: this.post.name });
    // A line break would let an answer write blocks of its own.
    const value =
      typeof variable.value === 'string' ? text.replace(/\p{Cc}/gu, ' ') : numberIn(text);
    if (value === undefined) throw new Refused('postAnswerNoNumber', { name, text });
    variable.value = value;
  }

  private declare(line: PostLine): void {
    const [, written, pattern = '', , givenText, givenNumber, prompt] =
      DECLARATION.exec(line.text) ?? [];
    if (!written) throw this.post.error(line, 'postBadDeclaration');
    const name = written.toUpperCase();
    if (this.byName.has(name)) throw this.post.error(line, 'postNameTaken', { name });
    const isText = pattern.includes('"');
    const format = isText
      ? textFormat(pattern.replaceAll('"', ''), this.standardFormat)
      : this.numberFormat(line, pattern);
    this.byName.set(name, { format, isReserved: false, value: isText ? '' : 0, isUsed: false });
    const standard = givenText ?? givenNumber ?? /<([^>]*)>/.exec(prompt ?? '')?.[1];
    if (standard !== undefined && !isText && numberIn(standard) === undefined)
      throw this.post.error(line, 'postBadDeclaration');
    if (standard !== undefined) this.answer(name, standard);
    if (!prompt || givenText !== undefined || givenNumber !== undefined) return;
    this.declaredPrompts.push({
      name,
      question: prompt.replace(/<[^>]*>/, '').trim(),
      standard,
      isText,
    });
  }

  private numberFormat(line: PostLine, pattern: string): Format {
    if (pattern.trim() === '') return this.standardFormat;
    const [kind = NaN, leadingDigits = 0, decimals = 3] = pattern.split(',').map(Number);
    if (![kind, leadingDigits, decimals].every(Number.isInteger))
      throw this.post.error(line, 'postBadDeclaration');
    return numberFormat({ kind, leadingDigits, decimals }, pointOf(this.post));
  }
}
