import type { Playback } from '../playback';
import type { SetUp } from '../set-up';
import { viewpointOf, type StockView } from './camera';
import { Scene } from './scene';

export const PORTRAIT_SIZE = { width: 1200, height: 800 };

/** The picture is printed on the set-up sheet. */
export const PAPER = { top: 0xffffff, bottom: 0xffffff };

/** Each pixel is the mean of four. */
export function halved(
  large: Uint8ClampedArray,
  width: number,
  height: number,
): Uint8ClampedArray<ArrayBuffer> {
  const small = new Uint8ClampedArray(width * height * 4);
  const rowBytes = 8 * width;
  for (let row = 0; row < height; row++) {
    for (let byte = 0; byte < 4 * width; byte++) {
      const at = 2 * row * rowBytes + 2 * byte - (byte % 4);
      const sum = (offset: number) =>
        (large[at + offset] as number) + (large[at + offset + 4] as number);
      small[4 * row * width + byte] = (sum(0) + sum(rowBytes)) / 4;
    }
  }
  return small;
}

/** The part in its fixture, as RGBA. */
export function portraitOf(
  playback: Playback,
  setUp: SetUp,
  view: StockView,
): Uint8ClampedArray<ArrayBuffer> {
  const { width, height } = PORTRAIT_SIZE;
  const viewpoint = viewpointOf(view, playback.job.technology);
  const shot = {
    viewpoint,
    width: 2 * width,
    height: 2 * height,
    pathWidth: 0,
    showsTool: false,
    showsFixture: true,
    background: PAPER,
  };
  return halved(new Scene(playback, setUp).picture(shot), width, height);
}
