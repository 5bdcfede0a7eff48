import { statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { Fault, type Alarm } from '../../core/data/alarms';
import { BLANK_DATA, starterData, withToolsOutOfTheWay } from '../../core/data/nc-data';
import { NcMemory } from '../../core/data/nc-memory';
import { PRESETS, type PresetName } from '../../core/data/preset';
import type { TextFileName } from '../../core/interpreter/file-procedures';
import { noDefinitions } from '../../core/interpreter/run-options';
import { OfflineRun, type OfflineOptions } from '../../core/kernel/offline-run';
import { Refused } from '../../core/kernel/refusal';
import { ScratchFiles } from '../../core/kernel/scratch-files';
import { alarmEvent, type Coordinates, type TraceEvent } from '../../core/kernel/trace';
import type { DialectName, ProgramText } from '../../core/language/program-text';
import type { SimulatedWorkshop } from '../../core/kernel/workshop/simulated-workshop';
import { DiskLibrary } from '../files/disk-library';
import { entryNamed } from '../files/folder-entries';
import { readProgramFile, readProgramText } from '../files/program-file';

/** What `run` and `check` have in common. */
export interface MachineFlags {
  readonly machine: PresetName;
  readonly dialect?: DialectName;
  readonly setup?: string;
  readonly path: readonly string[];
  readonly lenient?: boolean;
  readonly skip?: boolean;
  readonly maxBlocks: number;
}

export function isOutcome({ type }: TraceEvent): boolean {
  return type === 'warning' || type === 'alarm' || type === 'end';
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function load(file: string): ProgramText {
  return { file, text: readProgramText(file) };
}

export function loadProgram(file: string, flags: Pick<MachineFlags, 'dialect'>): ProgramText {
  const usual = extname(file).toUpperCase() === '.H' ? 'heidenhain' : 'sinumerik';
  return { ...load(file), dialect: flags.dialect ?? usual };
}

/** It throws Refused when a flag names what is not there. */
export function checkFlags({ path, setup }: MachineFlags): void {
  const missing = path.find(
    (folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory(),
  );
  if (missing !== undefined) throw new Refused('notAFolder', { name: missing });
  if (setup !== undefined && !statSync(setup, { throwIfNoEntry: false }))
    throw new Refused('programGone', { name: setup });
}

/** READ finds the files beside the program. */
function textBeside(program: string, { name }: TextFileName): string | undefined {
  const entry = entryNamed(dirname(program), name, 'files');
  try {
    return entry && readProgramFile(join(dirname(program), entry)).text;
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

/** One program from the disk on a machine of its own. */
export class FileRun {
  hasAlarm = false;
  private readonly program: ProgramText;
  private readonly setup: ProgramText | undefined;
  private readonly memory: NcMemory;
  private readonly options: OfflineOptions;
  private run: OfflineRun | undefined;
  /** A definition file cannot be read. */
  private startAlarm: Alarm | undefined;

  /** It throws Refused when the program or the set-up file cannot be read. */
  constructor(
    file: string | ProgramText,
    flags: MachineFlags,
    reportsMoves: boolean,
    private readonly recorder?: SimulatedWorkshop,
    /** For the program, and not for the set-up file. */
    private readonly ownOptions: Partial<OfflineOptions> = {},
  ) {
    this.program = typeof file === 'string' ? loadProgram(file, flags) : file;
    this.setup = flags.setup === undefined ? undefined : load(flags.setup);
    const preset = PRESETS[flags.machine];
    const starter = flags.lenient ? withToolsOutOfTheWay(starterData(preset)) : starterData(preset);
    this.memory = new NcMemory(preset, this.setup ? BLANK_DATA : starter);
    this.options = {
      library: new DiskLibrary(process.cwd(), { isStation: false, otherFolders: flags.path }),
      textFiles: new ScratchFiles((name) => textBeside(this.program.file, name)),
      definitions: noDefinitions(),
      isLenient: flags.lenient ?? false,
      skipsMarkedBlocks: flags.skip ?? false,
      maxRepeatedBlocks: flags.maxBlocks,
      reportsMoves,
      nowMs: Date.now,
      processorMs,
    };
  }

  get position(): Coordinates {
    return this.run?.position ?? {};
  }

  /** The text of the block that raised the alarm. */
  get faultyBlock(): string | undefined {
    return this.run?.faultyBlock;
  }

  /** Runs to the end, for those who listen by their own options. It gives the alarm, if any. */
  finish(): Alarm | undefined {
    Array.from(this.events());
    return this.startAlarm ?? this.run?.alarm;
  }

  *events(): Iterable<TraceEvent> {
    if (this.setup) {
      for (const event of this.eventsOf(this.setup, true)) {
        if (event.type === 'warning' || (this.hasAlarm && isOutcome(event))) yield event;
      }
    }
    if (!this.hasAlarm) yield* this.eventsOf(this.program, false);
  }

  private *eventsOf(program: ProgramText, isDataFile: boolean): Iterable<TraceEvent> {
    try {
      this.run = new OfflineRun(program, this.memory, {
        ...this.options,
        ...(!isDataFile && this.ownOptions),
        isDataFile,
        recorder: isDataFile ? undefined : this.recorder,
      });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.hasAlarm = true;
      this.startAlarm = { ...error.alarm, file: program.file, line: 1 };
      yield alarmEvent(this.startAlarm);
      return yield { type: 'end', seconds: 0, blocks: 0, r: {} };
    }
    for (const event of this.run.events()) {
      this.hasAlarm ||= event.type === 'alarm';
      yield event;
    }
  }
}
