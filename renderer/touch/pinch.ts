export interface Pinch {
  /** How much the gap between the fingers has grown. */
  readonly factor: number;
  /** The middle between the fingers, across the window. */
  readonly clientX: number;
  /** How far that middle has moved to the right. */
  readonly shiftPx: number;
}

/** Listeners for `v-on`, which report each step of two fingers on an element. */
export function pinchListeners(onPinch: (pinch: Pinch) => void) {
  let [lastGapPx, lastX] = [0, 0];

  function follow({ touches, type }: TouchEvent): void {
    const [one, other] = [touches.item(0), touches.item(1)];
    if (!one || !other) return;
    const gapPx = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    const clientX = (one.clientX + other.clientX) / 2;
    if (type === 'touchmove' && gapPx > 0 && lastGapPx > 0)
      onPinch({ factor: gapPx / lastGapPx, clientX, shiftPx: clientX - lastX });
    [lastGapPx, lastX] = [gapPx, clientX];
  }

  return { touchstart: follow, touchmove: follow, touchend: follow };
}
