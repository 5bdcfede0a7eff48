import { volumeOf } from '../../data/blank';
import type { Region } from '../../geometry/regions';
import { Refused } from '../../kernel/refusal';
import { Inspector, type Inspection } from '../../simulation/inspection';
import type { Job } from '../../simulation/job';
import { setUpOf } from '../../simulation/set-up';
import type { Exercise } from '../exercise';
import type { Graded, PartPicture, PlacedDeviation } from './grade';
import { machineExercise, type Machining } from './machining';
import { compareMilled, MOST_DEVIATIONS } from './milled-comparison';
import { milledThreadsOf } from './milled-threads';
import { partOf, type Part } from './part';
import { plain } from './plain-job';
import { scoreOf } from './score';
import { submissionOf, type Submission } from './submission';
import { compareTapped, tappedHolesOf } from './tapped-holes';
import { compareTurned } from './turned-comparison';
import { compareTurnedThreads, turnedThreadsOf } from './turned-threads';

/** A size that is off by just the tolerance still passes. */
const ROUNDING_MM = 0.003;
const LEAST_CUT_MM3 = 0.01;

function inspected(job: Job): Inspection {
  const inspector = new Inspector(job, setUpOf(job));
  inspector.advance();
  const { removedMm3, findings } = inspector.result();
  return { findings, removedMm3: removedMm3 < LEAST_CUT_MM3 ? 0 : removedMm3 };
}

/** It throws Refused if the model solution has stopped with an alarm. */
export function requireNoAlarm({ alarm }: Machining): void {
  if (!alarm) return;
  const { file = '', line = 1, number } = alarm;
  throw new Refused('solutionAlarms', { name: file, line, number });
}

/** Grades programs against one exercise. It throws Refused if the model solution does not run. */
export class Grader {
  private readonly model: Machining;
  private readonly target: Part;

  constructor(private readonly exercise: Exercise) {
    this.model = machineExercise(submissionOf(exercise.solution, exercise.dialect), exercise);
    requireNoAlarm(this.model);
    this.target = partOf(this.model, exercise.blank);
  }

  /** It throws Refused unless the model solution would get full marks itself. */
  checkSolution(): void {
    const { removedMm3, findings } = inspected(this.model.job);
    const [first] = findings;
    if (first) throw new Refused('solutionHasFindings', { name: first.file, line: first.line });
    if (removedMm3 === 0) throw new Refused('solutionCutsNothing');
  }

  /** The target alone. */
  targetPicture(): PartPicture {
    return this.pictureOf(this.model.job, []);
  }

  grade(submission: Submission): Graded {
    const machining = machineExercise(submission, this.exercise);
    const { job, alarm, seconds } = machining;
    const { findings, removedMm3 } = inspected(job);
    const { placed, wantedMm3 } = this.compare(machining);
    const { toleranceMm } = this.exercise;
    const faults = { deviations: placed.map(({ deviation }) => deviation), findings, alarm };
    const score =
      removedMm3 > 0 ? scoreOf({ placed, findings, alarm }, { toleranceMm, wantedMm3 }) : 0;
    const hasPassed = score > 0 && placed.length === 0 && findings.length === 0 && !alarm;
    return {
      grade: { score, hasPassed, ...faults, seconds, modelSeconds: this.model.seconds },
      file: submission.main.file,
      picture: this.pictureOf(job, placed),
    };
  }

  private compare(machining: Machining) {
    const { threadMoves } = machining;
    const { target, model, exercise } = this;
    const { blank } = exercise;
    const toleranceMm = exercise.toleranceMm + ROUNDING_MM;
    const part = partOf(machining, blank);
    const turned = compareTurned(part, target, toleranceMm);
    const isRound = blank.shape === 'cylinder' && part.cuts.length + target.cuts.length === 0;
    const shape = isRound
      ? { ...turned, wantedMm3: volumeOf(blank) - target.section.volumeMm3 }
      : compareMilled(
          withSection(part, turned.section),
          withSection(target, turned.targetSection),
          toleranceMm,
        );
    const threads = compareTurnedThreads(
      turnedThreadsOf(part, turned.section, threadMoves, toleranceMm),
      turnedThreadsOf(target, turned.targetSection, model.threadMoves, toleranceMm),
      toleranceMm,
    );
    const taps = compareTapped(
      [...tappedHolesOf(part, threadMoves), ...milledThreadsOf(part)],
      [...tappedHolesOf(target, model.threadMoves), ...milledThreadsOf(target)],
    );
    const largest = shape.deviations.toSorted(
      (a, b) => b.deviation.volumeMm3 - a.deviation.volumeMm3,
    );
    const placed = [largest, [...threads, ...taps]].flatMap((all) => all.slice(0, MOST_DEVIATIONS));
    return { placed, wantedMm3: shape.wantedMm3 };
  }

  private pictureOf(job: Job, deviations: readonly PlacedDeviation[]): PartPicture {
    const { model, target, exercise } = this;
    const { toleranceMm } = exercise;
    const section = target.section.region;
    return { job: plain(job), model: plain(model.job), section, toleranceMm, deviations };
  }
}

function withSection(part: Part, region: Region): Part {
  return { ...part, section: part.section.within(region) };
}
