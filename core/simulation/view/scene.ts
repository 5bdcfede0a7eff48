import { boundsOf } from '../../data/blank';
import type { Vec3 } from '../../geometry/vector';
import type { Playback } from '../playback';
import type { SetUp } from '../set-up';
import { UNCUT } from '../stock/rays';
import { Camera, type Viewpoint } from './camera';
import { colourer } from './colours';
import { drawPath } from './path-overlay';
import { fixtureProps, toolProps, type Prop } from './props';
import { Raster, SHOWN } from './raster';
import { shade } from './shading';

export interface Shot {
  readonly viewpoint: Viewpoint;
  readonly width: number;
  readonly height: number;
  /** Of the path's lines, in pixels. With 0 there is no path. */
  readonly pathWidth: number;
  readonly showsTool: boolean;
  readonly showsFixture: boolean;
  /** In place of the screen's. */
  readonly background?: { readonly top: number; readonly bottom: number };
}

/** A point of the part's surface. */
export interface SurfacePoint {
  readonly point: Vec3;
  readonly normal: Vec3;
  /** The move that has cut it, if one has. */
  readonly move: number | undefined;
}

/** Gives the part other colours than those of its tools. */
export interface Painter {
  /** It changes what the pixels show. */
  paint(raster: Raster, camera: Camera): void;
  /** Nothing leaves the usual colour. */
  colourOf(tag: number): number | undefined;
}

/** Pictures of a playback's stock, with its tool and what holds it. */
export class Scene {
  private readonly fixture: readonly Prop[];
  private raster = new Raster(0, 0);

  constructor(
    readonly playback: Playback,
    readonly setUp: SetUp,
    private readonly painter?: Painter,
  ) {
    this.fixture = fixtureProps(setUp.fixture);
  }

  cameraFor({ viewpoint, width, height }: Shot): Camera {
    return new Camera(
      viewpoint,
      this.playback.job.technology,
      boundsOf(this.setUp.blank),
      width,
      height,
    );
  }

  /** RGBA, row by row. */
  picture(shot: Shot): Uint8ClampedArray<ArrayBuffer> {
    const camera = this.fill(shot);
    const pixels = new Uint32Array(shot.width * shot.height);
    const usualColour = colourer(this.playback.job);
    this.painter?.paint(this.raster, camera);
    shade(
      this.raster,
      camera,
      boundsOf(this.setUp.blank),
      (tag) => this.painter?.colourOf(tag) ?? usualColour(tag),
      pixels,
      shot.background,
    );
    if (shot.pathWidth > 0) drawPath(this.playback, camera, this.raster, pixels, shot.pathWidth);
    return new Uint8ClampedArray(pixels.buffer);
  }

  /** What this pixel of the shot shows of the part. Tool and fixture do not get in the way. */
  surfaceAt(shot: Shot, x: number, y: number): SurfacePoint | undefined {
    const camera = this.fill({ ...shot, showsTool: false, showsFixture: false });
    const { raster } = this;
    const [column, row] = [Math.round(x), Math.round(y)];
    const pixel = row * raster.width + column;
    const tag = column >= 0 && column < raster.width ? raster.tags[pixel] : undefined;
    if (tag === undefined || tag === SHOWN.nothing) return undefined;
    const point = camera.toSpace({ x: column, y: row, z: raster.depths[pixel] as number });
    return { point, normal: raster.normalAt(pixel), move: tag > UNCUT ? tag : undefined };
  }

  private fill(shot: Shot): Camera {
    const { width, height, showsFixture, showsTool } = shot;
    if (this.raster.width !== width || this.raster.height !== height)
      this.raster = new Raster(width, height);
    const { raster, playback } = this;
    const camera = this.cameraFor(shot);
    raster.clear();
    for (const mesh of playback.meshes()) raster.draw(mesh, camera, true);
    for (const { mesh, shown } of showsFixture ? this.fixture : [])
      raster.draw(mesh, camera, true, shown);
    raster.closeSection(camera);
    for (const { mesh, shown } of showsTool ? toolProps(playback) : []) {
      // From above, the holder would hide all that the cutter does.
      const hidesWork = shown === SHOWN.holder && camera.isSquareOn && Math.abs(camera.eye.z) > 0.5;
      if (!hidesWork) raster.draw(mesh, camera, false, shown);
    }
    return camera;
  }
}
