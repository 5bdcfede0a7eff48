import { MONITORS, isMonitored } from '../../../core/data/tool-monitoring';
import {
  hasStatus,
  isDisabled,
  sisterNumberOf,
  toolFamily,
  withBit,
  type Edge,
  type EdgeKey,
  type Tool,
} from '../../../core/data/tools';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import { markField, numberField, type TableCell } from '../../widgets/fields';
import { toolIcon, toolTypeChoices } from './tool-display';
import {
  fieldName,
  isTaken,
  ofTool,
  updateEdge,
  updateTool,
  valueColumn,
  type EdgeValue,
  type ToolColumn,
} from './tool-fields';
import { placeText, type EdgeRow, type ToolListName, type ToolRow } from './tool-rows';

/** The bits of $TC_DP25. */
const USAGE = { cw: 256, ccw: 512, coolants: [1024, 2048] } as const;
const DIRECTIONS = ['off', 'cw', 'ccw'] as const;
const MONITOR_LETTERS = { life: 'T', count: 'C', wear: 'W' } as const;
const MONITOR_NAMES = ['life', 'count', 'wear'] as const;
const DRILLS_WITHOUT_POINT = [240, 250];
const MARK_REM = 1.8;

const isLathe = () => useStation().technology === 'turning';
const isInsert = (edge: Edge) => toolFamily(edge.type ?? 0) === 'turning';
const labelled = (label: string, field: EdgeKey): EdgeValue => ({
  title: t(`tools.${label}`),
  field,
});

function stateCell({ tool, place }: ToolRow): TableCell {
  if (tool && isDisabled(tool))
    return { icon: 'toolDisabled', tone: 'alarm', hint: t('tools.disabled') };
  if (place?.isDisabled)
    return { icon: 'toolDisabled', tone: 'alarm', hint: t('tools.placeDisabled') };
  if (tool && hasStatus(tool, 'prewarned'))
    return { icon: 'toolPrewarned', tone: 'caution', hint: t('tools.prewarned') };
  const isInUse = tool && tool.number === useStation().toolInSpindle;
  return isInUse ? { icon: 'toolInSpindle', hint: t('tools.inUse') } : {};
}

function typeCell(row: EdgeRow, isEditable: boolean): TableCell {
  const type = row.edge.type ?? 0;
  const icon = toolIcon(type);
  if (!isEditable) return { icon };
  const choices = toolTypeChoices(type, isLathe());
  const commit = (text: string) => updateEdge(row, { type: Number(text) });
  return {
    field: { name: fieldName(row, t('tools.type')), text: String(type), icon, choices, commit },
  };
}

function nameCell(row: EdgeRow, isEditable: boolean): TableCell {
  const { name: text, number: tool } = row.tool;
  if (!isEditable || row.edgeNumber > 1) return { text };
  const commit = (name: string) => isTaken({ kind: 'renameTool', tool, name });
  return { field: { name: fieldName(row, t('tools.name')), text, commit } };
}

function sisterCell(row: EdgeRow, isEditable: boolean): TableCell {
  const number = sisterNumberOf(row.tool);
  if (!isEditable || row.edgeNumber > 1) return { text: String(number) };
  const store = (sisterNumber: number) => updateTool(row, { sisterNumber });
  return { field: numberField(fieldName(row, 'ST'), number, store, 0) };
}

