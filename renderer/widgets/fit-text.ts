import type { Directive } from 'vue';

interface Step {
  readonly scale: number;
  readonly hidesIcon?: boolean;
}

/** From the handsomest to the tightest. Smaller letters than these are hard to read at 800x600. */
const STEPS: readonly Step[] = [
  { scale: 1 },
  { scale: 0.92 },
  { scale: 1, hidesIcon: true },
  { scale: 0.92, hidesIcon: true },
  { scale: 0.84, hidesIcon: true },
  { scale: 0.76, hidesIcon: true },
];

/** Each key with what watches its text. */
const keys = new Map<HTMLElement, MutationObserver>();

function overflows(key: HTMLElement): boolean {
  const room = key.getBoundingClientRect();
  return [...key.children].some((part) => {
    const { left, right, top, bottom, width } = part.getBoundingClientRect();
    const isOutside = left < room.left || right > room.right;
    return width > 0 && (isOutside || top < room.top || bottom > room.bottom);
  });
}

/** All keys take each step together, so the page is laid out once for each step. */
function fit(changed: readonly HTMLElement[]): void {
  let tight = changed;
  for (const { scale, hidesIcon = false } of STEPS) {
    for (const key of tight) {
      key.style.setProperty('--fit', String(scale));
      key.toggleAttribute('data-hides-icon', hidesIcon);
    }
    tight = tight.filter(overflows);
  }
}

const waiting = new Set<HTMLElement>();

function fitSoon(key: HTMLElement): void {
  if (waiting.size === 0)
    queueMicrotask(() => {
      fit([...waiting]);
      waiting.clear();
    });
  waiting.add(key);
}

const sizes = new ResizeObserver((entries) =>
  fit(entries.map(({ target }) => target as HTMLElement)),
);

document.fonts.addEventListener('loadingdone', () => fit([...keys.keys()]));

/**
 * Keeps a key's text whole in any language. The key's style multiplies its font size by `--fit`,
 * and hides its icon under `data-hides-icon`. The key's own size must not depend on its text.
 */
export const vFitText: Directive<HTMLElement> = {
  mounted(key) {
    const texts = new MutationObserver(() => fitSoon(key));
    texts.observe(key, { characterData: true, childList: true, subtree: true });
    keys.set(key, texts);
    sizes.observe(key);
  },
  unmounted(key) {
    keys.get(key)?.disconnect();
    keys.delete(key);
    sizes.unobserve(key);
  },
};
