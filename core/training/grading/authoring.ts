import type { NcData } from '../../data/nc-data';
import type { PresetName } from '../../data/preset';
import type { Tool } from '../../data/tools';
import { Refused } from '../../kernel/refusal';
import type { ProgramLibrary, ProgramText } from '../../language/program-text';
import { exerciseProgram, type Exercise, type ExerciseProgram } from '../exercise';
import { requireNoAlarm } from './grader';
import { machineFreely, type Machining } from './machining';
import type { Submission } from './submission';

/** A machine as it is set up. */
export interface Bench {
  readonly machine: PresetName;
  readonly data: NcData;
}

/** All of an exercise that follows from its model solution. */
export type Solved = Omit<Exercise, 'version' | 'title' | 'task' | 'toleranceMm' | 'start'>;

function copyOf({ file, text }: ProgramText): ExerciseProgram {
  const lines: string[] = [];
  for (let offset = 0; offset < text.length; offset = text.lineEnd(offset) + 1)
    lines.push(text.lineAt(offset));
  return exerciseProgram(file.replace(/.*[\\/]/, ''), lines.join('\n'));
}

/** Runs a program, and copies it with the files that it has needed. */
function traced({ main, library }: Submission, { machine, data }: Bench) {
  const used = new Map([[main.file, main]]);
  const noted = (program: ProgramText) => used.set(program.file, program) && program;
  const noting: ProgramLibrary = {
    findSubprogram(...call) {
      const found = library.findSubprogram(...call);
      return found && noted(found);
    },
    definitionFiles: (program) => library.definitionFiles(program).map(noted),
  };
  const machining: Machining = machineFreely({ main, library: noting }, machine, data);
  return { machining, programs: [...used.values()].map(copyOf) };
}

/** A starting program may stop at its fault, so its lines are searched for the calls that come after. */
export function startingPrograms(start: Submission, bench: Bench): ExerciseProgram[] {
  const { programs } = traced(start, bench);
  for (const { lines } of programs) {
    const words = lines.flatMap(
      (line) => line.replace(/;.*/, '').match(/L\d+|[A-Z_]{2}\w*/gi) ?? [],
    );
    for (const word of new Set(words)) {
      const found = start.library.findSubprogram(word.toUpperCase(), start.main, '');
      const copy = found && /[._]SPF$/i.test(found.file) && copyOf(found);
      if (copy && !programs.some(({ name }) => name === copy.name)) programs.push(copy);
    }
  }
  return programs;
}

/** Without its place in the magazine and its state of wear, which are the teacher's machine's. */
function asNew({ number, name, edges, sisterNumber }: Tool): Tool {
  return { number, name, edges, sisterNumber };
}

/** It throws Refused if the program stops with an alarm, or has no blank. */
export function solved(solution: Submission, bench: Bench, givesAllTools: boolean): Solved {
  const { machining, programs } = traced(solution, bench);
  requireNoAlarm(machining);
  // Tool data and offsets that the program assigns are what it has cut with.
  const { job, data } = machining;
  if (!job.blank) throw new Refused('solutionHasNoBlank', { name: solution.main.file });
  const isUsed = (tool: Tool) => job.tools.some(({ number }) => number === tool.number);
  const tools = data.tools.filter((tool) => givesAllTools || isUsed(tool)).map(asNew);
  if (tools.length === 0) throw new Refused('solutionCutsNothing');
  const { dialect } = solution.main;
  return {
    machine: bench.machine,
    dialect: dialect === 'sinumerik' ? undefined : dialect,
    blank: job.blank,
    tools,
    workOffsets: data.workOffsets,
    machineData: bench.data.machineData,
    solution: programs,
  };
}
