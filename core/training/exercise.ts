import { z } from 'zod';
import { isUsable } from '../data/blank';
import { starterData, type NcData } from '../data/nc-data';
import { PRESET_NAMES, PRESETS } from '../data/preset';
import { frameSchema } from '../kernel/machine-record';
import { toolSchema } from '../kernel/parameter/tool-schema';
import { blankSchema } from '../kernel/workshop/workshop-record';
import { DIALECT_NAMES } from '../language/program-text';

export const EXERCISE_VERSION = 1;
export const TOLERANCE_MM = { usual: 0.1, smallest: 0.02, largest: 2 };
export const MOST_PROGRAMS = 100;

/** By language, such as `{ "en": "Plate", "de": "Platte" }`. */
export const wordingSchema = z
  .record(z.string().max(20), z.string().max(10_000))
  .refine((texts) => Object.keys(texts).length > 0, 'Expected a text in at least one language');

export const exerciseProgramSchema = z.strictObject({
  /** With its extension, and with no folder: PLATE.MPF. */
  name: z.string().regex(/^[^/\\]{1,255}$/, 'Expected a file name with no folder'),
  lines: z.array(z.string()),
});

/** The main program, and then its subprograms. */
const programsSchema = z.array(exerciseProgramSchema).min(1).max(MOST_PROGRAMS);

/** One file with all that it takes to set a task and to grade it. */
export const exerciseSchema = z.strictObject({
  version: z.literal(EXERCISE_VERSION),
  title: wordingSchema,
  task: wordingSchema,
  machine: z.enum(PRESET_NAMES),
  dialect: z.enum(DIALECT_NAMES).optional(),
  toleranceMm: z.number().min(TOLERANCE_MM.smallest).max(TOLERANCE_MM.largest),
  blank: blankSchema.refine(isUsable, 'These sizes make no body'),
  tools: z.array(toolSchema).min(1).max(1000),
  /** By $P_UIFR number. A new station's hold when they are left out, and so do its machine data. */
  workOffsets: z.record(z.string(), frameSchema).optional(),
  machineData: z.record(z.string(), z.number()).optional(),
  solution: programsSchema,
  /** What the trainee begins with, such as a program with a fault to find. */
  start: programsSchema.optional(),
});

export type Wording = z.infer<typeof wordingSchema>;

export type ExerciseProgram = z.infer<typeof exerciseProgramSchema>;

export type Exercise = z.infer<typeof exerciseSchema>;

/** In the language that is asked for, or else in English, or else in the one that there is. */
export function wordingIn(wording: Wording, language: string): string {
  return wording[language] ?? wording.en ?? Object.values(wording)[0] ?? '';
}

export function textOf({ lines }: ExerciseProgram): string {
  return `${lines.join('\n')}\n`;
}

export function exerciseProgram(name: string, text: string): ExerciseProgram {
  return { name, lines: text.replace(/\r?\n$/, '').split(/\r?\n/) };
}

/** What the machine holds when the trainee begins, and when a program is graded. */
export function dataOf({ machine, tools, workOffsets, machineData }: Exercise): NcData {
  const starter = starterData(PRESETS[machine]);
  return {
    ...starter,
    tools,
    workOffsets: workOffsets ?? starter.workOffsets,
    machineData: machineData ?? starter.machineData,
  };
}

/** The exercise as its file holds it. */
export function exerciseFileText(exercise: Exercise): string {
  return `${JSON.stringify(exercise, undefined, 2)}\n`;
}
