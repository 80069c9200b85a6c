// Lists made from the tasks that the device holds, for as long as the server's own list is not there.
import { isReference, type NormalizedCacheObject, type StoreObject } from '@apollo/client/core';
import { computed } from 'vue';
import { cache, cacheVersion } from '@/shared/api/cache.ts';
import type { TaskFilter, TaskOrder, TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { matchesWords } from '@/shared/text.ts';
import { outdated, readTask } from './lists.ts';
import { inOrder, matches, rankOf } from './matching.ts';

/** A task as it is stored. Its description is there only if it has been read. */
export type HeldTask = Task & { description?: string | null };

/** Far quicker than reading each through Apollo. A field's references are followed when it is read. */
export function tasksIn(store: NormalizedCacheObject): HeldTask[] {
  const follow = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(follow).filter(Boolean);
    return isReference(value) ? store[value.__ref] : value;
  };
  const following = { get: (stored: StoreObject, field: string) => follow(stored[field]) };
  return Object.values<StoreObject | undefined>(store as Record<string, StoreObject>).flatMap((stored) =>
    stored?.__typename === 'Task' && (stored.version as number) > (outdated.get(stored.id as string) ?? -1)
      ? (new Proxy(stored, following) as HeldTask)
      : [],
  );
}

const shown = computed(() => (cacheVersion.value, tasksIn(cache.extract(true))));

/** Reactive, and with the changes that are waiting. */
export const allHeld = (passes: (task: HeldTask) => boolean): HeldTask[] => shown.value.filter(passes);

/** The first of the held tasks that pass, with the changes that are waiting. Reactive. */
export function heldTasks(passes: (task: HeldTask) => boolean, orderBy: TaskOrder, limit = Infinity): Task[] {
  const ranks = allHeld(passes).map((task) => rankOf((name) => task[name], orderBy));
  return ranks
    .sort(inOrder(orderBy))
    .slice(0, limit)
    .flatMap(([, id]) => readTask(id, true) ?? []);
}

/** As the server judges a filter, but that a search leaves out the comments. */
export const passing =
  ({ search, ...filter }: TaskFilter) =>
  (task: HeldTask): boolean =>
    matches(task, filter) &&
    (!search ||
      task.identifier === search.toUpperCase() ||
      matchesWords(`${task.title}\n${task.description ?? ''}`, search));
