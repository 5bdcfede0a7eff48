import { computed, shallowRef } from 'vue';
import { zoomedSpan, type Span } from './curves';

/** The part of a plot that is shown. A factor of 0 shows all of it again. */
export function useZoom(wholeOf: () => Span, leastWidth: () => number) {
  const part = shallowRef<Span>();
  const span = computed(() => part.value ?? wholeOf());

  function zoom(factor: number, fixed = (span.value[0] + span.value[1]) / 2): void {
    const whole = wholeOf();
    const [from, to] = zoomedSpan(span.value, factor, fixed, whole, leastWidth());
    part.value = to - from < whole[1] - whole[0] - leastWidth() / 2 ? [from, to] : undefined;
  }

  /** By a share of the part's width. It stops at the ends of the whole. */
  function pan(share: number): void {
    if (!part.value) return;
    const [[from, to], [first, last]] = [part.value, wholeOf()];
    const shift = Math.max(first - from, Math.min(share * (to - from), last - to));
    part.value = [from + shift, to + shift];
  }

  /** Shifts the part until it holds that place. */
  function reveal(at: number): void {
    const [from, to] = span.value;
    const shift = Math.max(0, at - to) + Math.min(0, at - from);
    if (part.value && shift !== 0) part.value = [from + shift, to + shift];
  }

  return { span, zoom, pan, reveal, isZoomed: computed(() => part.value !== undefined) };
}
