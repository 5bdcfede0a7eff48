import { boundsOf, type Blank } from '../../data/blank';
import { COMPONENTS, type Vec3 } from '../../geometry/vector';
import { JobTools } from '../../simulation/job-tools';
import { packNormal } from '../../simulation/stock/normals';
import type { Camera } from '../../simulation/view/camera';
import { SHOWN, type Raster } from '../../simulation/view/raster';
import type { Painter } from '../../simulation/view/scene';
import { depthInPassMm, depthOutsideMm, inSection, isInBox } from './cut-depth';
import { DEVIATION_COLOURS, type Deviation, type PartPicture, type PlacedDeviation } from './grade';
import { millingCutsOf, type MillingCut } from './part';
import { jobOf } from './plain-job';
import { isInZone } from './zone';

const CUBE_MM = 2;
const SECTION_STEP_MM = 0.02;
/** A face's facets lie a little off, so the colour begins just short of the tolerance. */
const COLOURED_FROM = 0.9;
const ON_SURFACE_MM = 0.01;

/** Colours each pixel by how far its point lies from the target's surface, so the colours have true edges. */
export class DeviationPainter implements Painter {
  private readonly blank: Blank;
  private readonly cuts: readonly MillingCut[];
  private readonly cutsByCube = new Map<number, MillingCut[]>();
  private readonly turnedDepths = new Map<number, number>();

  constructor(private readonly picture: PartPicture) {
    const model = jobOf(picture.model);
    this.blank = model.blank as Blank;
    this.cuts = millingCutsOf(new JobTools(model), boundsOf(this.blank));
  }

  colourOf(tag: number): number | undefined {
    if (tag === SHOWN.excess) return DEVIATION_COLOURS.excess;
    if (tag === SHOWN.missing) return DEVIATION_COLOURS.missing;
    // The tools' colours would hide the two that matter.
    return tag >= 0 ? 0xdde2e6 : undefined;
  }

  paint(raster: Raster, camera: Camera): void {
    if (this.picture.deviations.length === 0) return;
    const { width, height, tags, depths, normals } = raster;
    const [atZero, perX, perY] = camera.sectionDepth();
    const { x, y, z } = camera.section?.normal ?? camera.eye;
    for (let row = 0, pixel = 0; row < height; row++) {
      for (let column = 0; column < width; column++, pixel++) {
        const tag = tags[pixel] as number;
        const planeMm = atZero + perX * column + perY * row;
        // In the plane of a section, what is missing is filled in.
        const isOpen = camera.section && tag !== SHOWN.section;
        if (isOpen && this.isMissing(camera.toSpace({ x: column, y: row, z: planeMm }))) {
          tags[pixel] = SHOWN.missing;
          depths[pixel] = planeMm;
          normals[pixel] = packNormal(x, y, z);
          continue;
        }
        if (tag <= SHOWN.nothing && tag !== SHOWN.section) continue;
        const point = camera.toSpace({ x: column, y: row, z: depths[pixel] as number });
        const kind = this.kindAt(point, tag === SHOWN.section);
        if (kind) tags[pixel] = SHOWN[kind];
      }
    }
  }

  private kindAt(point: Vec3, isInside: boolean): Deviation['kind'] | undefined {
    const leastMm = isInside ? ON_SURFACE_MM : COLOURED_FROM * this.picture.toleranceMm;
    let depthMm: number | undefined;
    for (const { deviation, zone } of this.picture.deviations) {
      const { kind, thread } = deviation;
      if ((isInside && kind === 'missing' && !thread) || !isInZone(zone, point)) continue;
      if (thread) return kind;
      depthMm ??= this.outsideTargetMm(point);
      if (kind === 'excess' ? depthMm > leastMm : depthMm < -leastMm) return kind;
    }
    return undefined;
  }

  private isMissing(point: Vec3): boolean {
    const holds = ({ deviation, zone }: PlacedDeviation) =>
      deviation.kind === 'missing' && !deviation.thread && isInZone(zone, point);
    return this.picture.deviations.some(holds) && this.outsideTargetMm(point) < -ON_SURFACE_MM;
  }

  /** Negative within the target. It is exact as far as the tolerance. */
  private outsideTargetMm(point: Vec3): number {
    let depthMm = this.outsideSectionMm(point);
    const { blank, picture } = this;
    if (blank.shape === 'box') {
      const [[left, right], [front, back]] = [blank.x, blank.y];
      depthMm = Math.max(depthMm, left - point.x, point.x - right, front - point.y, point.y - back);
    }
    for (const { pass, reach } of this.cutsNear(point)) {
      if (depthMm > picture.toleranceMm) break;
      if (isInBox(reach, point, picture.toleranceMm))
        depthMm = Math.max(depthMm, depthInPassMm(pass, point));
    }
    return depthMm;
  }

  private outsideSectionMm(point: Vec3): number {
    const { blank, picture, turnedDepths } = this;
    if (blank.shape === 'box' && picture.model.technology === 'milling')
      return Math.max(blank.bottomMm - point.z, point.z - blank.topMm);
    const { x, y } = inSection(point);
    const key = Math.round(x / SECTION_STEP_MM) * 1e6 + Math.round(y / SECTION_STEP_MM);
    const depthMm = turnedDepths.get(key) ?? depthOutsideMm(picture.section, { x, y, z: 0 });
    turnedDepths.set(key, depthMm);
    return depthMm;
  }

  private cutsNear(point: Vec3): readonly MillingCut[] {
    if (this.cuts.length === 0) return this.cuts;
    const key = COMPONENTS.reduce((sum, axis) => sum * 2e4 + Math.round(point[axis] / CUBE_MM), 0);
    const known = this.cutsByCube.get(key);
    if (known) return known;
    // Any point of the cube serves as its middle, with a margin of the cube's diagonal.
    const marginMm = Math.sqrt(3) * CUBE_MM + this.picture.toleranceMm;
    const near = this.cuts
      .filter(({ reach }) => isInBox(reach, point, marginMm))
      .map((cut) => ({ cut, depthMm: depthInPassMm(cut.pass, point) }))
      .filter(({ depthMm }) => depthMm > -marginMm)
      .sort((a, b) => b.depthMm - a.depthMm)
      .map(({ cut }) => cut);
    this.cutsByCube.set(key, near);
    return near;
  }
}
