import type { Vec3 } from '../../geometry/vector';
import { normalX, normalY, normalZ, packNormal } from '../stock/normals';
import type { Mesh } from '../surface/mesh';
import type { Camera } from './camera';

/**
 * What each pixel shows. It is filled on the processor: without a graphics card that is faster than
 * WebGL's stand-in, and the window, the command line's PNG and a click all use the same pixels.
 */

/** Besides a move, or UNCUT, a pixel may show one of these. */
export const SHOWN = {
  nothing: -2,
  section: -3,
  fixture: -4,
  fixtureSection: -5,
  cutter: -6,
  holder: -7,
  jaw: -8,
  excess: -9,
  missing: -10,
} as const;

const FAR_MM = -1e9;
/** The inside of a back face, seen through the section plane. */
const INSIDE = 0;
/** Where a jaw touches the part, their faces are equally near. The one seen from inside has to win. */
const INSIDE_LEAD_MM = 5e-4;

export class Raster {
  readonly depths: Float32Array;
  readonly normals: Int32Array;
  readonly tags: Int32Array;
  private projected = new Float32Array(0);

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.depths = new Float32Array(width * height);
    this.normals = new Int32Array(width * height);
    this.tags = new Int32Array(width * height);
  }

  clear(): void {
    this.depths.fill(FAR_MM);
    this.tags.fill(SHOWN.nothing);
  }

  /** `shown` takes the place of the mesh's own tags. */
  draw(mesh: Mesh, camera: Camera, isSectioned: boolean, shown?: number): void {
    const { corners, normals, tags } = mesh;
    const { width, height } = this;
    const points = this.project(mesh, camera);
    const plane = isSectioned && camera.section ? camera.sectionDepth() : undefined;
    for (let triangle = 0; triangle < tags.length; triangle++) {
      const a = 3 * (corners[3 * triangle] as number);
      const b = 3 * (corners[3 * triangle + 1] as number);
      const c = 3 * (corners[3 * triangle + 2] as number);
      const ax = points[a] as number;
      const ay = points[a + 1] as number;
      const bx = points[b] as number;
      const by = points[b + 1] as number;
      const cx = points[c] as number;
      const cy = points[c + 1] as number;
      // The picture's y runs down, so a face towards the eye has a negative area.
      const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
      if (area === 0 || (area > 0 && !plane)) continue;
      const top = Math.max(0, Math.ceil(Math.min(ay, by, cy)));
      const bottom = Math.min(height - 1, Math.floor(Math.max(ay, by, cy)));
      if (top > bottom || Math.max(ax, bx, cx) < 0 || Math.min(ax, bx, cx) >= width) continue;
      const normal = area > 0 ? INSIDE : (normals[triangle] as number);
      this.fill(a, b, c, area, top, bottom, plane, normal, shown ?? (tags[triangle] as number));
    }
  }

  /** Where the nearest face is seen from inside, the section plane runs through material. */
  closeSection(camera: Camera): void {
    if (!camera.section) return;
    const { width, height, tags, normals, depths } = this;
    const [atZero, perX, perY] = camera.sectionDepth();
    const { x, y, z } = camera.section.normal;
    const normal = packNormal(x, y, z);
    for (let row = 0, pixel = 0; row < height; row++) {
      for (let column = 0; column < width; column++, pixel++) {
        const tag = tags[pixel] as number;
        if (tag === SHOWN.nothing || normals[pixel] !== INSIDE) continue;
        tags[pixel] = tag < SHOWN.nothing ? SHOWN.fixtureSection : SHOWN.section;
        normals[pixel] = normal;
        depths[pixel] = atZero + perX * column + perY * row;
      }
    }
  }

  normalAt(pixel: number): Vec3 {
    const packed = this.normals[pixel] as number;
    return { x: normalX(packed), y: normalY(packed), z: normalZ(packed) };
  }

  private project(
    { positions }: Mesh,
    { right, up, eye, pxPerMm, zeroX, zeroY }: Camera,
  ): Float32Array {
    if (this.projected.length < positions.length)
      this.projected = new Float32Array(positions.length);
    const points = this.projected;
    for (let at = 0; at < positions.length; at += 3) {
      const x = positions[at] as number;
      const y = positions[at + 1] as number;
      const z = positions[at + 2] as number;
      points[at] = zeroX + (x * right.x + y * right.y + z * right.z) * pxPerMm;
      points[at + 1] = zeroY - (x * up.x + y * up.y + z * up.z) * pxPerMm;
      points[at + 2] = x * eye.x + y * eye.y + z * eye.z;
    }
    return points;
  }

  /** Where an edge crosses a row. Both triangles at the edge get the same number, so no pixel is missed. */
  private crossing(one: number, other: number, row: number): number {
    const points = this.projected;
    const upper = (points[one + 1] as number) < (points[other + 1] as number) ? one : other;
    const lower = one + other - upper;
    const y0 = points[upper + 1] as number;
    const y1 = points[lower + 1] as number;
    if (row < y0 || row >= y1) return NaN;
    const x0 = points[upper] as number;
    return x0 + (((points[lower] as number) - x0) * (row - y0)) / (y1 - y0);
  }

  private fill(
    a: number,
    b: number,
    c: number,
    area: number,
    top: number,
    bottom: number,
    plane: readonly [number, number, number] | undefined,
    normal: number,
    tag: number,
  ): void {
    const { projected: points, width, depths, normals, tags } = this;
    const ax = points[a] as number;
    const ay = points[a + 1] as number;
    const az = points[a + 2] as number;
    const toB = (points[b + 2] as number) - az;
    const toC = (points[c + 2] as number) - az;
    const perX =
      (toB * ((points[c + 1] as number) - ay) - toC * ((points[b + 1] as number) - ay)) / area;
    const perY = (toC * ((points[b] as number) - ax) - toB * ((points[c] as number) - ax)) / area;
    const depthAtA = normal === INSIDE ? az + INSIDE_LEAD_MM : az;
    for (let row = top; row <= bottom; row++) {
      let one = this.crossing(a, b, row);
      let other = this.crossing(b, c, row);
      if (Number.isNaN(one)) one = this.crossing(c, a, row);
      else if (Number.isNaN(other)) other = this.crossing(c, a, row);
      const end = Math.min(width, Math.max(one, other));
      for (let column = Math.max(0, Math.ceil(Math.min(one, other))); column < end; column++) {
        const depth = depthAtA + perX * (column - ax) + perY * (row - ay);
        const pixel = row * width + column;
        if (depth <= (depths[pixel] as number)) continue;
        if (plane && depth > plane[0] + plane[1] * column + plane[2] * row) continue;
        depths[pixel] = depth;
        normals[pixel] = normal;
        tags[pixel] = tag;
      }
    }
  }
}
