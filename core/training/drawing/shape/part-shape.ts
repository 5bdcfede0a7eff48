import type { Blank } from '../../../data/blank';
import { isCounterClockwise, joined } from '../../../geometry/regions';

import { JobTools } from '../../../simulation/job-tools';
import type { Machining } from '../../grading/machining';
import { crossSectionOf } from './cross-section';
import { cutsOf, noseHeightMm } from './cuts';
import { holesOf } from './holes';
import { layersOf, leftBy } from './layers';
import { distinctSizes, type MilledShape, type Omission, type PartShape } from './shape';
import { Threading } from './threading';
import { tracksOf } from './tracks';
import { turnedShape } from './turned-shape';

/** Beyond these a program comes from CAM, and nobody writes it from a drawing. */
export const MOST_DRAWN_MOVES = { milling: 30_000, turning: 5_000 };
const UPRIGHT = 1 - 1e-6;

function milledShape(threading: Threading, blank: Blank, points: readonly number[]): MilledShape {
  const { job } = threading;
  const upright = points.filter((point) => job.axis(point).z > UPRIGHT);
  const cuts = cutsOf(job, upright, blank.bottomMm).filter(
    ({ heightMm }) => heightMm < blank.topMm,
  );
  const flat = cuts.filter(({ tool }) => tool === 'flat');
  const others = cuts.filter(({ tool }) => tool !== 'flat');
  const { layers, floors, sloped } = layersOf(blank, flat);

  const { tracks, unnamed } = tracksOf(
    others.filter(({ way }) => way === 'level'),
    layers,
  );
  // A tool that goes on sideways has not made a hole.
  const sideways = others.filter(({ way }) => way !== 'plunge');
  const entries = new Set(
    sideways.flatMap(({ from, to }) => [from, to].map(({ x, y }) => `${x},${y}`)),
  );
  const travellers = new Set(sideways.map(({ body }) => body));
  const plunges = others.filter(
    ({ way, to, body }) =>
      way === 'plunge' && !(travellers.has(body) && entries.has(`${to.x},${to.y}`)),
  );
  const drilled = plunges.filter(({ body }) => body.nose !== 'ball');
  const holes = holesOf(threading, drilled, layers);
  const dimples = plunges.filter(({ body }) => body.nose === 'ball');
  const ramps = others.filter(({ way }) => way === 'ramp');
  const slopedArea = leftBy(sloped, layers);
  const slopes = slopedArea.length > 0 ? sloped : [];
  const freeform = joined(slopedArea, leftBy([...unnamed, ...dimples, ...ramps], layers));

  const omissions: Omission[] = [];
  if (freeform.length > 0) omissions.push('freeform');
  if (tracks.some(({ kind }) => kind === 'engraving')) omissions.push('engraving');
  if (upright.length < points.length) omissions.push('swivelled');
  const untapped = drilled.filter(({ point }) => !threading.cutsThread(point));
  const radii = flat
    .filter(({ edge }) => edge.cornerRadiusMm)
    .map(({ body }) => noseHeightMm(body));
  return {
    kind: 'milled',
    blank,
    layers,
    floors,
    holes,
    tracks,
    freeform: freeform.filter(isCounterClockwise),
    section: crossSectionOf({ layers, floors, holes }, untapped, [
      ...sideways,
      ...dimples,
      ...slopes,
    ]),
    floorRadiiMm: distinctSizes(radii),
    omissions,
  };
}

/** What the job's feed moves leave of the blank. */
export function partShapeOf({ job, threadMoves }: Machining, blank: Blank): PartShape {
  const threading = new Threading(job, threadMoves);
  const tools = new JobTools(job);
  const points: number[] = [];
  for (let point = 1; point < job.count; point++)
    if (job.stance(point).stroke === 'feed' && tools.wayOf(point)) points.push(point);
  const shapeOf = job.technology === 'turning' ? turnedShape : milledShape;
  if (points.length <= MOST_DRAWN_MOVES[job.technology]) return shapeOf(threading, blank, points);
  return { ...shapeOf(threading, blank, []), omissions: ['tooLong'] };
}
