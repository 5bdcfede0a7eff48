import { numberText } from '../data/number-text';
import type { Vec3 } from '../geometry/vector';
import { joined } from './block-text';
import { componentOf, itemAt, type Contour, type ValueName } from './contour';
import { addressOf, blockDecimals, unitOf } from './notation';
import type { Move } from './outline';

export const CORNER_ADDRESSES = { rounding: 'RND', leg: 'CHR', chamfer: 'CHF' } as const;

const GENERATED = ';*GP*';

function coordinateText(contour: Contour, name: ValueName, point: Vec3): string {
  return numberText(point[componentOf(name)] / unitOf(contour, name), blockDecimals(contour));
}

/** An axis that stays where it is, is left out. */
function axisWords(contour: Contour, to: Vec3, from?: Vec3): string[] {
  return (['endX', 'endY'] as const).flatMap((name) => {
    const text = coordinateText(contour, name, to);
    return from && text === coordinateText(contour, name, from)
      ? []
      : [addressOf(contour, name) + text];
  });
}

function motionOf({ element: { centre, sweepRad } }: Move): string {
  if (!centre) return 'G1';
  return sweepRad < 0 ? 'G2' : 'G3';
}

function moveWords(contour: Contour, { element: { to, centre }, corner }: Move, from: Vec3) {
  const centreWords = (['centreX', 'centreY'] as const).map(
    (name) => centre && `${addressOf(contour, name)}=AC(${coordinateText(contour, name, centre)})`,
  );
  const size = corner && numberText(corner.sizeMm / contour.mmPerUnit, blockDecimals(contour));
  return joined(
    ...axisWords(contour, to, from),
    ...centreWords,
    corner && `${CORNER_ADDRESSES[corner.kind]}=${size}`,
  );
}

/** The blocks of a contour, in absolute values, as Operate writes them. */
export function blocksOf(contour: Contour, moves: readonly Move[]): string[] {
  const { steps, plane, statesDiameterMode, diameterMode, unitsWord } = contour;
  const blockOf = (index: number, words: string) => {
    const { keptLines, blockNumber, text } = itemAt(steps, index);
    return [...keptLines, joined(blockNumber, words, text, GENERATED)];
  };
  let position = itemAt(moves, 0).element.from;
  let motion = '';
  const modes = joined(plane, 'G90', statesDiameterMode && diameterMode, unitsWord);
  const lines = [
    joined(contour.modesBlockNumber, modes) + GENERATED,
    ...blockOf(0, joined(contour.startMotion, ...axisWords(contour, position))),
  ];
  for (const move of moves) {
    const isNew = motionOf(move) !== motion || move.element.centre !== undefined;
    motion = motionOf(move);
    const words = joined(isNew && motion, moveWords(contour, move, position));
    lines.push(...(move.isTransition ? [joined(words, GENERATED)] : blockOf(move.step, words)));
    position = move.element.to;
  }
  return [...lines, ...contour.trailingLines];
}
