import { EDGE_FIELDS, toolFamily, type Edge } from '../data/tools';
import { axisOffset } from '../geometry/frame';
import { applyMatrix, rotationAbout } from '../geometry/matrix';
import { slotValue, type Pose } from '../geometry/pose';
import { SAME_POINT_MM, UNIT, type Vec3 } from '../geometry/vector';
import type { Move } from '../interpreter/commands';
import { activeEdge, isTurning, spindleOf, type ChannelState } from '../interpreter/state';
import { CHUCK_AXIS, tableAxes } from '../interpreter/transformations';
import { workpieceMap, workpiecePose } from '../path/workpiece-system';
import type { JobTool, Stance } from './job';

/** How a tool meets the work, read from the channel's state. */

const MAIN_SPINDLE = 1;

export interface ToolPose {
  readonly tip: Vec3;
  readonly axis: Vec3;
}

function isLathe({ placement }: ChannelState): boolean {
  return placement.machine.preset.technology === 'turning';
}

export function jobToolOf(state: ChannelState): JobTool | undefined {
  const { tool, edgeNumber } = state;
  const edge = activeEdge(state);
  if (!tool || !edge) return undefined;
  const otherEdge = tool.edges[edgeNumber + 1] ?? tool.edges[edgeNumber - 1];
  return { name: tool.name, number: tool.number, edgeNumber, edge, otherEdge };
}

function isSameShape(a: Edge | undefined, b: Edge | undefined): boolean {
  return EDGE_FIELDS.every((field) => a?.[field] === b?.[field]);
}

/** A tool stays the same while its life runs down. */
export function isSameTool(a: JobTool, b: JobTool): boolean {
  if (a.number !== b.number || a.edgeNumber !== b.edgeNumber) return false;
  return (
    a.edge === b.edge || (isSameShape(a.edge, b.edge) && isSameShape(a.otherEdge, b.otherEdge))
  );
}

export function isInsert(state: ChannelState): boolean {
  return toolFamily(activeEdge(state)?.type ?? 0) === 'turning';
}

/** On a lathe the work turns, unless a driven tool is at work on it. */
export function turnsWork({ state, travel }: Move): boolean {
  if (!isLathe(state) || tableAxes(state.placement).length > 0) return false;
  const isTapping = travel.kind === 'tap' && state.masterSpindle === MAIN_SPINDLE;
  return isInsert(state) || isTapping || isTurning(spindleOf(state, MAIN_SPINDLE));
}

export function spindleAtWork(move: Move): Stance['spindle'] {
  const { state, travel } = move;
  const spindles = turnsWork(move)
    ? [spindleOf(state, MAIN_SPINDLE)]
    : Object.values(state.spindles);
  // A rigid tap turns its spindle as an axis.
  const isRigidTap = travel.kind === 'tap' && travel.pitchMm !== undefined;
  const hasSpeed = ({ speedRpm, cuttingSpeedMPerMin }: (typeof spindles)[number]) =>
    speedRpm > 0 || cuttingSpeedMPerMin > 0;
  if (isRigidTap || spindles.some((spindle) => isTurning(spindle) && hasSpeed(spindle)))
    return 'turning';
  return spindleOf(state).direction === 'position' ? 'oriented' : 'stopped';
}

/** In the machine. A lathe holds a drill or cutter either along Z or along X. */
function machineAxisOf(state: ChannelState): Vec3 {
  const { carrier, toolOffsetMm, transformation } = state.placement;
  if (carrier) return applyMatrix(carrier.toolTurn, UNIT.z);
  if (!isLathe(state)) return UNIT.z;
  const { applicate } = state.modes.plane;
  const [acrossMm, alongMm] = [Math.abs(toolOffsetMm.x), Math.abs(toolOffsetMm.z)];
  // A length along one axis alone tells the holder; otherwise the plane has to.
  if (acrossMm < SAME_POINT_MM !== alongMm < SAME_POINT_MM)
    return acrossMm > alongMm ? UNIT.x : UNIT.z;
  return applicate === 'x' || transformation?.name === 'TRACYL' ? UNIT.x : UNIT.z;
}

/** A chuck that no transformation accounts for still stands at some angle. */
function chuckAngleDeg(state: ChannelState, pose: Pose): number {
  const { machine, zeroFrame } = state.placement;
  const spindle = spindleOf(state, MAIN_SPINDLE);
  const slot = machine.axis(CHUCK_AXIS)?.slot;
  const axisDeg = slot === undefined ? 0 : slotValue(pose, slot);
  return (
    (spindle.direction === 'position' ? spindle.angleDeg : axisDeg) -
    axisOffset(zeroFrame, CHUCK_AXIS)
  );
}

export function turnsChuckOnly(move: Move): boolean {
  return isLathe(move.state) && tableAxes(move.state.placement).length === 0 && !turnsWork(move);
}

/** For moves in this state: from the machine's axes to the tool on the workpiece. */
export function toolPoser(move: Move): (pose: Pose) => ToolPose {
  const { state } = move;
  const { placement } = state;
  const inMachine = turnsWork(move) && !placement.carrier ? UNIT.z : machineAxisOf(state);
  if (tableAxes(placement).length > 0) {
    return (pose) => ({
      tip: workpiecePose(placement, pose),
      axis: applyMatrix(workpieceMap(placement, pose).linear, inMachine),
    });
  }
  const axis = applyMatrix(placement.toSettableMap.linear, inMachine);
  if (!turnsChuckOnly(move)) return (pose) => ({ tip: placement.tipFromSettableZero(pose), axis });
  return (pose) => {
    const turn = rotationAbout(UNIT.z, chuckAngleDeg(state, pose));
    return {
      tip: applyMatrix(turn, placement.tipFromSettableZero(pose)),
      axis: applyMatrix(turn, axis),
    };
  };
}
