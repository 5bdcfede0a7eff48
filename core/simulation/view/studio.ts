import { boundsOf } from '../../data/blank';
import type { Technology } from '../../data/preset';
import { dot, scale, add, subtract, addScaled } from '../../geometry/vector';
import { Job, type JobPart } from '../job';
import { measurementAt, roundSizeMm, type Measurement } from '../measuring';
import { Playback } from '../playback';
import { setUpOf, type SetUp } from '../set-up';
import { EXPORT_DETAIL } from '../surface/lattice';
import { stlOf } from '../surface/stl';
import { portraitOf } from './portrait';
import { rehearse } from './rehearsal';
import { Scene, type Painter, type Shot } from './scene';

export interface Frame {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  /** As far as the cutting has come. */
  readonly moment: number;
  readonly setUp: SetUp;
}

/** What a click has found. */
export interface Spot extends Measurement {
  readonly move: number | undefined;
}

/** A guess reads the whole job, so it is renewed only when that has grown by this share. */
const GROWTH_FOR_A_NEW_GUESS = 1.05;

/** All that the window asks of the stock. It runs in a worker, in calls that each end soon. */
export class Studio {
  protected painter: Painter | undefined;
  private job: Job | undefined;
  private scene: Scene | undefined;
  private guessedAtCount = 0;
  private exported: Playback | undefined;

  constructor(private readonly nowMs: () => number) {}

  rehearse(technology: Technology): void {
    rehearse(technology);
  }

  /** Without `mayGuess`, a job that has no blank yet is not shown. */
  extend(part: JobPart, isNew: boolean, mayGuess: boolean, isComplete: boolean): void {
    if (isNew || !this.job)
      [this.job, this.scene, this.guessedAtCount] = [new Job(part.technology), undefined, 0];
    const { job, scene } = this;
    job.extend(part);
    const isGuessDue =
      mayGuess &&
      (isComplete || job.count > 0) &&
      (isComplete || job.count >= this.guessedAtCount * GROWTH_FOR_A_NEW_GUESS);
    if (!job.blank && !isGuessDue) return;
    this.guessedAtCount = job.count;
    const setUp = setUpOf(job);
    if (JSON.stringify(setUp) !== JSON.stringify(scene?.setUp))
      this.scene = new Scene(new Playback(job, setUp.blank), setUp, this.painter);
  }

  /** It cuts towards the moment for about so long, and shows how far it has come. */
  frame(shot: Shot, moment: number, patienceMs: number): Frame | undefined {
    const { scene } = this;
    if (!scene) return undefined;
    scene.playback.goTo(moment, this.after(patienceMs));
    return { pixels: scene.picture(shot), moment: scene.playback.moment, setUp: scene.setUp };
  }

  spotAt(shot: Shot, x: number, y: number): Spot | undefined {
    const { scene } = this;
    const surface = scene?.surfaceAt(shot, x, y);
    if (!scene || surface)
      return scene && surface && { ...measurementAt(scene.playback, surface), move: surface.move };
    // Seen along its axis, a through hole shows nothing to click on.
    const camera = scene.cameraFor(shot);
    const { low, high } = boundsOf(scene.setUp.blank);
    const onRay = camera.toSpace({ x, y, z: 0 });
    const point = addScaled(
      onRay,
      camera.eye,
      dot(subtract(scale(add(low, high), 0.5), onRay), camera.eye),
    );
    const diameterMm = camera.isSquareOn
      ? roundSizeMm(scene.playback.meshes(), point, camera.eye)
      : undefined;
    return diameterMm === undefined
      ? undefined
      : { point, diameterMm, isThrough: true, move: undefined };
  }

  portrait(): Uint8ClampedArray<ArrayBuffer> | undefined {
    return this.scene && portraitOf(this.scene.playback, this.scene.setUp, 'space');
  }

  /** The finished part is cut anew, and finer. Until it is ready, the result is the share that is done. */
  stl(isFirstCall: boolean, patienceMs: number): number | Uint8Array<ArrayBuffer> {
    const { scene } = this;
    if (!scene) return 0;
    const { job } = scene.playback;
    const playback =
      (!isFirstCall && this.exported) || new Playback(job, scene.setUp.blank, EXPORT_DETAIL);
    const isReady = playback.goTo(Infinity, this.after(patienceMs));
    this.exported = isReady ? undefined : playback;
    return isReady ? stlOf(playback.solid()) : playback.moment / playback.lastMoment;
  }

  private after(durationMs: number): () => boolean {
    const endMs = this.nowMs() + durationMs;
    return () => this.nowMs() > endMs;
  }
}
