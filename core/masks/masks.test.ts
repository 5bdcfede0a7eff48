import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { missingTexts, pictureFaults } from '../testing/mask-faults';
import { defaultDrafts, traceDraft, variantsOf } from '../testing/mask-runs';
import { SEEDED } from '../testing/run';
import { argumentsOf, findCall } from './call-text';
import { changed, parametersIn } from './draft';
import { entered, fieldsOf } from './fields';
import { callOf, draftOfCall, newDraft } from './new-draft';
import { MASKS } from './registry';

/** The same call with other numbers wherever the mask shows none. */
function withOtherHiddenValues(draft) {
  const fields = fieldsOf(draft);
  const covered = draft.mask.rows
    .filter(({ id }) => fields.some((field) => [field.id, field.toggle?.id].includes(id)))
    .flatMap((row) => (row.kind === 'depth' ? [row.id, row.relative] : (row.covers ?? [])));
  const hidden = parametersIn(draft.mask.call, draft.isOperate).filter(
    ({ name, type, choices, digits }) =>
      type !== 'text' &&
      !(choices ?? digits) &&
      !covered.includes(name) &&
      !fields.some(({ parameter }) => parameter === name),
  );
  const other = (name) => Number(draft.args[name]) + 1;
  // A value that makes its row appear is not hidden.
  const stayHidden = hidden.filter(
    ({ name }) =>
      !fieldsOf(changed(draft, { [name]: other(name) })).some((field) => field.parameter === name),
  );
  const changes = Object.fromEntries(stayHidden.map(({ name }) => [name, other(name)]));
  return { changes, other: changed(draft, changes) };
}

const typed = {
  number: fc.oneof(
    fc.integer({ min: -99_999, max: 99_999 }).map((thousandths) => String(thousandths / 1000)),
    fc.constantFrom('R1', 'DEPTH*2', '-(R2+1)/2', 'ATAN2(R1,2)', 'TABLE[1,2]', "'H1F'"),
  ),
  text: fc.oneof(
    fc.string({ unit: fc.constantFrom(...'aZ1 ,;()"ä'), maxLength: 6 }),
    fc.constantFrom('=NAME', '="A"<<R1'),
  ),
};

function entryFor({ id, selection, toggle, isText }, { number, text, choice }) {
  const picked = selection ?? (choice % 2 === 0 ? toggle : undefined);
  if (picked) return [picked.id, picked.meanings[(choice >> 1) % picked.meanings.length]];
  return [id, isText ? text : number];
}

describe.each(MASKS.map((mask) => [mask.call.name, mask]))('%s', (_, mask) => {
  const variants = variantsOf(mask);

  test('its defaults are valid and run without an alarm', () => {
    for (const draft of defaultDrafts(mask)) {
      expect(fieldsOf(draft).filter(({ problem }) => problem)).toEqual([]);
      const { alarm, moves } = traceDraft(draft);
      expect(alarm, callOf(draft)).toBeUndefined();
      if (mask.tool) expect(moves.filter(({ kind }) => kind !== 'rapid')).not.toEqual([]);
    }
  });

  test('in an inch program its defaults give the same part', () => {
    for (const draft of defaultDrafts(mask)) {
      const reach = ({ alarm, moves }) => [
        alarm?.text,
        ...['X', 'Y', 'Z'].map((axis) =>
          Math.min(0, ...moves.filter(({ kind }) => kind !== 'rapid').map(({ to }) => to[axis])),
        ),
      ];
      const [alarm, ...lowest] = reach(traceDraft(draft));
      const usesContour = /CYCLE(63|64|72|73|95|950|952)$/.test(mask.call.name);
      if (usesContour || !mask.tool) continue;
      expect(reach(traceDraft(newDraft(mask, draft.isOperate, 25.4)))).toEqual([
        alarm,
        ...lowest.map((mm) => expect.closeTo(mm, 0.5)),
      ]);
    }
  });

  test('under G70 its feeds stay metric', () => {
    if (/CYCLE(63|64|72|73|95|950|952)$/.test(mask.call.name) || !mask.tool) return;
    const feedsOf = ({ moves }) => new Set(moves.map(({ feed }) => feed?.toPrecision(2)));
    for (const draft of defaultDrafts(mask)) {
      const inInches = newDraft(mask, draft.isOperate, 25.4, 1);
      expect(feedsOf(traceDraft(inInches, undefined, 'G70'))).toEqual(feedsOf(traceDraft(draft)));
    }
  });

  test('each variant has its texts, and a legible picture with each dimension', () => {
    const faults = new Map();
    for (const { name, draft } of variants)
      for (const fault of [...pictureFaults(draft), ...missingTexts(draft)])
        if (!faults.has(fault)) faults.set(fault, name);
    expect([...faults].map(([fault, name]) => `${name}: ${fault}`)).toEqual([]);
  });

  test('what a variant hides does not change its path', () => {
    const seen = new Set();
    for (const { name, draft } of variants) {
      const { changes, other } = withOtherHiddenValues(draft);
      const hidden = `${draft.isOperate} ${Object.keys(changes)}`;
      if (seen.has(hidden)) continue;
      seen.add(hidden);
      const [one, two] = [draft, other].map((call) => JSON.stringify(traceDraft(call).events));
      expect(one === two, `${name} hides ${hidden}`).toBe(true);
    }
  });

  test.skipIf(mask.blocks)('values to call to values is the identity', () => {
    const step = fc.record({ ...typed, field: fc.nat(), choice: fc.nat() });
    const property = fc.property(fc.boolean(), fc.array(step), (prefersOperate, steps) => {
      let draft = newDraft(mask, prefersOperate);
      for (const one of steps) {
        const fields = fieldsOf(draft);
        draft = entered(draft, ...entryFor(fields[one.field % fields.length], one));
      }
      const call = findCall(callOf(draft), (name) => name === mask.call.name);
      expect(fieldsOf(draftOfCall(mask, argumentsOf(call)))).toEqual(fieldsOf(draft));
    });
    fc.assert(property, { ...SEEDED, numRuns: 20 });
  });
});
