import { BYTES_PER_MB } from '../../data/limits';

/** docs/limits.md states them. */
export const DXF_LIMITS = {
  fileBytes: 20 * BYTES_PER_MB,
  elements: 50_000,
  blockDepth: 16,
} as const;

export interface Group {
  readonly code: number;
  readonly value: string | number | boolean;
}

export interface Entity {
  readonly type: string;
  readonly groups: readonly Group[];
}

export interface DxfBlock {
  readonly base: { readonly x: number; readonly y: number };
  readonly entities: readonly Entity[];
}

/** What a parser has found in a DXF file. Names are in upper case. */
export interface DxfFile {
  /** $INSUNITS. */
  readonly unitCode: number;
  readonly entities: readonly Entity[];
  readonly blocks: ReadonlyMap<string, DxfBlock>;
  /** Those that are switched off or frozen. */
  readonly hiddenLayers: ReadonlySet<string>;
}

export type DxfFaultId =
  | 'tooLarge'
  | 'binary'
  | 'notDxf'
  | 'badCode'
  | 'badNumber'
  | 'cutOff'
  | 'broken'
  | 'unreadable'
  | 'tooManyElements'
  | 'blocksTooDeep';

export class DxfFault extends Error {
  constructor(
    readonly id: DxfFaultId,
    readonly parameters: Readonly<Record<string, string | number>> = {},
  ) {
    super(id);
  }
}

/** In mm, with the value of $INSUNITS. */
export const DXF_UNITS = {
  mm: { code: 4, sizeMm: 1 },
  inch: { code: 1, sizeMm: 25.4 },
  cm: { code: 5, sizeMm: 10 },
  dm: { code: 14, sizeMm: 100 },
  m: { code: 6, sizeMm: 1000 },
  micrometre: { code: 13, sizeMm: 0.001 },
  foot: { code: 2, sizeMm: 304.8 },
  mil: { code: 9, sizeMm: 0.0254 },
} as const;

export type DxfUnit = keyof typeof DXF_UNITS;

export function statedUnit({ unitCode }: DxfFile): DxfUnit | undefined {
  return (Object.keys(DXF_UNITS) as DxfUnit[]).find((unit) => DXF_UNITS[unit].code === unitCode);
}

export function numberIn({ groups }: Entity, code: number, byDefault = 0): number {
  return Number(groups.find((group) => group.code === code)?.value ?? byDefault);
}

export function numbersIn({ groups }: Entity, code: number): number[] {
  return groups.filter((group) => group.code === code).map(({ value }) => Number(value));
}

export function nameIn({ groups }: Entity, code: number): string {
  return String(groups.find((group) => group.code === code)?.value ?? '').toUpperCase();
}
