import { ordered } from '../../../data/blank';
import { firstOf, flattened, type Chain } from '../../../geometry/chains';
import type { Element } from '../../../geometry/element';
import { groupedBy, isSame, type TurnedThread } from './shape';
import type { Threading } from './threading';

/** An ISO nut's bore is this many pitches less than its nominal diameter. */
const NUT_DEPTH_PITCHES = 1.0825;
/** A bolt is turned up to this many pitches under its nominal diameter. */
const UNDERSIZE_PITCHES = 0.2;

interface Pass {
  readonly radiusMm: number;
  readonly span: readonly [number, number];
  readonly leadMm: number;
  /** The share of a turn at which it starts. */
  readonly phase: number;
  readonly isTapped: boolean;
}

function passAt(threading: Threading, point: number): Pass | undefined {
  const { job } = threading;
  const [from, to] = [job.tip(point - 1), job.tip(point)];
  const { thread } = job.stance(point);
  if (!isSame(from.x, to.x)) return undefined;
  if (!thread) {
    const { diameterMm, pitchMm, endMm } = threading.tappingAt(point);
    const span = [endMm, Infinity] as const;
    return { radiusMm: diameterMm / 2, span, leadMm: pitchMm, phase: 0, isTapped: true };
  }
  const turns = thread.grooveAtMm / thread.pitchMm;
  const [span, phase] = [ordered(from.z, to.z), turns - Math.floor(turns)];
  const leadMm = threading.handAt(point) * thread.pitchMm;
  return { radiusMm: Math.abs(to.x), span, leadMm, phase, isTapped: false };
}

/** The cylinder that a pass cuts into. Outside, the outline runs towards the chuck. */
function crestOf({ radiusMm, span, leadMm, isTapped }: Pass, outline: Chain): Element | undefined {
  const sharedMm = ({ from, to }: Element) =>
    Math.min(span[1], Math.max(from.x, to.x)) - Math.max(span[0], Math.min(from.x, to.x));
  return outline
    .filter(({ from, to, centre }) => {
      const depthMm = (from.y - radiusMm) * Math.sign(from.x - to.x);
      const isCylinder = !centre && isSame(from.y, to.y) && from.y > 0;
      return isCylinder && depthMm > 0 && (isTapped ? to.x > from.x : depthMm < Math.abs(leadMm));
    })
    .filter((element) => sharedMm(element) > Math.abs(leadMm) / 2)
    .sort((a, b) => sharedMm(b) - sharedMm(a))[0];
}

/** How far beyond an end of its cylinder a thread runs, through a chamfer or into an undercut. */
function runOutMm(outline: Chain, crest: Element, rootMm: number, end: 'from' | 'to'): number {
  const index = outline.indexOf(crest) + (end === 'to' ? 1 : -1);
  const points = flattened([outline.at(index % outline.length) as Element]);
  const [near, far] = end === 'to' ? [points[0], points.at(-1)] : [points.at(-1), points[0]];
  if (!near || !far) return crest[end].x;
  const share = (rootMm - near.y) / (far.y - near.y);
  return share > 0 ? near.x + Math.min(share, 1) * (far.x - near.x) : near.x;
}

function nominalOf(crestMm: number, pitchMm: number, isInside: boolean): number {
  const wantedMm = isInside ? crestMm + NUT_DEPTH_PITCHES * pitchMm : crestMm;
  const wholeMm = Math.round(wantedMm);
  return Math.abs(wholeMm - wantedMm) <= UNDERSIZE_PITCHES * pitchMm ? wholeMm : wantedMm;
}

function threadOn(crest: Element, passes: readonly Pass[], outline: Chain): TurnedThread {
  const crestRadiusMm = crest.from.y;
  const depthOf = ({ radiusMm }: Pass) => Math.abs(radiusMm - crestRadiusMm);
  const deepest = firstOf(passes.toSorted((a, b) => depthOf(b) - depthOf(a)));
  const last = passes.filter((pass) => isSame(depthOf(pass), depthOf(deepest)));
  // Infeed along the flanks shifts a pass a little, and another start shifts it by much more.
  const starts = new Set(last.map(({ phase }) => Math.round((phase - deepest.phase + 1) * 6) % 6))
    .size;
  const { radiusMm, leadMm, isTapped } = deepest;
  const isInside = crest.to.x > crest.from.x;
  const [low, high] = ordered(
    runOutMm(outline, crest, radiusMm, 'from'),
    runOutMm(outline, crest, radiusMm, 'to'),
  );
  return {
    isInside,
    nominalMm: isTapped
      ? 2 * radiusMm
      : nominalOf(2 * crestRadiusMm, Math.abs(leadMm) / starts, isInside),
    crestRadiusMm,
    rootRadiusMm: radiusMm,
    leadMm,
    starts,
    isTapped,
    span: [
      Math.max(low, Math.min(...last.map(({ span }) => span[0]))),
      Math.min(high, Math.max(...last.map(({ span }) => span[1]))),
    ],
  };
}

/** The threads on cylinders. `hasOthers` tells of those that lie on a taper or a face. */
export function threadsOf(threading: Threading, points: readonly number[], outline: Chain) {
  const moves = points.filter((point) => threading.cutsThread(point));
  const cutting = moves.flatMap((point) => {
    const pass = passAt(threading, point);
    const crest = pass && crestOf(pass, outline);
    return pass && crest ? [{ point, pass, crest }] : [];
  });
  const threads = groupedBy(cutting, ({ crest }) => crest).map((own) =>
    threadOn(
      firstOf(own).crest,
      own.map(({ pass }) => pass),
      outline,
    ),
  );
  // A thread's slanted run-out belongs to the block or the cycle of its straight part.
  const drawn = new Set(cutting.map(({ point }) => point));
  const hasOthers = moves.some(
    (point) => !passAt(threading, point) && !drawn.has(point - 1) && !drawn.has(point + 1),
  );
  return { threads, hasOthers };
}
