import { startEditor } from './support/editor';
import { masksOf } from './support/masks';
import { simulationOf } from './support/simulation';
import { expect, test } from './support/station';

const PLATE = `0 BEGIN PGM PLATE MM
1 BLK FORM 0.1 Z X+0 Y+0 Z-20
2 BLK FORM 0.2 X+80 Y+60 Z+0
3 TOOL CALL "DRILL_6.8" Z S1800
4 CYCL DEF 200 DRILLING ~
  Q200=2 ;SET-UP CLEARANCE ~
  Q201=-9 ;DEPTH ~
  Q206=220 ;FEED RATE FOR PLNGNG ~
  Q202=5 ;PLUNGING DEPTH ~
  Q210=0 ;DWELL TIME AT TOP ~
  Q203=+0 ;SURFACE COORDINATE ~
  Q204=30 ;2ND SET-UP CLEARANCE
5 L X+25 Y+35 Z+30 R0 FMAX M3 M99
6 L X+55 FMAX M99 ?
7 END PGM PLATE MM`;

test('a Heidenhain program is recognised, marked, retranslated, simulated and run', async ({
  station,
}) => {
  const editor = await startEditor(station, { 'PLATE.TXT': PLATE });
  const [masks, simulation] = [masksOf(station), simulationOf(station)];
  await expect(station.shown('editor-dialect')).toHaveText('Heidenhain');
  await expect(editor.text.getByText('FMAX').first()).toHaveCSS('color', 'rgb(184, 22, 29)');

  await editor.expectCheck('1 error');
  await editor.keys('Control+e');
  await editor.expectLine(14);
  await editor.keys('End', 'Backspace');
  await editor.expectCheck('No errors');

  await editor.text.getByText('Q201').click();
  await expect(station.shown('editor-info')).toContainText('Q201');
  await masks.write(['Retranslate'], { Q201: -14 });
  await editor.expectStored(PLATE.replace('Q201=-9', 'Q201=-14').replace('?', '').split('\n'));

  await simulation.open();
  expect(await simulation.cutShare()).toBeGreaterThan(0);
  await station.runToEnd();
  await expect(station.shown('selected-dialect')).toHaveText('Heidenhain');
  await station.expectPosition({ X: 55, Y: 35, Z: 30 });
});
