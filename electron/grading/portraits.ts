import { PNG } from 'pngjs';
import { Playback } from '../../core/simulation/playback';
import { setUpOf } from '../../core/simulation/set-up';
import { viewpointOf } from '../../core/simulation/view/camera';
import { halved, PAPER } from '../../core/simulation/view/portrait';
import { Scene } from '../../core/simulation/view/scene';
import type { PartPicture } from '../../core/training/grading/grade';
import { DeviationPainter } from '../../core/training/grading/painter';
import { jobOf } from '../../core/training/grading/plain-job';

const SIZE = { width: 480, height: 340 };
const VIEWS = { milling: ['space', 'top'], turning: ['space', 'section'] } as const;
/** Flat colours pack well with no filter, which is also the fastest. */
const NO_FILTER = 0;

/** Two views of a graded part, as PNG files in base64. */
export function portraitsOf(picture: PartPicture): string[] {
  const { width, height } = SIZE;
  const job = jobOf(picture.job);
  const setUp = setUpOf(job);
  const playback = new Playback(job, setUp.blank);
  playback.goTo(Infinity);
  const scene = new Scene(playback, setUp, new DeviationPainter(picture));
  return VIEWS[job.technology].map((view) => {
    const pixels = scene.picture({
      viewpoint: { ...viewpointOf(view, job.technology), zoom: 1.1 },
      width: 2 * width,
      height: 2 * height,
      pathWidth: 0,
      showsTool: false,
      showsFixture: false,
      background: PAPER,
    });
    const data = Buffer.from(halved(pixels, width, height).buffer);
    const png = Object.assign(new PNG(SIZE), { data });
    return PNG.sync.write(png, { filterType: NO_FILTER, deflateStrategy: 0 }).toString('base64');
  });
}
