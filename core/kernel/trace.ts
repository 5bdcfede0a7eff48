import type { Alarm } from '../data/alarms';
import { alarmText, noteText } from '../data/english-text';
import type { Machine } from '../data/machine';
import { edgeRadiusMm, toolFamily } from '../data/tools';
import { toDegrees, wrapDegrees } from '../geometry/angle';
import { mapArc, poseOnCurve, type Arc } from '../geometry/curve';
import { slotValue, type Pose } from '../geometry/pose';
import type { Vec3 } from '../geometry/vector';
import type { ActionCommand, Move, Source } from '../interpreter/commands';
import { activeEdge } from '../interpreter/state';
import { chordCount } from '../path/drawing-chords';
import {
  basicWorkpieceMap,
  tableTurnDeg,
  workpieceMap,
  workpiecePose,
} from '../path/workpiece-system';

/** Values by axis name. */
export type Coordinates = Record<string, number>;

interface Place {
  file: string;
  line: number;
}

export interface MoveEvent extends Place {
  type: 'move';
  kind: 'rapid' | 'line' | 'arc' | 'thread' | 'tap';
  to: Coordinates;
  mcs: Coordinates;
  compensation?: Coordinates;
  feed?: number;
  perRev?: boolean;
  pitch?: number;
  startAngle?: number;
  centre?: Coordinates;
  normal?: Coordinates;
  sweep?: number;
}

export interface AlarmEvent extends Place {
  type: 'alarm';
  number: number;
  text: string;
  remedy: string;
}

export interface EndEvent {
  type: 'end';
  seconds: number;
  blocks: number;
  r: Readonly<Record<string, number>>;
}

/** The events of `softkey run`, as docs/reference/conversion.md describes them. */
export type TraceEvent = { channel?: number } & (
  | MoveEvent
  | AlarmEvent
  | EndEvent
  | (Place &
      (
        | { type: 'tool'; name: string; edge: number; radius: number; position?: number }
        | { type: 'spindle'; spindle: number; state: string; speed: number; angle?: number }
        | { type: 'dwell'; seconds: number }
        | { type: 'stop' }
        | { type: 'm'; code: number }
        | { type: 'message' | 'warning'; text: string; number?: number }
      ))
);

/** Drops the noise of floating point, far below the control's resolution. */
export function rounded(value: number): number {
  return Math.round(value * 1e9) / 1e9 + 0;
}

export function placeOf({ program, line }: Source): Place {
  return { file: program.file, line };
}

function pointCoordinates({ x, y, z }: Vec3): Coordinates {
  return { X: rounded(x), Y: rounded(y), Z: rounded(z) };
}

function poseCoordinates(machine: Machine, pose: Pose): Coordinates {
  const coordinates = pointCoordinates(pose);
  for (const { name, slot, isModulo } of machine.otherAxes) {
    const value = slotValue(pose, slot);
    coordinates[name] = rounded(isModulo ? wrapDegrees(value) : value);
  }
  return coordinates;
}

function straightMove({ source, state, travel }: Move, end: Pose): MoveEvent {
  const { placement } = state;
  const event: MoveEvent = {
    type: 'move',
    file: source.program.file,
    line: source.line,
    kind: travel.kind === 'feed' ? 'line' : travel.kind,
    to: poseCoordinates(placement.machine, workpiecePose(placement, end)),
    mcs: poseCoordinates(placement.machine, end),
  };
  if (travel.kind !== 'rapid') event.feed = rounded(travel.feed);
  if (travel.feedUnit === 'perRevolution') event.perRev = true;
  if (travel.pitchMm !== undefined) event.pitch = rounded(travel.pitchMm);
  if (travel.kind === 'thread') event.startAngle = state.threadStartDeg;
  return event;
}

/** The move's arc as the workpiece sees it. On a table that turns meanwhile, it is none. */
function workpieceArc({ curve, whole, state: { placement } }: Move): Arc | undefined {
  if (whole?.curve.arc) return mapArc(basicWorkpieceMap(placement), whole.curve, whole.curve.arc);
  if (!curve.arc || tableTurnDeg(placement, curve) !== 0) return undefined;
  return mapArc(workpieceMap(placement, curve.to), curve, curve.arc);
}

export function moveEvents(move: Move): MoveEvent[] {
  const { curve, whole, state } = move;
  if (whole && !whole.endsHere) return [];
  // A rounded corner ends beside the programmed point; under a transformation the two are one.
  const end = whole && !state.placement.transformation ? whole.curve.to : curve.to;
  if (!(whole?.curve ?? curve).arc) return [straightMove(move, end)];
  const arc = workpieceArc(move);
  if (!arc) {
    const count = chordCount(move);
    return Array.from({ length: count }, (_, i) =>
      straightMove(move, poseOnCurve(curve, (i + 1) / count)),
    );
  }
  const [centre, normal] = [pointCoordinates(arc.centre), pointCoordinates(arc.normal)];
  const sweep = rounded(toDegrees(arc.sweepRad));
  return [{ ...straightMove(move, end), kind: 'arc', centre, normal, sweep }];
}

export function alarmEvent(alarm: Alarm): AlarmEvent {
  const { file = '', line = 0, number } = alarm;
  return { type: 'alarm', file, line, number, ...alarmText(alarm) };
}

export function actionEvent(command: ActionCommand): TraceEvent | undefined {
  const place = placeOf(command.source);
  switch (command.kind) {
    case 'tool': {
      const { tool, edgeNumber } = command.state;
      const edge = activeEdge(command.state) ?? {};
      const position = toolFamily(edge.type ?? 0) === 'turning' ? edge.position : undefined;
      return {
        type: 'tool',
        ...place,
        name: tool?.name ?? '0',
        edge: edgeNumber,
        radius: rounded(edgeRadiusMm(edge)),
        position,
      };
    }
    case 'spindle': {
      const { number, direction, angleDeg } = command.spindle;
      const angle = direction === 'position' ? angleDeg : undefined;
      return {
        type: 'spindle',
        ...place,
        spindle: number,
        state: direction,
        speed: rounded(command.speedRpm),
        angle,
      };
    }
    case 'dwell':
      return { type: 'dwell', ...place, seconds: rounded(command.durationS) };
    case 'stop':
      return command.isOptional ? undefined : { type: 'stop', ...place };
    case 'message':
    case 'warning':
      return { type: command.kind, ...place, text: noteText(command.note) };
    case 'alarm':
      return alarmEvent(command.alarm);
    default:
      return undefined;
  }
}
