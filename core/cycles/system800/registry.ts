import type { TapeCycle } from './declaration';
import { L83, L98 } from './deep-holes';
import { L93, L94 } from './grooves';
import { L81, L82, L85, L86, L87, L88, L89 } from './holes';
import { L901, L902, L903, L904, L930 } from './milling';
import { PATTERNS } from './patterns';
import { L95, L96 } from './stock-removal';
import { L84, L841 } from './tapping';
import { L97, L99 } from './threads';

const TAPE_CYCLES: readonly TapeCycle[] = [
  ...[L81, L82, L83, L84, L841, L85, L86, L87, L88, L89],
  ...[L93, L94, L95, L96, L97, L98, L99],
  ...[L901, L902, L903, L904, L930],
  ...PATTERNS,
];

export function findTapeCycle(number: number): TapeCycle | undefined {
  return TAPE_CYCLES.find(({ name }) => name === `L${number}`);
}
