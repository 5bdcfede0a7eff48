import { distanceFromSegment, type Vec3 } from '../../geometry/vector';
import { inSection, isInBox } from './cut-depth';
import type { Zone } from './grade';

/** The rays that have found a deviation do not reach its very edge. */
const MARGIN_MM = { box: 0.8, ring: 0.15, hole: 0.3 };

export function isInZone(zone: Zone, point: Vec3): boolean {
  if (zone.shape === 'hole')
    return distanceFromSegment(point, zone.from, zone.to) < zone.radiusMm + MARGIN_MM.hole;
  return isInBox(zone.box, zone.shape === 'ring' ? inSection(point) : point, MARGIN_MM[zone.shape]);
}
