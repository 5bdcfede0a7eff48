import { simulationOf } from './support/simulation';
import { expect, test } from './support/station';

const SLOT = `G54 G17 G90
WORKPIECE(,,,"BOX",112,0,-20,,0,0,100,80)
T="CUTTER_12" M6
S3000 M3
G0 X-8 Y40
Z-4
G1 X110 F20
G0 Z50
M30
`;

/** What a trainee does in JOG. */
function operatorOf(station) {
  const { mouse } = station.page;
  const lamp = station.shown('touch-lamp');

  async function hold(key, isThere) {
    await station.panelKey(key).hover();
    await mouse.down();
    await isThere();
    await mouse.up();
  }

  return {
    hold,
    touch: (key, obstacle) => hold(key, () => expect(lamp).toHaveAttribute('data-state', obstacle)),

    /** One axis after the other. */
    async position(targets) {
      await station.softkey('Position');
      await station.softkey('Rapid traverse');
      for (const [axis, value] of Object.entries(targets)) {
        await station.enter(axis, String(value));
        await station.press('CYCLE START');
        await station.expectPosition({ [axis]: value });
        await expect(station.shown('channel-state')).toHaveText('Reset');
      }
    },
  };
}

test('from switch-on to a finished part, which a wrong offset spoils @long', async ({
  station,
}) => {
  await station.start();
  const { page } = station;
  const [operator, simulation] = [operatorOf(station), simulationOf(station)];
  let trueZero;
  const dialogLine = station.shown('dialog-line');

  await test.step('switch on and reference', async () => {
    await station.open('SLOT.MPF', SLOT);
    await station.softkey('Execute');
    await station.goTo('Setup');
    await station.softkey('Referencing required');
    await station.softkey('Reset (po)');
    await station.softkey('OK');
    await station.goTo('Machine');
    await station.press('AUTO');
    await station.press('CYCLE START');
    await expect(station.shown('alarm-line')).toContainText('10203');
    await station.press('Time lapse faster', 4);
    await station.press('REF POINT');
    await station.softkey('Reference all');
    await expect(page.getByText('All axes are referenced')).toBeVisible();
    await station.press('JOG');
  });

  await test.step('clamp a blank, and create and measure a tool', async () => {
    await station.softkey('Table');
    await expect(station.field('Size Z')).toHaveValue('20.000');
    await station.softkey('Clamp blank');
    await operator.position({ X: -180, Y: 120 });
    await station.goTo('Parameter');
    await station.softkey('New tool');
    await station.field('Tool name').fill('CUTTER_12');
    await station.field('Diameter').fill('12');
    await station.softkey('OK');
    await expect(station.field('CUTTER_12 D1 Tool name')).toBeFocused();
    await station.softkey('Tool measure');
    await station.softkey('Set length');
    await expect(dialogLine).toContainText('CUTTER_12 D1 is not the active edge');
    await station.press('CYCLE START');
    await expect(station.shown('guidance')).toContainText('To the tool setter: Z−');
    await operator.touch('−Z', 'setter');
    await station.softkey('Set length');
    await station.expectPosition({ Z: -300 });
  });

  await test.step('touch off G54', async () => {
    const setEdge = async (key) => {
      await station.softkey('Meas. workp.');
      await station.softkey('Set edge');
      await operator.touch(key, 'stock');
      await expect(station.field('Direction')).toHaveValue(key.replace('−', '-'));
      await page.locator('[data-softkey=V7]').click();
      await expect(dialogLine).toHaveText('G54 is set, and active.');
    };
    await operator.position({ Z: -250, X: 0, Y: 0 });
    await setEdge('−Z');
    await operator.position({ Z: 5, X: -110 });
    await operator.position({ Z: -5 });
    await setEdge('+X');
    await operator.position({ Y: -90, X: 50 });
    await setEdge('+Y');
    await station.expectPosition({ X: 50, Y: -6, Z: -5 });
    await operator.position({ Z: 50 });
    await station.softkey('Table');
    await station.softkey('Show place');
    trueZero = (await station.shown('measured').innerText()).match(/-?\d+\.\d+/g).map(Number);
  });

  await test.step('run, stop, jog away, REPOS and finish', async () => {
    await station.press('AUTO');
    await station.press('CYCLE START');
    await expect(station.runningBlock).toContainText('G1 X110');
    await expect(station.shown('position-X')).toHaveText(/^\d/);
    await station.press('CYCLE STOP');
    await expect(station.shown('channel-state')).toHaveText('interrupted');
    await station.press('JOG');
    await station.press('10000');
    await station.press('+Z', 3);
    await expect(station.shown('to-go-Z')).toHaveText(/30\.000/);
    await station.press('REPOS');
    await operator.hold('−Z', () => station.expectPosition({ Z: -4 }));
    await station.press('AUTO');
    await station.softkey('Simult. record.');
    await station.fullTimeLapse();
    await station.press('CYCLE START');
    await expect(station.shown('stop-reason')).toHaveText('Program has run to its end');
    await station.expectPosition({ X: 110, Y: 40, Z: 50 });
    await expect(station.shown('alarm-line')).toHaveText('');
    await expect.poll(simulation.cutShare).toBeGreaterThan(0.005);
  });

  async function expectDepth(depth) {
    await simulation.finished();
    await station.softkey('Top view');
    await station.softkey('Measure');
    await simulation.rested();
    await simulation.click(0, 0);
    await expect(station.shown('measurement')).toContainText(`Depth ${depth}`);
  }

  await test.step('the simulated part is right, and wrong with a wrong offset', async () => {
    await station.goTo('Program');
    await simulation.open();
    await expectDepth('4.00');
    await station.softkey('Edit');
    await station.goTo('Parameter');
    await station.softkey('Work offset');
    for (const [i, axis] of ['X', 'Y', 'Z'].entries())
      expect(Number(await station.field(`G54 ${axis}`).inputValue())).toBeCloseTo(trueZero[i], 2);
    await station.enter('G54 Fine Z', '-2,5');
    await station.goTo('Program');
    await simulation.open();
    await expectDepth('6.50');
    await station.softkey('Clamped blank');
    await expect(station.shown('simulated-set-up')).toContainText('The ideal part');
    await expectDepth('4.00');
  });
});
