import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { startEditor } from './support/editor';
import { expect, test } from './support/station';

test('a program is written with completion and help, and its errors are found', async ({
  station,
}) => {
  const editor = await startEditor(station, { 'PART.MPF': '', 'MASK.COM': '//M(Probe)\n//END' });
  const { page } = station;
  const list = page.locator('.suggest-widget.visible');
  await editor.type('T="ENDMILL_16');
  await expect(list.locator('.monaco-list-row')).toHaveText([/End mill, ø 16 mm/]);
  await editor.keys('Tab');
  await editor.type(' M6\nG54 S900 M3 F200 SOF');
  await expect(list).toContainText('limited jerk');
  await editor.type('T G64\nG0 X0 Y0 Z5\nPOCKET3');
  await editor.keys('Backspace', 'Backspace');
  await editor.type('T');
  await expect(list).toContainText('Rectangular pocket');
  await editor.keys('Escape', 'Shift+Home');
  await editor.type('CYCLE81(5,0,');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('SDIS');
  await editor.type('1,-5)\n');
  await editor.expectCheck('No end (M30) yet');

  await editor.keys('ArrowUp', 'F12');
  await expect(page.locator('.monaco-hover:visible')).toContainText('Drilling, centering');
  await editor.keys('ArrowDown');
  await editor.type('X1,5\nGOTOF NOWHERE\nM30');
  await editor.expectCheck('2 errors');
  await editor.keys('Control+e');
  await editor.expectLine(5);
  await expect(station.shown('editor-info')).toContainText('12080');
  await editor.keys('Control+e');
  await expect(page.locator('.underlined-error').last()).toHaveText('NOWHERE');
  await editor.keys('Shift+ArrowUp', 'Delete', 'Shift+End', 'Delete');
  await editor.softkeys('Select tool');
  await page.getByRole('dialog').getByText('DRILL_10', { exact: true }).click();
  await editor.keys('Enter');
  await editor.expectCheck('No errors');
  expect(editor.stored()).toMatch(
    /^T="ENDMILL_16" M6\n.*SOFT G64\n.*\nCYCLE81\(5,0,1,-5\)\nT="DRILL_10"\nM30$/,
  );

  await editor.keys('ArrowUp', 'End', 'ArrowRight');
  await expect(page.locator('[data-param=DP]')).toBeVisible();
  await editor.softkeys('Cancel');
  await expect(page.locator('textarea.inputarea')).toBeFocused();

  await editor.softkeys('>>', 'Open further program');
  await page.getByRole('dialog').getByText('MASK.COM').dblclick();
  await expect(editor.text.last()).toContainText('Probe');
  await expect(station.shown('editor-check')).toBeHidden();
});

