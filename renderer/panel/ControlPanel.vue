<script setup lang="ts">
import { computed, ref } from 'vue';
import { JOG_INCREMENTS, MODES } from '../../core/kernel/controls';
import { useNavigation } from '../frame/navigation';
import { t } from '../i18n';
import { useOperations } from '../station/operations';
import { useStation } from '../station/station';
import { useFingers } from '../touch/fingers';
import { vFitText } from '../widgets/fit-text';
import AxisKeys from './AxisKeys.vue';
import EmergencyStop from './EmergencyStop.vue';
import HandWheel from './HandWheel.vue';
import JogKeys from './JogKeys.vue';
import KeySwitch from './KeySwitch.vue';
import OverrideKeys from './OverrideKeys.vue';
import PanelKey from './PanelKey.vue';

/** Where all keys at once would be too small for a finger, the middle of the panel has pages. */
const PAGES = ['axes', 'overrides', 'more'] as const;

const [station, navigation, operations] = [useStation(), useNavigation(), useOperations()];
const fingers = useFingers();
const page = ref<(typeof PAGES)[number]>('axes');
const hasChannels = computed(() => station.switches.hasChannels);
const channelKey = computed(() => ({
  'data-key': 'channel',
  icon: 'channel' as const,
  label: t('panel.channel'),
  onClick: operations.nextChannel,
}));

/** By `data-key`, so that a lesson can point at the page of a key that is out of sight. */
const keysOn = computed(() => ({
  axes: [
    ...['REPOS', 'REF', 'rapid', 'system'],
    ...JOG_INCREMENTS.map((increment) => `INC${increment}`),
    ...station.switches.axisNames.flatMap((name) => [`+${name}`, `-${name}`]),
  ],
  overrides: [
    ...['spindle', 'feed'].flatMap((of) => [`${of}Override`, `${of}Stop`, `${of}Start`]),
    ...['slower', 'faster'],
  ],
  more: ['channel'],
}));

const shows = (name: typeof page.value) => !fingers.isPanelPaged || page.value === name;
</script>

<template>
  <aside
    class="panel machine-panel"
    :class="{ paged: fingers.isPanelPaged }"
    :aria-label="t('panel.name')"
  >
    <div class="head">
      <div class="stack">
        <PanelKey
          data-key="menuSelect"
          icon="menu"
          :label="t('panel.menuSelect')"
          @click="navigation.toggleMenu"
        />
        <PanelKey
          data-key="cancelAlarm"
          icon="cancelAlarm"
          :label="t('panel.alarmCancel')"
          @click="operations.cancelAlarm"
        />
        <PanelKey v-if="hasChannels && !fingers.isPanelPaged" v-bind="channelKey" />
      </div>
      <div class="locks">
        <EmergencyStop />
        <KeySwitch v-if="!fingers.isPanelPaged" />
      </div>
    </div>
    <div class="row">
      <PanelKey
        v-for="mode in MODES"
        :key="mode"
        :data-key="mode"
        :icon="mode"
        :label="t(`softkeys.${mode}`)"
        :is-lit="station.mode === mode"
        @click="operations.setMode(mode)"
      />
    </div>
    <div v-if="fingers.isPanelPaged" class="row tabs">
      <button
        v-for="name in PAGES"
        :key="name"
        v-fit-text
        :data-shows="keysOn[name].join(' ')"
        :aria-pressed="page === name"
        @mousedown.prevent
        @click="page = name"
      >
        <span>{{ t(`touch.pages.${name}`) }}</span>
      </button>
    </div>
    <div v-show="shows('axes')" class="page">
      <JogKeys />
      <AxisKeys />
    </div>
    <div v-show="shows('more')" class="page">
      <HandWheel />
      <template v-if="fingers.isPanelPaged">
        <KeySwitch />
        <PanelKey v-if="hasChannels" class="channel" v-bind="channelKey" />
      </template>
    </div>
    <div v-show="shows('overrides')" class="page">
      <OverrideKeys />
    </div>
    <div class="row">
      <PanelKey data-key="reset" icon="reset" :label="t('panel.reset')" @click="operations.reset" />
      <PanelKey
        data-key="singleBlock"
        icon="singleBlock"
        :label="t('panel.singleBlock')"
        :is-lit="station.switches.controls.isSingleBlock"
        @click="operations.toggleSingleBlock"
      />
    </div>
    <div class="row">
      <PanelKey
        colour="red"
        data-key="cycleStop"
        icon="cycleStop"
        :label="t('panel.cycleStop')"
        :is-lit="station.switches.channel === 'interrupted'"
        @click="operations.cycleStop"
      />
      <PanelKey
        colour="green"
        data-key="cycleStart"
        icon="cycleStart"
        :label="t('panel.cycleStart')"
        :is-lit="station.switches.channel === 'active'"
        @click="operations.cycleStart"
      />
    </div>
  </aside>
</template>

<style scoped>
.panel {
  --emergency-size: 4rem;
  --step-key: max(1.9rem, var(--key-size));
  display: grid;
  /* The shares are the rows' heights in rem on the lowest screen. */
  grid-template: 7.2fr 2.5fr 3.6fr 3.8fr 3.2fr 7.4fr 1.5fr 2.5fr 3.2fr / minmax(0, 1fr);
  gap: 0.4rem;
  width: 11.6rem;
  padding: 0.35rem;
  border-left: 0.2rem solid #0d1013;
  background: #293037;
  color: var(--header-dim);
  font-family: var(--font-keys);
  font-size: 0.78rem;
}
.large-keys .panel:not(.paged) {
  width: 13.6rem;
}
.panel > *,
.page > :deep(*) {
  min-height: 0;
}
.page {
  display: contents;
}
.head,
.row,
.stack {
  display: grid;
  grid-auto-rows: minmax(0, 1fr);
  gap: 0.2rem;
}
.head {
  grid-template-columns: minmax(0, 1fr) auto;
}
.head .key {
  font-size: 0.7rem;
}
.locks {
  display: grid;
  grid-template: minmax(0, 1fr) 3rem / minmax(0, 1fr);
  gap: 0.1rem;
}
.row {
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
}

.paged {
  --emergency-size: 3.5rem;
  --row: max(2.5rem, 41px);
  grid-template-rows: 3.5rem var(--row) var(--row) minmax(0, 1fr) var(--row) max(3.2rem, 46px);
  gap: 0.25rem;
}
.paged .stack {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
.paged .locks {
  display: block;
}
.paged .page {
  display: flex;
  flex-direction: column;
  gap: 0.2rem;
}
.page > .channel {
  flex: 0 0 var(--row);
}
.tabs button {
  overflow: hidden;
  border-bottom: 0.2rem solid var(--softkey);
  border-radius: 0.25rem 0.25rem 0 0;
  background: var(--softkey);
  color: white;
}
.tabs span {
  font-size: calc(1em * var(--fit, 1));
}
.tabs [aria-pressed='true'] {
  border-color: var(--cursor);
  background: var(--softkey-selected);
}
</style>
