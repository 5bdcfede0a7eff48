import type { Component, Vec3 } from '../../geometry/vector';

/** How far the probe looks for an edge, and beyond the expected wall of a hole or spigot. */
const PROBING_WAY_MM = 20;
const BEYOND_WALL_MM = 10;
const FEED_MM_PER_MIN = 600;

const SIDES = [
  ['x', 1],
  ['x', -1],
  ['y', 1],
  ['y', -1],
] as const;

/** All blocks begin and end at `start`, which is in mm of the active work offset. */
function word(start: Vec3, axis: Component, wayMm = 0): string {
  return `${axis.toUpperCase()}=${(start[axis] + wayMm).toFixed(6)}`;
}

function probing(start: Vec3, axis: Component, toMm: number, backToMm = 0): string[] {
  return [
    `G1 MEAS=1 ${word(start, axis, toMm)} F${FEED_MM_PER_MIN}`,
    `G0 ${word(start, axis, backToMm)}`,
  ];
}

export function edgeBlocks(start: Vec3, axis: Component, direction: number): string[] {
  return probing(start, axis, direction * PROBING_WAY_MM);
}

/** From about the middle of the hole. */
export function holeBlocks(start: Vec3, diameterMm: number): string[] {
  return SIDES.flatMap(([axis, side]) =>
    probing(start, axis, side * (diameterMm / 2 + BEYOND_WALL_MM)),
  );
}

/** From above the middle of the spigot. `diameterMm` includes the probe's ball. */
export function spigotBlocks(start: Vec3, diameterMm: number, depthMm: number): string[] {
  return SIDES.flatMap(([axis, side]) => {
    const outsideMm = side * (diameterMm / 2 + BEYOND_WALL_MM);
    return [
      `G0 ${word(start, axis, outsideMm)}`,
      word(start, 'z', -depthMm),
      ...probing(start, axis, 0, outsideMm),
      word(start, 'z'),
      word(start, axis),
    ];
  });
}
