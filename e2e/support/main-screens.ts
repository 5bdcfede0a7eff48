import { expect } from './station';

const NEXT_PAGE = '>';

/** Each screen with the keys that lead to it from the one before. */
const TOUR = {
  auto: [],
  programControl: ['Prog. cntrl.'],
  jog: [(station) => station.press('JOG'), 'T,S,M'],
  measureWorkpiece: ['Meas. workp.'],
  mda: [(station) => station.press('MDA')],
  toolList: [(station) => station.goTo('Parameter')],
  toolWear: ['Tool wear'],
  workOffsets: ['Work offset'],
  variables: ['User variable'],
  settingData: ['Setting data'],
  alarms: [(station) => station.goTo('Diagnostics')],
  alarmHelp: ['Alarm help'],
  axisDiagnostics: ['Axis diag.'],
  trace: ['Trace'],
  machineType: [(station) => station.goTo('Setup')],
  machineData: ['Mach. data'],
  password: ['Back', 'Password'],
  backup: ['Backup'],
  circleTest: ['Circle test'],
  display: [NEXT_PAGE, 'Language, display'],
  training: [(station) => station.goTo('Training')],
  manager: [(station) => station.goTo('Program manager')],
  editor: [
    (station) => station.goTo('Machine'),
    (station) => station.press('AUTO'),
    'Prog. corr.',
    (station) => expect(station.page.locator('.monaco-editor .view-line').first()).toBeVisible(),
  ],
  mask: ['Drill.', 'Centering', (station) => expect(station.shown('help-picture')).toBeVisible()],
  simulation: [
    'Cancel',
    'Simulation',
    (station) => expect(station.page.getByText('No findings')).toBeVisible(),
  ],
};

/** Leads through the main screens of a new station, in English, and calls `visit` on each. */
export async function tourMainScreens(station, visit) {
  for (const [name, steps] of Object.entries(TOUR)) {
    for (const step of steps) {
      if (step === NEXT_PAGE) await station.page.keyboard.press('Shift+F9');
      else await (typeof step === 'string' ? station.softkey(step) : step(station));
    }
    await visit(name);
  }
}
