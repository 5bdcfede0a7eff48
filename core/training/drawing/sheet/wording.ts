import { METRIC_COARSE_PITCH_MM } from '../../../data/metric-threads';
import type { Words } from '../../../simulation/wording';
import { isSame, rounded, type Bore, type Hole } from '../shape/shape';
import { angleText, DEPTH_SIGN, sizeText } from './lettering';

/** Metric pitches are multiples of this. */
const PITCH_STEP_MM = 0.05;

/** The sign for a depth counts from the mouth, so it stands only where that is Z0. */
export function depthText(mouthMm: number, endMm: number): string {
  return isSame(mouthMm, 0) ? `${DEPTH_SIGN}${sizeText(-endMm)}` : heightText(endMm);
}

export function heightText(heightMm: number): string {
  return `Z${sizeText(heightMm)}`;
}

export function counted(count: number, text: string): string {
  return count > 1 ? `${count}× ${text}` : text;
}

export function threadText(diameterMm: number, signedPitchMm: number, words: Words): string {
  const pitchMm = Math.abs(signedPitchMm);
  const [diameter, pitch] = [sizeText(diameterMm), String(Number(pitchMm.toFixed(3)))];
  const steps = pitchMm / PITCH_STEP_MM;
  const isMetric = Math.abs(steps - Math.round(steps)) < 0.01 && rounded(diameterMm) % 0.5 === 0;
  const isCoarse =
    pitchMm === 0 || isSame(METRIC_COARSE_PITCH_MM[rounded(diameterMm)] ?? 0, pitchMm);
  const metric = isCoarse ? `M${diameter}` : `M${diameter}×${pitch}`;
  const name = isMetric ? metric : words('thread', { diameter, pitch });
  return signedPitchMm < 0 ? `${name} ${words('leftHand')}` : name;
}

/** To the shoulder where that is the size that was programmed, and otherwise to the tip. */
function boreDepth({ tipMm, shoulderMm }: Bore, mouthMm: number, words: Words): string {
  const isRound = (mm: number) => Math.abs(mm * 2 - Math.round(mm * 2)) < 0.004;
  if (shoulderMm - tipMm < 0.02) return depthText(mouthMm, tipMm);
  return isRound(shoulderMm) && !isRound(tipMm)
    ? words('toShoulder', { depth: depthText(mouthMm, shoulderMm) })
    : words('toTip', { depth: depthText(mouthMm, tipMm) });
}

export function holeLines(hole: Hole, bottomMm: number, words: Words): string[] {
  const { mouthMm, bores, cone, tapping } = hole;
  const isThrough = (endMm: number) => endMm < bottomMm || isSame(endMm, bottomMm);
  const lines = bores.map((bore) => {
    const depth = isThrough(bore.shoulderMm) ? words('through') : boreDepth(bore, mouthMm, words);
    return `Ø${sizeText(bore.diameterMm)} ${depth}`;
  });
  if (tapping) {
    const { diameterMm, pitchMm, endMm } = tapping;
    const depth = isThrough(endMm) ? words('through') : depthText(mouthMm, endMm);
    lines.unshift(`${threadText(diameterMm, pitchMm, words)} ${depth}`);
  }
  if (!cone) return lines;
  const sizes = { diameter: sizeText(cone.diameterMm), angle: angleText(cone.angleDeg) };
  return [...lines, words(lines.length > 0 ? 'countersink' : 'centring', sizes)];
}
