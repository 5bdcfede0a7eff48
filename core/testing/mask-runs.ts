import { PRESETS } from '../data/preset';
import { linesOf } from '../editing/lines';
import { formOf } from '../masks/draft';
import { entered, fieldsOf } from '../masks/fields';
import { callOf, newDraft } from '../masks/new-draft';
import { surroundingsOf } from '../masks/surroundings';
import { technologyDraft } from '../masks/technology';
import { trace } from './run';

const OUTLINE = 'G0 X-30 Y-20\nG1 X30\nY20\nX-30\nY-20';
const BLANK = 'G0 X-45 Y-35\nG1 X45\nY35\nX-45\nY-35';
const PROFILE = 'G0 X20 Z0\nG1 Z-10\nX30 Z-20\nX40';
const CALL_CONTOUR = 'CYCLE62("CONTOUR",1)';

/** What a call needs before it. */
function linesBefore({ name, family }) {
  if (family === 'pattern')
    return ['T="DRILL_10" M6', 'G54 S900 M3 F100', 'MCALL CYCLE81(10,0,2,-5)'];
  if (['CYCLE73', 'CYCLE75'].includes(name)) return ['CYCLE74("CONTOUR")'];
  return ['CYCLE63', 'CYCLE64', 'CYCLE72', 'CYCLE952'].includes(name) ? [CALL_CONTOUR] : [];
}

function machineFor({ family }) {
  return { turning: 'lathe', swivel: 'mill5' }[family] ?? 'mill';
}

/** The contour that the masks name by default, for use behind M30 and as a subprogram. */
function contoursFor({ family }) {
  const blocks = family === 'turning' ? PROFILE : OUTLINE;
  const stored = (name, text) => `E_LAB_A_${name}:\n${text}\nE_LAB_E_${name}:`;
  return {
    stored: `${stored('CONTOUR', blocks)}\n${stored('BLANK', BLANK)}`,
    subprogram: `${blocks}\nM17`,
  };
}

/** Runs a mask's result on the starter machine, with the tool, speed and feed that the mask offers. */
export function traceDraft(draft, before = linesBefore(draft.mask.call), inchWord = 'G700') {
  const { call, blocks } = draft.mask;
  const machine = machineFor(call);
  const { technology, starter } = PRESETS[machine];
  const units = draft.mmPerUnit === 1 ? [] : [inchWord];
  const surroundings = surroundingsOf(
    linesOf([...units, ...before].join('\n')),
    9,
    PRESETS[machine],
  );
  const setUp = technologyDraft(draft, { ...surroundings, technology, tools: starter.tools });
  const { stored, subprogram } = contoursFor(call);
  const lines = [
    ...units,
    ...before,
    ...(setUp?.mask.blocks(formOf(setUp)) ?? []),
    ...(blocks?.(formOf(draft)) ?? [callOf(draft)]),
    'M30',
    stored,
  ];
  return trace(lines.join('\n'), { machine, isStarter: true, files: { CONTOUR: subprogram } });
}

export function defaultDrafts(mask) {
  const drafts = [newDraft(mask, true), newDraft(mask, false)];
  return drafts[0].isOperate === drafts[1].isOperate ? [drafts[0]] : drafts;
}

export function selectionsOf(draft) {
  return fieldsOf(draft).flatMap(({ selection, toggle }) => selection ?? toggle ?? []);
}

/** Long tables are sampled. */
function singlePicks(draft) {
  return selectionsOf(draft).flatMap(({ id, meaning, meanings }) =>
    meanings
      .filter((other, i) => other !== meaning && (i < 8 || i % 9 === 0))
      .map((other) => ({ id, pick: `${id}=${other}`, draft: entered(draft, id, other) })),
  );
}

/** The defaults, each single choice, and each choice that this one brings up. */
export function variantsOf(mask) {
  return defaultDrafts(mask).flatMap((draft) => {
    const signature = draft.isOperate ? 'Operate' : 'classic';
    const atFirst = selectionsOf(draft).map(({ id }) => id);
    const picks = singlePicks(draft).flatMap((first) => [
      first,
      ...singlePicks(first.draft)
        .filter(({ id }) => !atFirst.includes(id))
        .map((second) => ({ ...second, pick: `${first.pick} ${second.pick}` })),
    ]);
    return [{ pick: 'defaults', draft }, ...picks].map((one) => ({
      draft: one.draft,
      name: `${mask.call.name} ${signature} ${one.pick}`,
    }));
  });
}
