import { Job, type JobPart } from '../../simulation/job';

/** A job as it passes through JSON. */
export type PlainJob = Omit<JobPart, 'values'> & { readonly values: readonly number[] };

export function plain(job: Job): PlainJob {
  const part = job.partFrom();
  return { ...part, values: Array.from(part.values) };
}

export function jobOf(plain: PlainJob): Job {
  return Job.of({ ...plain, values: Float32Array.from(plain.values) });
}
