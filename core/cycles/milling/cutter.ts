import { fault } from '../../data/alarms';
import { tanDeg } from '../../geometry/angle';
import { decode } from '../codes';
import type { CycleContext } from '../context';
import type { CycleValues } from '../declaration';
import type { CycleSteps } from '../steps';
import type { Mill } from './mill';
import { CHAMFER_DEPTH, STEP_OVER_UNIT } from './parameters';

const STANDARD_STEP_OVER = 0.8;
const STANDARD_CHAMFER_ANGLE_DEG = 90;
const [CLIMB, CONVENTIONAL, G2, G3] = [0, 1, 2, 3];

/** The radius of a cutter that has to fit within `largestRadiusMm`. */
export function cutterRadiusMm(
  context: CycleContext,
  largestRadiusMm = Infinity,
  smallestRadiusMm = 0,
): number {
  const { radiusMm } = context.tool({ kind: 'cutter', largestRadiusMm, smallestRadiusMm });
  if (radiusMm <= 0) throw fault('noCutterRadius');
  if (radiusMm > largestRadiusMm + 1e-6) throw fault('cutterTooLarge');
  return radiusMm;
}

/** A step-over as a length. It is 0 where it is a share of the diameter, or left out. */
export function givenStepOverMm(value: number, mode: number, context: CycleContext): number {
  return decode(mode, STEP_OVER_UNIT) === 'length' ? Math.abs(value) * context.mmPerUnit : 0;
}

export function stepOverMm(radiusMm: number, value = 0, mode = 0, context?: CycleContext): number {
  const lengthMm = context ? givenStepOverMm(value, mode, context) : 0;
  const stepMm = lengthMm || 2 * radiusMm * (Math.abs(value) / 100 || STANDARD_STEP_OVER);
  if (stepMm > 2 * radiusMm + 1e-9) throw fault('stepOverTooLarge');
  return stepMm;
}

function isMillingDirection(code: number): boolean {
  return code >= CLIMB && code <= G3;
}

/** 1 for G3 and -1 for G2. Climb milling with M3 is G3 in a pocket, and G2 round a spigot. */
export function senseOf(code: number, context: CycleContext, wall: 'inside' | 'outside'): number {
  if (!isMillingDirection(code)) throw fault('badMillingDirection');
  if (code >= G2) return code === G3 ? 1 : -1;
  if (context.spindleDirection === 'stop') throw fault('spindleNotTurning');
  const reversals = [
    code === CONVENTIONAL,
    context.spindleDirection === 'ccw',
    wall === 'outside',
    context.scale.isMirrored,
  ];
  return reversals.reduce((sense, isReversed) => (isReversed ? -sense : sense), 1);
}

/** The older cycles go on with G3 after a wrong direction, and say so. */
export function* withSense(
  code: number,
  context: CycleContext,
  work: (sense: number) => CycleSteps,
): CycleSteps {
  if (!isMillingDirection(code)) yield { kind: 'message', id: 'millingWithG3' };
  yield* work(isMillingDirection(code) ? senseOf(code, context, 'inside') : 1);
}

/** A chamfer is one pass of a cone: how deep its tip goes, and how far from the wall. */
export function chamferPass(
  mill: Mill,
  { _FS, _ZFS, _AMODE }: CycleValues<'_FS' | '_ZFS' | '_AMODE'>,
): { depthMm: number; offsetMm: number } {
  const depthMm =
    decode(_AMODE, CHAMFER_DEPTH) === 'absolute' ? mill.depthOf(_ZFS) : Math.abs(_ZFS);
  const angleDeg = mill.context.tool({ kind: 'pointed' }).angleDeg || STANDARD_CHAMFER_ANGLE_DEG;
  const offsetMm = depthMm * tanDeg(angleDeg / 2) - Math.abs(_FS);
  if (offsetMm < 0 || depthMm <= 0) throw fault('chamferTooShallow');
  return { depthMm, offsetMm };
}
