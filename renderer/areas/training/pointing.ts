import type { Pointer } from '../../../core/training/lesson';
import { holds, type Facts } from '../../../core/training/lesson-checks';
import { useNavigation } from '../../frame/navigation';
import { useSoftkeyBars } from '../../frame/softkeys';
import { i18n, t } from '../../i18n';
import { pointedLine, programInSight } from './pointed-line';

type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What is to be pressed, and for a field what is to be entered there. */
export interface Target {
  readonly element: Element;
  readonly value?: string | undefined;
}

/** The ways out of a mask or menu that hides the wanted softkey. */
const WAYS_BACK = ['cancel', 'back', 'edit'];

function shown(selector: string, within: ParentNode = document): Element[] {
  return [...within.querySelectorAll(selector)].filter((one) => one.getClientRects().length > 0);
}

function softkey(label: string): Element | undefined {
  return shown(`[data-softkey][data-label="${label}"]`)[0];
}

function isSelected(element: Element | undefined): boolean {
  return element?.getAttribute('aria-pressed') === 'true';
}

/** A key that is not in sight is on another page of the panel, or the panel is hidden. */
function panelKey(key: string): Element | undefined {
  const own = `[data-key="${key}"]`;
  const page = document.querySelector(own)?.closest<HTMLElement>('[data-page]')?.dataset['page'];
  const selectors = [own, `[data-page-key="${page}"]`, '[data-key="showPanel"]'];
  return selectors.map((selector) => shown(selector).at(-1)).find(Boolean);
}

function rowWith(text: string): Element | undefined {
  const textsOf = (row: Element) => [
    row.textContent,
    ...[...row.querySelectorAll('input')].map(({ value }) => value),
  ];
  const rows = shown('main tbody tr, main [role=option]');
  const cellsOf = (row: Element) => [...row.querySelectorAll('td')].flatMap(textsOf);
  return (
    rows.find((row) => cellsOf(row).some((own) => own.trim() === text)) ??
    rows.find((row) => textsOf(row).some((own) => own.includes(text)))
  );
}

function fieldOf(pointer: Pointer | undefined): Input | undefined {
  if (!pointer || !('field' in pointer)) return undefined;
  const { field, row } = pointer;
  const label = i18n.global.te(field, 'en') ? t(field) : field;
  const within = row === undefined ? document.querySelector('main') : rowWith(row);
  const inputs = within ? (shown('input, select, textarea', within) as Input[]) : [];
  const namesOf = (input: Input) => [
    input.getAttribute('aria-label'),
    input.dataset['param'],
    ...[...(input.labels ?? [])].map(({ textContent }) => textContent.trim()),
  ];
  return inputs.find((input) => namesOf(input).includes(label));
}

/** Numbers count by their value, and blocks without their blanks. */
function isEntered({ value }: Input, wanted: string | undefined): boolean {
  if (wanted === undefined) return false;
  const plain = (text: string) => text.replace(/\s/g, '').toUpperCase();
  return plain(value) === plain(wanted) || (value !== '' && Number(value) === Number(wanted));
}

function alongRoute(labels: readonly string[]): Element | undefined {
  const bars = useSoftkeyBars();
  for (const label of labels.toReversed()) {
    const key = softkey(label);
    if (key && !isSelected(key)) return key;
    if (key) break;
    if (bars.offered.horizontal.includes(label)) return panelKey('extend');
    if (bars.offered.vertical.includes(label)) return softkey('secondPage') ?? softkey('firstPage');
  }
  return WAYS_BACK.map(softkey).find((key) => key && !isSelected(key));
}

/** A key that moves the machine does nothing until whatever stops it is out of the way. */
function keyBefore(key: string, { status }: Facts): string {
  const isAxisKey = /^[+-]/.test(key);
  if (!isAxisKey && key !== 'cycleStart') return key;
  if (status.isEmergencyStopped) return 'emergencyStop';
  if (status.alarms.some(({ id }) => id === 'emergencyStop')) return 'reset';
  if (isAxisKey && status.controls.isFeedStopped) return 'feedStart';
  if (isAxisKey && status.controls.feedOverridePercent === 0) return 'feedOverride';
  return isAxisKey && status.mode !== 'JOG' ? 'JOG' : key;
}

/** The result is `passed` where the next pointer has its turn. */
function elementOf(
  pointer: Pointer,
  next: Pointer | undefined,
  facts: Facts,
): Element | 'passed' | undefined {
  const { area, isMenuOpen } = useNavigation();
  if (isMenuOpen && (pointer.area !== undefined || !('key' in pointer)))
    return softkey(pointer.area ?? area);
  if (pointer.area !== undefined && pointer.area !== area) return panelKey('menuSelect');
  if ('key' in pointer) return panelKey(keyBefore(pointer.key, facts));
  if ('softkeys' in pointer) {
    const isThere = isSelected(softkey(pointer.softkeys.at(-1) ?? '')) || fieldOf(next);
    return isThere ? 'passed' : alongRoute(pointer.softkeys);
  }
  if ('field' in pointer) {
    const input = fieldOf(pointer);
    return input && !isEntered(input, pointer.value) ? input : 'passed';
  }
  if (!('row' in pointer)) return 'passed';
  const program = programInSight();
  if (program) return pointedLine(program, pointer);
  const row = rowWith(pointer.row);
  return row && row.getAttribute('aria-selected') !== 'true' ? row : 'passed';
}

/** What to press next, from wherever the trainee is. */
export function targetOf(pointers: readonly Pointer[], facts: Facts): Target | undefined {
  const open = pointers.filter(({ until }) => !until || !holds(until, facts));
  for (const [i, pointer] of open.entries()) {
    const element = elementOf(pointer, open[i + 1], facts);
    if (element === 'passed') continue;
    return element && { element, value: 'value' in pointer ? pointer.value : undefined };
  }
  return undefined;
}
