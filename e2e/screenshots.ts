// Takes the manual's pictures: npm run screenshots
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { contourEditorOf } from './support/contour';
import { fingerOn } from './support/finger';
import { speak } from './support/languages';
import { followGuide } from './support/lessons';
import { masksOf } from './support/masks';
import { simulationOf } from './support/simulation';
import { expect, test } from './support/station';

/** The last bits of a colour cannot be seen, but take up much of the file. */
const KEPT_BITS = 0b11111100;

async function photograph({ page }, name) {
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.fonts.ready);
  const picture = PNG.sync.read(await page.screenshot({ animations: 'disabled' }));
  picture.data.forEach((value, i) => (picture.data[i] = i % 4 === 3 ? value : value & KEPT_BITS));
  const options = { colorType: 2, filterType: 0, deflateStrategy: 0 } as const;
  writeFileSync(`docs/pictures/${name}.png`, PNG.sync.write(picture, options));
}

const plate = (floorMm, holeRows) => `G54
WORKPIECE(,,,"BOX",112,0,-20,,0,0,110,70)
T="ENDMILL_10" M6
S3000 M3
POCKET3(10,0,2,${floorMm},56,34,9,55,35,0,4,0,0,600,150,0,21,6,0,0,0,3,2)
T="DRILL_10" M6
S1500 M3 F200
MCALL CYCLE81(10,0,2,-14)
CYCLE801(13,13,0,84,44,2,${holeRows})
MCALL
M30`;

async function startLesson(station, title) {
  await station.page.getByRole('row', { name: title }).first().click();
  await station.softkey('Start');
  await station.enter('Name', 'Trainee 1');
  await expect(station.shown('lesson-guide')).toBeVisible();
}

test('the sample: running, its tools, its text and its simulation', async ({ station }) => {
  const { page } = await station.start();
  await station.press('Time lapse faster', 3);
  await station.press('CYCLE START');
  await expect(station.shown('tool')).toHaveText('DRILL_10', { timeout: 60_000 });
  await station.press('Time lapse slower', 3);
  await expect(station.shown('feed')).toHaveText('500.000');
  await photograph(station, 'machine');

  await station.press('RESET');
  await station.goTo('Parameter');
  await expect(station.field('DRILL_10 D1 Length')).toBeVisible();
  await photograph(station, 'tool-list');

  await station.goTo('Machine');
  await station.softkey('Prog. corr.');
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('Control+j');
  await page.keyboard.type('17\n');
  await expect(station.shown('cursor-line')).toHaveText('17');
  await page.keyboard.press('Control+g');
  await expect(station.shown('editor-state')).toHaveText('stored');
  await page.waitForTimeout(2000);
  await photograph(station, 'editor');

  const simulation = simulationOf(station);
  await simulation.open();
  await station.field('Machining time').fill('965');
  await expect(simulation.line).toContainText('CYCLE801');
  await simulation.rested();
  await photograph(station, 'simulation');
});

test('the first program, key by key as docs/getting-started.md has it', async ({ station }) => {
  const masks = masksOf(await station.start());
  await station.write('FIRST', '');
  await masks.write(['Various', 'Blank']);
  await masks.open('Mill.', 'Pocket');
  await masks.set({ T: 'ENDMILL_10', _LENG: 50, _WID: 30 });
  await masks.input('_LENG').focus();
  await masks.settled();
  await photograph(station, 'mask');
  await masks.accept();
  await station.softkey('Various');
  await station.softkey('Program end');

  const simulation = simulationOf(station);
  await simulation.open();
  await expect(simulation.results).toContainText('No findings');
  await station.runToEnd();
});

test('the lathe: its sample simulated, and a contour', async ({ station }) => {
  const simulation = simulationOf(await station.start());
  await station.changeMachine('lathe');
  await station.softkey('Prog. corr.');
  await simulation.open();
  await photograph(station, 'simulation-turned');

  await station.write('SHAFT', '');
  const contour = contourEditorOf(station);
  await contour.open('Cont. turn.');
  await contour.set({ NAME: 'PIN', Z: 0, X: 0 });
  await contour.add('vertical', { X: 20, TRANSITION_MODE: 'leg', TRANSITION: 1.5 });
  await contour.add('horizontal');
  await contour.add('diagonal', { Z: -30, X: 32, A1: 150 });
  await contour.add('horizontal', { Z: -45, TRANSITION_MODE: 'rounding', TRANSITION: 3 });
  await contour.add('vertical', { X: 48 });
  await contour.elements.nth(3).click();
  await photograph(station, 'contour');
});

test('a guided lesson', async ({ station }) => {
  await station.start();
  await station.goTo('Training');
  await startLesson(station, 'Touching off: the work offset');
  await followGuide(station.page, 4);
  await expect(station.shown('lesson-ring')).toBeVisible();
  await photograph(station, 'lesson');
});

test("a teacher's exercise, and a part with a pocket too deep and holes missing", async ({
  station,
}) => {
  const { page } = await station.start();
  station.store('PLATE.MPF', plate(-8, 2));
  await station.goTo('Training');
  await station.softkey('Teacher');
  await station.softkey('New exercise');
  await station.enter('Title', 'Bearing plate');
  await station.field('Task').fill('Mill the pocket, and drill the four holes.');
  await station.softkey('Model solution');
  await page.getByRole('dialog').getByText('PLATE.MPF', { exact: true }).dblclick();
  await station.softkey('Accept');
  await expect(station.shown('dialog-line')).toContainText('is stored');

  await station.softkey('Lessons');
  await startLesson(station, 'Bearing plate');
  await expect(page.locator('svg text', { hasText: 'Pocket' }).first()).toBeVisible();
  await photograph(station, 'drawing');

  await station.softkey('Edit program');
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(plate(-8.5, 1));
  await station.shown('lesson-guide').getByRole('button', { name: 'Check' }).click();
  await expect(station.shown('grade')).toContainText('Missing material');
  await simulationOf(station).rested();
  await photograph(station, 'result');
});

test('the circle test of a worn machine', async ({ station }) => {
  await station.start();
  await station.goTo('Setup');
  await station.softkey('Circle test');
  await station.softkey('Worn machine');
  await station.press('Time lapse faster', 2);
  await station.press('CYCLE START');
  await expect(station.shown('latest-step')).toContainText('/');
  await expect(station.shown('channel-state')).toContainText(/reset/i);
  await photograph(station, 'circle-test');
});

test('the machine view of the five-axis mill, in Chinese', async ({ station }) => {
  const { page } = await station.start();
  await station.changeMachine('mill5');
  await station.open(
    'TILT.MPF',
    'G54\nWORKPIECE(,,,"BOX",112,0,-19,,-3,-3,123,83)\nT="DRILL_10" M6\nG0 X60 Y40 Z40 A-30 C25\nM30',
  );
  await station.runToEnd();
  await page.keyboard.press('Shift+F9');
  await station.softkey('Machine view');
  await speak(page, 'zh');
  await expect(station.shown('machine-model')).toHaveAttribute('data-resting', 'true');
  await photograph(station, 'machine-view');
});

test('a panel PC: the classic skin at 800x600, with the screen keyboard', async ({ station }) => {
  const { page } = await station.start();
  await station.press('MENU SELECT');
  await station.softkey('Language, display');
  await station.field('Skin').selectOption('classic');
  await station.resize(800, 600);
  const finger = await fingerOn(station);
  await finger.goTo('Parameter');
  await finger.tap(page.locator('tbody tr').nth(2).locator('[data-numeric=true]').nth(1));
  await expect(finger.keyboard).toBeVisible();
  await photograph(station, 'panel-pc');
});
