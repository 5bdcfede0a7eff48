import { onScopeDispose, shallowRef, triggerRef } from 'vue';
import type { JobNews, JobProgress, JobSource } from '../../core/kernel/job-news';
import { Job } from '../../core/simulation/job';
import { useStation } from '../station/station';
import { takeStudio } from './studio';

function valuesOf(base64: string): Float32Array {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < letters.length; i++) bytes[i] = letters.charCodeAt(i);
  return new Float32Array(bytes.buffer);
}

/** Follows one of the station's jobs, and keeps a worker with its stock, for as long as the component lives. */
export function useJobReader(source: JobSource) {
  const station = useStation();
  const { studio, end, handOn } = takeStudio();
  /** Its points stay out of Vue's reactivity. The ref is triggered when it has grown. */
  const job = shallowRef(new Job(station.technology));
  const progress = shallowRef<JobProgress>({ stage: 'running' });
  let isOpen = true;

  async function take(news: JobNews, isNew: boolean): Promise<void> {
    const part = { ...news.part, values: valuesOf(news.part.values) };
    const isComplete = !news.isBehind && news.progress.stage !== 'running';
    const isSameBlank = JSON.stringify(part.blank) === JSON.stringify(job.value.blank);
    const isGuessDue = isComplete && !part.blank && progress.value.stage === 'running';
    // Mere progress needs no new picture.
    if (!isNew && part.values.length === 0 && isSameBlank && !isGuessDue) return;
    await studio.extend(part, isNew, isComplete || source === 'machine', isComplete);
    if (isNew) job.value = new Job(part.technology);
    job.value.extend(part);
    triggerRef(job);
  }

  async function follow(): Promise<void> {
    let [id, revision] = [-1, -1];
    while (isOpen) {
      const reply = await station.ask({
        kind: 'readJob',
        source,
        id,
        revision,
        ...job.value.extent,
      });
      if (!reply.isOk || !isOpen) return;
      const news = reply.value;
      await take(news, news.id !== id);
      ({ id, revision } = news);
      if (news.isBehind) continue;
      progress.value = news.progress;
      if (source === 'simulation' && !['running', 'cutting'].includes(news.progress.stage)) return;
    }
  }

  onScopeDispose(() => {
    isOpen = false;
    // The operator comes back to the recording again and again, and a new worker would hold up the keys.
    if (source === 'machine') handOn();
    else end();
  });
  return { studio, job, progress, follow };
}

export type JobReader = ReturnType<typeof useJobReader>;
