import { lastOf, planePoint } from '../geometry/chains';
import { lineElement, type Element } from '../geometry/element';
import { entriesOf, itemAt, VALUE_NAMES, type Contour, type Step, type Values } from './contour';
import { Equations, type Anchor } from './equations';
import { figureOf } from './figures';
import { choose, elementsOf, type Fork } from './forks';
import { blame, rangeReason, withoutGiven, type Problem } from './problems';
import { commonValue, solveStretch, type Candidate, type Stretch } from './stretch';

export interface SolvedStep {
  /** A mere sketch unless it is determined. The start point's has no length. */
  readonly element: Element;
  /** Those that are known, with coordinates from the workpiece's zero. */
  readonly values: Values;
  readonly isDetermined: boolean;
}

export interface Solution {
  readonly steps: readonly SolvedStep[];
  readonly forks: readonly Fork[];
  /** The rest is solved as if these values were not given. */
  readonly problems: readonly Problem[];
}

/** An unknown is solved from this many elements in a row at the most. */
const LONGEST_STRETCH = 12;

class Solver {
  private readonly steps: Step[];
  private readonly solved: SolvedStep[] = [];
  private readonly forks: Fork[] = [];
  private readonly problems: Problem[] = [];

  constructor(private readonly contour: Contour) {
    this.steps = contour.steps.map((step, index) => this.withinRange(step, index));
  }

  run(): Solution {
    const { given } = itemAt(this.steps, 0);
    const missing = (['endX', 'endY'] as const).filter((name) => given[name] === undefined);
    for (const field of missing) this.problems.push({ step: 0, field, reason: 'required' });
    const start = planePoint(given.endX ?? 0, given.endY ?? 0);
    const element = lineElement(start, start);
    this.solved.push({ element, values: given, isDetermined: missing.length === 0 });
    while (this.solved.length < this.steps.length) this.solveNextStretch();
    return { steps: this.solved, forks: this.forks, problems: this.problems };
  }

  private withinRange(step: Step, index: number): Step {
    let kept = step;
    for (const [field, value] of entriesOf(step.given)) {
      const reason = rangeReason(field, value, index);
      if (!reason) continue;
      this.problems.push({ step: index, field, reason });
      kept = withoutGiven(kept, field);
    }
    return kept;
  }

  private anchorAt({ endX, endY, endAngle }: Values, { x, y }: Anchor['near']): Anchor {
    const forward = this.contour.plane === 'G18' ? -1 : 1;
    return { x: endX, y: endY, headingDeg: endAngle, near: { x, y }, forward };
  }

  /** Takes in elements until nothing that follows can tell more about them. */
  private solveNextStretch(): void {
    const first = this.solved.length;
    const { values, element } = lastOf(this.solved);
    const anchor = this.anchorAt(values, element.to);
    for (let last = first; ; last++) {
      const stretch = this.solvable(anchor, first, last);
      const next = this.steps[last + 1];
      const isKnown = (name: 'endX' | 'endY' | 'endAngle') =>
        commonValue(stretch.candidates, last - first, name) !== undefined;
      const isCutOff =
        isKnown('endX') &&
        isKnown('endY') &&
        (next?.given.turnAngle === undefined || isKnown('endAngle'));
      if (!stretch.isLoose || isCutOff || !next || last - first + 1 >= LONGEST_STRETCH)
        return this.keep(anchor, this.steps.slice(first, last + 1), stretch);
    }
  }

  private solvable(anchor: Anchor, first: number, last: number): Stretch {
    const steps = () => this.steps.slice(first, last + 1);
    const stretch = solveStretch(anchor, steps());
    if (stretch.candidates.length > 0) return stretch;
    const { problem, eased } = blame(anchor, steps(), stretch.flaw);
    this.problems.push({ step: last, ...problem });
    this.steps[last] = eased;
    const rest = solveStretch(anchor, steps());
    if (rest.candidates.length > 0) return rest;
    const equations = new Equations(anchor, steps());
    const sketches = [equations.sketch(), equations.scatter(() => 0.3)];
    return { candidates: sketches.map((sketch) => equations.figures(sketch)), isLoose: true };
  }

  /** The user is not asked about solutions from which the next element cannot go on. */
  private viable(steps: readonly Step[], candidates: readonly Candidate[]): readonly Candidate[] {
    const next = this.steps[this.solved.length + steps.length];
    const hasPicks = steps.some(({ picked }) => Object.keys(picked).length > 0);
    if (!next || candidates.length < 2 || hasPicks) return candidates;
    const viable = candidates.filter((candidate) => {
      const end = lastOf(candidate);
      const anchor = this.anchorAt(end, { x: end.endX, y: end.endY });
      return solveStretch(anchor, [next]).candidates.length > 0;
    });
    return viable.length > 0 ? viable : candidates;
  }

  private keep(anchor: Anchor, steps: readonly Step[], stretch: Stretch): void {
    if (stretch.isLoose) return this.keepLoose(steps, stretch.candidates);
    const candidates = this.viable(steps, stretch.candidates);
    const { chosen, forks } = choose(steps, this.solved.length, candidates);
    this.forks.push(...forks);
    let { headingDeg } = anchor;
    for (const element of elementsOf(steps, chosen)) {
      const figure = figureOf(element, headingDeg);
      const known = VALUE_NAMES.filter((name) => !Number.isNaN(figure[name]));
      const values = Object.fromEntries(known.map((name) => [name, figure[name]]));
      this.solved.push({ element, values, isDetermined: true });
      headingDeg = figure.endAngle;
    }
  }

  private keepLoose(steps: readonly Step[], candidates: readonly Candidate[]): void {
    for (const [i, element] of elementsOf(steps, itemAt(candidates, 0)).entries()) {
      const common = VALUE_NAMES.map((name) => [name, commonValue(candidates, i, name)] as const);
      const values: Values = Object.fromEntries(common.filter(([, value]) => value !== undefined));
      const shape = ['x', 'y', 'endX', 'endY', 'centreX', 'centreY'] as const;
      const isDetermined = shape.every((name) => commonValue(candidates, i, name) !== undefined);
      this.solved.push({ element, values, isDetermined });
    }
  }
}

export function solve(contour: Contour): Solution {
  return new Solver(contour).run();
}
