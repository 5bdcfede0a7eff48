import { expect, test } from 'vitest';
import { Job } from '../../core/simulation/job';
import { JobFeed } from './job-feed';

function partThrough(xs, replacesLast) {
  const job = new Job('milling');
  for (const x of xs) job.add({ x, y: 0, z: 0 }, { x: 0, y: 0, z: 1 }, 0, 1, 1, 0);
  return { ...job.partFrom(), replacesLast };
}

test('a reader gets the last point anew when that has moved on', async () => {
  const feed = new JobFeed();
  const copy = new Job('milling');
  let known = { id: -1, revision: -1 };
  async function readXs() {
    const { id, revision, part } = await feed.read({ ...known, ...copy.extent });
    const { buffer } = Uint8Array.from(Buffer.from(part.values, 'base64'));
    copy.extend({ ...part, values: new Float32Array(buffer) });
    known = { id, revision };
    return Array.from({ length: copy.count }, (_, point) => copy.tip(point).x);
  }
  feed.begin('milling');
  feed.extend(partThrough([1, 2], false));
  expect(await readXs()).toEqual([1, 2]);
  feed.extend(partThrough([3], true));
  expect(await readXs()).toEqual([1, 3]);
  feed.extend(partThrough([4, 5], true));
  feed.extend(partThrough([6], false));
  expect(await readXs()).toEqual([1, 4, 5, 6]);
});