/** Each list starts with these. */
function identityColumns(isEditable: boolean): ToolColumn[] {
  const placeCell = ({ place }: ToolRow) => ({ text: placeText(place), hint: placeText(place) });
  return [
    {
      title: t('tools.location'),
      hint: t('tools.locationHint'),
      widthRem: 2.7,
      isNumeric: true,
      cellOf: ofTool(placeCell),
      emptyCellOf: placeCell,
    },
    { title: '', widthRem: 1.9, cellOf: ofTool(stateCell), emptyCellOf: stateCell },
    { title: t('tools.type'), widthRem: 2.5, cellOf: (row) => typeCell(row, isEditable) },
    {
      title: t('tools.name'),
      leastRem: 9,
      isStart: true,
      cellOf: (row) => nameCell(row, isEditable),
    },
    {
      title: 'ST',
      hint: t('tools.sisterHint'),
      widthRem: 1.9,
      isNumeric: true,
      cellOf: (row) => sisterCell(row, isEditable),
    },
    {
      title: 'D',
      hint: t('tools.edgeHint'),
      widthRem: 1.5,
      isNumeric: true,
      cellOf: ({ edgeNumber }) => ({ text: String(edgeNumber) }),
    },
  ];
}

/** An insert has an edge position, a cutter teeth, and a drill a point. */
function shapeValue({ edge }: { edge: Edge }): EdgeValue | undefined {
  const { type = 0 } = edge;
  if (isInsert(edge)) return { ...labelled('position', 'position'), decimals: 0 };
  if (toolFamily(type) === 'cutter')
    return type < 200 ? { ...labelled('teeth', 'teeth'), decimals: 0 } : undefined;
  if (DRILLS_WITHOUT_POINT.includes(type)) return undefined;
  return { ...labelled('tipAngle', 'tipAngleDeg'), decimals: 1 };
}

function directionCell(row: EdgeRow): TableCell {
  const { usage = 0 } = row.edge;
  const direction = (['cw', 'ccw'] as const).find((name) => usage & USAGE[name]);
  const usageWith = (chosen: string) =>
    withBit(withBit(usage, USAGE.cw, chosen === 'cw'), USAGE.ccw, chosen === 'ccw');
  return {
    field: {
      name: fieldName(row, t('tools.spindle')),
      text: direction ?? 'off',
      icon: direction ?? 'stop',
      choices: DIRECTIONS.map((value) => ({ value, label: t(`tools.directions.${value}`) })),
      commit: (chosen) => updateEdge(row, { usage: usageWith(chosen) }),
    },
  };
}

function coolantColumn(bit: number, index: number): ToolColumn {
  const hint = t('tools.coolant', { number: index + 1 });
  function cellOf(row: EdgeRow): TableCell {
    const { usage = 0 } = row.edge;
    const store = (isOn: boolean) => updateEdge(row, { usage: withBit(usage, bit, isOn) });
    return { field: markField(fieldName(row, hint), (usage & bit) !== 0, store) };
  }
  return { title: String(index + 1), icon: 'coolant', hint, widthRem: 2.5, cellOf };
}

function geometryColumns(cursor: EdgeRow | undefined): ToolColumn[] {
  const lengths = isLathe()
    ? [labelled('lengthX', 'length1Mm'), labelled('lengthZ', 'length2Mm')]
    : [labelled('length', 'length1Mm')];
  return [
    ...lengths.map((length) => valueColumn(cursor, 5, () => length)),
    valueColumn(cursor, 4.8, ({ edge }) =>
      isInsert(edge)
        ? labelled('radius', 'radiusMm')
        : { ...labelled('diameter', 'radiusMm'), factor: 2 },
    ),
    valueColumn(cursor, 4.5, shapeValue),
    {
      title: '',
      icon: 'toolInSpindle',
      hint: t('tools.spindle'),
      widthRem: 2,
      cellOf: directionCell,
    },
    ...USAGE.coolants.map(coolantColumn),
  ];
}

function monitoringCell(row: EdgeRow): TableCell {
  const { monitoring = 0 } = row.tool;
  const labelOf = (bits: number) =>
    MONITOR_NAMES.filter((name) => bits & MONITORS[name].bit)
      .map((name) => MONITOR_LETTERS[name])
      .join('');
  const offered = new Set([0, ...MONITOR_NAMES.map((name) => MONITORS[name].bit), monitoring]);
  return {
    field: {
      name: fieldName(row, t('tools.monitoring')),
      text: String(monitoring),
      choices: [...offered].map((bits) => ({ value: String(bits), label: labelOf(bits) || '-' })),
      commit: (text) => updateTool(row, { monitoring: Number(text) }),
    },
  };
}

