import { choices } from '../cycles/declaration';
import { choice, feed, rpm, text, UNSIGNED } from '../cycles/parameters';
import type { Technology } from '../data/preset';
import { findTool, type Tool } from '../data/tools';
import { addressWord, quoted } from './argument-text';
import { cuttingDataOf, suitedTool } from './cutting-data';
import { changed, formOf, type Draft } from './draft';
import {
  choiceRow,
  resolved,
  row,
  type Changes,
  type Form,
  type Mask,
  type ToolNeed,
} from './mask';
import { draftOfCall } from './new-draft';
import type { FeedType, Surroundings } from './surroundings';

/** Where a new call is to stand. */
export interface Workplace extends Surroundings {
  readonly technology: Technology;
  readonly tools: readonly Tool[];
}

const FEED_WORDS = { perMinute: 'G94', perRevolution: 'G95', cuttingSpeed: 'G96' };
const THREADING_TOOL = 540;
const SPEED_LIMIT = 'LIMS=3000';
const FEET_PER_METRE = 3.28;

const PARAMETERS = [
  text('T', 'toolChange'),
  choice(
    'WO',
    'workOffset',
    0,
    choices({ 0: 'unchanged', 1: 'G54', 2: 'G55', 3: 'G56', 4: 'G57' }),
  ),
  choice('PL', 'plane', 0, choices({ 0: 'G17', 1: 'G18', 2: 'G19' })),
  choice('G', 'feedType', 0, choices({ 0: 'perMinute', 1: 'perRevolution', 2: 'cuttingSpeed' })),
  rpm('S', 'newSpeed', 0, UNSIGNED),
  choice('M', 'spindleDirection', 0, choices({ 0: 'clockwise', 1: 'counterClockwise' })),
  feed('F', 'newFeed', 0, UNSIGNED),
];

function hasOwnPlane({ mask, isOperate }: Draft): boolean {
  return isOperate && mask.call.parameters.some(({ name }) => name === '_DMODE');
}

/** The drilling and turning cycles that have no feed among their parameters, and a tap that follows F. */
function usesModalFeed(draft: Draft): boolean {
  const { name, family, parameters } = draft.mask.call;
  if (name === 'CYCLE840') return formOf(draft).is('ENC', 'callersFeed');
  const feeds = parameters.filter(({ unit, label }) => unit === 'feed' || /pitch/.test(label));
  return ['drilling', 'turning'].includes(family) && feeds.length === 0;
}

/** Turning needs G18. All else keeps the active plane, but on a lathe works from the face. */
export function wantedPlane({ call }: Mask, { technology, plane }: Workplace) {
  if (call.family === 'turning') return 'G18';
  return technology === 'turning' && plane === 'G18' ? 'G17' : plane;
}

function toolNeedOf(draft: Draft): ToolNeed | undefined {
  return resolved(draft.mask.tool, formOf(draft));
}

function wantedFeedType(draft: Draft, place: Workplace, isNewTool: boolean): FeedType {
  if (place.technology !== 'turning') return place.feedType;
  if (draft.mask.call.family !== 'turning') return 'perMinute';
  if (toolNeedOf(draft)?.types[0] === THREADING_TOOL) return 'perRevolution';
  return isNewTool || place.feedType === 'perMinute' ? 'cuttingSpeed' : place.feedType;
}

/** S and M3 are meant for the cutter in milling, and for the chuck in turning. Either may drill. */
function masterChange({ mask }: Draft, { drivenTool }: Workplace): string[] {
  if (!drivenTool) return [];
  const { spindle, isMaster, isChuckHeld } = drivenTool;
  if (mask.call.family === 'turning' && isMaster) return ['M5', 'SETMS(1)'];
  if (mask.call.family !== 'milling' || isMaster) return [];
  return [...(isChuckHeld ? [] : ['SPOS=0']), `SETMS(${spindle})`];
}

function toolOf(form: Form, place: Workplace): Tool | undefined {
  const wanted = form.text('T') || place.tool;
  if (!wanted) return undefined;
  return findTool(place.tools, /^\d+$/.test(wanted) ? Number(wanted) : wanted);
}

