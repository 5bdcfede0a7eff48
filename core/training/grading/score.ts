import type { Grade } from './grade';

/** docs/teaching.md and the report state this rule. */
export const PENALTY = { deviation: 10, allDeviations: 40, findings: 25, alarm: 25 };

export const FULL_MARKS = 100;

/** `wantedMm3` is what the model solution takes from the blank, and `removedMm3` what the program has. */
export function scoreOf(
  { deviations, findings, alarm }: Pick<Grade, 'deviations' | 'findings' | 'alarm'>,
  wantedMm3: number,
  removedMm3: number,
): number {
  if (removedMm3 <= 0) return 0;
  const wrongMm3 = deviations.reduce((sum, { volumeMm3 }) => sum + volumeMm3, 0);
  const penalty =
    Math.min(deviations.length * PENALTY.deviation, PENALTY.allDeviations) +
    (findings.length > 0 ? PENALTY.findings : 0) +
    (alarm ? PENALTY.alarm : 0);
  const share = wrongMm3 > 0 ? 1 - wrongMm3 / Math.max(wantedMm3, wrongMm3) : 1;
  return Math.max(0, Math.round(FULL_MARKS * share - penalty));
}
