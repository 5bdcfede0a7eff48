import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Refused } from '../../core/kernel/refusal';

type Paths = readonly (string | undefined)[];

/** Before the work, which may be long. No output may take the place of an input. It throws Refused. */
export function requireWritable(outputs: Paths, inputs: Paths): void {
  const taken = inputs.flatMap((path) => (path === undefined ? [] : resolve(path)));
  for (const name of outputs.filter((path) => path !== undefined)) {
    try {
      accessSync(dirname(resolve(name)), constants.W_OK);
    } catch {
      throw new Refused('cannotWrite', { name });
    }
    if (taken.includes(resolve(name)) || statSync(name, { throwIfNoEntry: false })?.isDirectory())
      throw new Refused('cannotWrite', { name });
    taken.push(resolve(name));
  }
}
