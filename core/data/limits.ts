export const BYTES_PER_MB = 1024 * 1024;

/** Input past one of these is refused. docs/limits.md states them. */
export const LIMITS = {
  fileBytes: 512 * BYTES_PER_MB,
  /** Larger programs are copied into the station's folder, or named on the command line. */
  importBytes: 256 * BYTES_PER_MB,
  /** Larger programs run, but the editor does not open them. */
  editorBytes: 64 * BYTES_PER_MB,
  /** Unpacked. */
  backupBytes: 1024 * BYTES_PER_MB,
  backupFiles: 50_000,
  /** An STL or NPP file of the machine model. */
  modelFileBytes: 32 * BYTES_PER_MB,
  /** An exercise, and each program that is handed in for one. */
  exerciseBytes: 8 * BYTES_PER_MB,
  lineCharacters: 4096,
  bracketDepth: 64,
  callDepth: 16,
  /** In all arrays of one program together. */
  arrayElements: 1_000_000,
  /** A frame or a string counts as this many. */
  elementsOfLargeValue: 25,
  stringCharacters: 400,
  rParameters: 1000,
  variables: 10_000,
  tools: 1500,
  toolNumber: 32_000,
  toolNameCharacters: 32,
  edgesPerTool: 9,
  workOffsets: 100,
  channels: 4,
  waitMarkers: 100,
  probes: 2,
  axes: 31,
  spindles: 20,
  fixedPoints: 4,
  sagTables: 62,
  sagPoints: 2000,
  leadScrewPoints: 5000,
  synchronizedActions: 255,
  /** What WRITE may make of one file; in an offline run, of all files together. */
  writtenBytes: 16 * BYTES_PER_MB,
  /** For one cycle: outline, islands and blank. */
  contours: 100,
  contourElements: 5000,
  postCharacters: 1_000_000,
  /** In a post's loops. */
  postSteps: 2_000_000,
  postNotes: 100,
  /** Moves and other commands, with loops and cycles resolved. */
  convertedBlocks: 2_000_000,
  postedMoves: 1_000_000,
  passes: 9999,
  helixTurns: 999,
  /** The largest coordinate, in mm or degrees. */
  position: 1e9,
  /** How many blocks an offline run may repeat before it counts as endless. */
  repeatedBlocks: 2_000_000,
} as const;
