import { formOf } from '../../../../core/masks/draft';
import type { Entry, EntryField } from '../../../../core/masks/entry';
import type { Problem } from '../../../../core/masks/problems';
import type { Workplace } from '../../../../core/masks/technology';
import { alarmText, i18n, t } from '../../../i18n';

/** A meaning that has no text, such as M12, is a name in any language. */
export function meaningText(meaning: string, isShort = false): string {
  const keys = [...(isShort ? [`toggles.${meaning}`] : []), `choices.${meaning}`];
  const key = /^\w+$/.test(meaning) ? keys.find((one) => i18n.global.te(one)) : undefined;
  return key ? t(key) : meaning;
}

export function fieldName(label: string): string {
  return t(i18n.global.te(`fieldNames.${label}`) ? `fieldNames.${label}` : `parameters.${label}`);
}

export function problemText(problem: Problem): string {
  return problem.id === 'alarm'
    ? alarmText(problem.alarm)
    : t(`masks.problems.${problem.id}`, problem);
}

export function unitText({ unit = 'none' }: EntryField, { technology }: Entry, place: Workplace) {
  const nameOf = (mmPerUnit: number) => t(mmPerUnit === 1 ? 'units.mm' : 'units.inch');
  const length = nameOf(place.mmPerUnit);
  const feedType = technology ? formOf(technology).meaning('G') : place.feedType;
  const texts = {
    length,
    diameter: `Ø ${length}`,
    feed: t(feedType === 'perMinute' ? 'units.perMinute' : 'units.perRevolution', {
      unit: nameOf(place.mmPerFeedUnit),
    }),
    degrees: '°',
    seconds: t('toggles.seconds'),
    rpm: t('units.rpm'),
    percent: '%',
    none: '',
  };
  return texts[unit];
}
