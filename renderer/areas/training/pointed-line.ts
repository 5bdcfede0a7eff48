import { useInputScreens, type EditedProgram } from '../program/input-screens';

/** What has last been scrolled to. Doing so only once leaves the trainee free to look elsewhere. */
let revealed: { pointer: object; line: number; heightPx: number } | undefined;

/** The program whose text is in sight, with no mask or simulation over it. */
export function programInSight(): EditedProgram | undefined {
  const { program, shown } = useInputScreens();
  if (program && !shown) return program;
  revealed = undefined;
  return undefined;
}

/** Of lines that read exactly so it is the last, since a program grows downwards. */
function lineWith({ lines }: EditedProgram, text: string): number {
  const all = Array.from({ length: lines.count }, (_, i) => lines.at(i + 1));
  const whole = all.findLastIndex((line) => line.trim() === text);
  return 1 + (whole >= 0 ? whole : all.findIndex((line) => line.includes(text)));
}

/** The editor's line that the cursor has yet to go to. It is scrolled into sight. */
export function pointedLine(
  program: EditedProgram,
  pointer: { readonly row: string },
): Element | 'passed' | undefined {
  const line = lineWith(program, pointer.row);
  if (line === 0 || line === program.cursorLine) return 'passed';
  // The screen keyboard changes the height, and may hide the line again.
  const heightPx = document.querySelector('main')?.clientHeight ?? 0;
  if (revealed?.pointer !== pointer || revealed.line !== line || revealed.heightPx !== heightPx)
    program.reveal(line);
  revealed = { pointer, line, heightPx };
  return program.elementOf(line);
}
