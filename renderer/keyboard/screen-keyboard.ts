import { defineStore } from 'pinia';
import { computed, ref, watch, watchEffect } from 'vue';
import { useNavigation } from '../frame/navigation';
import { useSoftkeyBars } from '../frame/softkeys';
import { usePreferences } from '../station/preferences';
import { useStation } from '../station/station';
import { useFingers } from '../touch/fingers';
import { useEventListener } from '../widgets/event-listener';
import { isTextField, revealCaret, type TextField } from './key-presses';
import type { PadName } from './pads';

/** The focus has found its place by then, and the tap that moved it is over. */
const SETTLING_MS = 80;
const SLIP_PX = 12;
/** These open only to be typed in. */
const PROMPTS = '[role=dialog], [role=search]';

function focusedField(): TextField | undefined {
  const field = document.activeElement;
  return isTextField(field) && !field.readOnly ? field : undefined;
}

/** When the screen keyboard shows, and with which pad. */
export const useScreenKeyboard = defineStore('screenKeyboard', () => {
  const [preferences, fingers, navigation] = [usePreferences(), useFingers(), useNavigation()];
  const [bars, station] = [useSoftkeyBars(), useStation()];
  const isShown = ref(false);
  const pad = ref<PadName>('letters');
  const comesByItself = computed(() => {
    const { keyboard } = preferences.current;
    return keyboard === 'always' || (keyboard === 'automatic' && fingers.isTouching);
  });
  /** The window that it came up for. It goes when the cursor leaves that. */
  let served: Element | null | undefined;
  let lastField: TextField | undefined;
  let landing: PointerEvent | undefined;
  let tapped: Element | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(): void {
    served = focusedField()?.closest('section, [role=search]');
    isShown.value = true;
  }

  function hide(): void {
    served = tapped = undefined;
    isShown.value = false;
  }

  function settle(): void {
    const field = focusedField();
    const isTapped =
      field && tapped?.closest('input, textarea, .scrollbar, .monaco-editor')?.contains(field);
    const isPrompt = field !== lastField && field?.closest(PROMPTS);
    if (comesByItself.value && (isTapped || isPrompt)) show();
    else if (served && !served.contains(document.activeElement)) hide();
    lastField = field;
  }

  function settleSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(settle, SETTLING_MS);
  }

  function noteFocus(): void {
    const field = focusedField();
    if (field) {
      pad.value = field.dataset['numeric'] === 'true' ? 'numbers' : 'letters';
      // The system's own keyboard would come up on top of this one.
      field.inputMode = preferences.current.keyboard === 'never' ? '' : 'none';
    }
    settleSoon();
  }

  function noteLanding(event: PointerEvent): void {
    const isOnKeyboard = event.target instanceof Element && event.target.closest('[data-pad]');
    landing = isOnKeyboard ? undefined : event;
    if (landing) tapped = undefined;
  }

  function noteTap({ clientX, clientY, target }: PointerEvent): void {
    if (!landing || Math.hypot(clientX - landing.clientX, clientY - landing.clientY) > SLIP_PX)
      return;
    tapped = target as Element;
    settleSoon();
  }

  /** The first tap selects a value, so that typing replaces it. The second places the caret. */
  function takeFocus(event: MouseEvent): void {
    const { target } = event;
    const isNewField = target instanceof HTMLInputElement && target !== document.activeElement;
    if (!fingers.isTouching || !isNewField || !isTextField(target)) return;
    event.preventDefault();
    target.focus();
  }

  /** Monaco looks after its own cursor. */
  function revealField(): void {
    const field = focusedField();
    if (!isShown.value || !field || field.closest('.monaco-editor')) return;
    field.scrollIntoView({ block: 'nearest' });
    if (field instanceof HTMLTextAreaElement) revealCaret(field);
  }

  useEventListener('pointerdown', noteLanding, true);
  useEventListener('pointerup', noteTap, true);
  useEventListener('mousedown', takeFocus, true);
  useEventListener('focusin', noteFocus);
  useEventListener('focusout', settleSoon);
  // A field that is taken off the screen reports no loss of focus, but the softkeys change.
  watch(() => isShown.value && bars.vertical, settleSoon);
  watch(() => navigation.area, hide);
  // It stands in place of the actual values there, which a moving axis needs more.
  watch(
    () =>
      isShown.value && station.isReady && station.status.axes.map(({ machine }) => machine).join(),
    (now, before) =>
      now && before && navigation.area === 'machine' && station.mode === 'JOG' && hide(),
  );
  watchEffect(() => document.documentElement.classList.toggle('with-keyboard', isShown.value));
  watch([isShown, pad], revealField, { flush: 'post' });

  return { isShown, pad, toggle: () => (isShown.value ? hide() : show()) };
});
