import {
  CYLINDER_TYPE,
  entryOf,
  TABLE_FIELDS,
  type TableField,
} from '../../../../core/data/compensation/tables';
import { numberText } from '../../../../core/data/number-text';
import type { TableView } from '../../../../core/kernel/scope/table-view';
import { fixed } from '../../../format';
import { t } from '../../../i18n';
import type { DrivenAxes } from '../../../station/driven-axes';
import { useStation } from '../../../station/station';
import { markField, numberField, type Field, type TableRow } from '../../../widgets/fields';
import { choiceField } from '../../../widgets/setting-fields';
import { useAccess } from '../access';
import { useMachineData } from '../machine-data';

/** A table may have thousands, and each is an input. */
export const POINTS_IN_A_PAGE = 100;
const MOST_DECIMALS = 6;
const DIRECTIONS = [
  [0, 'both'],
  [1, 'plus'],
  [-1, 'minus'],
] as const;

function isCylinder({ family }: TableView): boolean {
  return entryOf(family, 'TYPE') === CYLINDER_TYPE;
}

export function tableName(view: TableView): string {
  const { id } = view;
  if (id.kind === 'leadScrew')
    return t('compensationTables.leadScrewName', { number: id.encoder + 1 });
  return t(`compensationTables.${isCylinder(view) ? 'cylinderName' : 'sagName'}`, {
    index: id.index,
  });
}

/** A table's fields, and one page of its points. A point's row has its number as its key. */
export function useTableRows(axes: DrivenAxes) {
  const [station, access, data] = [useStation(), useAccess(), useMachineData()];

  function fieldOf(
    { id: table, family }: TableView,
    entry: TableField | number,
    name: string,
  ): Field {
    const value = entryOf(family, entry);
    const store = async (typed: number) =>
      (await station.ask({ kind: 'changeTable', table, entry, value: typed })).isOk;
    if (entry === 'INPUT_AXIS' || entry === 'OUTPUT_AXIS')
      return choiceField(name, value, axes.choices.value, store);
    if (entry === 'IS_MODULO' || entry === 'TYPE')
      return markField(name, value !== 0, (isSet) => store(Number(isSet)));
    if (entry === 'DIRECTION') {
      const choices = DIRECTIONS.map(
        ([own, key]) => [own, t(`compensationTables.directions.${key}`)] as const,
      );
      return choiceField<number>(name, value, choices, store);
    }
    return {
      ...numberField(name, value, store),
      text: numberText(value, MOST_DECIMALS),
    };
  }

  function rowOf(key: string, field: Field, mayChange = access.may('editMachineData')): TableRow {
    const text = field.choices?.find(({ value }) => value === field.text)?.label ?? field.text;
    return { key, cells: [{ text: field.name }, mayChange ? { field } : { text }] };
  }

  function pointRows(view: TableView, firstPoint: number): TableRow[] {
    const { values = [], start = 0, step = 0 } = view.curve ?? {};
    return values.slice(firstPoint, firstPoint + POINTS_IN_A_PAGE).map((value, index) => {
      const point = firstPoint + index;
      const name = t('compensationTables.point', { point, position: fixed(start + point * step) });
      // A cylinder error's two values are setting data, which the control computes.
      if (isCylinder(view))
        return { key: String(point), cells: [{ text: name }, { text: fixed(value, 4) }] };
      return rowOf(String(point), fieldOf(view, point, name));
    });
  }

  function weightRows({ id }: TableView): TableRow[] {
    if (id.kind !== 'sag') return [];
    const entry = { name: '$SN_CEC_TABLE_WEIGHT', indices: [id.index] } as const;
    const field = data.fieldOf(entry, t('compensationTables.fields.weight'));
    return [rowOf(entry.name, field, access.may('editSettingData'))];
  }

  return (view: TableView, firstPoint: number): TableRow[] => [
    ...TABLE_FIELDS[view.id.kind].map((field) =>
      rowOf(field, fieldOf(view, field, t(`compensationTables.fields.${field}`))),
    ),
    ...weightRows(view),
    ...pointRows(view, firstPoint),
  ];
}
