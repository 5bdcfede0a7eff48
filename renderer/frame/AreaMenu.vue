<script setup lang="ts">
import { MODES } from '../../core/kernel/controls';
import { useOperations } from '../station/operations';
import { useStation } from '../station/station';
import { AREAS, useNavigation } from './navigation';
import { useSoftkeys, type Softkey, type Softkeys } from './softkeys';

const [navigation, station, operations] = [useNavigation(), useStation(), useOperations()];

function inOrder(keys: Softkey[]): Softkeys {
  return Object.fromEntries(keys.map((key, i) => [i + 1, key]));
}

useSoftkeys({
  level: 'menu',
  horizontal: () =>
    inOrder(
      AREAS.map((area) => ({
        label: area,
        icon: area,
        isSelected: navigation.area === area,
        press: () => navigation.show(area),
      })),
    ),
  vertical: () => ({
    ...inOrder(
      MODES.toReversed().map((mode) => ({
        label: mode,
        icon: mode,
        isSelected: station.mode === mode,
        press() {
          navigation.show('machine');
          return operations.setMode(mode);
        },
      })),
    ),
    8: { label: 'display', icon: 'language', press: () => navigation.show('setup', 'display') },
  }),
  recall: () => navigation.toggleMenu,
});
</script>

<template>
  <div class="veil" @click="navigation.toggleMenu" />
</template>

<style scoped>
.veil {
  position: absolute;
  z-index: 30;
  inset: 0;
  background: #20262c33;
}
</style>