function speedAndFeed(form: Form, place: Workplace): Changes {
  const data = cuttingDataOf(toolOf(form, place));
  const isInch = place.mmPerFeedUnit !== 1;
  const cuttingSpeed = Math.round(data.cuttingSpeedMPerMin * (isInch ? FEET_PER_METRE : 1));
  const feedMm = data.feedMmPerRevolution * (form.is('G', 'perMinute') ? data.speedRpm : 1);
  return {
    S: form.is('G', 'cuttingSpeed') ? cuttingSpeed : data.speedRpm,
    F: Number((feedMm / place.mmPerFeedUnit).toPrecision(2)),
  };
}

function blocksOf(form: Form, call: Draft, place: Workplace): string[] {
  const feedType = form.meaning('G') as FeedType;
  const speed = addressWord('S', form.argument('S'));
  const toolChange = [
    form.isSet('T') && `T=${form.argument('T')}`,
    form.isSet('T') && place.technology === 'milling' && 'M6',
  ];
  const modes = [
    !form.is('WO', 'unchanged') && form.meaning('WO'),
    !hasOwnPlane(call) && !form.is('PL', place.plane) && form.meaning('PL'),
    feedType !== place.feedType && FEED_WORDS[feedType],
    speed,
    speed && feedType === 'cuttingSpeed' && SPEED_LIMIT,
    speed && (form.is('M', 'clockwise') ? 'M3' : 'M4'),
    usesModalFeed(call) && addressWord('F', form.argument('F')),
  ];
  const blockOf = (words: readonly unknown[]) => words.filter(Boolean).join(' ');
  return [blockOf(toolChange), ...masterChange(call, place), blockOf(modes)].filter(Boolean);
}

function technologyMask(call: Draft, place: Workplace): Mask {
  const afterToolChange = (form: Form): Changes => {
    if (!form.isSet('T')) return {};
    const G = wantedFeedType(call, place, true);
    return { G, ...speedAndFeed(formOf(changed(draftOf(form), { G })), place) };
  };
  const draftOf = (form: Form) =>
    draftOfCall(
      mask,
      PARAMETERS.map(({ name }) => form.argument(name)),
    );
  const mask: Mask = {
    call: { name: 'TECHNOLOGY', family: 'various', parameters: PARAMETERS },
    rows: [
      row('T', 'T', { list: 'tools', fills: afterToolChange }),
      choiceRow('WO', { when: () => place.isComplete && !place.hasWorkOffset }),
      choiceRow('PL', {
        when: () => !hasOwnPlane(call) && wantedPlane(call.mask, place) !== place.plane,
      }),
      choiceRow('G', {
        when: () => place.technology === 'turning',
        fills: (form) => speedAndFeed(form, place),
      }),
      row('S', (form) => (form.is('G', 'cuttingSpeed') ? 'V' : 'S'), {
        toggle: 'M',
        label: (form) => (form.is('G', 'cuttingSpeed') ? 'newCuttingSpeed' : 'newSpeed'),
      }),
      row('F', 'F', { when: () => usesModalFeed(call) }),
    ],
    blocks: (form) => blocksOf(form, call, place),
    picture: () => undefined,
  };
  return mask;
}

/**
 * Tool, speed and feed for a new call, which become ordinary blocks before it. They are filled in
 * only where the program has none yet, or has the wrong kind for this cycle.
 */
export function technologyDraft(call: Draft, place: Workplace): Draft | undefined {
  const [need, declared] = [toolNeedOf(call), call.mask.call];
  if (!need) return undefined;
  const tool = place.isComplete && !place.tool ? suitedTool(place.tools, need) : undefined;
  const feedType = wantedFeedType(call, place, tool !== undefined);
  // The tool is behind the centre, where only a right-hand thread needs M3.
  const turnsBack = declared.family === 'turning' && need.types[0] !== THREADING_TOOL;
  const draft = changed(draftOfCall(technologyMask(call, place), [], place.mmPerUnit), {
    T: tool ? quoted(tool.name) : '',
    WO: place.isComplete && !place.hasWorkOffset && !place.tool ? 'G54' : 'unchanged',
    PL: wantedPlane(call.mask, place),
    G: feedType,
    M: turnsBack ? 'counterClockwise' : 'clockwise',
  });
  const { S = '', F = '' } = speedAndFeed(formOf(draft), place);
  const isAllDue =
    tool !== undefined || feedType !== place.feedType || masterChange(call, place).length > 0;
  return changed(draft, {
    S: isAllDue || (place.isComplete && !place.hasSpindle) ? S : '',
    F: isAllDue || (place.isComplete && !place.hasFeed) ? F : '',
  });
}
