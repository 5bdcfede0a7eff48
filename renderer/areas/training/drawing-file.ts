import type { Frame } from '../../../core/training/drawing/sheet/drawing';
import { download } from '../../local-files';

/** A4 on its side, less the margins that any printer needs. */
const PAGE_MM = { width: 277, height: 190 };

/** Saves the whole sheet in black on white, however it is zoomed and whatever the skin. */
export function saveDrawing(shown: SVGSVGElement, frame: Frame, title: string): void {
  const { left, top, right, bottom } = frame;
  const copy = shown.cloneNode(true) as SVGSVGElement;
  const attributes = {
    viewBox: `${left} ${top} ${right - left} ${bottom - top}`,
    width: `${PAGE_MM.width}mm`,
    height: `${PAGE_MM.height}mm`,
    color: 'black',
  };
  for (const [name, value] of Object.entries(attributes)) copy.setAttribute(name, value);
  const name = title.replace(/[^\p{L}\p{N}]+/gu, '_').slice(0, 60);
  const text = new XMLSerializer().serializeToString(copy);
  download(`${name}.svg`, new Blob([text], { type: 'image/svg+xml' }));
}
