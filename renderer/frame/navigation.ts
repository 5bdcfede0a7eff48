import { defineStore } from 'pinia';
import { reactive, ref, watch } from 'vue';

export const AREAS = [
  'machine',
  'parameter',
  'program',
  'manager',
  'diagnostics',
  'setup',
  'training',
] as const;

export type Area = (typeof AREAS)[number];

export const useNavigation = defineStore('navigation', () => {
  const area = ref<Area>('machine');
  const isMenuOpen = ref(false);
  /** Each area reopens at the screen where it was left. */
  const screens = reactive<Partial<Record<Area, string>>>({});

  /** Until then the dialog line says how the other areas are reached. */
  const hasLookedAround = ref(false);
  watch([area, isMenuOpen], () => (hasLookedAround.value = true));

  function show(next: Area, screen?: string): void {
    area.value = next;
    isMenuOpen.value = false;
    if (screen !== undefined) screens[next] = screen;
  }

  return {
    area,
    isMenuOpen,
    screens,
    hasLookedAround,
    show,
    toggleMenu: () => (isMenuOpen.value = !isMenuOpen.value),
  };
});
