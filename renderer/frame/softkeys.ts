import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue';
import type { IconName } from '../widgets/icons';
import { useDialogLine } from './dialog-line';

export const KEYS_IN_A_BAR = 8;

export interface Softkey {
  /** A key under `softkeys` in the language's window.json. */
  readonly label: string;
  /** A user's own words, shown instead of the label's text. */
  readonly text?: string | undefined;
  readonly icon?: IconName;
  readonly isSelected?: boolean;
  readonly isDisabled?: boolean;
  readonly opensSubmenu?: boolean;
  press(): unknown;
}

/** By slot: 1 to 8, and 9 to 16 on the second page. A slot that is left out is blank. */
export type Softkeys = Readonly<Partial<Record<number, Softkey | false>>>;

/** A layer hides those before it, bar by bar. */
const LEVELS = ['area', 'screen', 'dialog', 'menu'] as const;

export interface SoftkeyLayer {
  readonly level: (typeof LEVELS)[number];
  readonly horizontal?: () => Softkeys;
  readonly vertical?: () => Softkeys;
  /** What the recall key does, while there is a higher menu. */
  readonly recall?: () => (() => unknown) | undefined;
}

function hasSecondPage(keys: Softkeys): boolean {
  return Object.entries(keys).some(([slot, key]) => key && Number(slot) > KEYS_IN_A_BAR);
}

function pageOfSelected(keys: Softkeys): number | undefined {
  const selected = Object.entries(keys).find(([, key]) => key && key.isSelected);
  return selected && Math.ceil(Number(selected[0]) / KEYS_IN_A_BAR);
}

function pageOf(keys: Softkeys, isSecond: boolean): (Softkey | undefined)[] {
  const first = isSecond && hasSecondPage(keys) ? KEYS_IN_A_BAR + 1 : 1;
  return Array.from({ length: KEYS_IN_A_BAR }, (_, i) => keys[first + i] || undefined);
}

export const useSoftkeyBars = defineStore('softkeys', () => {
  const dialogLine = useDialogLine();
  const layers = shallowRef<readonly SoftkeyLayer[]>([]);

  function topLayer(has: (layer: SoftkeyLayer) => unknown): SoftkeyLayer | undefined {
    return LEVELS.flatMap((level) =>
      layers.value.filter((layer) => layer.level === level),
    ).findLast(has);
  }

  function bar(side: 'horizontal' | 'vertical') {
    const owner = computed(() => topLayer((layer) => layer[side]));
    const isOnSecondPage = ref(false);
    const keys = computed(() => owner.value?.[side]?.() ?? {});
    // The horizontal bar names the screen, so it turns to the page with that screen's key.
    const page = computed(() => (side === 'horizontal' ? pageOfSelected(keys.value) : undefined));
    watch([owner, page], ([layer], [layerBefore]) => {
      if (page.value || layer !== layerBefore) isOnSecondPage.value = page.value === 2;
    });
    return { keys, isOnSecondPage, turnPage: () => (isOnSecondPage.value = !isOnSecondPage.value) };
  }

  const [across, down] = [bar('horizontal'), bar('vertical')];
  const horizontal = computed(() => pageOf(across.keys.value, across.isOnSecondPage.value));
  const vertical = computed(() => {
    const keys = pageOf(down.keys.value, down.isOnSecondPage.value);
    const label = down.isOnSecondPage.value ? 'firstPage' : 'secondPage';
    return hasSecondPage(down.keys.value) ? keys.with(-1, { label, press: down.turnPage }) : keys;
  });
  const recall = computed(() => topLayer((layer) => layer.recall?.())?.recall?.());

  function add(layer: SoftkeyLayer): () => void {
    layers.value = [...layers.value, layer];
    return () => (layers.value = layers.value.filter((other) => other !== layer));
  }

  function press(key: Softkey | undefined): void {
    if (!key || key.isDisabled) return;
    dialogLine.clear();
    key.press();
  }

  const labelsOf = (keys: Softkeys) => Object.values(keys).flatMap((key) => (key ? key.label : []));
  /** The labels of both pages. */
  const offered = computed(() => ({
    horizontal: labelsOf(across.keys.value),
    vertical: labelsOf(down.keys.value),
  }));
  const canExtend = computed(() => hasSecondPage(across.keys.value));
  return { horizontal, vertical, offered, recall, canExtend, extend: across.turnPage, add, press };
});

/** Puts a component's softkeys on the bars for as long as it is shown. */
export function useSoftkeys(layer: SoftkeyLayer): void {
  onScopeDispose(useSoftkeyBars().add(layer));
}
