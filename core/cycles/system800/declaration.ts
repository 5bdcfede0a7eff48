import { Fault, fault, type AlarmId } from '../../data/alarms';
import type { Plane } from '../../geometry/plane';
import type { Component, Vec3 } from '../../geometry/vector';
import type { Contour, CycleContext } from '../context';
import type { Cycle, CycleValues, Parameter } from '../declaration';
import type { CycleSteps } from '../steps';

/** What a System 800 knows at a call, besides the R parameters. */
export interface TapeFacts {
  readonly plane: Plane;
  /** The machine's linear axes, in the order of their numbers. */
  readonly axes: readonly Component[];
  /** From G203 or G204 until G205. */
  readonly rigidTapping:
    | { readonly isLeftHand: boolean; readonly startDeg: number; readonly speedRpm: number }
    | undefined;
  readonly spindle: {
    readonly isCounterClockwise: boolean;
    /** As programmed. */
    readonly speedRpm: number;
    readonly maxRpm: number;
  };
  readonly cutterRadiusMm: number;
  /** The F in force, in mm. */
  readonly feed: number;
  /** From the active offset to the next one, which holds a blade's second edge. In the plane. */
  readonly toNextOffsetMm: Vec3 | undefined;
  /** The active tool says itself how wide its blade is. */
  readonly hasOwnBladeWidth: boolean;
  /** For L95 and L96: the contour in subprogram R20. */
  readonly contour?: Contour | undefined;
  /** For a pattern: the cycle that R28 names. */
  readonly drilling?: { steps(context: CycleContext): CycleSteps } | undefined;
}

/** A call of an 840D's cycle. Arguments that are not named are left out. */
export interface StandardCall {
  readonly cycle: Cycle;
  readonly args: Readonly<Record<string, number | string | undefined>>;
}

/** A subroutine of the user memory submodule. Its parameters are named R0, R1 ... */
export interface TapeCycle<Name extends string = string> {
  readonly name: string;
  readonly family: Cycle['family'];
  readonly parameters: readonly Parameter<Name>[];
  steps(values: CycleValues<NoInfer<Name>>, context: CycleContext, facts: TapeFacts): CycleSteps;
  /** The call that cuts the same shape. Values may be in any unit, of which `millimetre` is 1 mm. */
  standard?(
    values: CycleValues<NoInfer<Name>>,
    facts: TapeFacts,
    millimetre: number,
  ): StandardCall | undefined;
}

export function declareTapeCycle<const Name extends string>(
  cycle: TapeCycle<Name>,
): TapeCycle<Name> {
  return cycle;
}

/** Alarm 4200. */
export function wrongValue(parameter: string): Fault {
  return fault('tapeCheckDefinition', { parameter });
}

export function demand(holds: boolean, parameter: string): asserts holds {
  if (!holds) throw wrongValue(parameter);
}

/** Runs a standard cycle whose arguments are in mm. */
export function* standardSteps({ cycle, args }: StandardCall, caller: CycleContext): CycleSteps {
  const context = { ...caller, mmPerUnit: 1, mmPerFeedUnit: 1, isOperateCall: false };
  const values = Object.fromEntries(
    cycle.parameters.map(({ name }) => [name, Number(args[name] ?? 0)]),
  );
  const failed = cycle.checks?.find((check) => check.fails(values, context));
  if (failed) throw fault(failed.alarm, { parameter: failed.parameter, ...failed.details });
  yield* cycle.steps(values, context);
}

/** The shared operations' alarms that a System 800 has its own numbers for. */
const OWN_ALARMS: Partial<Record<AlarmId, AlarmId>> = {
  noToolOffset: 'tapeNoOffset',
  badBladeWidth: 'tapeToolTooWide',
};

/** As the interpreter runs it. */
export function boundCycle(cycle: TapeCycle, facts: TapeFacts): Cycle {
  const { name, family, parameters } = cycle;
  function* steps(values: CycleValues, context: CycleContext): CycleSteps {
    try {
      yield* cycle.steps(values, context, facts);
    } catch (error) {
      const own = error instanceof Fault && OWN_ALARMS[error.alarm.id];
      throw own ? fault(own) : error;
    }
  }
  return { name, family, parameters, steps };
}
