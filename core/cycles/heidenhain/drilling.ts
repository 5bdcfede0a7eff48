import { fault } from '../../data/alarms';
import { tanDeg } from '../../geometry/angle';
import type { CycleContext } from '../context';
import { choices, type CycleValues } from '../declaration';
import { DEPTH_TOLERANCE_MM, Hole } from '../drilling/hole';
import { choice, feed, length, seconds, UNSIGNED, whole } from '../parameters';
import type { CycleStep, CycleSteps } from '../steps';
import { declareTncCycle, FMAX } from './declaration';
import * as P from './parameters';

const Q395 = choice('Q395', 'tncDepthReference', 0, choices({ 0: 'tncToTip', 1: 'tncToShank' }));
const Q212 = length('Q212', 'tncDecrement', 0, UNSIGNED);
const Q205 = length('Q205', 'tncLeastPlunge', 0, UNSIGNED);
const Q256 = length('Q256', 'tncChipBreakLift', 0.2, UNSIGNED);
const PLUNGING = [P.Q200, P.Q201, P.Q206, P.Q202] as const;
const CHECKS = [...P.PLANE_CHECKS, P.positive('Q206')];

export function goTo(hole: Hole, depthMm: number, feedOrMax: number): CycleStep {
  return feedOrMax >= FMAX ? hole.rapidTo(depthMm) : hole.feedTo(depthMm, feedOrMax);
}

/** Out to the set-up clearance at a feed, and on to the second at rapid. */
export function* withdraw(hole: Hole, feedOrMax: number): CycleSteps {
  yield goTo(hole, hole.safetyDepthMm, feedOrMax);
  if (hole.returnDepthMm < hole.safetyDepthMm) yield hole.leave();
}

/** How deep the tip is when the point has opened this radius; without one, its full radius. */
function pointDepthMm(context: CycleContext, radiusMm?: number): number {
  const tool = context.tool({ kind: 'pointed' });
  if (tool.angleDeg <= 0) throw fault('noPointAngle');
  return (radiusMm ?? tool.radiusMm) / tanDeg(tool.angleDeg / 2);
}

function holeOf(values: P.HeightValues & CycleValues<'Q395'>, context: CycleContext): Hole {
  const Q201 = values.Q201 - (values.Q395 === 1 ? pointDepthMm(context) : 0);
  return new Hole(P.planesOf({ ...values, Q201 }), context);
}

/** Each plunge is Q212 less than the last, down to Q205. */
function plunges(bottomMm: number, { Q202, Q212, Q205 }: CycleValues<'Q202' | 'Q212' | 'Q205'>) {
  const leastMm = Math.min(Q202, Q205 || Q212);
  return P.wholeSteps(bottomMm, Q202, (lastMm) => Math.max(lastMm - Q212, leastMm));
}

export const PECKING = declareTncCycle({
  number: 1,
  title: 'PECKING',
  family: 'drilling',
  parameters: [
    P.SETUP,
    P.DEPTH,
    P.PLNGNG,
    seconds('DWELL', 'tncDwellAtDepth', 0, UNSIGNED),
    feed('F', 'tncPlungingFeed', 150, UNSIGNED),
  ],
  lines: [...P.FIRST_LINES, [P.entry('PLNGNG ')], [P.entry('DWELL ')], [P.entry('F')]],
  checks: [P.positive('F'), ...P.unsigned('DWELL')],
  *steps(values, context) {
    const hole = new Hole(P.planesHere(values, context), context);
    const stopMm = hole.depthMm <= 30 ? 0.6 : Math.min(hole.depthMm / 50, 7);
    for (const depthMm of P.wholeSteps(hole.depthMm, values.PLNGNG)) {
      const isLast = depthMm === hole.depthMm;
      yield hole.feedTo(depthMm, values.F);
      if (isLast) yield { kind: 'dwell', amount: values.DWELL };
      yield hole.leave();
      if (!isLast) yield hole.rapidTo(depthMm - stopMm);
    }
  },
});

export const DRILLING = declareTncCycle({
  number: 200,
  title: 'DRILLING',
  family: 'drilling',
  parameters: [...PLUNGING, P.Q210, ...P.HEIGHTS, P.Q211, Q395],
  defaults: { Q211: 0, Q395: 0 },
  checks: [...CHECKS, ...P.unsigned('Q210', 'Q211')],
  *steps(values, context) {
    const hole = holeOf(values, context);
    yield* hole.approach();
    for (const depthMm of P.wholeSteps(hole.depthMm, values.Q202)) {
      yield hole.feedTo(depthMm, values.Q206);
      if (depthMm === hole.depthMm) break;
      yield hole.rapidTo(hole.safetyDepthMm);
      yield { kind: 'dwell', amount: values.Q210 };
      yield hole.rapidTo(depthMm - values.Q200);
    }
    yield { kind: 'dwell', amount: values.Q211 };
    yield hole.leave();
  },
});

