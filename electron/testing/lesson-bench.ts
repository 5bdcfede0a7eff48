import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requestSchema } from '../../core/kernel/api';
import { Kernel } from '../../core/kernel/kernel';
import { ScratchFiles } from '../../core/kernel/scratch-files';
import { Inspector } from '../../core/simulation/inspection';
import { setUpOf } from '../../core/simulation/set-up';
import { machineFreely } from '../../core/training/grading/machining';
import { holds } from '../../core/training/lesson-checks';
import { conditionSchema } from '../../core/training/lesson-conditions';
import { commandsAtStart, lessonFile, programsOf } from '../../core/training/lesson-station';
import { DataStore } from '../station/data-store';
import { StationLibrary } from '../station/station-library';
import { furnish } from '../training/practice-folder';
import { scratch } from './scratch';

const TICK_S = 0.05;
const MOST_TICKS = 50_000;
const NO_SOFTKEYS = { shownSoftkeys: [], selectedSoftkeys: [] };

/** A lesson's practice station on a real kernel, with time in the test's hands. */
export class LessonBench {
  screen = { area: 'machine', ...NO_SOFTKEYS };
  simulation = undefined;

  constructor(lesson) {
    const folder = scratch();
    furnish(folder, lesson, 0, false);
    this.programsFolder = join(folder, 'programs');
    this.library = new StationLibrary(this.programsFolder);
    const names = programsOf(lesson).map(({ name }) => name);
    this.texts = Object.fromEntries(
      names.map((name) => [name, readFileSync(this.pathOf(name), 'utf8')]),
    );
    this.kernel = new Kernel(lesson.machine, new DataStore(folder).readRecord(lesson.machine), {
      library: this.library,
      textFilesOf: () => new ScratchFiles(() => undefined),
      nowMs: () => 0,
    });
    // A trainee at key position 0 has no more than this.
    this.kernel.handle({ kind: 'setAccessLevel', level: 4 });
    for (const command of commandsAtStart(lesson, 0)) this.kernel.handle(command);
  }

  holds(condition) {
    const { kernel, texts, simulation, screen } = this;
    const work = { texts, simulation };
    return holds(condition, { status: kernel.status(), record: kernel.record(), work, screen });
  }

  /** One action of a walkthrough. docs/reference/developing.md lists them. */
  act({ until, ...action }) {
    if (action.screen) this.screen = { ...NO_SOFTKEYS, ...action.screen };
    else if (action.edit) this.edit(action);
    else if (action.simulate) this.simulate(action.simulate);
    else if (action.jog) this.jog(action.jog, until);
    else {
      if (action.kind) this.kernel.handle(requestSchema.parse(action));
      this.wait(until);
    }
  }

  pathOf(name) {
    return join(this.programsFolder, lessonFile(name));
  }

  edit({ edit: name, replace, by }) {
    if (!this.texts[name].includes(replace)) throw new Error(`${name} has no ${replace}`);
    this.texts[name] = this.texts[name].replace(replace, () => by);
    writeFileSync(this.pathOf(name), this.texts[name]);
    this.simulation = undefined;
    this.kernel.handle({ kind: 'programChanged', file: lessonFile(name) });
  }

  simulate(program) {
    const { kernel, library } = this;
    const main = library.read(lessonFile(program));
    const { job, alarm } = machineFreely({ main, library }, kernel.preset, kernel.record().data);
    const inspector = new Inspector(job, setUpOf(job));
    inspector.advance();
    this.simulation = { program, isClean: !alarm && inspector.result().findings.length === 0 };
  }

  jog([sign, axis], until) {
    this.kernel.handle({ kind: 'startJog', axis, direction: Number(`${sign}1`), isRapid: false });
    this.wait(until);
    this.kernel.handle({ kind: 'stopJog' });
    this.wait();
  }

  /** Until that holds, or else until the machine stops by itself. */
  wait(until) {
    const condition = until && conditionSchema.parse(until);
    for (let ticks = 0; this.kernel.isBusy && !(condition && this.holds(condition)); ticks++) {
      if (ticks > MOST_TICKS) throw new Error('the machine does not stop');
      this.kernel.tick(condition ? TICK_S : 10 * TICK_S);
    }
  }

  /** For a failed test. */
  get state() {
    const { mode, channel, axes, alarms, tool, block } = this.kernel.status();
    const at = axes.map(({ name, work, machine }) => `${name} ${work} (machine ${machine})`);
    const { simulation } = this;
    const raised = alarms.map(({ id, number }) => `${number} ${id}`);
    return JSON.stringify({
      mode,
      channel,
      at,
      raised,
      tool: tool?.name,
      line: block?.line,
      simulation,
    });
  }
}
