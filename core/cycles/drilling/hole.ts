import type { PlaneAxis } from '../../geometry/plane';
import { choices, type Check, type CycleValues } from '../declaration';
import { choice, length, seconds, UNSIGNED } from '../parameters';
import type { CycleContext } from '../context';
import type { CycleStep, CycleSteps, PlanePoint, SpindleDirection } from '../steps';

/** Depths that differ by less than this are the same. */
export const DEPTH_TOLERANCE_MM = 1e-6;

/** The five parameters that every drilling cycle starts with. */
export const HOLE_PARAMETERS = [
  length('RTP', 'returnPlane', 10),
  length('RFP', 'referencePlane', 0),
  length('SDIS', 'safetyDistance', 2, UNSIGNED),
  length('DP', 'finalDepth', -20),
  length('DPR', 'relativeDepth', 0),
] as const;

export const DWELL_AT_DEPTH = seconds('DTB', 'dwellAtDepth', 0, UNSIGNED);

export const TOOL_AXIS = choice(
  '_AXN',
  'toolAxis',
  3,
  choices({ 1: 'abscissa', 2: 'ordinate', 3: 'applicate' }),
);

export const SPINDLE_DIRECTION = choice(
  'SDIR',
  'spindleDirection',
  3,
  choices({ 3: 'clockwise', 4: 'counterClockwise' }),
);

type HoleName = (typeof HOLE_PARAMETERS)[number]['name'];

type HoleValues = CycleValues<HoleName> & { readonly _AXN?: number };

/** M3, M4 or M5 by its number. */
export function directionOfCode(code: number): SpindleDirection | undefined {
  if (code === 3) return 'cw';
  if (code === 4) return 'ccw';
  return code === 5 ? 'stop' : undefined;
}

function toolAxisOf({ _AXN }: HoleValues): PlaneAxis {
  if (_AXN === 1) return 'abscissa';
  return _AXN === 2 ? 'ordinate' : 'applicate';
}

/** A hole's planes. Depths count from the reference plane into the material. */
export class Hole {
  readonly axis: PlaneAxis;
  readonly depthMm: number;
  /** Both are negative: they lie before the material. */
  readonly safetyDepthMm: number;
  readonly returnDepthMm: number;
  /** +1 when drilling goes along the axis, -1 against it. */
  private readonly direction: number;
  /** Absolute values on a diameter axis are diameters; distances never are. */
  private readonly positionFactor: number;

  constructor(
    private readonly values: HoleValues,
    context: CycleContext,
  ) {
    const { RTP, RFP, SDIS, DP, DPR } = values;
    this.axis = toolAxisOf(values);
    this.positionFactor = context.isDiameter(this.axis) ? 0.5 : 1;
    this.direction = Math.sign(RFP - RTP) || Math.sign(DP - RFP) || -1;
    this.depthMm = DPR === 0 ? this.depthOf(DP) : Math.abs(DPR);
    this.safetyDepthMm = -Math.abs(SDIS);
    this.returnDepthMm = this.depthOf(RTP);
  }

  /** The depth of an absolute position on the tool's axis. */
  depthOf(position: number): number {
    return (position - this.values.RFP) * this.positionFactor * this.direction;
  }

  positionAt(depthMm: number): number {
    return this.values.RFP * this.positionFactor + this.direction * depthMm;
  }

  at(depthMm: number): PlanePoint {
    return { [this.axis]: this.positionAt(depthMm) };
  }

  rapidTo(depthMm: number): CycleStep {
    return { kind: 'rapid', to: this.at(depthMm) };
  }

  feedTo(depthMm: number, feed: number): CycleStep {
    return { kind: 'feed', to: this.at(depthMm), feed };
  }

  /** Goes to the safety distance, and says so when DPR overrides another DP. */
  *approach(): CycleSteps {
    const { DP, DPR } = this.values;
    const disagrees = Math.abs(this.depthOf(DP) - this.depthMm) > DEPTH_TOLERANCE_MM;
    if (DP !== 0 && DPR !== 0 && disagrees) yield { kind: 'message', id: 'relativeDepthApplies' };
    yield this.rapidTo(this.safetyDepthMm);
  }

  /** The approach, one cut to the final depth, and the dwell there. */
  *drill(feed: number, dwell: number): CycleSteps {
    yield* this.approach();
    yield this.feedTo(this.depthMm, feed);
    yield { kind: 'dwell', amount: dwell };
  }

  leave(): CycleStep {
    return this.rapidTo(this.returnDepthMm);
  }
}

export const PLANE_CHECKS: readonly Check<HoleName>[] = [
  {
    alarm: 'relativeDepthWithoutDirection',
    parameter: 'DPR',
    fails: ({ RTP, RFP, DPR }) => DPR !== 0 && RTP === RFP,
  },
  {
    alarm: 'returnPlaneBehindReference',
    parameter: 'RTP',
    fails: (values, context) => new Hole(values, context).depthMm < 0,
  },
];

export const HOLE_CHECKS: readonly Check<HoleName>[] = [
  {
    alarm: 'toolAxisMissing',
    parameter: 'RTP',
    fails: (values, context) => !context.hasAxis(toolAxisOf(values)),
  },
  ...PLANE_CHECKS,
];

export const FEED_CHECK: Check<'DP'> = {
  alarm: 'noFeed',
  parameter: 'DP',
  fails: (_, context) => context.feed <= 0,
};

export const SPINDLE_DIRECTION_CHECK: Check<'SDIR'> = {
  alarm: 'noSpindleDirection',
  parameter: 'SDIR',
  fails: ({ SDIR }) => SDIR !== 3 && SDIR !== 4,
  details: { parameter: 'SDIR' },
};

export function startSpindle({ SDIR }: CycleValues<'SDIR'>): CycleStep {
  return { kind: 'spindle', direction: SDIR === 4 ? 'ccw' : 'cw' };
}
