import { useOperations } from '../station/operations';
import { usePreferences } from '../station/preferences';
import { useEventListener } from '../widgets/event-listener';
import { useNavigation } from './navigation';
import { KEYS_IN_A_BAR, useSoftkeyBars } from './softkeys';

type Shortcuts = Readonly<Partial<Record<string, () => unknown>>>;

/** The PC keyboard's stand-ins for the operator panel's keys. docs/operating.md lists them. */
export function useKeyboard(): void {
  const [bars, navigation, operations] = [useSoftkeyBars(), useNavigation(), useOperations()];
  const preferences = usePreferences();

  const plain: Shortcuts = {
    F9: () => bars.recall?.(),
    F10: navigation.toggleMenu,
    F11: operations.nextChannel,
  };
  const withShift: Shortcuts = {
    F9: bars.extend,
    F10: () => navigation.show('machine'),
    F12: () => navigation.show('diagnostics', 'alarms'),
  };
  const withAllThree: Shortcuts = {
    Digit1: () => operations.setMode('JOG'),
    Digit3: operations.reset,
    Digit4: operations.cycleStart,
    Digit5: operations.cycleStop,
    Digit6: () => operations.setMode('MDA'),
    Digit7: operations.toggleSingleBlock,
    Digit8: () => operations.setMode('AUTO'),
  };

  function actionOf({ key, code, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent) {
    if (ctrlKey && altKey && shiftKey) return withAllThree[code];
    if (ctrlKey && !altKey && !shiftKey && code === 'KeyL') return preferences.nextLanguage;
    if (ctrlKey || altKey || metaKey || !/^F\d+$/.test(key)) return undefined;
    const slot = Number(key.slice(1));
    if (slot > KEYS_IN_A_BAR) return (shiftKey ? withShift : plain)[key];
    return () => bars.press((shiftKey ? bars.vertical : bars.horizontal)[slot - 1]);
  }

  // These are taken on the way down, before the editor or the browser can claim them.
  useEventListener(
    'keydown',
    (event) => {
      const action = actionOf(event);
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) action();
    },
    true,
  );

  useEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !event.defaultPrevented) void operations.cancelAlarm();
  });
}
