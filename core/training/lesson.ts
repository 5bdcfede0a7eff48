import { z } from 'zod';
import { PRESET_NAMES } from '../data/preset';
import { JOG_INCREMENTS, MODES } from '../kernel/controls';
import { edgeSchema, toolSchema } from '../kernel/parameter/tool-schema';
import { controlsSchema } from '../kernel/requests/operating';
import { blankSchema, placeSchema } from '../kernel/workshop/workshop-record';
import type { Exercise, ExerciseProgram, Wording } from './exercise';
import { conditionSchema, offsetNameSchema } from './lesson-conditions';

/** Each is the `data-key` of a key on the control panel. */
const PANEL_KEYS: readonly string[] = [
  ...MODES,
  ...['REF', 'REPOS', 'menuSelect', 'cancelAlarm', 'emergencyStop', 'rapid', 'system'],
  ...['spindleOverride', 'spindleStop', 'spindleStart', 'feedOverride', 'feedStop', 'feedStart'],
  ...['slower', 'faster', 'reset', 'singleBlock', 'cycleStop', 'cycleStart'],
  ...JOG_INCREMENTS.filter((increment) => increment !== 0).map((increment) => `INC${increment}`),
  ...['X', 'Y', 'Z', 'A', 'B', 'C'].flatMap((axis) => [`+${axis}`, `-${axis}`]),
];

const anyPointer = {
  /** The way there is pointed at first. */
  area: z.string().optional(),
  /** It is passed over while this holds. */
  until: conditionSchema.optional(),
};

const pointerSchema = z.union([
  z.strictObject({ ...anyPointer, key: z.string().refine((key) => PANEL_KEYS.includes(key)) }),
  /** The labels' keys under `softkeys`, from the area's first bar inwards. */
  z.strictObject({ ...anyPointer, softkeys: z.array(z.string()).min(1) }),
  /** `field` is its label's key, or the label where that is the same in all languages. */
  z.strictObject({
    ...anyPointer,
    field: z.string(),
    row: z.string().optional(),
    value: z.string().optional(),
  }),
  /** A table's row, or a line of the editor, that has this text. */
  z.strictObject({ ...anyPointer, row: z.string() }),
  z.strictObject({ ...anyPointer, area: z.string() }),
]);

const stepSchema = z.strictObject({
  id: z.string(),
  point: z.array(pointerSchema).default([]),
  /** Without it the step is read, and has Next. */
  done: conditionSchema.optional(),
});

const numbers = z.record(z.string(), z.number());

/** How the practice station differs from a new one, or from the exercise's. */
const setupSchema = z
  .strictObject({
    /** Emergency stop is pressed, feed and spindle are stopped, and no axis is referenced. */
    isSwitchedOff: z.boolean(),
    mode: z.enum(MODES),
    controls: controlsSchema.partial(),
    tools: z.array(toolSchema),
    /** By tool name, what the list says of its first edge. The tool itself keeps its sizes. */
    listedAs: z.record(z.string(), edgeSchema),
    toolInSpindle: z.string(),
    /** In machine coordinates. A lathe's X is a radius. */
    position: z.strictObject({ x: z.number(), y: z.number(), z: z.number() }).partial(),
    workOffsets: z.record(offsetNameSchema, numbers),
    activeOffset: offsetNameSchema,
    r: numbers,
    table: z.strictObject({ blank: blankSchema, place: placeSchema }),
    selected: z.string(),
  })
  .partial();

/** A lesson's `lesson.json`. */
export const lessonPlanSchema = z.strictObject({
  machine: z.enum(PRESET_NAMES),
  setup: setupSchema.default({}),
  steps: z.array(stepSchema),
});

/** A lesson's `en.json`, and its like. */
export const lessonTextsSchema = z.strictObject({
  title: z.string().min(1),
  summary: z.string().min(1),
  /** By the step's id. */
  steps: z.record(z.string(), z.string().min(1)),
});

export type Pointer = z.infer<typeof pointerSchema>;

export type Step = z.infer<typeof stepSchema> & { readonly text: Wording };

export interface Lesson extends Omit<z.infer<typeof lessonPlanSchema>, 'steps'> {
  readonly title: Wording;
  readonly summary: Wording;
  readonly steps: readonly Step[];
  readonly programs: readonly ExerciseProgram[];
  /** It comes after the last step. */
  readonly exercise: Exercise | undefined;
}

/** A teacher's exercise is a lesson without steps. */
export function lessonOfExercise(exercise: Exercise): Lesson {
  const { machine, title, task } = exercise;
  return { machine, title, summary: task, setup: {}, steps: [], programs: [], exercise };
}

export interface TextPart {
  /** A name is the key of one of the station's own texts, so that it reads as on the screen. */
  readonly kind: 'words' | 'name' | 'code';
  readonly text: string;
}

/** In a step's text, names stand in braces and NC code in backquotes. */
export function partsOf(text: string): TextPart[] {
  return text.split(/(\{[\w.]+\}|`[^`]+`)/).map((part, i) => {
    if (i % 2 === 0) return { kind: 'words', text: part };
    return { kind: part.startsWith('{') ? 'name' : 'code', text: part.slice(1, -1) };
  });
}
