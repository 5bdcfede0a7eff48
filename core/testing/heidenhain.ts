import { expect } from 'vitest';
import { edge, point, trace } from './run';

/** Tool 1 is a cutter of radius 4, tool 2 one of radius 5 and length 70, tool 3 a drill with a 90° point. */
export const TNC_TOOLS =
  edge(1, { 1: 120, 6: 4 }) + edge(2, { 1: 120, 3: 70, 6: 5 }) + edge(3, { 1: 200, 6: 3, 24: 90 });

/** The first of `blocks` is line 3. */
function traceTnc(blocks, { unit = 'MM', ...options } = {}) {
  const text = `BEGIN PGM T ${unit}\nTOOL CALL 1 Z S1000 F300\n${blocks}\nEND PGM T ${unit}`;
  return trace(text, { dialect: 'heidenhain', setup: TNC_TOOLS, ...options });
}

export function runTnc(blocks, options) {
  const result = traceTnc(blocks, options);
  expect(result.alarm).toBeUndefined();
  return result;
}

/** Where each move ends that goes anywhere. */
export function tncEnds(blocks, options) {
  const all = runTnc(blocks, options).moves.map(({ to }) => point(to));
  return all.filter((end, i) => String(end) !== String(all[i - 1]));
}

export function tncAlarm(blocks, options) {
  const { alarm } = traceTnc(blocks, options);
  return alarm && `${alarm.line}: ${alarm.text}`;
}

export function cycleDef(number, values) {
  const entries = Object.entries(values).map(([name, value]) => `  ${name}=${value}`);
  return [`CYCL DEF ${number} ANY NAME`, ...entries].join(' ~\n');
}
