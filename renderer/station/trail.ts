import { shallowRef } from 'vue';
import type { Vec3 } from '../../core/geometry/vector';
import { STROKE, type TrailUpdate } from '../../core/kernel/status';
import { KnownStrokes, POINTS_WITH_REPEATS, strokeKey } from '../../core/simulation/known-strokes';

const VALUES_PER_POINT = 4;
/** Past this the older half is dropped, so that a long job does not fill the memory. */
export const MOST_POINTS = 500_000;

/** The path cut so far. It stays out of Vue's reactivity, since it can be very long. */
export class Trail {
  count = 0;
  /** It changes whenever points were removed, so that drawings start again. */
  generation = 0;
  readonly pointsInAFrame = 5000;
  /** For drawings to watch: a run's last points arrive after its last status. */
  readonly revision = shallowRef(0);
  private values = new Float32Array(1024 * VALUES_PER_POINT);
  private readonly known = new KnownStrokes();

  add({ isNew, points }: TrailUpdate): void {
    if (isNew) this.keepFrom(this.count);
    if (this.count > MOST_POINTS) this.keepFrom(Math.floor(this.count / 2));
    const used = this.count * VALUES_PER_POINT;
    if (used + points.length > this.values.length) {
      const larger = new Float32Array(2 * (used + points.length));
      larger.set(this.values);
      this.values = larger;
    }
    for (let at = 0; at < points.length; at += VALUES_PER_POINT) {
      const to = { x: points[at] ?? 0, y: points[at + 1] ?? 0, z: points[at + 2] ?? 0 };
      this.addPoint(to, points[at + 3] ?? STROKE.jump);
    }
    this.revision.value++;
  }

  point(index: number) {
    const at = index * VALUES_PER_POINT;
    const { values } = this;
    const stroke = index === 0 ? STROKE.jump : values[at + 3];
    return { x: values[at] ?? 0, y: values[at + 1] ?? 0, z: values[at + 2] ?? 0, stroke };
  }

  /** What is drawn already becomes a jump, and of jumps in a row only the last stays. */
  private addPoint(to: Vec3, given: number): void {
    let stroke = given;
    if (this.count >= POINTS_WITH_REPEATS) {
      const from = this.point(this.count - 1);
      const key = strokeKey(given, [from, to]);
      if (this.known.has(key)) stroke = STROKE.jump;
      else this.known.add(key);
      if (stroke === STROKE.jump && from.stroke === STROKE.jump) this.count--;
    }
    const { values } = this;
    const at = this.count++ * VALUES_PER_POINT;
    values[at] = to.x;
    values[at + 1] = to.y;
    values[at + 2] = to.z;
    values[at + 3] = stroke;
  }

  private keepFrom(first: number): void {
    this.known.clear();
    this.values.copyWithin(0, first * VALUES_PER_POINT, this.count * VALUES_PER_POINT);
    this.count -= first;
    this.generation++;
  }
}
