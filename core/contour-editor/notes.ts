import { numberText } from '../data/number-text';
import type { CornerShape } from '../geometry/corners';
import { unmarked } from './block-text';
import {
  entriesOf,
  isCoordinate,
  itemAt,
  newStep,
  VALUE_NAMES,
  VALUES_OF_KIND,
  type Contour,
  type Notation,
  type Step,
  type ValueName,
  type Values,
} from './contour';
import type { Draft } from './draft';
import { addressOf, unitOf } from './notation';

// Behind a contour's blocks, hidden comments note what was entered: one for each element and transition.

const HIDDEN = ';*GP*;*RO*;*HD*';
export const BEGIN_LINE = `;#7__DlgK contour definition begin - Don't change!${HIDDEN}`;
export const END_LINE = `;#End contour definition end - Don't change!${HIDDEN}`;

/** An incremental value has a D before its key, and a picked one SEL. */
const KEYS: Readonly<Record<ValueName, string>> = {
  endX: 'EX',
  endY: 'EY',
  centreX: 'CX',
  centreY: 'CY',
  radius: 'RAD',
  length: 'LEN',
  startAngle: 'ASE',
  turnAngle: 'AT',
  endAngle: 'AEE',
  sweep: 'ASW',
};

const TRANSITIONS = {
  rounding: { code: 'R', key: 'RROUND' },
  leg: { code: 'F', key: 'LFASE' },
  chamfer: { code: 'F', key: 'LCHF' },
} as const;

const SHAPES = new Map<string, Pick<Step, 'kind' | 'sense'>>([
  ['S', { kind: 'start', sense: -1 }],
  ['LR', { kind: 'horizontal', sense: -1 }],
  ['LL', { kind: 'horizontal', sense: -1 }],
  ['LU', { kind: 'vertical', sense: -1 }],
  ['LD', { kind: 'vertical', sense: -1 }],
  ['LA', { kind: 'diagonal', sense: -1 }],
  ['ACW', { kind: 'arc', sense: -1 }],
  ['ACCW', { kind: 'arc', sense: 1 }],
]);

const NOTE_DECIMALS = 8;

export function isNote(line: string): boolean {
  return /^\s*(N\d+\s*)?;.*;\*GP\*.*\*HD\*/i.test(line);
}

function codeOf({ solution }: Draft, { kind, sense }: Step, index: number): string {
  const { from, to } = itemAt(solution.steps, index).element;
  if (kind === 'horizontal') return to.x > from.x ? 'LR' : 'LL';
  if (kind === 'vertical') return to.y > from.y ? 'LU' : 'LD';
  if (kind === 'arc') return sense > 0 ? 'ACCW' : 'ACW';
  return kind === 'start' ? 'S' : 'LA';
}

function fieldsOf(notation: Notation, { given, picked, incremental }: Step): string[] {
  const field = (prefix: string, name: ValueName, value: number) =>
    `${prefix}${KEYS[name]}:${numberText(value / unitOf(notation, name, prefix === 'D'), NOTE_DECIMALS)}`;
  return [
    ...entriesOf(given).map(([name, value]) =>
      field(incremental.includes(name) ? 'D' : '', name, value),
    ),
    ...entriesOf(picked).map(([name, value]) => field('SEL', name, value)),
  ];
}

function headerOf(contour: Contour): string {
  const axes = VALUE_NAMES.filter(isCoordinate).map((name) => addressOf(contour, name));
  return contour.diameterMode === 'DIAMOF'
    ? `CON,0,0.0000,0,0,MST:0,0,AX:${axes.join()},TRANS:1`
    : `CON,V64,${contour.diameterMode === 'DIAM90' ? 2 : 1},0.0000,0,0,MST:3,2,AX:${axes.join()},TRANS:0`;
}

export function notesOf(draft: Draft): string[] {
  const { contour } = draft;
  const notes = contour.steps.flatMap((step, index) => {
    const { kind, sizeMm } = step.transition;
    const fields = [codeOf(draft, step, index), ...fieldsOf(contour, step)];
    if (index === 0 && (sizeMm > 0 || contour.plane === 'G18'))
      fields.push(`ASE:${contour.entryDeg}`);
    if (sizeMm === 0) return [fields.join()];
    const { code, key } = TRANSITIONS[kind];
    const exit = index === contour.steps.length - 1 ? `,ASE:${contour.exitDeg}` : '';
    const size = numberText(sizeMm / contour.mmPerUnit, NOTE_DECIMALS);
    return [fields.join(), `${code},${key}:${size}${exit}`];
  });
  return [headerOf(contour), ...notes].map((note) => `;${note}${HIDDEN}`);
}

export interface Notes {
  readonly steps: readonly Step[];
  readonly entryDeg: number;
  readonly exitDeg: number;
  /** The codes of elements that are not known here, such as AB for an undercut. */
  readonly unknownCodes: readonly string[];
}

function stepFrom(notation: Notation, shape: Partial<Step>, fields: Map<string, number>): Step {
  const step = newStep('start', shape);
  const valuesWith = (...prefixes: string[]): Values =>
    Object.fromEntries(
      [...fields].flatMap(([key, value]) =>
        prefixes.flatMap((prefix) =>
          VALUES_OF_KIND[step.kind]
            .filter((name) => key === prefix + KEYS[name])
            .map((name) => [name, value * unitOf(notation, name, prefix === 'D')]),
        ),
      ),
    );
  const incremental = entriesOf(valuesWith('D')).map(([name]) => name);
  return { ...step, given: valuesWith('', 'D'), picked: valuesWith('SEL'), incremental };
}

function transitionFrom(notation: Notation, fields: Map<string, number>): CornerShape {
  const kinds = ['leg', 'chamfer', 'rounding'] as const;
  const kind = kinds.find((each) => fields.has(TRANSITIONS[each].key)) ?? 'rounding';
  return { kind, sizeMm: (fields.get(TRANSITIONS[kind].key) ?? 0) * notation.mmPerUnit };
}

/** Fields that are not known are passed over: the result counts only if it gives the blocks' path. */
export function readNotes(lines: readonly string[], notation: Notation): Notes {
  const steps: Step[] = [];
  const unknownCodes: string[] = [];
  let [entryDeg, exitDeg] = [90, 90];
  for (const line of lines.filter(isNote)) {
    const [code = '', ...rest] = unmarked(line.slice(line.indexOf(';')))
      .slice(1)
      .toUpperCase()
      .split(',');
    const pairs = rest.map((field) => field.split(':'));
    const numbers = pairs.map(([key = '', value]) => [key, Number(value)] as const);
    const fields = new Map(numbers.filter(([, value]) => Number.isFinite(value)));
    const [shape, last] = [SHAPES.get(code), steps.at(-1)];
    if (shape && (shape.kind === 'start') === (last === undefined)) {
      steps.push(stepFrom(notation, shape, fields));
      if (!last) entryDeg = fields.get('ASE') ?? entryDeg;
    } else if (last && (code === 'R' || code === 'F')) {
      steps.splice(-1, 1, { ...last, transition: transitionFrom(notation, fields) });
      exitDeg = fields.get('ASE') ?? exitDeg;
    } else if (code !== 'CON' && !code.startsWith('#')) unknownCodes.push(code);
  }
  return { steps, entryDeg, exitDeg, unknownCodes };
}
