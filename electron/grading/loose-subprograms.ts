import { stemOf } from '../../core/training/grading/submission';
import { readExerciseProgram } from './exercise-file';

function isSubprogramFile(path: string): boolean {
  return /[._]SPF(\.txt)?$/i.test(path);
}

/** The names that a program may call. */
export function wordsOfCode(text: string): Set<string> {
  const code = text.replace(/;.*|\bMSG *\(.*/gi, '').toUpperCase();
  // L12P3 and N10L12 need no spaces.
  return new Set([...(code.match(/\w+/g) ?? []), ...(code.match(/(?<![A-Z_])L\d+/g) ?? [])]);
}

function wordsOfFile(path: string): Set<string> {
  try {
    return wordsOfCode(readExerciseProgram(path).lines.join('\n'));
  } catch {
    // Its trainee's mark says why it cannot be read.
    return new Set();
  }
}

/** ANNA_SUB belongs to ANNA, and ANNA_B_SUB to ANNA_B if she is there too. */
function ownerOf(subprogram: string, mains: readonly string[]): string | undefined {
  const stem = stemOf(subprogram);
  const begins = (name: string) =>
    stem.startsWith(name) && !/^\p{L}/u.test(stem.slice(name.length));
  return mains.filter((main) => begins(stemOf(main))).sort((a, b) => b.length - a.length)[0];
}

/** Of a class's loose files, the subprograms of each main program: those that bear its name, and nobody's that it calls. */
export function looseSubprograms(paths: readonly string[]): Map<string, string[]> {
  const subprograms = paths.filter(isSubprogramFile);
  if (subprograms.length === 0) return new Map();
  const mains = paths.filter((path) => !isSubprogramFile(path));
  const owned = subprograms.map((path) => ({ path, owner: ownerOf(path, mains) }));
  const shared = owned.filter(({ owner }) => owner === undefined).map(({ path }) => path);
  return new Map(
    mains.map((main) => {
      const own = owned.filter(({ owner }) => owner === main).map(({ path }) => path);
      const reached = new Set([main, ...own]);
      for (const caller of shared.length > 0 ? reached : []) {
        const words = wordsOfFile(caller);
        for (const path of shared) if (words.has(stemOf(path))) reached.add(path);
      }
      return [main, [...reached].slice(1)];
    }),
  );
}
