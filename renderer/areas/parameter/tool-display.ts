import { computed } from 'vue';
import { edgeRadiusMm, TOOL_TYPES, toolFamily, type Edge } from '../../../core/data/tools';
import { fixed } from '../../format';
import { t } from '../../i18n';
import type { IconName } from '../../widgets/icons';

const ICONS_BY_TYPE: Readonly<Partial<Record<number, IconName>>> = {
  110: 'ballMill',
  111: 'ballMill',
  121: 'toolCornerRadius',
  140: 'faceMill',
  145: 'tap',
  220: 'centreDrill',
  230: 'centreDrill',
  240: 'tap',
  250: 'reamer',
  510: 'toolFinishing',
  520: 'groover',
  530: 'groover',
  540: 'threader',
  710: 'toolProbe',
  711: 'toolProbe',
};

const ICONS_BY_FAMILY = { cutter: 'endMill', drill: 'drill', turning: 'insert' } as const;

export function toolIcon(type: number): IconName {
  return ICONS_BY_TYPE[type] ?? ICONS_BY_FAMILY[toolFamily(type)];
}

const typeChoices = computed(() =>
  TOOL_TYPES.map((type) => ({ value: String(type), label: t(`tools.types.${type}`) })),
);

/** The types on offer, and `current` even when a program has set one that the list lacks. */
export function toolTypeChoices(current: number, offersTurning: boolean) {
  const choices = typeChoices.value.filter(
    ({ value }) => offersTurning || toolFamily(Number(value)) !== 'turning',
  );
  return choices.some(({ value }) => value === String(current))
    ? choices
    : [...choices, { value: String(current), label: t('tools.otherType', { type: current }) }];
}

/** An insert's radius, or another tool's diameter. */
export function toolSizeText(edge: Edge): string {
  const radiusMm = edgeRadiusMm(edge);
  const isInsert = toolFamily(edge.type ?? 0) === 'turning';
  return isInsert ? `R ${fixed(radiusMm)}` : `ø ${fixed(2 * radiusMm)}`;
}
