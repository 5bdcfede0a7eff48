import { dxfText } from '../core/testing/dxf';
import { contourEditorOf, drawTurningContour } from './support/contour';
import { masksOf } from './support/masks';
import { expect, test } from './support/station';

const stored = (station, name) => expect.poll(() => station.stored(`${name}.MPF`));

/** Without the hidden lines and the marks. */
const blocks = (station, name) =>
  expect.poll(() =>
    station
      .stored(`${name}.MPF`)
      .split(/\r?\n/)
      .filter((line) => line !== '' && !line.includes('*HD*'))
      .map((line) => line.replace(/ ?;\*GP\*/, '')),
  );

test('a shaft is drawn, stored, reopened, changed and turned @long', async ({ station }) => {
  await station.start();
  await station.changeMachine('lathe');
  await station.write('SHAFT', 'T="ROUGHING_80"\nG54 G96 S200 M4\nG0 X60 Z2');
  await drawTurningContour(station, 'pin', { Z: 0, X: 0 }, [
    ['vertical', { X: '2*10', CHR: '1,5' }],
    ['horizontal', { TEXT: 'F0.1' }],
    ['diagonal', { Z: -30, X: 30, A1: 135, RND: 2 }],
    ['horizontal', { Z: -20, Z_MODE: 'incremental' }],
    ['vertical', { X: 50 }],
  ]);
  const { keyboard } = station.page;
  await keyboard.type('\nCYCLE95("E_LAB_A_PIN:E_LAB_E_PIN",3,0,0,0,0.3,0.1,0.1,9)\nG0 X80 Z9');
  await blocks(station, 'SHAFT').toEqual([
    ...['T="ROUGHING_80"', 'G54 G96 S200 M4', 'G0 X60 Z2', 'CYCLE62("PIN",1,,)'],
    ...[expect.stringContaining('CYCLE95'), 'G0 X80 Z9', 'M30', 'E_LAB_A_PIN: ;#SM Z:2'],
    ...['G18 G90 DIAMON', 'G0 Z0 X0', 'G1 X20 CHR=1.5', 'Z-25 F0.1', 'Z-30 X30 RND=2', 'Z-50'],
    ...['X50', 'E_LAB_E_PIN:'],
  ]);
  const before = station.stored('SHAFT.MPF');

  const editor = contourEditorOf(station);
  await keyboard.press('Control+End');
  await station.softkey('Edit');
  await station.softkey('Retranslate');
  await editor.elements.nth(2).click();
  await editor.set({ Z: 'far' });
  await station.softkey('Accept');
  await expect(editor.input('Z')).toBeFocused();
  await keyboard.press('Escape');
  await expect(editor.input('Z')).toHaveValue('');
  await expect(editor.input('Z')).toHaveAttribute('placeholder', '-25.000');
  await keyboard.press('PageDown');
  await editor.set({ L: 9 });
  await expect(editor.shown.getByRole('alert')).toHaveText(/./);
  await station.softkey('Accept');
  await expect(station.shown('dialog-line')).toContainText('does not fit');
  await editor.set({ L: '', A1: 150 });

  await station.goTo('Parameter');
  await station.goTo('Program');
  await expect(editor.input('A1')).toHaveValue('150.000');
  await editor.accept();
  await blocks(station, 'SHAFT').toContain('Z-21.3397 F0.1');
  await keyboard.press('Control+z');
  await stored(station, 'SHAFT').toBe(before);

  await station.softkey('Execute');
  await station.fullTimeLapse();
  await station.press('CYCLE START');
  await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
});

