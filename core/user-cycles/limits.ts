import { BYTES_PER_MB, LIMITS } from '../data/limits';

/** docs/reference/user-cycles.md states them. */
export const COM_LIMITS = {
  fileBytes: BYTES_PER_MB,
  allFilesBytes: 4 * BYTES_PER_MB,
  pictureBytes: 8 * BYTES_PER_MB,
  /** Of a line with its continuations. */
  lineTokens: 4000,
  nesting: LIMITS.bracketDepth,
  callDepth: LIMITS.callDepth,
  variables: 1000,
  textCharacters: LIMITS.lineCharacters,
  /** For one key or input. */
  steps: 200_000,
  /** That one key writes. */
  outputLines: 200,
  shapes: 500,
  choices: 1000,
  problemsOfFile: 2000,
} as const;
