import { groupBy } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { type TaskList, useTaskList } from '@/features/tasks/tasks/index.ts';
import type { TaskFilter, TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { earlierOf, laterOf, type Span } from './days.ts';

// One request fills most calendars. Where it does not reach, each day reads its own first few tasks.
const SPAN_PAGE = 300;
const DAY_PAGE = 20;
const orderBy = { field: 'DUE_DATE', direction: 'ASC' } as const;

export type DayTasks = Omit<TaskList, 'refresh' | 'isWhole'>;

export interface DueTasks {
  readonly filter: TaskFilter;
  readonly list: TaskList;
  /** Undefined for a day that the list may not hold in full. */
  on: (day: string) => Task[] | undefined;
}

const dueWithin = (filter: TaskFilter, { first, last }: Span): TaskFilter => ({
  ...filter,
  dueFrom: laterOf(first, filter.dueFrom ?? first),
  dueTo: earlierOf(last, filter.dueTo ?? last),
});

export function useDueTasks(chosen: () => TaskFilter, span: () => Span): DueTasks {
  const filter = computed(() => dueWithin(chosen(), span()));
  const list = useTaskList(() => ({ filter: filter.value, orderBy, first: SPAN_PAGE }));
  const byDay = computed(() => groupBy(list.tasks ?? [], ({ dueDate }) => dueDate ?? ''));
  const isWhole = (day: string): boolean => !list.hasMore || day < (list.tasks?.at(-1)?.dueDate ?? '');
  return reactive({
    filter,
    list,
    on: (day: string) => (isWhole(day) ? (byDay.value[day] ?? []) : undefined),
  });
}

export function useDayTasks(due: DueTasks, day: string): DayTasks {
  const known = computed(() => due.on(day));
  const own = useTaskList(
    () => ({ filter: dueWithin(due.filter, { first: day, last: day }), orderBy, first: DAY_PAGE }),
    () => !known.value,
  );
  return reactive({
    tasks: computed(() => known.value ?? own.tasks),
    hasMore: computed(() => !known.value && own.hasMore),
    error: computed(() => (known.value ? undefined : own.error)),
    loadMore: own.loadMore,
    retry: own.retry,
  });
}
