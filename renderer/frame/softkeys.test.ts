import { createPinia, setActivePinia } from 'pinia';
import { expect, test } from 'vitest';
import { nextTick, ref } from 'vue';
import { useSoftkeyBars } from './softkeys';

test('the horizontal bar turns to the page with the key of the screen that is shown', async () => {
  setActivePinia(createPinia());
  const bars = useSoftkeyBars();
  const shown = ref('far');
  const key = (label: string) => ({ label, isSelected: shown.value === label, press: () => {} });
  const firstLabel = () => nextTick(() => bars.horizontal[0]?.label);

  bars.add({ level: 'area', horizontal: () => ({ 1: key('near'), 9: key('far') }) });
  expect(await firstLabel()).toBe('far');

  const closeDialog = bars.add({ level: 'dialog', horizontal: () => ({}) });
  expect(await firstLabel()).toBeUndefined();
  closeDialog();
  expect(await firstLabel()).toBe('far');

  shown.value = 'near';
  expect(await firstLabel()).toBe('near');
  bars.extend();
  expect(await firstLabel()).toBe('far');
});
