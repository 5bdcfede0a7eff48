import { code, decode, inferred } from '../codes';
import type { CycleContext } from '../context';
import { declareCycle } from '../declaration';
import { displayMode, EITHER_DEPTH, SIMPLE_MASK, yesOrNo } from '../operate-codes';
import { length, varying } from '../parameters';
import { DWELL_AT_DEPTH, FEED_CHECK, Hole, HOLE_CHECKS, HOLE_PARAMETERS } from './hole';
import { depthAndDwell, DWELL, SHANK_MODE, tipDepth } from './operate-depth';

const feedUnit = (place: number, label: string) =>
  inferred(place, label, { 0: 'percent', 1: 'perMinute', 2: 'perRevolution' });
const ENTRY_DEPTH = inferred(100, 'slowEntryDepth', { 0: 'incremental', 1: 'absolute' });
const ENTRY_FEED = feedUnit(1000, 'slowEntryFeed');
const END_DEPTH = inferred(10_000, 'breakThroughDepth', { 0: 'incremental', 1: 'absolute' });
const END_FEED = feedUnit(100_000, 'breakThroughFeed');
const HAS_SLOW_END = yesOrNo(1000, 'slowBreakThrough');
const HAS_SLOW_ENTRY = yesOrNo(10_000, 'slowEntry');

function feedOf(
  value: number,
  unit: 'percent' | 'perMinute' | 'perRevolution',
  context: CycleContext,
): number {
  const { feed, isFeedPerRevolution, spindleSpeedRpm, mmPerFeedUnit } = context;
  if (unit === 'percent') return (feed * value) / 100;
  const perMinute = value * mmPerFeedUnit * (unit === 'perRevolution' ? spindleSpeedRpm : 1);
  return isFeedPerRevolution ? perMinute / (spindleSpeedRpm || 1) : perMinute;
}

export const CYCLE82 = declareCycle({
  name: 'CYCLE82',
  family: 'drilling',
  parameters: [
    ...HOLE_PARAMETERS,
    DWELL_AT_DEPTH,
    SHANK_MODE,
    displayMode(0, SIMPLE_MASK),
    code('_AMODE', 0, [EITHER_DEPTH, DWELL, ENTRY_DEPTH, ENTRY_FEED, END_DEPTH, END_FEED]),
    code('_VARI', 0, [HAS_SLOW_END, HAS_SLOW_ENTRY]),
    length('S_ZA', 'slowEntryDepth', 1),
    varying('S_FA', 'slowEntryFeed', 50),
    length('S_ZD', 'breakThroughDepth', 2),
    varying('S_FD', 'breakThroughFeed', 50),
  ],
  classicCount: 6,
  asClassic: (values, context) => ({ ...depthAndDwell(values), ...tipDepth(values, context) }),
  checks: [...HOLE_CHECKS, FEED_CHECK],
  *steps(values, context) {
    const { DTB, _AMODE, _VARI, S_ZA, S_FA, S_ZD, S_FD } = values;
    const hole = new Hole(values, context);
    const within = (depthMm: number, fromMm: number) =>
      Math.min(Math.max(depthMm, fromMm), hole.depthMm);
    const entryMm = within(
      decode(_AMODE, ENTRY_DEPTH) === 'absolute' ? hole.depthOf(S_ZA) : Math.abs(S_ZA),
      0,
    );
    const hasSlowEntry = decode(_VARI, HAS_SLOW_ENTRY) === 'yes';
    yield* hole.approach();
    if (hasSlowEntry) yield hole.feedTo(entryMm, feedOf(S_FA, decode(_AMODE, ENTRY_FEED), context));
    if (decode(_VARI, HAS_SLOW_END) === 'yes') {
      const slowingMm =
        decode(_AMODE, END_DEPTH) === 'absolute'
          ? hole.depthOf(S_ZD)
          : hole.depthMm - Math.abs(S_ZD);
      yield hole.feedTo(within(slowingMm, hasSlowEntry ? entryMm : 0), context.feed);
      yield hole.feedTo(hole.depthMm, feedOf(S_FD, decode(_AMODE, END_FEED), context));
    } else yield hole.feedTo(hole.depthMm, context.feed);
    yield { kind: 'dwell', amount: DTB };
    yield hole.leave();
  },
});
