import { computed, shallowRef } from 'vue';
import { PRESETS } from '../../../core/data/preset';
import {
  courseKey,
  type Course,
  type LessonEntry,
  type Progress,
} from '../../../core/kernel/requests/training';
import { t } from '../../i18n';
import { useStation } from '../../station/station';

export const GROUPS = ['milling', 'turning', 'exercises'] as const;

/** A lesson or a teacher's exercise, as the lists show it. */
export interface CourseEntry extends Omit<LessonEntry, 'name'> {
  readonly key: string;
  readonly course: Course;
  readonly group: (typeof GROUPS)[number];
  /** Within its group. */
  readonly number: number;
}

/** All that a trainee can start, group by group. */
export function useCourses() {
  const station = useStation();
  const entries = shallowRef<readonly Omit<CourseEntry, 'key' | 'number'>[]>([]);

  void Promise.all([
    station.ask({ kind: 'listLessons' }),
    station.ask({ kind: 'listExercises' }),
  ]).then(([lessons, exercises]) => {
    entries.value = [
      ...(lessons.isOk ? lessons.value : []).map(({ name, ...entry }) => ({
        ...entry,
        course: { kind: 'lesson', name } as const,
        group: PRESETS[entry.machine].technology,
      })),
      ...(exercises.isOk ? exercises.value : []).map(({ name, title, machine }) => ({
        ...{ title, machine, summary: {}, stepCount: 0, hasExercise: true },
        course: { kind: 'exercise', name } as const,
        group: 'exercises' as const,
      })),
    ];
  });

  return computed(() =>
    GROUPS.flatMap((group) =>
      entries.value
        .filter((entry) => entry.group === group)
        .map((entry, i): CourseEntry => ({
          ...entry,
          key: courseKey(entry.course),
          number: i + 1,
        })),
    ),
  );
}

export function stateText({ stepCount }: CourseEntry, progress: Progress | undefined): string {
  if (!progress) return t('training.states.open');
  if (progress.isDone) return t('training.states.done');
  if (progress.step >= stepCount) return t('training.states.atExercise');
  return t('training.states.atStep', { step: progress.step + 1, count: stepCount });
}

export function scoreText(progress: Progress | undefined): string {
  return progress?.bestScore === undefined
    ? ''
    : t('training.score', { score: progress.bestScore });
}