export const UNIVERSAL_DRILLING = declareTncCycle({
  number: 203,
  title: 'UNIVERSAL DRILLING',
  family: 'drilling',
  parameters: [
    ...PLUNGING,
    P.Q210,
    ...P.HEIGHTS,
    Q212,
    whole('Q213', 'tncBreaks', 0, UNSIGNED),
    Q205,
    P.Q211,
    P.Q208,
    Q256,
    Q395,
  ],
  defaults: { Q256: 0.2, Q395: 0 },
  checks: [...CHECKS, ...P.unsigned('Q202', 'Q208', 'Q210', 'Q211', 'Q212', 'Q213', 'Q256')],
  *steps(values, context) {
    const { Q200, Q206, Q208, Q210, Q211, Q213, Q256 } = values;
    const hole = holeOf(values, context);
    let count = 0;
    yield* hole.approach();
    for (const depthMm of plunges(hole.depthMm, values)) {
      yield hole.feedTo(depthMm, Q206);
      if (depthMm === hole.depthMm) break;
      if (++count % (Q213 + 1) !== 0) {
        yield hole.rapidTo(depthMm - Q256);
        continue;
      }
      yield goTo(hole, hole.safetyDepthMm, Q208 || Q206);
      yield { kind: 'dwell', amount: Q210 };
      yield hole.rapidTo(depthMm - Q200);
    }
    yield { kind: 'dwell', amount: Q211 };
    yield* withdraw(hole, Q208 || Q206);
  },
});

export const UNIVERSAL_PECKING = declareTncCycle({
  number: 205,
  title: 'UNIVERSAL PECKING',
  family: 'drilling',
  parameters: [
    ...PLUNGING,
    ...P.HEIGHTS,
    Q212,
    Q205,
    length('Q258', 'tncUpperStop', 0.2, UNSIGNED),
    length('Q259', 'tncLowerStop', 0.2, UNSIGNED),
    length('Q257', 'tncChipBreakDepth', 0, UNSIGNED),
    Q256,
    P.Q211,
    length('Q379', 'tncStartingPoint', 0, UNSIGNED),
    feed('Q253', 'tncPositioningFeed', 750, UNSIGNED),
    P.Q208,
    Q395,
  ],
  defaults: { Q211: 0, Q379: 0, Q253: FMAX, Q208: FMAX, Q395: 0 },
  checks: [
    ...CHECKS,
    ...P.unsigned('Q202', 'Q208', 'Q211', 'Q212', 'Q256', 'Q257', 'Q258', 'Q259', 'Q379'),
    { alarm: 'firstDepthOpposesFinal', parameter: 'Q379', fails: ({ Q379, Q201 }) => Q379 > -Q201 },
  ],
  *steps(values, context) {
    const { Q200, Q206, Q208, Q211, Q253, Q256, Q257, Q258, Q259, Q379 } = values;
    const hole = holeOf(values, context);
    const depths = [...plunges(hole.depthMm - Q379, values)].map((depthMm) => depthMm + Q379);
    let reachedMm = Q379;
    yield* hole.approach();
    if (Q379 > 0) yield goTo(hole, Q379 - Q200, Q253 || Q206);
    for (const [i, depthMm] of depths.entries()) {
      for (const partMm of P.wholeSteps(depthMm - reachedMm, Q257)) {
        yield hole.feedTo(reachedMm + partMm, Q206);
        if (reachedMm + partMm < depthMm - DEPTH_TOLERANCE_MM)
          yield hole.rapidTo(reachedMm + partMm - Q256);
      }
      reachedMm = depthMm;
      if (i === depths.length - 1) break;
      // The stop distance changes evenly from the first plunge to the last.
      const stopMm = Q258 + ((Q259 - Q258) * i) / Math.max(1, depths.length - 2);
      yield hole.rapidTo(hole.safetyDepthMm);
      yield hole.rapidTo(depthMm - stopMm);
    }
    yield { kind: 'dwell', amount: Q211 };
    yield* withdraw(hole, Q208 || Q206);
  },
});

export const CENTERING = declareTncCycle({
  number: 240,
  title: 'CENTERING',
  family: 'drilling',
  parameters: [
    P.Q200,
    choice('Q343', 'tncCentreBy', 0, choices({ 0: 'tncByDepth', 1: 'tncByDiameter' })),
    { ...P.Q201, suggested: -2 },
    length('Q344', 'tncCentreDiameter', -6, { range: { max: 0 } }),
    P.Q206,
    P.Q211,
    ...P.HEIGHTS,
  ],
  checks: [
    ...CHECKS,
    ...P.unsigned('Q211'),
    {
      alarm: 'tncPositiveDepth',
      parameter: 'Q344',
      fails: ({ Q343, Q344 }) => Q343 === 1 && Q344 > 0,
    },
  ],
  *steps(values, context) {
    const Q201 = values.Q343 === 1 ? -pointDepthMm(context, -values.Q344 / 2) : values.Q201;
    const hole = new Hole(P.planesOf({ ...values, Q201 }), context);
    yield* hole.drill(values.Q206, values.Q211);
    yield hole.leave();
  },
});
