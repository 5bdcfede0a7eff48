import { Studio } from '../../simulation/view/studio';
import type { PartPicture } from './grade';
import { DeviationPainter } from './painter';
import { jobOf } from './plain-job';

/** The simulation's studio, which can also show a graded part. */
export class GradingStudio extends Studio {
  show(picture: PartPicture): void {
    this.painter = new DeviationPainter(picture);
    this.extend(jobOf(picture.job).partFrom(), true, false, true);
  }
}