test('by keyboard alone: two solutions, tangency, closing and deleting', async ({ station }) => {
  await station.start();
  await station.write('CAM', '');
  const editor = contourEditorOf(station);
  const keys = async (...names) => {
    for (const name of names) await station.page.keyboard.press(name);
  };
  const enter = (text) => station.page.keyboard.type(text);
  await editor.open('Cont. mill.');
  await keys('Enter', 'Space', 'Shift+F4');
  await expect(editor.input('SENSE')).toBeFocused();
  await enter('\n10\n16\n');
  await keys('Shift+F8');
  await expect(station.shown('dialog-line')).toContainText('Arc 1 is not determined');
  await expect(editor.shown.locator('[data-look="current open"]')).toBeVisible();
  await expect(editor.input('SENSE')).toBeFocused();
  await enter('\n\n\n0\n');
  await expect(editor.state).toContainText('Solution 1 of 2');
  await expect(editor.shown.locator('[data-look=rival]')).toBeVisible();
  await keys('Shift+F1');
  await expect(editor.input('J')).toHaveAttribute('placeholder', '6.000');
  await keys('Shift+F2', 'Shift+F2');
  await expect(editor.elements).toHaveCount(3);
  await keys('Shift+F6', 'Shift+F2', 'Shift+F3', 'Shift+F5');
  await expect(editor.input('A2')).toHaveValue('0.000');
  await enter('\n\n5\n');
  await keys('Shift+F6', 'Shift+F1', 'Shift+F8');
  await blocks(station, 'CAM').toEqual([
    'G17 G90 DIAMOF',
    'G0 X0 Y0',
    'G2 X16 I=AC(8) J=AC(6)',
    'G1 X13 Y-4',
    'X0 Y0',
  ]);

  const before = station.stored('CAM.MPF');
  await keys('ArrowUp', 'End', 'ArrowRight');
  await expect(editor.input('PL')).toBeFocused();
  await keys('PageDown');
  await expect(editor.input('J')).toHaveAttribute('placeholder', '6.000');
  await expect(editor.state).toHaveText('The contour is determined.');
  await editor.accept();
  await keys('Control+End');
  await enter(';end');
  await stored(station, 'CAM').toBe(`${before};end`);
});

test('a DXF outline is imported, and a broken file is refused @long', async ({ station }) => {
  await station.start();
  await station.write('PLATE', 'G54');
  const editor = contourEditorOf(station);
  async function choose(text) {
    const chooser = station.page.waitForEvent('filechooser');
    await station.softkey('Import DXF');
    await (
      await chooser
    ).setFiles({ name: 'plate.dxf', mimeType: 'image/vnd.dxf', buffer: Buffer.from(text) });
  }
  const text = dxfText([
    'LWPOLYLINE 8=EDGE 70=1 10=100 20=50 10=160 20=50 42=1 10=160 20=90 10=100 20=90',
    'CIRCLE 8=HOLES 10=160 20=70 40=8',
    'TEXT 1=Plate',
  ]);
  await editor.open('Cont. mill.');
  await choose(text.replace('\n160\n', '\n16,0\n'));
  await expect(station.shown('dialog-line')).toContainText(
    /plate.dxf: line \d+ should be a number/,
  );
  await choose(text);
  await expect(station.shown('dxf-remarks')).toContainText('Left out: 1 TEXT');
  await editor.set({ LAYER: 'EDGE', ZERO: 'corner' });
  await station.softkey('Reverse direction');
  await station.softkey('OK');
  await expect(editor.elements).toHaveCount(5);
  await editor.accept();
  await blocks(station, 'PLATE').toEqual([
    ...['G54', 'CYCLE62("CONTOUR1",1,,)', 'M30', 'E_LAB_A_CONTOUR1: ;#SM Z:2', 'G17 G90 DIAMOF'],
    ...['G0 X0 Y0', 'G1 Y40', 'X60', 'G2 Y0 I=AC(60) J=AC(20)', 'G1 X0', 'E_LAB_E_CONTOUR1:'],
  ]);
});

test('two lines are written and retranslated, and an expression in a contour is refused @long', async ({
  station,
}) => {
  await station.start();
  await station.write('EDGE', 'G0 X0 Y0');
  const masks = masksOf(station);
  await masks.write(['Cont. mill.', 'Contour', 'Contour 2 lines'], {
    GIVEN1: 'lineAngle',
    ANG1: 10,
  });
  await blocks(station, 'EDGE').toEqual([
    'G0 X0 Y0',
    'G1 ANG=10 RND=2 F200',
    'X=AC(40) Y=AC(30) ANG=45',
  ]);
  await masks.open('Edit', 'Retranslate');
  await masks.input('ANG2').focus();
  await expect(station.shown('help-picture').locator('.lit')).toHaveText('α2');
  await masks.set({ ANG2: 80 });
  await masks.accept();
  await blocks(station, 'EDGE').toContain('X=AC(40) Y=AC(30) ANG=80');

  await station.page.keyboard.type('\nE_LAB_A_B:\nG0 X0 Y0\nG1 X=R1\nE_LAB_E_B:');
  await station.softkey('Retranslate');
  await expect(station.shown('dialog-line')).toContainText('Line 6: a value is an expression');
});
