import { arcAbout, planePoint, type Polyline } from '../../../geometry/chains';
import {
  leftOf,
  parallelOf,
  radiusOf,
  startDirection,
  type Element,
} from '../../../geometry/element';
import { distance, dot, type Vec3 } from '../../../geometry/vector';
import { programmedPath } from './tool-paths';

/** An endless line or a whole circle on which a wall may lie. */
export interface Carrier {
  readonly element: Element;
  /** It is the tool's own radius, left where the path turns. */
  readonly isToolRadius: boolean;
  distanceTo(point: Vec3): number;
}

export function carrierOf(element: Element, isToolRadius = false): Carrier {
  const { from, centre } = element;
  if (centre) {
    const radiusMm = radiusOf(element);
    const distanceTo = (point: Vec3) => Math.abs(distance(point, centre) - radiusMm);
    return { element, isToolRadius, distanceTo };
  }
  const normal = leftOf(startDirection(element));
  const offsetMm = dot(normal, from);
  return { element, isToolRadius, distanceTo: (point) => Math.abs(dot(normal, point) - offsetMm) };
}

function keyOf(element: Element): string {
  const { from, centre } = element;
  if (centre)
    return [centre.x, centre.y, radiusOf(element)].map((mm) => Math.round(mm * 1e3)).join();
  const { x, y } = startDirection(element);
  const normal = x > 1e-6 || (x > -1e-6 && y > 0) ? planePoint(-y, x) : planePoint(y, -x);
  return `${[normal.x * 1e5, normal.y * 1e5, dot(normal, from) * 1e3].map(Math.round).join()}/`;
}

/** A round tool leaves walls only beside its path, and round the path's corners. */
export class Carriers {
  private readonly known = new Map<string, Carrier>();

  get all(): Carrier[] {
    return [...this.known.values()];
  }

  add(element: Element, isToolRadius = false): void {
    const key = keyOf(element);
    if (!this.known.has(key)) this.known.set(key, carrierOf(element, isToolRadius));
  }

  addBeside(line: Polyline, radiusMm: number): void {
    const path = programmedPath(line);
    for (const element of path) {
      for (const side of [radiusMm, -radiusMm]) {
        const wall = parallelOf(element, side);
        if (wall && (wall.centre || !element.centre)) this.add(wall);
      }
    }
    if (radiusMm === 0) return;
    for (const corner of [...line.slice(0, 1), ...path.map(({ to }) => to)])
      this.add(arcAbout(corner, radiusMm, 0, 360), true);
  }
}
