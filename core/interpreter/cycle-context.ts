import type { ContourPlace, Contour, CycleContext, CycleTool } from '../cycles/context';
import { fault } from '../data/alarms';
import { edgeForWish, type ToolWish } from '../data/tool-suggestion';
import { edgeRadiusMm, findTool, tipSideOf } from '../data/tools';
import { planePoint } from '../geometry/chains';
import { applyMatrix, invertAffine } from '../geometry/matrix';
import type { PlaneAxis } from '../geometry/plane';
import { COMPONENTS, cross, dot, length, scale, UNIT, type Vec3 } from '../geometry/vector';
import type { Channel } from './channel';
import { currentSpeedRpm } from './spindles';
import { activeEdge, copyState, spindleOf } from './state';
import { activeToolOffsetMm, selectEdge } from './tooling';

/** What only the call itself can tell a cycle. */
export type CallFacts = Pick<
  CycleContext,
  'hasModalCall' | 'isOperateCall' | 'text' | 'isGiven'
> & {
  contour(place: ContourPlace): Contour;
};

function scaleOf({
  state: {
    modes: { plane },
    placement,
  },
}: Channel): CycleContext['scale'] {
  const image = (axis: PlaneAxis) => applyMatrix(placement.toBasicMap.linear, UNIT[plane[axis]]);
  const isMirrored = dot(cross(image('abscissa'), image('ordinate')), image('applicate')) < 0;
  return { x: length(image('abscissa')), y: length(image('ordinate')), isMirrored };
}

function toolOf(channel: Channel, edgeNumber: number): CycleTool | undefined {
  const { state, machine } = channel;
  const edge = state.tool?.edges[edgeNumber];
  if (!edge) return undefined;
  const { abscissa, ordinate } = state.modes.plane;
  const { linear } = invertAffine(state.placement.toBasicMap);
  const inPlane = (basic: Vec3) => {
    const programmed = applyMatrix(linear, basic);
    return planePoint(programmed[abscissa], programmed[ordinate]);
  };
  const [along, across] = tipSideOf(edge);
  const tip = inPlane({ x: 0, y: 0, z: 0, [abscissa]: along, [ordinate]: across });
  const sideOf = (value: number) => (Math.abs(value) < 1e-9 ? 0 : Math.sign(value));
  const factor = scaleOf(channel).x;
  return {
    edgeNumber,
    radiusMm: edgeRadiusMm(edge) / factor,
    tipMm: scale(tip, edgeRadiusMm(edge)),
    tipSide: planePoint(sideOf(tip.x), sideOf(tip.y)),
    offsetMm: inPlane(activeToolOffsetMm({ ...copyState(state), edgeNumber }, machine)),
    angleDeg: edge.tipAngleDeg ?? 0,
    widthMm: (edge.widthMm ?? 0) / factor,
  };
}

function fitPlaceholder(channel: Channel, wish: ToolWish): void {
  const { tool, edgeNumber } = channel.state;
  if (!tool || !channel.placeholders.has(tool.number)) return;
  const edge = activeEdge(channel.state);
  const fitted = edgeForWish(tool.name, wish);
  const isFitted = Object.entries(fitted).every(
    ([field, value]) => Reflect.get(edge ?? {}, field) === value,
  );
  if (!edge || isFitted) return;
  channel.memory.updateEdge(tool.number, edgeNumber, fitted);
  selectEdge(channel, tool.number, edgeNumber);
}

function radiusOfTool(channel: Channel, name: string, edgeNumber: number): number {
  const tool = findTool(channel.memory.tools, name) ?? findTool(channel.memory.tools, Number(name));
  const edge = tool?.edges[edgeNumber];
  if (edge) return edgeRadiusMm(edge) / scaleOf(channel).x;
  if (!channel.isLenient)
    throw tool
      ? fault('noSuchEdge', { tool: name, edge: edgeNumber })
      : fault('noSuchTool', { tool: name });
  channel.warn('toolAdded', { tool: name });
  return edgeForWish(name, { kind: 'cutter', largestRadiusMm: Infinity }).radiusMm ?? 0;
}

export function contextOf(channel: Channel, call: CallFacts): CycleContext {
  const { state, position, machine, memory } = channel;
  const { plane, mmPerUnit, absoluteIsDiameter, feedUnit } = state.modes;
  const { direction } = spindleOf(state);
  const slotOf = (axis: PlaneAxis) => COMPONENTS.indexOf(plane[axis]);
  return {
    ...call,
    position: {
      abscissa: position[plane.abscissa],
      ordinate: position[plane.ordinate],
      applicate: position[plane.applicate],
    },
    feed: state.feed ?? 0,
    isFeedPerRevolution: feedUnit === 'perRevolution',
    spindleDirection: direction === 'position' ? 'stop' : direction,
    spindleSpeedRpm: currentSpeedRpm(channel),
    mmPerUnit,
    mmPerFeedUnit: state.modes.technologyMmPerUnit,
    scale: scaleOf(channel),
    notes: channel.cycleNotes,
    hasAxis: (axis) => machine.axes.some(({ slot }) => slot === slotOf(axis)),
    isDiameter: (axis) => absoluteIsDiameter && slotOf(axis) === machine.diameterSlot,
    hasTool: state.tool !== undefined || channel.isLenient,
    setting: (index) => memory.cycleSetting(index),
    threadSync() {
      if (!memory.threadSync) return undefined;
      const { pointMm, spindleDeg } = memory.threadSync;
      return { point: planePoint(pointMm[plane.abscissa], pointMm[plane.ordinate]), spindleDeg };
    },
    tool(wish) {
      if (!channel.state.tool && channel.isLenient) selectEdge(channel, 'CYCLE_TOOL', 1);
      fitPlaceholder(channel, wish);
      const tool = toolOf(channel, channel.state.edgeNumber);
      if (!tool) throw fault('noToolOffset');
      return tool;
    },
    otherEdge: (number) => toolOf(channel, number),
    radiusOfTool: (name, edge) => radiusOfTool(channel, name, edge),
  };
}
