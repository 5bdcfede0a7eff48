import type { PlaneName } from '../geometry/plane';
import { formOf, type Draft } from './draft';
import { fieldsOf } from './fields';
import { Drawing, type Mark } from './pictures/drawing';

/** Abscissa, ordinate and tool axis. */
const AXIS_LETTERS: Readonly<Record<PlaneName, string>> = { G17: 'XYZ', G18: 'ZXY', G19: 'YZX' };

/** Short names are written for G17, so in G18 a drilling depth Z1 becomes Y1. Turning has only G18. */
export function nameInPlane({ mask }: Draft, plane: PlaneName, name: string): string {
  if (!['drilling', 'pattern', 'milling'].includes(mask.call.family)) return name;
  return name.replace(/[XYZ]/g, (letter) => AXIS_LETTERS[plane]['XYZ'.indexOf(letter)] ?? letter);
}

export function pictureOf(draft: Draft, focus: string, plane: PlaneName = 'G17'): Mark[] {
  const inPlane = (name: string) => nameInPlane(draft, plane, name);
  const names = fieldsOf(draft).map(({ id, short = '' }) => [id, inPlane(short)] as const);
  const drawing = new Drawing(new Map(names), inPlane);
  draft.mask.picture(drawing, formOf(draft), focus, plane);
  return drawing.marks;
}
