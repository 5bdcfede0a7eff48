import type { Note } from '../data/alarms';
import { LIMITS } from '../data/limits';
import { edgeRadiusMm, tipSideOf } from '../data/tools';
import { slotValue } from '../geometry/pose';
import { distance, ORIGIN } from '../geometry/vector';
import type { ActionCommand, Move } from '../interpreter/commands';
import type { Placement } from '../interpreter/placement';
import { activeEdge, type ChannelState } from '../interpreter/state';
import { activeToolOffsetMm } from '../interpreter/tooling';
import type { PathListener } from '../kernel/offline-run';
import { Refused } from '../kernel/refusal';
import { MoveWriter, type Locate } from './move-writer';
import { isCut, placeOf, toolNumberOf, unrounded } from './path-facts';
import type { PostWriter } from './post-writer';
import { Technology } from './technology';
import type { ReservedValues } from './variables';

type Step = Move | Extract<ActionCommand, { kind: 'dwell' | 'stop' }>;

export interface Posted {
  readonly text: string;
  readonly notes: readonly Note[];
}

/** Hears a run, and then writes its path through a post. */
export class Posting implements PathListener {
  private readonly steps: Step[] = [];
  private readonly technology: Technology;
  private tool: number | undefined;
  private edge = 1;
  private settings = '';
  /** The zero with the last move's tool offset, which the next move mostly has too. */
  private lastPlacement: Placement | undefined;

  constructor(private readonly writer: PostWriter) {
    this.technology = new Technology(writer);
  }

  moved(move: Move): void {
    const { curve, state } = move;
    const { machine, transformation, carrier } = state.placement;
    const other = machine.otherAxes.find(
      ({ slot }) => slotValue(curve.from, slot) !== slotValue(curve.to, slot),
    );
    const name = transformation?.name ?? other?.name ?? (carrier && 'CYCLE800');
    if (name) throw new Refused('postLacksAxis', { place: placeOf(move), name });
    const programmed = unrounded(move);
    if (programmed) this.note(programmed);
  }

  acted(command: ActionCommand): void {
    if (command.kind === 'dwell' || (command.kind === 'stop' && !command.isOptional))
      this.note(command);
  }

  /** After the run has come to its end. */
  write(): Posted {
    const { writer, steps } = this;
    const first = steps.find(isCut) ?? steps[0];
    writer.variables.give({ TFB: 1, TAB: 1, NTS: 1 });
    writer.run('fileStart');
    writer.run('programStart');
    if (first) this.writeSteps(first.state.placement);
    writer.run('programEnd');
    writer.run('fileEnd');
    return { text: writer.lines.map((line) => `${line}\n`).join(''), notes: writer.notes };
  }

  private note(step: Step): void {
    if (this.steps.push(step) > LIMITS.postedMoves)
      throw new Refused('postTooManyMoves', { limit: LIMITS.postedMoves });
  }

  /** All is measured from the zero of the first cut. */
  private writeSteps(zero: Placement): void {
    const { writer, steps } = this;
    const moves = new MoveWriter(writer, zero.machine.preset.technology === 'turning');
    const cuts = this.cutsAhead();
    for (const [index, step] of steps.entries()) {
      if (step.kind !== 'move') {
        if (!writer.has(step.kind))
          writer.warn(step.kind === 'dwell' ? 'postDwellLeftOut' : 'postStopLeftOut');
        writer.run(step.kind, step.kind === 'dwell' ? { DW: step.durationS } : {});
        continue;
      }
      const isShifted =
        distance(step.state.placement.toSettableMap.offset, zero.toSettableMap.offset) > 0;
      if (isShifted && isCut(step)) writer.warn('postOneZero');
      const edge = writer.has('edge') ? step.state.edgeNumber || 1 : 1;
      const locate = this.locatorOf(zero, { ...step.state, edgeNumber: edge });
      this.prepare(step, cuts[index], edge, moves.nextPoint(locate(step.curve.to)));
      moves.write(step, locate, isCut(step) ? this.technology.feedOf(step) : 0);
    }
  }

  /** For each step, the next cut of the same tool. Its speed is set before the tool approaches. */
  private cutsAhead(): (Move | undefined)[] {
    let cut: Move | undefined;
    const cuts = [...this.steps].reverse().map((step) => {
      if (isCut(step)) cut = step;
      else if (cut && toolNumberOf(cut.state) !== toolNumberOf(step.state)) cut = undefined;
      return cut;
    });
    return cuts.reverse();
  }

  private locatorOf(zero: Placement, state: ChannelState): Locate {
    const edge = activeEdge(state);
    const offsetMm = edge ? activeToolOffsetMm(state, zero.machine) : ORIGIN;
    const isCentre = edge && this.writer.post.number(555, 1) === 0;
    const [alongZ, alongX] = isCentre
      ? tipSideOf(edge).map((side) => side * edgeRadiusMm(edge))
      : [];
    const shifted = { x: offsetMm.x + (alongX ?? 0), y: offsetMm.y, z: offsetMm.z + (alongZ ?? 0) };
    const last = this.lastPlacement ?? zero;
    const placement =
      distance(shifted, last.toolOffsetMm) === 0 ? last : zero.withToolOffset(shifted);
    this.lastPlacement = placement;
    return (pose) => placement.tipFromSettableZero(pose);
  }

  private prepare(move: Move, cut: Move | undefined, edge: number, next: ReservedValues): void {
    const { writer } = this;
    const { state } = move;
    const tool = toolNumberOf(state);
    const isNewTool = tool !== this.tool && (tool !== 0 || cut !== undefined);
    const values = cut || isNewTool ? this.technology.valuesOf(cut ?? move) : undefined;
    const settings = values ? JSON.stringify(values) : this.settings;
    const own = activeEdge({ ...state, edgeNumber: edge }) ?? {};
    const ofTool = {
      T: tool,
      OFS: edge,
      TN: state.tool?.name ?? '',
      TR: edgeRadiusMm(own),
      TNV: own.position ?? 0,
    };
    if (isNewTool && this.tool !== undefined) writer.run('toolAway');
    const repeatsTool = settings !== this.settings && !writer.has('speed');
    if (isNewTool || repeatsTool) {
      if (tool !== 0 && !writer.has('tool'))
        throw new Refused('postLacksSection', { place: placeOf(move), section: 80 });
      writer.run('tool', { ...values, ...ofTool, ...next });
      this.tool = tool;
      this.edge = 1;
    } else if (settings !== this.settings) writer.run('speed', values);
    if (edge !== this.edge) writer.run('edge', ofTool);
    this.edge = edge;
    this.settings = settings;
  }
}
