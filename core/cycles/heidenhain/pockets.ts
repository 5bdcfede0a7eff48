import { planePoint } from '../../geometry/chains';
import { circle, roundedRectangle, type ConvexFigure } from '../../geometry/convex-ring';
import type { CycleContext } from '../context';
import { choices, type Check, type CycleValues } from '../declaration';
import { circularCavity, rectangularCavity, type Cavity } from '../milling/cavities';
import { cutterRadiusMm } from '../milling/cutter';
import { finishWall, roughPocket } from '../milling/pocketing';
import { spigotSteps } from '../milling/spigots';
import { choice, feed, length, UNSIGNED } from '../parameters';
import type { CycleSteps } from '../steps';
import { declareTncCycle } from './declaration';
import * as P from './parameters';
import { climbSense, cutOf, SteppingMill } from './stepping-mill';

const [G2, G3] = [2, 3];

export const OLD_DEPTHS = [
  P.SETUP,
  P.DEPTH,
  P.PLNGNG,
  feed('FPLNG', 'tncPlungingFeed', 150, UNSIGNED),
] as const;
export const OLD_LINES = [...P.FIRST_LINES, [P.entry('PLNGNG '), P.entry('F', 'FPLNG')]];
export const SIDE_LINES = [[P.entry('X', 'LENGTH')], [P.entry('Y', 'WIDTH')]];
export const AXIS = choice(
  'AXIS',
  'tncFirstSideAxis',
  1,
  choices({ 1: 'tncAlongFirst', 2: 'tncAlongSecond' }),
);
export const MILLING_FEED = feed('F', 'tncMillingFeed', 500, UNSIGNED);
const DR = choice(
  'DR',
  'tncRotation',
  1,
  choices({ 1: 'tncCounterClockwise', [-1]: 'tncClockwise' }),
);

type OldValues = CycleValues<(typeof OLD_DEPTHS)[number]['name'] | 'F' | 'DR'>;

function* clear(
  cavityAt: (mill: SteppingMill) => Cavity,
  cornerMm: number,
  values: OldValues,
  context: CycleContext,
): CycleSteps {
  const mill = new SteppingMill(P.planesHere(values, context), context);
  const [start, cavity] = [mill.here, cavityAt(mill)];
  const radiusMm = cutterRadiusMm(context, Math.min(cavity.halfWidthMm, cornerMm || Infinity));
  const cut = cutOf(radiusMm, values.FPLNG, {
    sense: values.DR,
    feed: values.F,
    depthStepMm: values.PLNGNG,
  });
  yield* roughPocket(mill, cavity, cut);
  yield* mill.leaveTo(start);
}

export const POCKET_MILLING = declareTncCycle({
  number: 4,
  title: 'POCKET MILLING',
  family: 'milling',
  parameters: [
    ...OLD_DEPTHS,
    AXIS,
    length('LENGTH', 'tncFirstSide', 60, UNSIGNED),
    length('WIDTH', 'tncSecondSide', 40, UNSIGNED),
    MILLING_FEED,
    DR,
    length('RADIUS', 'tncCornerRadius', 8, UNSIGNED),
  ],
  lines: [...OLD_LINES, ...SIDE_LINES, [P.entry('F'), P.entry('DR'), P.entry('RADIUS ')]],
  defaults: { RADIUS: 0 },
  checks: [
    ...(['FPLNG', 'F', 'LENGTH', 'WIDTH'] as const).map(P.positive),
    ...P.unsigned('RADIUS'),
    {
      alarm: 'cornerTooLarge',
      parameter: 'RADIUS',
      fails: ({ RADIUS, LENGTH, WIDTH }) => 2 * RADIUS > Math.min(LENGTH, WIDTH),
    },
  ],
  steps(values, context) {
    const { AXIS, LENGTH, WIDTH, RADIUS } = values;
    const angleDeg = AXIS === 1 ? 0 : 90;
    return clear(
      ({ here }) => rectangularCavity(here, angleDeg, LENGTH, WIDTH, RADIUS),
      RADIUS,
      values,
      context,
    );
  },
});

export const CIRCULAR_POCKET = declareTncCycle({
  number: 5,
  title: 'CIRCULAR POCKET',
  family: 'milling',
  parameters: [...OLD_DEPTHS, length('RADIUS', 'tncCircleRadius', 20, UNSIGNED), MILLING_FEED, DR],
  lines: [...OLD_LINES, [P.entry('RADIUS ')], [P.entry('F'), P.entry('DR')]],
  checks: (['FPLNG', 'F', 'RADIUS'] as const).map(P.positive),
  steps: (values, context) =>
    clear(({ here }) => circularCavity(here, values.RADIUS), 0, values, context),
});

const FINISHING = [P.Q200, P.Q201, P.Q206, P.Q202, P.Q207, ...P.HEIGHTS, ...P.CENTRE] as const;
const RECTANGLE = [
  length('Q218', 'tncFirstSide', 60, UNSIGNED),
  length('Q219', 'tncSecondSide', 40, UNSIGNED),
  length('Q220', 'tncCornerRadius', 8, UNSIGNED),
  length('Q221', 'tncAllowance', 1, UNSIGNED),
] as const;
const Q223 = length('Q223', 'tncFinishedDiameter', 40, UNSIGNED);
const blankDiameter = (suggested: number) =>
  length('Q222', 'tncBlankDiameter', suggested, UNSIGNED);

