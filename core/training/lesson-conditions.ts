import { z } from 'zod';
import { LIMITS } from '../data/limits';
import { workOffsetName } from '../data/nc-data';
import { JOG_FUNCTIONS, MODES } from '../kernel/controls';
import { controlsSchema } from '../kernel/requests/operating';
import { edgeSchema } from '../kernel/parameter/tool-schema';

/** By $P_UIFR number. */
export const OFFSET_NAMES = Array.from({ length: LIMITS.workOffsets }, (_, i) => workOffsetName(i));

export const offsetNameSchema = z.string().refine((name) => OFFSET_NAMES.includes(name));

/** One value, or from and to. `null` leaves that side open. */
const range = z.union([z.number(), z.tuple([z.number().nullable(), z.number().nullable()])]);

const ranges = z.record(z.string(), range);

function isPattern(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

const patterns = z.array(z.string().refine(isPattern, 'Expected a regular expression'));
const textTest = { has: patterns.optional(), lacks: patterns.optional() };
const toleranceMm = z.number().positive().optional();

/** All that it names must hold at once. docs/reference/developing.md says what each means. */
export const conditionSchema = z
  .strictObject({
    mode: z.enum(MODES),
    jogFunction: z.enum([...JOG_FUNCTIONS, 'none']),
    emergencyStop: z.boolean(),
    referenced: z.array(z.string()),
    controls: controlsSchema.partial(),
    position: ranges,
    machinePosition: ranges,
    touch: z.enum(['+X', '-X', '+Y', '-Y', '+Z', '-Z', 'none']),
    tool: z.string(),
    spindle: z.enum(['cw', 'ccw', 'stop']),
    rpm: range,
    activeOffset: offsetNameSchema,
    offset: z.strictObject({ name: offsetNameSchema, values: ranges }),
    trueOffset: z.strictObject({
      name: offsetNameSchema,
      axes: z.array(z.enum(['X', 'Y', 'Z'])),
      toleranceMm,
    }),
    toolData: z.strictObject({
      name: z.string(),
      values: z.partialRecord(edgeSchema.keyType, range),
    }),
    trueLength: z.strictObject({
      name: z.string(),
      lengths: z.array(z.literal([1, 2, 3])),
      toleranceMm,
    }),
    r: ranges,
    selected: z.string(),
    run: z.enum(['reset', 'active', 'interrupted', 'ended']),
    line: range,
    text: z.strictObject({ program: z.string(), ...textTest }),
    mda: z.strictObject(textTest),
    simulated: z.strictObject({ program: z.string(), isClean: z.boolean().optional() }),
    alarm: z.union([z.boolean(), z.int()]),
    area: z.string(),
    softkeyShown: z.string(),
    softkeySelected: z.string(),
  })
  .partial()
  .refine((condition) => Object.keys(condition).length > 0, 'Expected something to check');

export type Condition = z.infer<typeof conditionSchema>;

export type Range = z.infer<typeof range>;
