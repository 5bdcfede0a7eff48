import { KEY_ZOOM } from '../widgets/plot/framing';

const TAP_PX = 5;
const DEGREES_PER_HEIGHT = 200;
const WHEEL_ZOOM = 1.2;
const KEY_TURN_DEG = 10;
const KEY_PAN = 0.06;

const ARROWS: Readonly<Partial<Record<string, readonly [number, number]>>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Places and ways count in the picture's heights. */
interface GestureView {
  readonly canTurn: { readonly value: boolean };
  zoom(factor: number, fixed?: Touch): unknown;
  pan(x: number, y: number): unknown;
  turn(acrossDeg: number, downDeg: number): unknown;
  autozoom(): unknown;
}

interface Touch {
  readonly x: number;
  readonly y: number;
}

/** Mouse, fingers and keys on the picture. `onTap` gets shares of its width and height. */
export function gesturesFor(view: GestureView, onTap: (x: number, y: number) => void) {
  const touches = new Map<number, Touch>();
  let draggedPx = 0;

  /** From the picture's middle, in its heights. */
  function placeOf({ clientX, clientY, currentTarget }: MouseEvent): Touch {
    const { left, top, width, height } = (currentTarget as HTMLElement).getBoundingClientRect();
    return { x: (clientX - left - width / 2) / height, y: (clientY - top) / height - 0.5 };
  }

  function pointermove(event: PointerEvent): void {
    const [before, now] = [touches.get(event.pointerId), placeOf(event)];
    if (!before) return;
    const [across, down] = [now.x - before.x, now.y - before.y];
    const wayPx = Math.hypot(across, down) * (event.currentTarget as HTMLElement).clientHeight;
    if (draggedPx === 0 && wayPx < TAP_PX) return;
    draggedPx += wayPx;
    const other = [...touches].find(([id]) => id !== event.pointerId)?.[1];
    touches.set(event.pointerId, now);
    if (other) {
      const gap = ({ x, y }: Touch) => Math.hypot(x - other.x, y - other.y) || 1e-6;
      view.zoom(gap(now) / gap(before), {
        x: (before.x + other.x) / 2,
        y: (before.y + other.y) / 2,
      });
      view.pan(across / 2, down / 2);
    } else if (view.canTurn.value && event.buttons === 1 && !event.shiftKey)
      view.turn(across * DEGREES_PER_HEIGHT, down * DEGREES_PER_HEIGHT);
    else view.pan(across, down);
  }

  function keydown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey) view.turn(arrow[0] * KEY_TURN_DEG, arrow[1] * KEY_TURN_DEG);
    else if (arrow && !event.ctrlKey) view.pan(arrow[0] * KEY_PAN, arrow[1] * KEY_PAN);
    else if (event.key === '+' || event.key === '-')
      view.zoom(event.key === '+' ? KEY_ZOOM : 1 / KEY_ZOOM);
    else return;
    event.preventDefault();
  }

  return {
    pointerdown(event: PointerEvent) {
      if (touches.size === 0) draggedPx = 0;
      touches.set(event.pointerId, placeOf(event));
      (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    },
    pointermove,
    pointerup(event: PointerEvent) {
      const { clientWidth, clientHeight } = event.currentTarget as HTMLElement;
      const { x, y } = placeOf(event);
      if (touches.size === 1 && draggedPx === 0 && event.button === 0)
        onTap((x * clientHeight) / clientWidth + 0.5, y + 0.5);
      touches.delete(event.pointerId);
    },
    pointercancel: ({ pointerId }: PointerEvent) => touches.delete(pointerId),
    wheel(event: WheelEvent) {
      event.preventDefault();
      view.zoom(WHEEL_ZOOM ** -Math.sign(event.deltaY), placeOf(event));
    },
    dblclick: view.autozoom,
    contextmenu: (event: MouseEvent) => event.preventDefault(),
    keydown,
  };
}
