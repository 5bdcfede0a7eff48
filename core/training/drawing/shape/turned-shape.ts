import type { Blank } from '../../../data/blank';
import { edgeRadiusMm, toolFamily } from '../../../data/tools';
import { cosDeg, sinDeg } from '../../../geometry/angle';
import {
  boundsOf,
  firstOf,
  linesThrough,
  planePoint,
  type Polyline,
} from '../../../geometry/chains';
import { leftOf, lengthOf, pointAlong, startDirection } from '../../../geometry/element';
import { closed, isCounterClockwise } from '../../../geometry/regions';
import { add, addScaled, type Vec3 } from '../../../geometry/vector';
import type { JobTool } from '../../../simulation/job';
import { JobTools } from '../../../simulation/job-tools';
import { Section } from '../../../simulation/stock/section';
import { partedOff } from '../../grading/turned-comparison';
import { Carriers } from './carriers';
import { distinctSizes, groupedBy, rounded, type Omission, type TurnedShape } from './shape';
import { linked } from './tool-paths';
import { trueOutline } from './true-outline';
import type { Threading } from './threading';
import { threadsOf } from './turned-threads';

/** A larger radius is a button tool's, and so a size of the part. */
const LARGEST_NOSE_MM = 1.25;
/** Half the angle between the points of a nose's outline. */
const NOSE_HALF_STEP_DEG = 5;
const SMALLEST_PART_MM = 0.5;

/** From the tip. A blade has two. */
function noseCentres(insert: Polyline, noseMm: number): Vec3[] {
  if (noseMm === 0) return [planePoint(0, 0)];
  const centres = linesThrough(closed(insert))
    .filter((side) => Math.abs(lengthOf(side) - 2 * noseMm * sinDeg(NOSE_HALF_STEP_DEG)) < 1e-6)
    .map((side) =>
      addScaled(
        pointAlong(side, lengthOf(side) / 2),
        leftOf(startDirection(side)),
        noseMm * cosDeg(NOSE_HALF_STEP_DEG),
      ),
    );
  return groupedBy(centres, ({ x, y }) => `${rounded(x)},${rounded(y)}`).map(firstOf);
}

function carriersOf(tools: JobTools, points: readonly number[]): Carriers {
  const { job } = tools;
  const carriers = new Carriers();
  const inSection = (point: number) => planePoint(job.tip(point).z, job.tip(point).x);
  for (const own of groupedBy(points, (point) => job.stance(point).tool)) {
    const { edge } = job.tools[job.stance(firstOf(own)).tool] as JobTool;
    if (toolFamily(edge.type ?? 0) !== 'turning') continue;
    const noseMm = Math.abs(edgeRadiusMm(edge));
    const lines = linked(
      own.map((point) => ({ from: inSection(point - 1), to: inSection(point) })),
    );
    for (const centre of noseCentres(tools.sectionAt(firstOf(own)).insert, noseMm))
      for (const line of lines)
        carriers.addBeside(
          line.map((tip) => add(tip, centre)),
          noseMm,
        );
  }
  return carriers;
}

/** Without the rest of the bar, and without chips that nothing holds. */
function workpiece({ region }: Section): Polyline | undefined {
  return partedOff(region)
    .filter(isCounterClockwise)
    .map((outline) => ({ outline, ...boundsOf(outline) }))
    .filter(({ low, high }) => Math.min(high.x - low.x, high.y - low.y) > SMALLEST_PART_MM)
    .sort((a, b) => b.high.x - a.high.x)[0]?.outline;
}

/** `points` are the job's feed moves. Threads are not cut, since a drawing shows them by a sign. */
export function turnedShape(
  threading: Threading,
  blank: Blank,
  points: readonly number[],
): TurnedShape {
  const { job } = threading;
  const tools = new JobTools(job);
  const turning = points.filter((point) => tools.wayOf(point) === 'turning');
  const cuts = turning.filter((point) => !threading.cutsThread(point));
  let section = Section.of(blank);
  for (const point of cuts) section = section.without(tools.cuttingOutlines(point), point);

  const raw = firstOf(Section.of(blank).region);
  const piece = workpiece(section) ?? raw;
  const carriers = carriersOf(tools, cuts);
  // What is left uncut has the blank's size, which a fitted line would miss by a hundredth.
  for (const side of linesThrough(closed(raw))) carriers.add(side);
  const { chain, sharpenedMm } = trueOutline(piece, carriers.all, LARGEST_NOSE_MM);
  const { threads, hasOthers } = threadsOf(threading, turning, chain);
  const omissions: Omission[] = [];
  if (turning.length < points.length) omissions.push('drivenTools');
  if (hasOthers) omissions.push('thread');
  const noseRadiiMm = distinctSizes(sharpenedMm);
  return { kind: 'turned', blank, outline: chain, threads, noseRadiiMm, omissions };
}
