import { starterData } from '../data/nc-data';
import { PRESETS } from '../data/preset';
import { exerciseProgram, exerciseSchema } from '../training/exercise';
import { solved } from '../training/grading/authoring';
import { Grader } from '../training/grading/grader';
import { submissionOf } from '../training/grading/submission';

export const programNamed = (name, text) => submissionOf([exerciseProgram(name, text)]);

/** With the machine's starter tools, and these besides. */
export function exerciseFrom(solution, machine = 'mill', tools = []) {
  const starter = starterData(PRESETS[machine]);
  const bench = { machine, data: { ...starter, tools: [...starter.tools, ...tools] } };
  return exerciseSchema.parse({
    version: 1,
    title: { en: 'Test' },
    task: { en: '' },
    toleranceMm: 0.1,
    ...solved(programNamed('MODEL.MPF', solution), bench, true),
  });
}

/** Gives a function that grades a program's text. */
export function gradingBy(solution, machine = 'mill', tools = []) {
  const grader = new Grader(exerciseFrom(solution, machine, tools));
  return (text) => grader.grade(programNamed('OWN.MPF', text)).grade;
}

export const FULL_MARKS = { score: 100, hasPassed: true, deviations: [], findings: [] };

export const lines = (...parts) => `${parts.join('\n')}\nM30`;

export const PLATE = {
  blank: 'WORKPIECE(,,,"BOX",112,0,-15,,-30,-20,30,20)',
  use: (tool) => `T="${tool}" M6\nG17 G54 G90 S3000 M3 F500\nG0 X0 Y0 Z10`,
  pocket: ({ depth = 5, length = 30, tool = 'ENDMILL_10', infeed = 5 } = {}) =>
    `${PLATE.use(tool)}\nPOCKET3(10,0,1,-${depth},${length},20,5,-8,0,0,${infeed},0,0,500,200,0,11)`,
  hole: (tool, x, y, depth) => `${PLATE.use(tool)}\nX${x} Y${y}\nCYCLE81(10,0,2,-${depth})`,
};
