import { setTimeout as pause } from 'node:timers/promises';
import { simulationOf } from '../support/simulation';
import { familyCpuMs } from './processes';
import { demand } from './requests';

const SETTLING_MS = 5000;
/** In the first half minute each thread collects its garbage once. A short watch hits that by chance. */
const WATCHES = 6;
const WATCH_MS = 10_000;

const pressLabel = ({ page }, label) => page.locator(`[data-label=${label}]`).click();

/** Each is reached from the one before. */
const SCREENS = {
  Machine: () => undefined,
  'Tool list': (station) => station.goTo('Parameter'),
  async 'Axis diagnostics'(station) {
    await station.goTo('Diagnostics');
    await pressLabel(station, 'axisDiagnostics');
  },
  async 'Editor, with its caret'(station) {
    await station.goTo('Program');
    await station.page.locator('.monaco-editor.focused').waitFor();
    await station.page.locator('[data-testid=editor-check][aria-busy=false]').waitFor();
  },
  'A finished simulation': (station) => simulationOf(station).open(),
  async 'A lesson, with its pointer'(station) {
    await demand(station, 'addTrainee', { name: 'Benchmark' });
    const [{ name }] = await demand(station, 'listLessons');
    const start = { kind: 'startLesson', course: { kind: 'lesson', name }, isAfresh: true };
    // The page loads anew, perhaps before the reply.
    await station.page.evaluate((request) => void window.softkeyStation.request(request), start);
    await station.page.getByRole('region', { name: 'Lesson guide' }).waitFor();
    await demand(station, 'tickStep', { step: 0 });
    await station.shown('lesson-ring').waitFor();
  },
};

async function watchPercent(pid) {
  const [beforeMs, startMs] = [familyCpuMs(pid), performance.now()];
  await pause(WATCH_MS);
  return (100 * (familyCpuMs(pid) - beforeMs)) / (performance.now() - startMs);
}

/** The processor time of all of the application's processes. */
export async function measureIdling(station) {
  await station.start();
  const { pid } = station.app.process();
  const rows = [];
  for (const [name, show] of Object.entries(SCREENS)) {
    await show(station);
    await pause(SETTLING_MS);
    const percents = [];
    while (percents.length < WATCHES) percents.push(await watchPercent(pid));
    const mean = percents.reduce((sum, percent) => sum + percent) / WATCHES;
    const busiest = Math.max(...percents);
    rows.push({ name, '% of a core': mean.toFixed(1), 'busiest 10 s': busiest.toFixed(1) });
  }
  return rows;
}