function monitorValue(
  tool: Tool | undefined,
  part: 'left' | 'target' | 'warning',
): EdgeValue | undefined {
  const name = tool && MONITOR_NAMES.find((one) => isMonitored(tool, MONITORS[one]));
  if (!name) return undefined;
  const label = { left: `monitors.${name}`, target: 'setpoint', warning: 'prewarning' }[part];
  return { ...labelled(label, MONITORS[name][part]), decimals: name === 'count' ? 0 : 2 };
}

function markColumn(
  title: string,
  hint: string,
  isSet: (tool: Tool) => boolean,
  key: 'isDisabled' | 'hasFixedPlace',
): ToolColumn {
  const cellOf = (row: EdgeRow) => ({
    field: markField(fieldName(row, hint), isSet(row.tool), (value) =>
      updateTool(row, { [key]: value }),
    ),
  });
  return { title, hint, widthRem: MARK_REM, cellOf: ofTool(cellOf) };
}

function wearColumns(cursor: EdgeRow | undefined): ToolColumn[] {
  // The names get the room for as long as no tool is monitored.
  const isAnyMonitored = useStation().record.data.tools.some(({ monitoring }) => monitoring);
  const parts = isAnyMonitored ? (['left', 'target', 'warning'] as const) : [];
  const lengths = isLathe()
    ? [labelled('wearX', 'wear1Mm'), labelled('wearZ', 'wear2Mm')]
    : [labelled('lengthWear', 'wear1Mm')];
  return [
    ...lengths.map((length) => valueColumn(cursor, isLathe() ? 3.7 : 4.6, () => length)),
    valueColumn(cursor, isLathe() ? 4.4 : 5.2, ({ edge }) =>
      isInsert(edge)
        ? labelled('radiusWear', 'radiusWearMm')
        : { ...labelled('diameterWear', 'radiusWearMm'), factor: 2 },
    ),
    { title: 'TC', hint: t('tools.monitoringHint'), widthRem: 3.1, cellOf: ofTool(monitoringCell) },
    ...parts.map((part) => valueColumn(cursor, 3.9, ({ tool }) => monitorValue(tool, part))),
    markColumn('D', t('tools.disabled'), isDisabled, 'isDisabled'),
  ];
}

function placeDisabledCell({ place }: ToolRow): TableCell {
  if (!place) return {};
  const location = { magazine: place.magazine, place: place.place };
  const store = (isOff: boolean) => isTaken({ kind: 'disablePlace', location, isDisabled: isOff });
  return {
    field: markField(`${t('tools.placeDisabled')} ${placeText(place)}`, place.isDisabled, store),
  };
}

function magazineColumns(): ToolColumn[] {
  return [
    {
      title: t('tools.number'),
      hint: t('tools.numberHint'),
      widthRem: 3.6,
      isNumeric: true,
      cellOf: ({ tool }) => ({ text: String(tool.number) }),
    },
    {
      title: 'D',
      hint: t('tools.placeDisabled'),
      widthRem: MARK_REM,
      cellOf: placeDisabledCell,
      emptyCellOf: placeDisabledCell,
    },
    markColumn(
      'L',
      t('tools.fixedPlace'),
      (tool) => hasStatus(tool, 'fixedPlace'),
      'hasFixedPlace',
    ),
  ];
}

const OWN_COLUMNS = {
  toolList: geometryColumns,
  toolWear: wearColumns,
  toolMagazine: magazineColumns,
};

export function toolColumns(list: ToolListName, cursor: EdgeRow | undefined): ToolColumn[] {
  return [...identityColumns(list === 'toolList'), ...OWN_COLUMNS[list](cursor)];
}
