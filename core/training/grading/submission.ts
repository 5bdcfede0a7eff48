import {
  programOf,
  type DialectName,
  type ProgramLibrary,
  type ProgramText,
} from '../../language/program-text';
import { textOf, type ExerciseProgram } from '../exercise';

/** A main program, and where its subprograms are found. */
export interface Submission {
  readonly main: ProgramText;
  readonly library: ProgramLibrary;
}

/** PLATE for plate.spf, _N_PLATE_SPF, PLATE.SPF.txt and any path to one of them. */
export function stemOf(name: string): string {
  const own = name.replace(/.*[\\/]/, '').toUpperCase();
  return own.replace(/^_N_(.+)_[A-Z]{3}$/, '$1').replace(/(\.[A-Z]{1,3}){1,2}$/, '');
}

/** The first program is the main one. It finds the others and nothing else, and of two namesakes the earlier. */
export function submissionOf(
  programs: readonly ExerciseProgram[],
  dialect?: DialectName,
): Submission {
  const [main = programOf('', ''), ...others] = programs.map((program) => ({
    ...programOf(program.name, textOf(program)),
    dialect,
  }));
  const isDefinitions = ({ file }: ProgramText) => /[._]DEF$/i.test(file);
  const callable = [...others.filter((program) => !isDefinitions(program)), main];
  return {
    main,
    library: {
      findSubprogram: (name) => callable.find(({ file }) => stemOf(file) === stemOf(name)),
      definitionFiles: () => others.filter(isDefinitions),
    },
  };
}
