import { computed } from 'vue';
import { declarationOf, type MachineDatumName } from '../../../../core/data/machine-data';
import type { DatumEntry } from '../../../../core/data/machine-data/entries';
import {
  activeEncoderOf,
  parameterSetOf,
} from '../../../../core/monitoring/compensation/axis-compensations';
import { t } from '../../../i18n';
import type { DrivenAxes } from '../../../station/driven-axes';
import type { TableCell, TableRow } from '../../../widgets/fields';
import { useAccess } from '../access';
import { meaningOf } from '../datum-text';
import { useMachineData } from '../machine-data';

const ONE_CURVE = ['$MA_FRICT_COMP_CONST_MAX', '$MA_FRICT_COMP_TIME'] as const;
const CURVES = [
  '$MA_FRICT_VELO_STEP',
  '$MA_FRICT_V_PULSE_DECAY_TIME',
  '$MA_FRICT_TORQUE_STEP',
] as const;
const LOOP = ['$MA_POSCTRL_GAIN', '$MA_VELO_FFW_WEIGHT', '$MA_EQUIV_SPEEDCTRL_TIME'] as const;

/** The data that shape a circle, for the measuring system, parameter set and friction mode in use. */
export function useCircleData(axes: DrivenAxes, numbersOf: () => readonly number[]) {
  const [data, access] = [useMachineData(), useAccess()];

  const names = computed<MachineDatumName[]>(() => {
    const modes = numbersOf().map((axis) => data.inForce({ name: '$MA_FRICT_COMP_MODE', axis }));
    return [
      '$MA_BACKLASH',
      '$MA_FRICT_COMP_ENABLE',
      ...(modes.includes(1) ? ONE_CURVE : []),
      ...(modes.some((mode) => mode > 1) ? CURVES : []),
      ...LOOP,
    ];
  });

  function entryOf(name: MachineDatumName, axis: number): DatumEntry {
    if (!declarationOf(name).sizes) return { name, axis };
    const indexOf = name === '$MA_BACKLASH' ? activeEncoderOf : parameterSetOf;
    return { name, axis, indices: [indexOf(axes.memory.value, axis)] };
  }

  function cellOf(entry: DatumEntry): TableCell {
    const field = data.fieldOf(entry, `${entry.name}[${axes.nameOf(entry.axis ?? 0)}]`);
    return access.may('editMachineData') ? { field } : { text: field.text };
  }

  function rowOf(name: MachineDatumName): TableRow {
    const entries = numbersOf().map((axis) => entryOf(name, axis));
    const label = t(`circleTest.labels.${name.slice(1)}`);
    const isPending = entries.some(data.isPending);
    return {
      key: name,
      cells: [
        { text: `${declarationOf(name).number} ${label}`, hint: `${name}: ${meaningOf(name)}` },
        ...entries.map(cellOf),
        isPending
          ? { text: 'cf', icon: 'notYetInForce', tone: 'caution' }
          : { text: data.unitOf({ name }) },
      ],
    };
  }

  return {
    columns: computed(() => [
      { title: t('machineData.name'), wraps: true },
      ...numbersOf().map((axis) => ({ title: axes.nameOf(axis), widthRem: 4, isNumeric: true })),
      { title: t('machineData.unit'), widthRem: 4.9 },
    ]),
    rows: computed(() => names.value.map(rowOf)),
    isPending: computed(() =>
      names.value.some((name) => numbersOf().some((axis) => data.isPending(entryOf(name, axis)))),
    ),
  };
}
