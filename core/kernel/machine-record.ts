import { z } from 'zod';
import { LIMITS } from '../data/limits';
import { Machine } from '../data/machine';
import { starterData, type NcData } from '../data/nc-data';
import { PRESETS, type PresetName } from '../data/preset';
import type { Pose } from '../geometry/pose';
import { magazineSchema, toolSchema } from './parameter/tool-schema';
import { blockPathSchema, controlsSchema, type BlockPath } from './requests/operating';
import { workshopSchema, type WorkshopRecord } from './workshop/workshop-record';

/** What one channel keeps over a restart, besides its data. */
export interface ChannelRecord {
  readonly pose: Pose;
  /** The tool in the spindle, or 0. */
  readonly toolNumber: number;
  /** The $P_UIFR number that the actual values refer to. */
  readonly workOffset: number;
  readonly selectedProgram?: string | undefined;
  readonly mdaText: string;
  readonly interruption?: BlockPath | undefined;
  readonly workshop?: WorkshopRecord | undefined;
}

/** The controls that outlast a restart. */
export const settingsSchema = controlsSchema
  .pick({ jogFeedMmPerMin: true, showsInch: true, singleBlockKind: true })
  .strip();

/** All that one machine keeps over a restart, as the channel that `data` names sees it. */
export interface MachineRecord extends ChannelRecord {
  readonly data: NcData;
  readonly otherChannels?: Readonly<Record<string, ChannelRecord>> | undefined;
  /** By machine axis number. They hold when machine data have given an axis to another channel. */
  readonly axisPositions?: Readonly<Record<string, number>> | undefined;
  /** The machine axes that have last moved towards minus. */
  readonly axesFromPlus?: readonly number[] | undefined;
  readonly settings?: z.infer<typeof settingsSchema> | undefined;
}

const numbers = z.record(z.string(), z.number());

export const frameSchema = z.object({
  coarse: numbers,
  fine: numbers,
  rotationDeg: numbers,
  scale: z.record(
    z.string(),
    z.number().refine((factor) => factor !== 0),
  ),
  mirror: z.record(z.string(), z.boolean()),
});

const userDatumSchema = z.object({
  shape: z.string(),
  values: z.record(
    z.string(),
    z.union([z.number(), z.string(), z.object({ axis: z.string() }), frameSchema]),
  ),
});

export const workOffsetIndexSchema = z.int().min(0).lt(LIMITS.workOffsets);

export const threadSyncSchema = z.object({
  spindleDeg: z.number(),
  pointMm: z.object({ x: z.number(), y: z.number(), z: z.number() }),
});

const count = z.int().min(0);

const channelDataSchema = z.object({
  workOffsets: z.record(z.string(), frameSchema),
  rParameters: numbers,
  channelUserData: z.record(z.string(), userDatumSchema).optional(),
  threadSync: threadSyncSchema.optional(),
  parts: z.object({ required: count, actual: count, total: count }).optional(),
});

const channelRecordSchema = z.object({
  pose: z.object({ x: z.number(), y: z.number(), z: z.number(), others: z.array(z.number()) }),
  toolNumber: count,
  workOffset: workOffsetIndexSchema,
  selectedProgram: z.string().optional(),
  mdaText: z.string(),
  interruption: blockPathSchema.optional(),
  workshop: workshopSchema.optional(),
});

export const machineRecordSchema = channelRecordSchema.extend({
  data: channelDataSchema.extend({
    tools: z.array(toolSchema),
    magazine: magazineSchema.optional(),
    userData: z.record(z.string(), userDatumSchema).default({}),
    cycleSettings: numbers,
    machineData: numbers,
    pendingMachineData: numbers.optional(),
    systemData: z
      .record(z.string(), z.record(z.string(), z.union([z.number(), z.string()])))
      .optional(),
    channelNumber: z.int().min(1).max(LIMITS.channels).optional(),
    otherChannels: z.record(z.string(), channelDataSchema).optional(),
  }),
  otherChannels: z.record(z.string(), channelRecordSchema).optional(),
  axisPositions: numbers.optional(),
  axesFromPlus: z.array(z.int()).optional(),
  settings: settingsSchema.optional(),
}) satisfies z.ZodType<MachineRecord>;

export function newChannelRecord(machine: Machine, selectedProgram?: string): ChannelRecord {
  return {
    pose: machine.referencePose,
    toolNumber: 0,
    workOffset: 0,
    selectedProgram,
    mdaText: '',
  };
}

export function newMachineRecord(presetName: PresetName, selectedProgram?: string): MachineRecord {
  const preset = PRESETS[presetName];
  const data = starterData(preset);
  const others = Object.entries(preset.starter.otherChannels ?? {}).map(
    ([number, { program }]) =>
      [
        number,
        newChannelRecord(new Machine(preset, data.machineData, Number(number)), program),
      ] as const,
  );
  return {
    data,
    ...newChannelRecord(new Machine(preset, data.machineData), selectedProgram),
    ...(others.length > 0 && { otherChannels: Object.fromEntries(others) }),
  };
}

/** Each channel's own part of the record, by its number. */
export function channelRecordsOf(record: MachineRecord): Record<string, ChannelRecord> {
  const own = channelRecordSchema.parse(record);
  return { ...record.otherChannels, [record.data.channelNumber ?? 1]: own };
}
