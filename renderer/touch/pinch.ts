export interface Pinch {
  /** How much the gap between the fingers has grown. */
  readonly factor: number;
  /** The middle between the fingers, across the window. */
  readonly clientX: number;
}

/** Listeners for `v-on`, which report each step of two fingers on an element. */
export function pinchListeners(onPinch: (pinch: Pinch) => void) {
  let lastGapPx = 0;

  function follow({ touches, type }: TouchEvent): void {
    const [one, other] = [touches.item(0), touches.item(1)];
    if (!one || !other) return;
    const gapPx = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    if (type === 'touchmove' && gapPx > 0 && lastGapPx > 0)
      onPinch({
        factor: gapPx / lastGapPx,
        clientX: (one.clientX + other.clientX) / 2,
      });
    lastGapPx = gapPx;
  }

  return { touchstart: follow, touchmove: follow, touchend: follow };
}
