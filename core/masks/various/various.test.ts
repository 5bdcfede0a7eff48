import { describe, expect, test } from 'vitest';
import { opened, shownIn } from '../../testing/mask-edits';
import { pictureFaults } from '../../testing/mask-faults';
import { traceDraft } from '../../testing/mask-runs';
import { fieldsOf } from '../fields';
import { callOf } from '../new-draft';
import { pictureOf } from '../picture-of';

const edited = (line, entries, mmPerUnit) => callOf(opened(line, entries, mmPerUnit));

describe('WORKPIECE', () => {
  const BLOCK = 'WORKPIECE(,,,"BOX",64,0,-30,,5,0,100,80)';

  test('each flag is the toggle of its size', () => {
    expect(shownIn(opened(BLOCK))).toEqual({
      shape: 'box',
      SIZE1: '5',
      SIZE2: '0',
      SIZE3: '100 incremental',
      SIZE4: '80 incremental',
      ZA: '0',
      ZI: '-30 absolute',
    });
    expect(edited(BLOCK, { SIZE4Measure: 'absolute' })).toBe(BLOCK.replace('64', '96'));
  });

  test.each([
    ['box', BLOCK],
    ['centredBox', 'WORKPIECE(,,,"RECTANGLE",192,0,-40,-30,80,100)'],
    ['cylinder', 'WORKPIECE(,,,"CYLINDER",192,0,-100,-80,50)'],
    ['pipe', 'WORKPIECE(,,,"PIPE",448,0,-100,-80,50,20)'],
    ['polygon', 'WORKPIECE(,,,"N_CORNER",192,0,-100,-80,6,46)'],
  ])('the shape %s', (shape, line) => {
    expect(edited(BLOCK, { shape })).toBe(line);
  });

  test.each(['cylinder', 'pipe', 'polygon'])(
    'a %s stands on a mill and lies in a lathe',
    (shape) => {
      const draft = opened(BLOCK, { shape, ZIMeasure: 'incremental' });
      const rightOf = (field, plane) =>
        pictureOf(draft, '', plane).find((mark) => mark.field === field).label.at[0];
      const span = (plane) => Math.abs(rightOf('ZA', plane) - rightOf('ZI', plane));
      expect(span('G17')).toBeLessThan(50);
      expect(span('G18')).toBeGreaterThan(100);
      expect(pictureFaults(draft, 'G18')).toEqual([]);
    },
  );

  test('in inches a hexagon still has six corners', () => {
    const shown = shownIn(opened(BLOCK, { shape: 'polygon' }, 25.4));
    expect(shown).toMatchObject({ SIZE1: '6', SIZE2: '1.811 acrossFlats' });
  });

  test('what it cannot take apart is shown as it is written', () => {
    const shown = shownIn(opened('WORKPIECE(,,,KIND,R1,0,-30,,1,2,3,4)'));
    expect(shown).toMatchObject({ SHAPE: '=KIND', FLAGS: 'R1', SIZE4: '4', ZI: '-30' });
    expect(shownIn(opened('workpiece(,,,"pipe",4288)'))).toMatchObject({
      shape: 'pipe',
      holder: 'counterSpindle',
    });
  });
});

describe('CYCLE800', () => {
  const withMode = (mode) => `CYCLE800(1,"",0,${mode},0,0,0,20,30,40,0,0,0,-1)`;
  const angleNames = (mode) =>
    fieldsOf(opened(withMode(mode))).flatMap(({ id, short }) => (/^_[ABC]$/.test(id) ? short : []));

  test.each(Object.entries({ XYZ: 57, XZY: 45, YXZ: 54, YZX: 30, ZXY: 39, ZYX: 27 }))(
    'the order %s is %i',
    (order, mode) => {
      expect(edited(withMode(57), { order })).toBe(withMode(mode));
      expect(angleNames(mode).join('')).toBe(order);
    },
  );

  test.each([
    ['solidAngle', 121, ['α', 'β']],
    ['projectionAngle', 185, ['Xα', 'Yα', 'Zβ']],
    ['rotaryAxesDirectly', 249, ['α1', 'α2']],
  ])('%s is %i', (mode, code, names) => {
    expect(edited(withMode(57), { mode })).toBe(withMode(code));
    expect(angleNames(code)).toEqual(names);
  });

  test('a mode that an expression gives has a plain field', () => {
    expect(shownIn(opened(withMode('R1')))).toMatchObject({ _MODE: 'R1', _C: '40' });
  });

  test('the empty call cancels', () => {
    expect(shownIn(opened('CYCLE800()'))).toEqual({ use: 'cancelsSwivel' });
    expect(edited(withMode(57), { use: 'cancelsSwivel' })).toBe('CYCLE800()');
    const again = opened('CYCLE800()', { use: 'swivels' });
    expect(traceDraft(again).moves.at(-1).to.A).not.toBe(0);
  });
});

describe('CYCLE832', () => {
  test.each([
    ['CYCLE832(0.1,_finish,1)', { machining: 'rough' }, 'CYCLE832(0.1,_ROUGH,1)'],
    ['CYCLE832(0.1,_ROUGH,1)', { orientation: 'yes' }, 'CYCLE832(0.1,_ORI_ROUGH,1)'],
    ['CYCLE832(1,_ROUGH,1)', { smoothing: 'yes' }, 'CYCLE832(1,_ROUGH+_TOP_SURFACE_SMOOTH_ON,1)'],
    ['CYCLE832(1,_ORI_ROUGH,1)', { machining: 'precision' }, 'CYCLE832(1,14,1)'],
    ['CYCLE832(TOL,1,1)', { machining: 'rough' }, 'CYCLE832(TOL,3,1)'],
    ['CYCLE832(0.2,1003)', { compressor: 'COMPCAD' }, 'CYCLE832(0.2,101003)'],
    ['CYCLE832(0.2,3)', { compressor: 'COMPCAD' }, 'CYCLE832(0.2,102003)'],
    ['CYCLE832()', { machining: 'finish' }, 'CYCLE832(0.02,1)'],
  ])('%s with %o is %s', (line, entries, result) => {
    expect(edited(line, entries)).toBe(result);
    expect(traceDraft(opened(result), ['DEF REAL TOL']).alarm).toBeUndefined();
  });

  test('the classic code is shown in words', () => {
    expect(shownIn(opened('CYCLE832(0.01,112101)'))).toEqual({
      machining: 'finish',
      S_TOL: '0.01',
      transformation: 'TRAORI',
      compressor: 'COMPCAD',
      pathMode: 'G642',
      feedforward: 'FFWON SOFT',
    });
  });

  test.each(['KIND', '7'])('the code %s has a plain field', (code) => {
    expect(shownIn(opened(`CYCLE832(0.1,${code},1)`)).S_TOLM).toBe(code);
  });
});
