import { choices } from '../../cycles/declaration';
import { choice, feed, length, UNSIGNED } from '../../cycles/parameters';
import type { Technology } from '../../data/preset';
import { addressWord } from '../argument-text';
import { choiceRow, row, type Form, type Mask } from '../mask';
import type { Drawing } from '../pictures/drawing';
import { box, type Point } from '../pictures/sketch';
import { drawToolFromAbove, drawEndMill } from '../pictures/tools';

const AXES = { milling: ['X', 'Y', 'Z'], turning: ['X', 'Z'] } as const;
const MEASURES = choices({ 0: 'absolute', 1: 'incremental' });

const isIncremental = (form: Form, axis: string) => form.is(`${axis}_MEASURE`, 'incremental');

function axisWord(form: Form, axis: string): string {
  const argument = form.argument(axis);
  const isRelative = argument !== '' && isIncremental(form, axis);
  return isRelative ? `${axis}=IC(${argument})` : addressWord(axis, argument);
}

const ZERO: Point = [70, 310];
const FROM: Point = [150, 240];
const TO: Point = [290, 110];

function drawView(drawing: Drawing, form: Form, [right, up]: readonly [string, string]): void {
  const start = (axis: string) => (isIncremental(form, axis) ? FROM : ZERO);
  drawing.referencePoint(ZERO);
  drawing.move(form.is('G', 'rapidMove') ? 'rapid' : 'feed', [FROM, TO], 'F', [205, 165]);
  drawing.distance(right, start(right), TO, { y: 60 });
  drawing.distance(up, start(up), TO, { x: 350 });
  drawing.axes([18, 385], right, up);
}

function millingPicture(drawing: Drawing, form: Form, focus: string): void {
  if (focus === 'Z') {
    drawing.shape('section', box(ZERO, [320, 350]));
    drawEndMill(drawing, FROM, 14, 80);
  } else {
    drawing.shape('part', box(ZERO, [320, 85]));
    drawToolFromAbove(drawing, FROM, 16);
  }
  drawView(drawing, form, ['X', focus === 'Z' ? 'Z' : 'Y']);
}

function turningPicture(drawing: Drawing, form: Form): void {
  drawing.shape('part', box([10, 285], [ZERO[0], 335]));
  drawing.shape('centre', `M4 ${ZERO[1]}H380`);
  drawing.shape('holder', 'M158 232l4-26V160h34v64z');
  drawing.shape('cutter', `M${FROM.join(' ')}l3-28 28-4-3 28z`);
  drawView(drawing, form, ['Z', 'X']);
}

/** One move, as to a start point or clear of the work. */
export function straightMask(technology: Technology): Mask {
  const axes = AXES[technology];
  const parameters = [
    choice('G', 'moveKind', 0, choices({ 0: 'rapidMove', 1: 'feedMove' })),
    ...axes.map((axis) => length(axis, 'target', 0)),
    ...axes.map((axis) => choice(`${axis}_MEASURE`, 'targetMeasure', 0, MEASURES)),
    feed('F', 'newFeed', 0, UNSIGNED),
  ];
  return {
    call: { name: 'STRAIGHT', family: 'various', parameters },
    defaults:
      technology === 'milling' ? { X: '', Y: '', Z: 100, F: '' } : { X: 200, Z: 100, F: '' },
    rows: [
      choiceRow('G'),
      ...axes.map((axis) => row(axis, axis, { toggle: `${axis}_MEASURE` })),
      row('F', 'F', { when: (form) => form.is('G', 'feedMove') }),
    ],
    blocks(form) {
      const targets = axes.map((axis) => axisWord(form, axis));
      const isRapid = form.is('G', 'rapidMove');
      const words = isRapid
        ? ['G90 G0', ...targets]
        : ['G90 G1', ...targets, addressWord('F', form.argument('F'))];
      return [words.filter(Boolean).join(' ')];
    },
    picture: technology === 'milling' ? millingPicture : turningPicture,
  };
}
