import { drawTurningContour } from './support/contour';
import { masksOf } from './support/masks';
import { expect, test } from './support/station';

const callsIn = (text) => text.match(/\b(CYCLE\d+|POCKET\d|HOLES\d|WORKPIECE|REPEATB)\b/g);

test('a plate is programmed with softkeys and masks only', async ({ station }) => {
  const masks = masksOf(await station.start());
  await station.write('PLATE', '');
  await masks.write(['Various', 'Blank']);
  await masks.write(['Mill.', 'Face milling']);
  await masks.write(['Pocket'], { T: 'ENDMILL_10', _LENG: 30, _WID: 20 });
  await masks.write(['Drill.', 'Drilling Reaming'], { T: 'DRILL_6.8', MCALL: 'pattern', DP: -16 });
  await masks.write(['Positions', 'Circle'], { LAB: 'BOLTS', RAD: 28, NUM: 4 });
  await masks.open('Thread');
  await masks.set({ T: 'TAP_M8', MCALL: 'pattern', thread: 'M12' });
  await expect(masks.input('PIT')).toHaveValue('1.75');
  await masks.set({ thread: 'M8', DP: -12 });
  await masks.accept();
  await masks.write(['Position repetit.']);
  await masks.write(['Various', 'Straight'], { Z: 80 });
  await station.softkey('Program end');

  await expect.poll(() => station.stored('PLATE.MPF')).toMatch(/M30$/);
  expect(callsIn(station.stored('PLATE.MPF')).join(' ')).toBe(
    'WORKPIECE CYCLE61 POCKET3 CYCLE82 HOLES2 CYCLE84 REPEATB',
  );
  await station.runToEnd();
  await station.expectPosition({ X: 0, Y: -28, Z: 80 });
});

test('a shaft is programmed with softkeys and masks only @long', async ({ station }) => {
  const masks = masksOf(await station.start());
  await station.changeMachine('lathe');
  await station.write('SHAFT', '');
  await masks.write(['Various', 'Blank']);
  await drawTurningContour(station, 'PIN', { Z: 0, X: 0 }, [
    ['vertical', { X: 20, CHR: 1.5 }],
    ['horizontal', { Z: -25 }],
    ['vertical', { X: 32, RND: 1 }],
    ['horizontal', { Z: -45 }],
    ['vertical', { X: 40 }],
  ]);
  await station.softkey('Edit');
  await masks.open('Retranslate');
  await station.softkey('Edit contour');
  await expect(station.shown('contour-editor')).toContainText('PIN');
  await station.softkey('Cancel');
  await station.softkey('Cont. turn.');

  const retract = () => masks.write(['Various', 'Straight'], { X: 120, Z: 60 });
  await masks.write(['Stock removal'], { '_VARI.10': 'complete' });
  await retract();
  await masks.write(['Turn.', 'Groove'], { T: 'GROOVING_3', _SPD: 32, _SPL: -32 });
  await retract();
  await masks.write(['Turn.', 'Undercut'], { T: 'FINISHING_35' });
  await retract();
  await masks.write(['Turn.', 'Thread'], { T: 'THREADING_60', thread: 'M20×1.5' });
  await retract();

  await expect.poll(() => station.stored('SHAFT.MPF')).toMatch(/CYCLE99.*\n.*X120/);
  expect(callsIn(station.stored('SHAFT.MPF')).join(' ')).toBe(
    'WORKPIECE CYCLE62 CYCLE952 CYCLE930 CYCLE940 CYCLE99',
  );
  await station.runToEnd();
  await station.expectPosition({ X: 120, Z: 60 });
});

test('a call is retranslated, judged and changed by keyboard alone @long', async ({ station }) => {
  const program = (call) =>
    `T="DRILL_10" M6\r\nS900 M3 F100 R1=4\r\n${call} ; Größe\r\nX0\r\nM30\r\n`;
  const first = program('N30 HOLE: MCALL cycle82( 10,0, R1/2,-20.0,,1)');
  const masks = masksOf(await station.start());
  await station.open('OLD.MPF', first);
  const { keyboard } = station.page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };

  await press('ArrowDown', 'ArrowDown', 'End', 'ArrowRight');
  await expect(masks.input('MCALL')).toBeFocused();
  await expect(masks.shown.locator('[data-param=SDIS]')).toHaveValue('R1/2');
  await press('Shift+F8');
  await expect(masks.shown).toBeHidden();
  expect(station.stored('OLD.MPF')).toBe(first);

  await press('Shift+F2');
  await expect(masks.input('MCALL')).toBeFocused();
  for (const id of ['RTP', 'SDIS', 'RFP', 'DP']) {
    await press('Enter');
    await expect(masks.input(id)).toBeFocused();
  }
  await press('F12');
  await expect(station.shown('field-help')).toContainText('DP, argument 4 of CYCLE82');
  await keyboard.type('5');
  await expect(masks.input('DP')).toHaveAttribute('aria-invalid', 'true');
  await expect(masks.shown.getByRole('alert')).toContainText('reference plane');
  await keyboard.type('*');
  await press('Shift+F8');
  await expect(station.shown('dialog-line')).not.toBeEmpty();
  await expect(masks.shown).toBeVisible();

  await press('F12', 'Control+g', 'Control+a');
  await keyboard.type('-12,5');
  await masks.settled();
  await expect(station.shown('graphic-view')).not.toHaveAttribute('data-points', '0');
  await press('Shift+F8');
  await expect.poll(() => station.stored('OLD.MPF')).toBe(first.replace('-20.0', '-12.5'));
  await press('Control+z');
  await expect.poll(() => station.stored('OLD.MPF')).toBe(first);
});

test('the signature and the last values are kept over a restart @long', async ({ station }) => {
  let masks = masksOf(await station.start());
  await station.goTo('Setup');
  await station.softkey('Cycle calls');
  await station.field('New cycle calls').selectOption('classic');
  await station.open('KEPT.MPF', 'T="DRILL_10" M6 G54 S900 M3 F100');
  await masks.write(['Drill.', 'Drilling Reaming'], { DP: -7, 'DP:measure': 'incremental' });
  await expect.poll(() => station.stored('KEPT.MPF')).toMatch(/\nCYCLE82\(10,0,2,,7,0\)$/);

  await station.restart();
  masks = masksOf(station);
  await station.open('NEXT.MPF', '');
  await masks.open('Drill.', 'Drilling Reaming');
  await expect(masks.shown.locator('[data-param=DPR]')).toHaveValue('7');
  await station.softkey('Cancel');
  await masks.open('Mill.', 'Face milling');
  await expect(masks.shown).toHaveAttribute('data-cycle', 'CYCLE71');
});
