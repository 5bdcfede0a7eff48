import { PLANES } from '../geometry/plane';
import { componentOf, isAngle, isCoordinate, type Notation, type ValueName } from './contour';

const CENTRE_ADDRESSES = { x: 'I', y: 'J', z: 'K' } as const;

/** X, Y or Z for an end, and I, J or K for a centre. */
export function addressOf({ plane }: Notation, name: ValueName): string {
  const axis = PLANES[plane][componentOf(name) === 'x' ? 'abscissa' : 'ordinate'];
  return name.startsWith('centre') ? CENTRE_ADDRESSES[axis] : axis.toUpperCase();
}

export function isDiameter(notation: Notation, name: ValueName, isIncremental: boolean): boolean {
  if (!isCoordinate(name) || notation.diameterMode === 'DIAMOF') return false;
  const address = addressOf(notation, name);
  if (address === 'I') return !isIncremental;
  return address === 'X' && (!isIncremental || notation.diameterMode === 'DIAMON');
}

/** What 1 in a field or block is in the contour's own values. */
export function unitOf(notation: Notation, name: ValueName, isIncremental = false): number {
  if (isAngle(name)) return 1;
  return notation.mmPerUnit * (isDiameter(notation, name, isIncremental) ? 0.5 : 1);
}

/** One more than the control's increment, so that tangents stay tangents. */
export function blockDecimals({ mmPerUnit }: Notation): number {
  return mmPerUnit === 1 ? 4 : 6;
}
