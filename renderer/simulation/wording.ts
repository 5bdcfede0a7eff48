import { boundsOf, type Blank } from '../../core/data/blank';
import type { Technology } from '../../core/data/preset';
import { COMPONENTS, distance, subtract, type Vec3 } from '../../core/geometry/vector';
import type { Measurement } from '../../core/simulation/measuring';
import type { Words } from '../../core/simulation/wording';
import { fileName, fixed } from '../format';
import { t } from '../i18n';

/** The surface is known to about a hundredth. */
const MEASURED_DECIMALS = 2;
const CONCENTRIC_MM = 0.1;

export const words: Words = (key, parameters = {}) => t(`simulation.${key}`, parameters);

export function placeText(
  { file, line = 0 }: { file?: string; line?: number },
  mainFile: string,
): string {
  return !file || file === mainFile
    ? words('line', { line })
    : words('lineOf', { line, name: fileName(file) });
}

/** On a lathe, as a diameter and Z. */
export function positionText(point: Vec3, technology: Technology, decimals = 3): string {
  if (technology === 'milling')
    return COMPONENTS.map((axis) => `${axis.toUpperCase()} ${fixed(point[axis], decimals)}`).join(
      '   ',
    );
  const radiusMm = point.y === 0 ? point.x : Math.hypot(point.x, point.y);
  return `Xø ${fixed(2 * radiusMm, decimals)}   Z ${fixed(point.z, decimals)}`;
}

const diameterOf = ({ x, y }: Vec3) => 2 * Math.hypot(x, y);

/** Where round the work a turned face was picked means nothing, so only diameter and Z are compared. */
function differences(from: Measurement, to: Measurement, technology: Technology) {
  const way = subtract(to.point, from.point);
  const isTurned = ({ point, diameterMm = Infinity }: Measurement) =>
    Math.abs(diameterMm - diameterOf(point)) < CONCENTRIC_MM;
  if (technology === 'milling' || !isTurned(from) || !isTurned(to))
    return { distanceMm: distance(from.point, to.point), parts: { X: way.x, Y: way.y, Z: way.z } };
  const growthMm = diameterOf(to.point) - diameterOf(from.point);
  return { distanceMm: Math.hypot(growthMm / 2, way.z), parts: { Xø: growthMm, Z: way.z } };
}

/** The last of the points, and its distance from the one before. */
export function measurementTexts(
  points: readonly Measurement[],
  blank: Blank,
  technology: Technology,
): string[] {
  const [before, last] = [points.at(-2), points.at(-1)];
  if (!last) return [words('measureHint')];
  const size = (mm: number) => fixed(mm, MEASURED_DECIMALS);
  const depth = words('depth', { size: size(boundsOf(blank).high.z - last.point.z) });
  const texts = last.isThrough
    ? [words('throughHole')]
    : [positionText(last.point, technology, MEASURED_DECIMALS), depth];
  if (last.diameterMm !== undefined) texts.push(`Ø ${size(last.diameterMm)}`);
  if (!before || before.isThrough || last.isThrough) return texts;
  const { distanceMm, parts } = differences(before, last, technology);
  return [
    ...texts,
    words('distance', { size: size(distanceMm) }),
    Object.entries(parts)
      .map(([axis, mm]) => `Δ${axis} ${size(Math.abs(mm))}`)
      .join('   '),
  ];
}
