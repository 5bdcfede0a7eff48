import { fieldsOf } from '../masks/fields';
import { pictureOf } from '../masks/picture-of';
import { LETTER } from '../masks/pictures/drawing';
import { SHEET_SIZE } from '../masks/pictures/sketch';
import { textFor } from './language-files';
import { selectionsOf } from './mask-runs';

function labelFaults(marks) {
  const boxes = marks.flatMap(({ label }) => {
    if (!label) return [];
    const half = [(label.text.length * LETTER.width) / 2, LETTER.height / 2];
    return [{ ...label, half }];
  });
  return boxes.flatMap(({ text, at, half }, i) => [
    ...(at.some((v, k) => v < half[k] || v > SHEET_SIZE - half[k]) ? [`${text} is cut off`] : []),
    ...boxes
      .slice(0, i)
      .filter((other) => at.every((v, k) => Math.abs(v - other.at[k]) < half[k] + other.half[k]))
      .map((other) => `${text} covers ${other.text}`),
  ]);
}

export function pictureFaults(draft, plane) {
  const fields = fieldsOf(draft);
  const pictures = fields.map(({ id }) => pictureOf(draft, id, plane));
  const lit = fields.map(({ id }, i) =>
    JSON.stringify(pictures[i].filter(({ field }) => field === id).flatMap((mark) => mark.strokes)),
  );
  const unlit = fields.filter(
    ({ isGeometric }, i) => isGeometric && (lit[i] === '[]' || lit.indexOf(lit[i]) !== i),
  );
  return [
    ...unlit.map(({ id }) => `${id} has no dimension of its own`),
    ...pictures.flatMap(labelFaults),
    ...(JSON.stringify(pictures[0]).includes('NaN') ? ['a point is no number'] : []),
  ];
}

export function missingTexts(draft) {
  const labels = [...fieldsOf(draft), ...selectionsOf(draft)].map(({ label }) => label);
  const meanings = selectionsOf(draft).flatMap((selection) => selection.meanings);
  return [
    `titles.${draft.mask.call.name}`,
    ...labels.flatMap((label) => [`parameters.${label}`, `fieldNames.${label}`]),
    ...meanings.filter((meaning) => /^[a-z]/.test(meaning)).map((meaning) => `choices.${meaning}`),
  ].filter((key) => textFor(key) === undefined);
}
