import { defineStore } from 'pinia';
import { reactive, ref } from 'vue';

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

  function show(next: Area, screen?: string): void {
    area.value = next;
    isMenuOpen.value = false;
    if (screen !== undefined) screens[next] = screen;
  }

  return {
    area,
    isMenuOpen,
    screens,
    show,
    toggleMenu: () => (isMenuOpen.value = !isMenuOpen.value),
  };
});
