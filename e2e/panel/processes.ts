import { readdirSync, readFileSync } from 'node:fs';

const MS_IN_A_CLOCK_TICK = 10;
const MIB_IN_A_PAGE = 4 / 1024;

function readProcess(id) {
  try {
    const fields = readFileSync(`/proc/${id}/stat`, 'utf8').split(') ').at(-1).split(' ');
    const [parent, userTicks, systemTicks, pages] = [1, 11, 12, 21].map((at) => Number(fields[at]));
    const cpuMs = (userTicks + systemTicks) * MS_IN_A_CLOCK_TICK;
    return [{ id, parent, cpuMs, residentMib: pages * MIB_IN_A_PAGE }];
  } catch {
    // It has ended meanwhile.
    return [];
  }
}

/** A process, and then all that descend from it. */
export function processFamily(rootId) {
  const all = readdirSync('/proc').map(Number).filter(Boolean).flatMap(readProcess);
  const family = all.filter(({ id }) => id === rootId);
  for (const member of family) family.push(...all.filter(({ parent }) => parent === member.id));
  return family;
}

export function familyCpuMs(rootId) {
  return processFamily(rootId).reduce((sum, { cpuMs }) => sum + cpuMs, 0);
}
