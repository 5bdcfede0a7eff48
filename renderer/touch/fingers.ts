import { defineStore } from 'pinia';
import { computed, ref, watchEffect } from 'vue';
import { usePreferences } from '../station/preferences';
import { useEventListener } from '../widgets/event-listener';

const SMALL_WINDOW = '(max-width: 999px), (max-height: 639px)';
/** From this size on, the keys of the whole control panel fit a finger. */
const LARGE_WINDOW = '(min-width: 1880px) and (min-height: 1070px)';

function useMedia(query: string) {
  const media = matchMedia(query);
  const matches = ref(media.matches);
  media.addEventListener('change', () => (matches.value = media.matches));
  return matches;
}

/** Whether fingers work the station, and what that does to its layout. base.css has the sizes. */
export const useFingers = defineStore('fingers', () => {
  const preferences = usePreferences();
  const [isCoarse, isSmall, isLarge] = [
    useMedia('(pointer: coarse)'),
    useMedia(SMALL_WINDOW),
    useMedia(LARGE_WINDOW),
  ];
  /** The operator's last step was made with a finger or a pen. */
  const isTouching = ref(false);
  const wasTouched = ref(false);
  // Some touch screens pass for a mouse, and their owners ask for the keyboard always.
  const isTouchScreen = computed(
    () => isCoarse.value || wasTouched.value || preferences.current.keyboard === 'always',
  );
  const hasLargeKeys = computed(() => isTouchScreen.value || isSmall.value);
  const isPanelPaged = computed(() => hasLargeKeys.value && !isLarge.value);

  useEventListener(
    'pointerdown',
    (event) => (isTouching.value = event.pointerType !== 'mouse'),
    true,
  );
  useEventListener('keydown', (event) => (isTouching.value &&= !event.isTrusted), true);
  // The layout changes only once the first tap has found its target.
  useEventListener(
    'pointerup',
    () => setTimeout(() => (wasTouched.value ||= isTouching.value), 100),
    true,
  );

  watchEffect(() => {
    const { classList } = document.documentElement;
    classList.toggle('touch-screen', isTouchScreen.value);
    classList.toggle('large-keys', hasLargeKeys.value);
  });

  return { isTouching, isTouchScreen, isPanelPaged };
});
