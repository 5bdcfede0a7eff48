/**
 * For `touchstart`: the key acts as the finger lands, like a real one. The browser would send no
 * click for a long press, for a finger that slips, or while another finger holds a key.
 */
export function pressAtOnce(event: TouchEvent): void {
  if (event.cancelable) event.preventDefault();
  (event.currentTarget as HTMLElement).click();
}
