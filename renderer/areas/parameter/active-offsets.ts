import { FRAME_CHAIN, STORED_FRAMES, type FrameName } from '../../../core/data/frame-chain';
import { axisOffset, NEUTRAL_FRAME, type Frame } from '../../../core/geometry/frame';
import type { ActiveFrames } from '../../../core/kernel/requests/parameter';
import { fixed } from '../../format';
import { t } from '../../i18n';
import { useStation } from '../../station/station';
import type { TableRow } from '../../widgets/fields';
import {
  isSet,
  marksCell,
  NUMBERED_OFFSETS,
  offsetName,
  shiftCell,
  storedRows,
  type OffsetAxis,
} from './offset-rows';

/** The overview lists these even when they are zero. */
const USUAL_FRAMES: readonly FrameName[] = ['setActual', 'base', 'programmable'];

function frameRow(key: string, text: string, frame: Frame, axes: readonly OffsetAxis[]): TableRow {
  const shifts = axes.map((axis) => shiftCell(axis, axisOffset(frame, axis.name)));
  return { key, cells: [{ text }, ...shifts, marksCell(frame)] };
}

/** In reset what is stored is in force, and can be changed here. */
function rowsOfFrame(name: FrameName, frame: Frame, axes: readonly OffsetAxis[]): TableRow[] {
  const station = useStation();
  const index =
    name === 'settable'
      ? NUMBERED_OFFSETS.find((number) => offsetName(number) === station.workOffset)
      : STORED_FRAMES.find((stored) => stored === name);
  if (index !== undefined && station.status.channel === 'reset') return storedRows(index, axes);
  const row = frameRow(`${index ?? name} coarse`, offsetName(index ?? name), frame, axes);
  return [{ ...row, isActive: name === 'settable' }];
}

function chainRows(
  { frames, totalFrame }: ActiveFrames,
  usual: readonly FrameName[],
  axes: readonly OffsetAxis[],
): TableRow[] {
  const listed = FRAME_CHAIN.filter(
    (name) => name === 'settable' || usual.includes(name) || isSet(frames[name]),
  );
  return [
    ...listed.flatMap((name) => rowsOfFrame(name, frames[name] ?? NEUTRAL_FRAME, axes)),
    frameRow('total', t('offsets.total'), totalFrame, axes),
  ];
}

export function activeRows(active: ActiveFrames, axes: readonly OffsetAxis[]): TableRow[] {
  return chainRows(active, [], axes);
}

/** The way from the machine's actual values to the workpiece's. */
export function overviewRows(active: ActiveFrames, axes: readonly OffsetAxis[]): TableRow[] {
  const { status } = useStation();
  function actualRow(system: 'machine' | 'work'): TableRow {
    const values = axes.map(({ name }) => {
      const axis = status.axes.find((one) => one.name === name);
      const decimals = status.isInch && !axis?.isRotary ? 4 : 3;
      const sign = system === 'work' && axis?.isDiameter ? 'ø ' : '';
      return { text: sign + fixed(axis?.[system] ?? 0, decimals) };
    });
    return { key: system, cells: [{ text: t(`offsets.${system}Value`) }, ...values, {}] };
  }
  const { x, y, z } = active.toolOffsetMm;
  const tool = { ...NEUTRAL_FRAME, coarse: { X: x, Y: y, Z: z } };
  return [
    actualRow('machine'),
    ...chainRows(active, USUAL_FRAMES, axes),
    frameRow('toolLength', t('offsets.toolLength', { name: status.tool?.name ?? '-' }), tool, axes),
    actualRow('work'),
  ];
}