type FinishingValues = CycleValues<(typeof FINISHING)[number]['name']>;

const FINISHING_CHECKS = [...P.PLANE_CHECKS, P.positive('Q206'), P.positive('Q207')];
const RECTANGLE_CHECKS: readonly Check<(typeof RECTANGLE)[number]['name']>[] = [
  P.positive('Q218'),
  P.positive('Q219'),
  ...P.unsigned('Q220', 'Q221'),
  {
    alarm: 'cornerTooLarge',
    parameter: 'Q220',
    fails: ({ Q218, Q219, Q220 }) => 2 * Q220 > Math.min(Q218, Q219),
  },
];

const RECTANGLE_FINISHING = {
  family: 'milling',
  parameters: [...FINISHING, ...RECTANGLE],
  defaults: { Q221: 0 },
  checks: [...FINISHING_CHECKS, ...RECTANGLE_CHECKS],
} as const;

export const centreOf = ({ Q216, Q217 }: CycleValues<'Q216' | 'Q217'>) => planePoint(Q216, Q217);

function* finishPocket(
  cavity: Cavity,
  { cornerMm = 0, wallAllowanceMm = 0 },
  values: FinishingValues,
  context: CycleContext,
): CycleSteps {
  const { Q202, Q206, Q207 } = values;
  const mill = new SteppingMill(P.planesOf(values), context);
  const radiusMm = cutterRadiusMm(context, Math.min(cavity.halfWidthMm, cornerMm || Infinity));
  const cut = cutOf(radiusMm, Q206, {
    sense: climbSense(context),
    feed: Q207,
    depthStepMm: Q202,
    wallAllowanceMm,
  });
  yield* finishWall(mill, cavity, cut, mill.levels(mill.finalDepthMm, Q202));
  yield* mill.leaveTo(centreOf(values));
}

function* finishStud(
  figure: ConvexFigure,
  stockMm: number,
  values: FinishingValues,
  context: CycleContext,
): CycleSteps {
  const mill = new SteppingMill(P.planesOf(values), context);
  const cut = {
    _MID: values.Q202,
    _FFP1: values.Q207,
    _FFD: values.Q206,
    _CDIR: climbSense(context) > 0 ? G2 : G3,
  };
  const unused = { _FAL: 0, _FALD: 0, _FS: 0, _ZFS: 0, _AMODE: 0 };
  yield* spigotSteps(mill, { figure, stockMm, stockAtEntryMm: stockMm }, 'finishWall', {
    ...cut,
    ...unused,
  });
  yield* mill.leaveTo(figure.centre);
}

export const POCKET_FINISHING = declareTncCycle({
  number: 212,
  title: 'POCKET FINISHING',
  ...RECTANGLE_FINISHING,
  steps(values, context) {
    const { Q218, Q219, Q220, Q221 } = values;
    const cavity = rectangularCavity(centreOf(values), 0, Q218, Q219, Q220);
    return finishPocket(cavity, { cornerMm: Q220, wallAllowanceMm: Q221 }, values, context);
  },
});

export const STUD_FINISHING = declareTncCycle({
  number: 213,
  title: 'STUD FINISHING',
  ...RECTANGLE_FINISHING,
  steps(values, context) {
    const { Q218, Q219, Q220, Q221 } = values;
    return finishStud(
      roundedRectangle(centreOf(values), 0, Q218, Q219, Q220),
      Q221,
      values,
      context,
    );
  },
});

export const CIRCULAR_POCKET_FINISHING = declareTncCycle({
  number: 214,
  title: 'C. POCKET FINISHING',
  family: 'milling',
  parameters: [...FINISHING, blankDiameter(38), Q223],
  checks: [
    ...FINISHING_CHECKS,
    P.positive('Q223'),
    { alarm: 'tncBlankTooLarge', parameter: 'Q222', fails: ({ Q222, Q223 }) => Q222 > Q223 },
  ],
  steps(values, context) {
    const { Q222, Q223 } = values;
    const wallAllowanceMm = Q222 > 0 ? (Q223 - Q222) / 2 : 0;
    return finishPocket(
      circularCavity(centreOf(values), Q223 / 2),
      { wallAllowanceMm },
      values,
      context,
    );
  },
});

export const CIRCULAR_STUD_FINISHING = declareTncCycle({
  number: 215,
  title: 'C. STUD FINISHING',
  family: 'milling',
  parameters: [...FINISHING, blankDiameter(44), Q223],
  checks: [
    ...FINISHING_CHECKS,
    P.positive('Q223'),
    { alarm: 'badBlankSize', parameter: 'Q222', fails: ({ Q222, Q223 }) => Q222 < Q223 },
  ],
  steps(values, context) {
    const { Q222, Q223 } = values;
    return finishStud(circle(centreOf(values), Q223 / 2), (Q222 - Q223) / 2, values, context);
  },
});
