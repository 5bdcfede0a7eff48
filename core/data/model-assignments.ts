import type { NcData } from './nc-data';
import { numberText } from './number-text';

/** The $NK_ and $NP_ variables that have been written. */
export const MODEL_FAMILY = 'machineModel';

/** Writing $NK_NAME at this index forgets them all. */
export const WHOLE_MODEL_INDEX = -1;

/** It says the same in a data file. Being a comment, it is passed over by a control. */
export const WHOLE_MODEL_MARK = ';$MODEL=WHOLE';

/** A machine that has only its standard model has none. */
export function modelAssignmentsOf({ systemData }: NcData): string[] {
  const lines = Object.entries(systemData?.[MODEL_FAMILY] ?? {}).map(([key, value]) => {
    if (typeof value === 'string') return `${key}="${value.replaceAll('"', `'"'`)}"`;
    return `${key}=${numberText(value, 9)}`;
  });
  return lines.length === 0 ? [] : [WHOLE_MODEL_MARK, ...lines];
}