test('protected lines survive typing and replacing, and move with their block @long', async ({
  station,
}) => {
  const block = [';NCG#probe#none.com#X#*NCG;*RO*;*HD*', 'G0 X2', ';#END#*NCG;*RO*;*HD*'];
  const lines = ['G0 X1', ...block, 'G0 X3', 'G0 X4 ;*RO*', 'M30'];
  const editor = await startEditor(station, { 'PART.MPF': lines.join('\n') });
  await expect(editor.text).toContainText('X2');
  await expect(editor.text).not.toContainText('NCG');
  await editor.keys('End', 'Delete', 'ArrowDown', 'ArrowDown', 'Home', 'Backspace');
  await expect(editor.dialogLine).toContainText('Line 4 belongs to a generated block');
  await editor.keys('ArrowDown', 'Delete', 'Tab', 'End', 'Backspace', 'X');
  await editor.keys('Shift+ArrowLeft', 'Control+x', 'End', 'Control+v');
  await expect(editor.dialogLine).toContainText('Line 6 is read-only');
  await editor.expectStored(lines);

  await editor.keys('ArrowUp', 'ArrowUp', 'End');
  await editor.type('\nM8');
  await expect(editor.text).toContainText('M8');
  await editor.expectStored(['G0 X1', ...block, 'M8', ...lines.slice(4)]);
  await editor.keys('ArrowUp');
  await editor.softkeys('Cut');
  await editor.expectStored(['G0 X1', 'M8', ...lines.slice(4)]);
  await expect(editor.text).not.toContainText('X2');
  await expect(editor.text).toContainText('M8');
  await editor.keys('ArrowDown');
  await editor.softkeys('Paste');
  await editor.expectStored(['G0 X1', 'M8', 'G0 X3', ...block, 'G0 X4 ;*RO*', 'M30']);
  await editor.expectLine(5);

  await editor.softkeys('Search');
  await station.field('Search for').fill('x');
  await station.field('Replace with').fill('Y');
  await editor.softkeys('Replace all');
  await expect(editor.dialogLine).toHaveText('Replaced: 3. Left in read-only or hidden lines: 2');
  await editor.softkeys('Back', '>>', 'View', 'Hidden lines');
  await expect(editor.text).toContainText('#X#');
  await editor.keys('Control+z');
  await editor.expectStored(['G0 X1', 'M8', 'G0 X3', ...block, 'G0 X4 ;*RO*', 'M30']);

  await editor.softkeys('Hidden lines');
  await expect(editor.text).not.toContainText('#X#');
  await editor.keys('Control+Home', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Delete');
  await editor.expectStored(['G0 X1', 'M8', ...block, 'G0 X4 ;*RO*', 'M30']);
  await editor.keys('Shift+ArrowDown', 'Delete');
  await editor.expectStored(['G0 X1', 'M8', 'G0 X4 ;*RO*', 'M30']);
});

test('a program is grouped and renumbered, plotted, and edited beside its subprogram @long', async ({
  station,
}) => {
  const main = ['G54 G0 X0 Y0 Z0 F500', 'G1 X80', 'Y60', 'GOTOF N7', 'X-99', 'N7 SIDE', 'M30'];
  const editor = await startEditor(station, {
    'PART.MPF': main.join('\n'),
    'SIDE.SPF': 'G1 X0\nM17',
  });
  await editor.keys('Control+g', 'ArrowDown');
  const plot = station.shown('editor-plot');
  await expect(plot).toHaveAttribute('data-lit', '1');
  await station.page.getByRole('button', { name: '3D view' }).click();
  await expect(async () => {
    const { width, height } = await plot.boundingBox();
    await plot.click({ position: { x: width * 0.93, y: height / 2 } });
    await expect(station.shown('cursor-line')).toHaveText('3', { timeout: 500 });
  }).toPass();

  await editor.keys('ArrowDown', 'Control+Enter');
  await editor.expectLine(6);
  await station.page
    .getByText('SIDE', { exact: true })
    .click({ modifiers: ['Control'], position: { x: 15, y: 8 } });
  await expect(station.page.locator('textarea.inputarea').nth(1)).toBeFocused();
  await editor.type('G1 Y70\n');
  await editor.expectStored(['G1 Y70', 'G1 X0', 'M17'], 'SIDE.SPF');
  await editor.keys('Alt+n');
  await editor.expectLine(6);
  await expect(plot).toHaveAttribute('data-lit', '2');

  await editor.keys('Control+Home', 'ArrowDown');
  await editor.softkeys('Mark');
  await editor.keys('ArrowDown');
  await editor.softkeys('>>', 'Build group');
  await station.enter('Group name', 'Outline');
  await editor.softkeys('>>', 'Renumbering', 'OK');
  await editor.expectStored([
    'N10 G54 G0 X0 Y0 Z0 F500',
    'N20 GROUP_BEGIN(0,"Outline",0,0)',
    'N30 G1 X80',
    'N40 Y60',
    'N50 GROUP_END(0,0)',
    'N60 GOTOF N80',
    'N70 X-99',
    'N80 SIDE',
    'N90 M30',
  ]);
  await editor.softkeys('>>', 'View', 'Close all groups');
  await expect(editor.text.first()).not.toContainText('X80');
});

test('a long program is stored by its changes, in its own spelling @long', async ({ station }) => {
  const body = 'G0 X1 ;Größe\r\n'.repeat(10_000);
  const editor = await startEditor(station, { 'LONG.MPF': `${body}M30` });
  await editor.type('G999\n');
  await editor.expectCheck('1 error');
  expect(editor.stored() === `G999\r\n${body}M30`).toBe(true);

  appendFileSync(join(editor.folder, 'LONG.MPF'), '\r\n; from outside');
  await expect(editor.dialogLine).toContainText('changed from outside and has been read again');
  await editor.expectLine(2);
  await editor.keys('Shift+ArrowUp', 'Delete');
  await editor.expectCheck('No errors');
  await expect.poll(() => editor.stored() === `${body}M30\r\n; from outside`).toBe(true);
});
