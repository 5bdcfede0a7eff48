<script setup lang="ts">
import { computed, ref } from 'vue';
import { PLANES } from '../../../../core/geometry/plane';
import { ZONE_JOG_ALARMS } from '../../../../core/data/alarm-tables/guards';
import { ZONE_PLANES } from '../../../../core/monitoring/zones/zone';
import { useSoftkeys, type Softkeys } from '../../../frame/softkeys';
import { t } from '../../../i18n';
import { useStation } from '../../../station/station';
import ModalDialog from '../../../widgets/ModalDialog.vue';
import ScreenWindow from '../../../widgets/ScreenWindow.vue';
import SetupNote from '../SetupNote.vue';
import { STARTING_SHAPES } from './zone-edits';
import ZoneContour from './ZoneContour.vue';
import ZoneDrawing from './ZoneDrawing.vue';
import ZoneList from './ZoneList.vue';
import { useZones, type ShownZone } from './zones';

const props = defineProps<{ softkeys: Softkeys }>();

const [station, zones] = [useStation(), useZones()];
const cursor = ref(zones.all.value.find(({ isDefined }) => isDefined)?.name);
const showsContour = ref(false);
const isDeleting = ref(false);
const element = ref<number>();

const selected = computed(
  () => zones.all.value.find(({ name }) => name === cursor.value) ?? zones.all.value[0],
);
const isEditing = computed(() => showsContour.value && selected.value?.isDefined);
const usualOrientation = computed(() => (station.technology === 'turning' ? 1 : 0));
const planeName = computed(() => {
  const zone = selected.value;
  return ZONE_PLANES[zone?.isDefined ? zone.record.ORI : usualOrientation.value] ?? 'G17';
});

const note = computed(() => {
  if (!selected.value) return '';
  const { name: zone, isDefined, fault, shape } = selected.value;
  if (!isDefined) return t('guards.undefinedNote', { zone });
  if (fault) return t(`alarms.${fault.id}.text`, fault.parameters);
  const side = shape.isOutside ? 'outside' : 'inside';
  return t(`guards.${shape.isToolRelated ? 'tool' : side}Note`, { zone });
});

async function create(zone: ShownZone, shape: keyof typeof STARTING_SHAPES): Promise<void> {
  const part = { ORI: usualOrientation.value, elements: STARTING_SHAPES[shape] };
  showsContour.value = await zones.change(zone, part);
}

async function remove({ id }: ShownZone): Promise<void> {
  await station.ask({ kind: 'setZone', ...id });
  isDeleting.value = false;
}

function keysOf(zone: ShownZone): Softkeys {
  if (!zone.isDefined)
    return {
      1: { label: 'guardKeys.rectangle', press: () => create(zone, 'rectangle') },
      2: { label: 'guardKeys.circle', press: () => create(zone, 'circle') },
    };
  return {
    1: { label: 'guardKeys.contour', opensSubmenu: true, press: () => (showsContour.value = true) },
    6: { label: 'guardKeys.deleteZone', press: () => (isDeleting.value = true) },
  };
}

useSoftkeys({
  level: 'screen',
  vertical: () => ({
    ...(selected.value && keysOf(selected.value)),
    4: {
      label: 'guardKeys.release',
      isDisabled: !station.status.alarms.some(({ id }) => ZONE_JOG_ALARMS.includes(id)),
      press: () => station.ask({ kind: 'releaseZone' }),
    },
    ...props.softkeys,
  }),
});
</script>

<template>
  <div class="zones">
    <ScreenWindow
      :title="
        isEditing ? t('guards.contourTitle', { zone: selected?.name ?? '' }) : t('guards.title')
      "
    >
      <ZoneContour
        v-if="selected && isEditing"
        :zone="selected"
        @element="element = $event"
        @back="showsContour = false"
      />
      <ZoneList v-else v-model:cursor="cursor" />
    </ScreenWindow>
    <ScreenWindow v-if="selected" :title="t('guards.drawing', { plane: planeName })" is-idle>
      <ZoneDrawing
        :aria-label="t('guards.drawing', { plane: planeName })"
        :zones="zones.all.value"
        :selected="selected"
        :plane="PLANES[planeName]"
        :element="isEditing ? element : undefined"
      />
      <SetupNote>
        {{ note }}
        <template v-if="station.technology === 'turning'">{{
          t('settingData.radiusNote')
        }}</template>
      </SetupNote>
    </ScreenWindow>
    <ModalDialog
      v-if="selected && isDeleting"
      :title="t('guards.title')"
      :text="t('guards.deleteQuestion', { zone: selected.name })"
      @accept="remove(selected)"
      @cancel="isDeleting = false"
    />
  </div>
</template>

<style scoped>
.zones {
  display: grid;
  grid-template-columns: 5fr 3fr;
  gap: 2px;
  min-height: 0;
}
</style>
